"""Running algorithms over pairs. Matches are scored as they come: nothing is filtered and case is ignored."""

import time
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.dictionary.index.database import Index
from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.dictionary.library import Library
from phonetic_gui.evaluation.metrics import TOP
from phonetic_gui.evaluation.pairs.pair_set import Pair
from phonetic_gui.files.locations import cache_folder
from phonetic_gui.matching.catalogue import Algorithm, find_algorithm
from phonetic_gui.matching.ranking import Matcher
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress


class Setup(NamedTuple):
    lexicon: Lexicon
    algorithms: Sequence[Algorithm]
    max_distance: int | None = None

    def matchers(self, progress: Progress) -> list[Matcher]:
        self.lexicon.size(progress)
        return [
            each.matcher(self.lexicon, self.max_distance, lambda label, _: progress(label, 0))
            for each in self.algorithms
        ]

    def spec(self) -> "SetupSpec":
        lexicon, names = self.lexicon, tuple(each.name for each in self.algorithms)
        return SetupSpec(lexicon.language.code, lexicon.index.name, lexicon.index.digest, names, self.max_distance)


class SetupSpec(NamedTuple):
    """A setup as another process can make it, from the index in its cache folder."""

    language: str
    index_name: str
    digest: str
    algorithms: tuple[str, ...]
    max_distance: int | None

    def setup(self) -> Setup:
        def no_entries(_: Progress) -> list[tuple[str, float]]:
            raise PhoneticError("The index of the dictionary could not be kept, so other processes cannot use it.")

        lexicon = Library(lambda _: None).bundled(language := find_language(self.language))
        if lexicon.index.name != self.index_name:
            lexicon = Lexicon(
                "", language, no_entries, Index(cache_folder(), self.index_name, self.digest, lambda _: None)
            )
        return Setup(lexicon, [find_algorithm(name, language) for name in self.algorithms], self.max_distance)


class Predictions(NamedTuple):
    """One algorithm's, in the order of the pairs."""

    ranks: NDArray[np.int64]
    """From 1, or 0 where the correct word was not offered."""
    set_sizes: NDArray[np.int64]
    offered: list[str]
    """The first suggestions, between line breaks."""
    seconds: float

    @classmethod
    def joined(cls, parts: Sequence["Predictions"]) -> "Predictions":
        ranks, set_sizes, offered, seconds = zip(*parts, strict=True)
        return cls(
            np.concatenate(ranks), np.concatenate(set_sizes), [each for part in offered for each in part], sum(seconds)
        )

    @property
    def hits(self) -> NDArray[np.bool_]:
        return (self.ranks > 0) & (self.ranks <= self.set_sizes)

    def suggestions(self, number: int) -> list[str]:
        return self.offered[number].split("\n") if self.offered[number] else []

    def listing(self, number: int) -> str:
        """The suggestions, with a count of those left off."""
        shown = self.suggestions(number)
        if (more := int(self.set_sizes[number]) - len(shown)) > 0:
            return Message("{words} and {count} more", words=", ".join(shown), count=more)
        return ", ".join(shown)


def predict(pairs: Sequence[Pair], matcher: Matcher, progress: Progress) -> Predictions:
    ranks, set_sizes, offered, start = list[int](), [], [], time.perf_counter()
    for pair, (words, _, set_size) in zip(pairs, matcher.match_all([each.typed for each in pairs], TOP), strict=True):
        progress("", len(ranks) / len(pairs))
        ranks.append(min((words.index(each) + 1 for each in pair.answers if each in words), default=0))
        set_sizes.append(set_size)
        offered.append("\n".join(words[:TOP]))
    return Predictions(np.array(ranks, np.int64), np.array(set_sizes, np.int64), offered, time.perf_counter() - start)


def count_lacking(pairs: Sequence[Pair], lexicon: Lexicon) -> int:
    """The pairs that no algorithm could get right."""
    known = lexicon.known_among(list({word for pair in pairs for each in pair.answers for word in each.split()}))
    return sum(not any(set(each.split()) <= known for each in pair.answers) for pair in pairs)
