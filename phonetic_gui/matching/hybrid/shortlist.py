"""From the few hundred words near a typed one to the few dozen that are worth a close look."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.matching.hybrid.candidates import Candidates, Typed
from phonetic_gui.matching.hybrid.features import QUICK, Features, quick_features
from phonetic_gui.matching.hybrid.network import Network
from phonetic_gui.matching.hybrid.run_ons import RunOns
from phonetic_gui.matching.hybrid.word_table import WordTable

# An easy word has few serious rivals and a mangled one many: all within this many nats of the best go on.
_WITHIN_NATS = 8
_FEWEST = 16
_MOST = 48


class Shortlist(NamedTuple):
    candidates: Candidates
    features: Features


def _is_the_word_itself(typed: Typed, near: Candidates, table: WordTable, features: Features) -> NDArray[np.intp]:
    rows = np.flatnonzero(features[QUICK.index("edits")] == 0)
    alike = near.take(rows)
    keys = zip(table.keys(alike), alike.owners.tolist(), strict=False)
    return rows.compress(np.array([key == typed.keys[owner] for key, owner in keys], bool))


def shortlist(typed: Typed, table: WordTable, run_ons: RunOns, screen: Network, count: int = 0) -> Shortlist:
    near = table.near(typed)
    features = quick_features(typed, near)
    scores = screen.scores(features)
    scores[_is_the_word_itself(typed, near, table, features)] = -np.inf
    scores = scores.reshape(len(typed.keys), -1)
    rivals = np.count_nonzero(scores > scores.max(1, keepdims=True) - _WITHIN_NATS, axis=1)
    wanted = np.minimum(np.maximum(rivals.clip(_FEWEST, _MOST), count), np.isfinite(scores).sum(1))
    best = (-scores).argsort(1)[:, : wanted.max()] + scores.shape[1] * np.arange(len(scores))[:, None]
    rows = best[np.arange(best.shape[1]) < wanted[:, None]]
    several = run_ons.of(typed)
    chosen = near.take(rows).joined(several)
    features = np.concatenate([features.take(rows, 1), quick_features(typed, several)], 1)
    order = chosen.owners.argsort(kind="stable")
    return Shortlist(chosen.take(order), features.take(order, 1))
