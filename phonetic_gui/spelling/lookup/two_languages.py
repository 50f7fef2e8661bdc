"""Checking against two languages at once: a word is right if it is right in either."""

from collections.abc import Collection, Iterator, Sequence
from itertools import chain, zip_longest

from rapidfuzz.distance import OSA

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.dictionary.library import Library
from phonetic_gui.matching.catalogue import Algorithm, algorithms_for
from phonetic_gui.matching.ranking import Matcher
from phonetic_gui.progress import Progress, silent
from phonetic_gui.spelling.lookup.speller import DEFAULT_TOP, Speller
from phonetic_gui.spelling.lookup.suggester import Suggestion


def counterpart(algorithm: Algorithm, language: Language) -> Algorithm:
    """The one of the same name, or else hybrid."""
    offered = algorithms_for(language)
    return next((each for each in offered if each.name == algorithm.name), offered[0])


def distance(typed: str, suggestions: Sequence[str]) -> float:
    """To the first of them."""
    return OSA.distance(key_of(typed), key_of(suggestions[0])) if suggestions else float("inf")


def in_turns(leading: Sequence[str], other: Sequence[str]) -> list[str]:
    return list(dict.fromkeys(filter(None, chain.from_iterable(zip_longest(leading, other)))))


class TwoLanguages(Speller):
    """Its `language` and `lexicons` are the first's, and personal words are added there."""

    def __init__(self, first: Speller, second: Speller) -> None:
        super().__init__(first.lexicons[0], first.lexicons[1:])
        self.parts, self.languages = (first, second), [first.language, second.language]

    def load(self, progress: Progress) -> None:
        for each in self.parts:
            each.load(progress)

    def forms(self, keys: Collection[str]) -> dict[str, list[str]]:
        return self.parts[1].forms(keys) | self.parts[0].forms(keys)

    def unknown_among(self, words: Collection[str]) -> set[str]:
        return self.parts[1].unknown_among(self.parts[0].unknown_among(words))

    def is_ready_for(self, algorithm: Algorithm) -> bool:
        return all(each.is_ready_for(counterpart(algorithm, each.language)) for each in self.parts)

    def matchers(self, algorithm: Algorithm, progress: Progress, max_distance: int | None = None) -> list[Matcher]:
        return [
            one
            for each in self.parts
            for one in each.matchers(counterpart(algorithm, each.language), progress, max_distance)
        ]

    def scored(
        self,
        words: Sequence[str],
        algorithm: Algorithm,
        top: int = DEFAULT_TOP,
        max_distance: int | None = None,
        progress: Progress = silent,
    ) -> Iterator[list[Suggestion]]:
        """Two languages' scores cannot be compared, so they take turns, led by the one that comes nearer."""
        both = (
            each.scored(words, counterpart(algorithm, each.language), top, max_distance, progress)
            for each in self.parts
        )
        for word, *lists in zip(words, *both, strict=True):
            behind = {each.text: each.score - own[0].score for own in lists for each in own}
            leading, other = sorted(([each.text for each in own] for own in lists), key=lambda own: distance(word, own))
            yield [Suggestion(text, behind[text]) for text in in_turns(leading, other)[:top]]


def speller_for(library: Library, languages: Sequence[Language], more: Sequence[Lexicon] = ()) -> Speller:
    """`more` are further word lists, in the first language."""
    first = Speller(library.bundled(languages[0]), [*library.users_own(languages[0]), *more])
    return TwoLanguages(first, Speller.of(library, languages[1])) if languages[1:] else first
