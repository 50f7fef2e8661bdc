"""What training learned for one language, and the file that holds it."""

import gzip
import json
from functools import cache
from typing import NamedTuple

import numpy as np

from phonetic_gui.files.locations import bundled
from phonetic_gui.files.reading import read_text
from phonetic_gui.matching.hybrid.channel import Channel, Channels
from phonetic_gui.matching.hybrid.network import Network


class Model(NamedTuple):
    screen: Network
    channels: Channels
    ranker: Network


def file_name(language: str) -> str:
    return f"hybrid-{language}.json.gz"


def pack(model: Model, sources: list[str]) -> bytes:
    def numbers(network: Network) -> list[object]:
        return [[layer.astype(float).round(5).tolist() for layer in layers] for layers in network]

    content = {
        "credit": "Learned from the pairs named below. See NOTICE.md.",
        "sources": sources,
        "screen": numbers(model.screen),
        "ranker": numbers(model.ranker),
        "channels": [
            [[meant, typed, round(cost, 2)] for (meant, typed), cost in sorted(channel.costs.items())]
            for channel in model.channels
            if channel
        ],
    }
    return gzip.compress(json.dumps(content, ensure_ascii=False, separators=(",", ":")).encode(), mtime=0)


def unpack(text: str) -> Model:
    content = json.loads(text)
    screen, ranker = (
        Network(*([np.array(layer, np.float32) for layer in layers] for layers in content[name]))
        for name in ("screen", "ranker")
    )
    channels = (Channel({(meant, typed): cost for meant, typed, cost in edits}) for edits in content["channels"])
    return Model(screen, Channels(*channels), ranker)


@cache
def bundled_model(language: str) -> Model:
    return unpack(read_text(bundled("dictionaries", file_name(language))))
