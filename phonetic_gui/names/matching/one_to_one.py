"""A row of one list is at most one row of the other, so its possible partners compete."""

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.names.matching.records import Rows

_ROUNDS = 6
# Beyond this, a rival's odds would be lost in rounding.
_MOST_NATS = 25


def link_probabilities(first: Rows, second: Rows, log_odds: NDArray[np.float32], size: int) -> NDArray[np.float32]:
    """By belief propagation: each side in turn tells the other how free its rows are for each pair."""
    odds = np.exp(
        np.where(log_odds > _MOST_NATS - 5, _MOST_NATS - 5 + (log_odds - _MOST_NATS + 5) / 4, log_odds), dtype=float
    )
    free_second = np.ones(len(odds))
    for _ in range(_ROUNDS):
        offers = odds * free_second
        free_first = 1 / (1 + (np.bincount(first, offers, size)[first] - offers).clip(0))
        offers = odds * free_first
        free_second = 1 / (1 + (np.bincount(second, offers, size)[second] - offers).clip(0))
    both = odds * free_first * free_second
    return np.asarray(both / (1 + both), np.float32)
