"""Whether an algorithm thinks that two words sound alike."""

from typing import NamedTuple

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.matching.catalogue import Algorithm


class WordComparison(NamedTuple):
    code: str
    other_code: str
    alike: bool
    """Whether the words share a code."""
    distance: int | None
    """From the algorithms that measure instead."""


def compare(algorithm: Algorithm, language: Language, word: str, other: str) -> WordComparison:
    encoder = algorithm.shown_encoder(language)
    return WordComparison(
        algorithm.code_of(word, language),
        algorithm.code_of(other, language),
        encoder is not None and not set(encoder.encode(word)).isdisjoint(encoder.encode(other)),
        algorithm.distance(key_of(word), key_of(other)) if algorithm.distance and other else None,
    )
