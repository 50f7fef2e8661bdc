"""An evaluation's scores, its breakdowns and its paired tests."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.evaluation.groupings import natural_order
from phonetic_gui.evaluation.metrics import Estimate, PairOutcome, measures
from phonetic_gui.evaluation.pairs.pair_set import PairSet
from phonetic_gui.evaluation.predictions import Predictions, Setup
from phonetic_gui.evaluation.significance import LEVEL, holm, p_value
from phonetic_gui.evaluation.totals import EVERY_PAIR, TESTED, Totals
from phonetic_gui.matching.catalogue import Algorithm
from phonetic_gui.messages import Message


class Settings(NamedTuple):
    """A setup as reports describe it. It keeps no dictionary in memory."""

    language: Language
    dictionary: str
    dictionary_size: int
    max_distance: int | None

    @classmethod
    def of(cls, setup: Setup) -> "Settings":
        return cls(setup.lexicon.language, setup.lexicon.title, setup.lexicon.size(), setup.max_distance)

    @property
    def limit(self) -> str:
        if self.max_distance is None:
            return Message("As published: 3 edits for Meta-Soundex, none for the others")
        if self.max_distance == 0:
            return Message("None")
        return Message("Edits allowed to every matcher by code: {count}", count=self.max_distance)

    def as_json(self) -> dict[str, Any]:
        return self._asdict() | {"language": self.language.code, "dictionary": str(self.dictionary)}


@dataclass(frozen=True)
class Score:
    algorithm: Algorithm
    outcomes: Counter[PairOutcome]
    seconds: float = 0

    @cached_property
    def measures(self) -> dict[str, Estimate]:
        return measures(self.outcomes)

    @property
    def size(self) -> int:
        return self.outcomes.total()

    @property
    def mean_set_size(self) -> float:
        return sum(size * count for (_, _, size), count in self.outcomes.items()) / self.outcomes.total()

    @property
    def milliseconds_per_word(self) -> float:
        return 1000 * self.seconds / self.outcomes.total()

    def as_json(self, **more: float) -> dict[str, Any]:
        return {
            **{name: estimate.value for name, estimate in self.measures.items()},
            "mean_set_size": self.mean_set_size,
            **more,
            "intervals": {name: [each.low, each.high] for name, each in self.measures.items()},
        }


class PairedTest(NamedTuple):
    measure: str
    ahead: Score
    behind: Score
    p_value: float
    adjusted: float

    @property
    def is_significant(self) -> bool:
        return self.adjusted < LEVEL

    def as_json(self) -> dict[str, Any]:
        return {
            "measure": self.measure,
            "ahead": self.ahead.algorithm.name,
            "behind": self.behind.algorithm.name,
            "difference": self.ahead.measures[self.measure].value - self.behind.measures[self.measure].value,
            "p_value": self.p_value,
            "adjusted_p_value": self.adjusted,
            "significant": self.is_significant,
        }


@dataclass(frozen=True)
class Results:
    data: PairSet
    """Without its pairs, if they stayed with Spark."""
    settings: Settings
    algorithms: Sequence[Algorithm]
    groupings: Sequence[str]
    totals: Totals
    predictions: Sequence[Predictions] = ()

    @cached_property
    def scores(self) -> list[Score]:
        return [
            Score(algorithm, self.totals.outcomes[EVERY_PAIR, EVERY_PAIR, place], self.totals.seconds[place])
            for place, algorithm in enumerate(self.algorithms)
        ]

    @property
    def size(self) -> int:
        return self.scores[0].outcomes.total()

    @cached_property
    def paired_tests(self) -> list[PairedTest]:
        """By measure, and then from the best two algorithms down."""
        found = []
        for (measure, *places), differences in sorted(self.totals.differences.items()):
            ahead, behind = sorted(
                (self.scores[place] for place in places), key=lambda each: -each.measures[measure].value
            )
            found.append(PairedTest(measure, ahead, behind, p_value(differences), 1))
        found.sort(
            key=lambda each: (
                TESTED.index(each.measure),
                -each.ahead.measures[each.measure].value,
                -each.behind.measures[each.measure].value,
            )
        )
        return [
            test._replace(adjusted=p) for test, p in zip(found, holm([each.p_value for each in found]), strict=True)
        ]

    def breakdown(self, grouping: str) -> dict[str, list[Score]]:
        groups = sorted(
            (group for own, group, place in self.totals.outcomes if own == grouping and not place), key=natural_order
        )
        return {
            group: [
                Score(each, self.totals.outcomes[grouping, group, place]) for place, each in enumerate(self.algorithms)
            ]
            for group in groups
        }

    def grouped_also_by(self, grouping: str) -> "Results":
        if grouping in self.groupings:
            return self
        totals = Totals()
        totals.add(self.totals)
        totals.count([grouping], self.data.pairs, self.data.labels, self.predictions)
        return replace(self, groupings=[*self.groupings, grouping], totals=totals)

    def got_only_by(self, one: int, other: int) -> list[int]:
        """The pairs whose correct word one algorithm puts first, and the other does not."""
        return list(np.flatnonzero((self.predictions[one].ranks == 1) & (self.predictions[other].ranks != 1)).tolist())

    def as_json(self) -> dict[str, Any]:
        return {
            "pairs": self.size,
            **self.settings.as_json(),
            "not_in_dictionary": self.totals.lacking,
            "equal_pairs": self.data.equal,
            "unpaired": self.data.unpaired_count,
            "algorithms": {
                each.algorithm.name: each.as_json(ms_per_word=each.milliseconds_per_word) for each in self.scores
            },
            "comparisons": [test.as_json() for test in self.paired_tests],
            "groups": {
                grouping: {
                    group: {
                        "pairs": scores[0].outcomes.total(),
                        "algorithms": {each.algorithm.name: each.as_json() for each in scores},
                    }
                    for group, scores in self.breakdown(grouping).items()
                }
                for grouping in self.groupings
            },
        }
