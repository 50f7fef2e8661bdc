"""Counts from which every score, interval and test follows. Those of parts of a file add up to those of the whole."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.evaluation.groupings import groups_of
from phonetic_gui.evaluation.metrics import PairOutcome, outcomes_of
from phonetic_gui.evaluation.pairs.pair_set import Pair
from phonetic_gui.evaluation.predictions import Predictions

EVERY_PAIR = ""
"""The grouping, and its one group."""
TESTED = ("top1", "recall")


@dataclass
class Totals:
    """Algorithms go by their place in the setup."""

    outcomes: defaultdict[tuple[str, str, int], Counter[PairOutcome]] = field(
        default_factory=lambda: defaultdict(Counter)
    )
    """By grouping, group and algorithm."""
    differences: defaultdict[tuple[str, int, int], Counter[int]] = field(default_factory=lambda: defaultdict(Counter))
    """By measure and two algorithms: for how many words the first leads by how many misspellings."""
    seconds: defaultdict[int, float] = field(default_factory=lambda: defaultdict(float))
    lacking: int = 0

    def add(self, other: "Totals") -> None:
        for key, outcomes in other.outcomes.items():
            self.outcomes[key].update(outcomes)
        for key_of_differences, differences in other.differences.items():
            self.differences[key_of_differences].update(differences)
        for place, seconds in other.seconds.items():
            self.seconds[place] += seconds
        self.lacking += other.lacking

    def count(
        self,
        groupings: Sequence[str],
        pairs: Sequence[Pair],
        labels: Mapping[str, Sequence[str]],
        predictions: Sequence[Predictions],
    ) -> None:
        groups = {each: groups_of(each, pairs, labels) if each else [EVERY_PAIR] * len(pairs) for each in groupings}
        for place, each in enumerate(predictions):
            outcomes = outcomes_of(each.ranks, each.set_sizes)
            for grouping, own in groups.items():
                for (group, outcome), count in Counter(zip(own, outcomes, strict=True)).items():
                    self.outcomes[grouping, group, place][outcome] += count


class Accumulator:
    """Takes pairs a batch at a time. All the misspellings of one word must go through the same one."""

    def __init__(self, groupings: Sequence[str]) -> None:
        self._totals, self._groupings = Totals(), [EVERY_PAIR, *groupings]
        self._words: dict[str, int] = {}
        self._successes: list[tuple[list[int], NDArray[np.bool_]]] = []
        """For each batch, the numbers of its words, and an array by algorithm, measure and pair."""

    def add(
        self,
        pairs: Sequence[Pair],
        labels: Mapping[str, Sequence[str]],
        predictions: Sequence[Predictions],
        lacking: int,
    ) -> None:
        self._totals.count(self._groupings, pairs, labels, predictions)
        self._totals.lacking += lacking
        for place, each in enumerate(predictions):
            self._totals.seconds[place] += each.seconds
        words = [self._words.setdefault(pair.answers[0], len(self._words)) for pair in pairs]
        self._successes.append((words, np.array([[each.ranks == 1, each.hits] for each in predictions])))

    def totals(self) -> Totals:
        if self._successes:
            words, successes = (np.concatenate(each, -1) for each in zip(*self._successes, strict=True))
            for number, measure in enumerate(TESTED):
                by_word = [np.bincount(words, each).astype(np.int64) for each in successes[:, number]]
                for one, other in combinations(range(len(by_word)), 2):
                    differences, counts = np.unique(by_word[one] - by_word[other], return_counts=True)
                    self._totals.differences[measure, one, other] = Counter(
                        dict(zip(differences.tolist(), counts.tolist(), strict=True))
                    )
        return self._totals
