"""A word typed twice running."""

from collections.abc import Iterator

import numpy as np

from phonetic_gui.spelling.context.findings import Doubt, Why
from phonetic_gui.spelling.context.scene import Scene

_LETTERS_THAT_ARE_WORDS = frozenset("aiyo")


def repeats(scene: Scene) -> Iterator[Doubt]:
    """Not `had had`, `Bora Bora`, `la La Liga` or `to to-do`. A longer run is one doubt."""
    tokens, keys = scene.tokens, scene.tokens.keyed
    may_repeat = (tokens.ends - tokens.starts > 1) | tokens.among(_LETTERS_THAT_ARE_WORDS)
    plain = scene.is_word & may_repeat & ~scene.is_unknown & ~scene.is_in_compound
    is_pronoun = tokens.among(["i", "i'm", "i've", "i'll", "i'd"])
    echo = plain & (~scene.is_capitalised | scene.is_shouted | is_pronoun)
    opens = plain & (scene.could_be_ordinary() | is_pronoun) & scene.is_close_to_next
    is_repeated = opens & np.roll(echo, -1) & (keys == np.roll(keys, -1))
    for first in np.flatnonzero(is_repeated & ~np.roll(is_repeated, 1)).tolist():
        last = first + 1
        while is_repeated[last]:
            last += 1
        if tokens.key(first) not in scene.model.doubled:
            yield scene.doubt(first, last, Why.REPEAT, [tokens.text(first)])
