"""The thesis's measures and the usual ranking ones, each with a 95% interval."""

import math
from collections import Counter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.messages import Message

PairOutcome = tuple[int, bool, int]
"""For one pair: the correct word's rank if it is in the top, else 0; whether it is a hit; and the size of the set."""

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
    "Whether a lead is real is for the paired tests to say."
)


class Estimate(NamedTuple):
    value: float
    low: float
    high: float


def share(successes: int, trials: int) -> Estimate:
    """With Wilson's interval."""
    if not trials:
        return Estimate(0, 0, 1)
    value, weight = successes / trials, _Z**2 / trials
    middle = (value + weight / 2) / (1 + weight)
    reach = math.sqrt(weight * (value * (1 - value) + weight / 4)) / (1 + weight)
    return Estimate(value, max(0.0, min(value, middle - reach)), min(1.0, max(value, middle + reach)))


def ratio(numerators: NDArray[np.int64], denominators: NDArray[np.int64], counts: NDArray[np.int64]) -> Estimate:
    """A ratio of two sums over the pairs, with the delta method's interval. Each term stands for `counts` pairs."""
    above, below = int(numerators @ counts), int(denominators @ counts)
    if not below:
        return Estimate(0, 0, 1)
    value = above / below
    reach = _Z * math.sqrt(((numerators - value * denominators) ** 2 * counts).sum()) / below
    if reach < 1e-12:
        # Pairs that all agree show no spread, which is not certainty.
        return share(above, below)
    return Estimate(value, max(0.0, value - reach), min(1.0, value + reach))


def outcomes_of(ranks: NDArray[np.int64], set_sizes: NDArray[np.int64]) -> list[PairOutcome]:
    """`ranks` count from 1, and are 0 where the correct word was not offered."""
    hits = (ranks > 0) & (ranks <= set_sizes)
    return list(zip((ranks * (ranks <= TOP)).tolist(), hits.tolist(), set_sizes.tolist(), strict=True))


def top_k(outcomes: Counter[PairOutcome], k: int) -> Estimate:
    return share(sum(count for (rank, _, _), count in outcomes.items() if 0 < rank <= k), outcomes.total())


def measures(outcomes: Counter[PairOutcome]) -> dict[str, Estimate]:
    """Sorted first, so that the figures do not depend on the order in which the pairs were counted."""
    _, hits, set_sizes, counts = np.array(sorted((*each, count) for each, count in outcomes.items()), np.int64).T
    return {
        "recall": share(int(hits @ counts), outcomes.total()),
        "precision": ratio(hits, hits * set_sizes, counts),
        "f_measure": ratio(2 * hits, hits * set_sizes + 1, counts),
        **{f"top{k}": top_k(outcomes, k) for k in (1, 5, TOP)},
    }
