"""Running algorithms over pairs. Matches are scored as they come: nothing is filtered and case is ignored."""

import time
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.evaluation.metrics import TOP, Estimate, measures
from phonetic_gui.evaluation.pairs.pair_set import Pair, PairSet
from phonetic_gui.matching.catalogue import Algorithm
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, portion


class Setup(NamedTuple):
    lexicon: Lexicon
    algorithms: Sequence[Algorithm]
    max_distance: int | None = None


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
    """One algorithm's answers, in the order of the pairs."""

    algorithm: Algorithm
    ranks: NDArray[np.int64]
    set_sizes: NDArray[np.int64]
    offered: list[str]
    """The first suggestions, between line breaks."""
    seconds: float

    @cached_property
    def measures(self) -> dict[str, Estimate]:
        return measures(self.ranks, self.set_sizes)

    @cached_property
    def hits(self) -> NDArray[np.bool_]:
        return (self.ranks > 0) & (self.ranks <= self.set_sizes)

    @property
    def mean_set_size(self) -> float:
        return float(self.set_sizes.mean())

    @property
    def milliseconds_per_word(self) -> float:
        return 1000 * self.seconds / len(self.ranks)

    def suggestions(self, number: int) -> list[str]:
        return self.offered[number].split("\n") if self.offered[number] else []

    def listing(self, number: int) -> str:
        """The suggestions, with a count of those left off."""
        shown = self.suggestions(number)
        if (more := int(self.set_sizes[number]) - len(shown)) > 0:
            return Message("{words} and {count} more", words=", ".join(shown), count=more)
        return ", ".join(shown)


class Results(NamedTuple):
    data: PairSet
    settings: Settings
    scores: list[Score]
    not_in_dictionary: int
    """How many pairs no algorithm could get right."""

    def as_json(self) -> dict[str, Any]:
        return {
            "pairs": len(self.data.pairs),
            **self.settings.as_json(),
            "not_in_dictionary": self.not_in_dictionary,
            "equal_pairs": self.data.equal,
            "unpaired": len(self.data.unpaired),
            "algorithms": {
                score.algorithm.name: {
                    **{name: estimate.value for name, estimate in score.measures.items()},
                    "mean_set_size": score.mean_set_size,
                    "ms_per_word": score.milliseconds_per_word,
                    "intervals": {name: [each.low, each.high] for name, each in score.measures.items()},
                }
                for score in self.scores
            },
        }


def score(pairs: Sequence[Pair], algorithm: Algorithm, setup: Setup, progress: Progress) -> Score:
    matcher = algorithm.matcher(setup.lexicon, setup.max_distance, lambda label, _: progress(label, 0))
    label = Message("Scoring {algorithm}", algorithm=algorithm.title)
    ranks, set_sizes, offered, start = list[int](), [], [], time.perf_counter()
    for pair, (words, _, set_size) in zip(pairs, matcher.match_all([each.typed for each in pairs], TOP), strict=True):
        progress(label, len(ranks) / len(pairs))
        ranks.append(min((words.index(answer) + 1 for answer in pair.answers if answer in words), default=0))
        set_sizes.append(set_size)
        offered.append("\n".join(words[:TOP]))
    seconds = time.perf_counter() - start
    return Score(algorithm, np.array(ranks, np.int64), np.array(set_sizes, np.int64), offered, seconds)


def evaluate(data: PairSet, setup: Setup, progress: Progress) -> Results:
    setup.lexicon.size(progress)
    scores = [
        score(data.pairs, algorithm, setup, portion(progress, place, len(setup.algorithms)))
        for place, algorithm in enumerate(setup.algorithms)
    ]
    known = setup.lexicon.zipfs([word for pair in data.pairs for answer in pair.answers for word in answer.split()])
    lacking = sum(not any(set(answer.split()) <= known.keys() for answer in pair.answers) for pair in data.pairs)
    return Results(data, Settings.of(setup), scores, lacking)
