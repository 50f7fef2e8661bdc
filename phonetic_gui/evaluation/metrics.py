"""The thesis's measures and the usual ranking ones, each with a 95% interval."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.messages import Message

TOP = 10
_Z = 1.959964

TITLES = {
    "recall": Message("Recall"),
    "precision": Message("Precision"),
    "f_measure": Message("F-measure"),
    "top1": Message("Top 1"),
    "top5": Message("Top 5"),
    "top10": Message("Top 10"),
}
DEFINITIONS = {
    "recall": Message("The share of pairs that are hits: their correct word is in the algorithm's set of matches."),
    "precision": Message("Hits divided by the total size of the sets of the hits, as the thesis computes it."),
    "f_measure": Message("The harmonic mean of recall and precision."),
    "top1": Message("The share of pairs whose correct word is the first suggestion."),
    "top5": Message("The share of pairs whose correct word is among the first five suggestions."),
    "top10": Message("The share of pairs whose correct word is among the first ten suggestions."),
}
ABOUT_INTERVALS = Message(
    "Each 95% interval shows how far a figure could move on another sample of such errors. "
    "Where two intervals overlap widely, the lead may be noise."
)


class Estimate(NamedTuple):
    value: float
    low: float
    high: float


def share(successes: int, trials: int) -> Estimate:
    """With Wilson's interval."""
    value, weight = successes / trials, _Z**2 / trials
    middle = (value + weight / 2) / (1 + weight)
    reach = math.sqrt(weight * (value * (1 - value) + weight / 4)) / (1 + weight)
    return Estimate(value, max(0.0, min(value, middle - reach)), min(1.0, max(value, middle + reach)))


def ratio(numerators: NDArray[np.int64], denominators: NDArray[np.int64]) -> Estimate:
    """A ratio of two sums over the pairs, with the delta method's interval."""
    above, below = int(numerators.sum()), int(denominators.sum())
    if not below:
        return Estimate(0, 0, 1)
    value = above / below
    reach = _Z * math.sqrt(((numerators - value * denominators) ** 2).sum()) / below
    if reach < 1e-12:
        # Pairs that all agree show no spread, which is not certainty.
        return share(above, below)
    return Estimate(value, max(0.0, value - reach), min(1.0, value + reach))


def top_k(ranks: NDArray[np.int64], k: int) -> Estimate:
    return share(int(((ranks > 0) & (ranks <= k)).sum()), len(ranks))


def measures(ranks: NDArray[np.int64], set_sizes: NDArray[np.int64]) -> dict[str, Estimate]:
    """`ranks` count from 1, and are 0 where the correct word was not offered."""
    hits = ((ranks > 0) & (ranks <= set_sizes)).astype(np.int64)
    return {
        "recall": share(int(hits.sum()), len(hits)),
        "precision": ratio(hits, hits * set_sizes),
        "f_measure": ratio(2 * hits, hits * set_sizes + 1),
        **{f"top{k}": top_k(ranks, k) for k in (1, 5, TOP)},
    }
