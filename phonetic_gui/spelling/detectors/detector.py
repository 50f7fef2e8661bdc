"""What a detector is given, and what it gives back."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from phonetic_gui.spelling.findings import Detection, Sentence
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.models.batch import SentenceBatch
from phonetic_gui.spelling.sentence_checking.text_profile import TextProfile
from phonetic_gui.spelling.suggestions.cache import SuggestionCache
from phonetic_gui.spelling.suggestions.in_context import ContextRanker


class Resources(NamedTuple):
    """Of one language."""

    speller: Speller
    cache: SuggestionCache
    ranker: ContextRanker


class SentenceDetector(NamedTuple):
    """It sees each sentence alone, so what it finds holds until that sentence is edited."""

    detect: Callable[[SentenceBatch, Resources], Iterable[Detection]]
    language: str = ""
    """The one whose rule it is, if any."""


Revise = Callable[[Sentence, Sequence[Detection]], Sequence[Detection]]
TextDetector = Callable[[TextProfile], Revise | None]
"""It reads the whole text, and returns a function that revises any one sentence's detections in that light.

With nothing to revise, it returns None.
"""
