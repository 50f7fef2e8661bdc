"""The plausible suggestions for a word taken alone."""

import math
from collections.abc import Iterator, Sequence

from rapidfuzz.distance import OSA

from phonetic_gui.dictionary.forms import bare
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.matching.catalogue import DEFAULT_ALGORITHM, Algorithm
from phonetic_gui.progress import Progress, silent
from phonetic_gui.spelling.findings import SuggestionList
from phonetic_gui.spelling.lookup import by_ear, rule_fixes
from phonetic_gui.spelling.lookup.speller import DEFAULT_TOP, Speller
from phonetic_gui.spelling.lookup.suggester import Suggestion
from phonetic_gui.spelling.text.line_breaks import unbroken

# A suggestion is left out if the first is this many times as likely, or if it neither looks nor sounds like the word.
_MOST_NATS_BEHIND = math.log(300)
_MOST_UNLIKE = 1.2
"""The share of its letters that differ, plus the share of its sounds."""


def plausible(typed: str, ranked: Sequence[Suggestion], language: Language) -> list[str]:
    likely = [each.text for each in ranked[:DEFAULT_TOP] if ranked[0].score - each.score <= _MOST_NATS_BEHIND]
    keys = [bare(word) for word in (unbroken(typed), *likely)]
    sounds = language.sound_key.encode_all(keys)
    return [
        text
        for text, key, sound in zip(likely, keys[1:], sounds[1:], strict=True)
        if OSA.normalized_distance(keys[0], key) + OSA.normalized_distance(sounds[0], sound) <= _MOST_UNLIKE
        or rule_fixes.respelling(typed, language) == text.lower()
        or by_ear.sounds_like(keys[0], key, language)
    ]


def suggest_alone(
    speller: Speller, words: Sequence[str], algorithm: Algorithm, progress: Progress = silent
) -> Iterator[SuggestionList]:
    """Without a sentence. Only hybrid's scores say what is plausible; another algorithm is shown as it is."""
    is_scored = algorithm.name == DEFAULT_ALGORITHM
    for word, ranked in zip(words, speller.scored(words, algorithm, progress=progress), strict=True):
        yield SuggestionList(plausible(word, ranked, speller.language) if is_scored else [each.text for each in ranked])
