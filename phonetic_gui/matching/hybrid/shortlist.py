"""From the few hundred words near a typed one to the few dozen that are worth a close look."""

from typing import NamedTuple

import numpy as np

from phonetic_gui.matching.hybrid.candidates import Candidates, Typed
from phonetic_gui.matching.hybrid.features import Features, quick_features
from phonetic_gui.matching.hybrid.network import Network
from phonetic_gui.matching.hybrid.run_ons import RunOns
from phonetic_gui.matching.hybrid.word_table import WordTable

# An easy word has few serious rivals and a mangled one many: all within this many nats of the best go on.
_WITHIN_NATS = 8
_FEWEST = 16
_MOST = 48


class Shortlist(NamedTuple):
    keys: list[str]
    candidates: Candidates
    features: Features


def shortlist(typed: Typed, table: WordTable, run_ons: RunOns, screen: Network, count: int = 0) -> Shortlist:
    near = table.near(typed)
    features = quick_features(typed, near)
    scores = screen.scores(features)
    rivals = np.count_nonzero(scores > scores.max(initial=-np.inf) - _WITHIN_NATS)
    best = scores.argsort()[::-1][: max(_FEWEST, count + 1, min(_MOST, int(rivals)))]
    chosen = near.take(best)
    keys = table.keys(chosen)
    if typed.key in keys:
        best = np.delete(best, keys.index(typed.key))
        chosen = near.take(best)
        keys.remove(typed.key)
    features = features.take(best, 1)
    if two_words := run_ons.of(typed):
        keys += table.keys(two_words)
        chosen = chosen.joined(two_words)
        features = np.concatenate([features, quick_features(typed, two_words)], 1)
    return Shortlist(keys, chosen, features)
