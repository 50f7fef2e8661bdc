"""What to offer for a word: the plausible suggestions, with the one that the user chose before at their head."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from rapidfuzz.distance import OSA

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.files.user_data import UserData
from phonetic_gui.matching.catalogue import DEFAULT_ALGORITHM, Algorithm
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress, silent
from phonetic_gui.spelling import case
from phonetic_gui.spelling.context.tokens import bare
from phonetic_gui.spelling.speller import DEFAULT_TOP, Speller
from phonetic_gui.spelling.suggesting import Suggestion
from phonetic_gui.spelling.surroundings import unbroken

# A suggestion is left out if the first is this many times as likely, or if it neither looks nor sounds like the word.
_MOST_NATS_BEHIND = math.log(300)
_MOST_UNLIKE = 1.2
"""The share of its letters that differ, plus the share of its sounds."""


class Advice(NamedTuple):
    suggestions: list[str]
    sure: bool = False
    """Whether the first is safe to apply unseen."""


def plausible(typed: str, ranked: Sequence[Suggestion], language: Language) -> list[str]:
    likely = [each.text for each in ranked[:DEFAULT_TOP] if ranked[0].score - each.score <= _MOST_NATS_BEHIND]
    keys = [bare(word) for word in (unbroken(typed), *likely)]
    sounds = language.sound_key.encode_all(keys)
    return [
        text
        for text, key, sound in zip(likely, keys[1:], sounds[1:], strict=True)
        if OSA.normalized_distance(keys[0], key) + OSA.normalized_distance(sounds[0], sound) <= _MOST_UNLIKE
    ]


def earlier_choices(user_data: UserData, language: Language) -> dict[str, str]:
    try:
        return user_data.chosen_fixes(language.code)
    except PhoneticError:
        return {}  # Making the speller reads the same file, and has warned.


def with_earlier_choice(typed: str, advice: Advice, chosen: Mapping[str, str]) -> Advice:
    """`chosen` has what the user picked before for each misspelling's key."""
    if not (choice := chosen.get(key_of(unbroken(typed)))):
        return advice
    first = case.styled_like(typed, choice)
    rest = [each for each in advice.suggestions if each != first]
    return Advice([first, *rest][:DEFAULT_TOP], advice.sure and advice.suggestions[0] == first)


def advice_for_words(
    speller: Speller, words: Sequence[str], algorithm: Algorithm, progress: Progress = silent
) -> Iterator[Advice]:
    """Without a sentence. Only hybrid's scores say what is plausible; another algorithm is shown as it is."""
    is_scored = algorithm.name == DEFAULT_ALGORITHM
    for word, ranked in zip(words, speller.scored(words, algorithm, progress=progress), strict=True):
        yield Advice(plausible(word, ranked, speller.language) if is_scored else [each.text for each in ranked])


def advice_alone(speller: Speller, word: str, algorithm: Algorithm, progress: Progress) -> Advice:
    return next(advice_for_words(speller, [word], algorithm, progress))


def without_models(languages: Sequence[Language]) -> str:
    """What to tell the user, if anything."""
    lacking = ", ".join(each.title for each in languages if not each.has_models)
    return lacking and Message(
        "There is no model for reading sentences in {language}, so its words are judged alone and no fix is sure.",
        language=lacking,
    )
