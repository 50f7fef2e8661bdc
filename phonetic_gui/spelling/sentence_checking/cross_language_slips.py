"""Words that are right only in the other language, and are one slip from a word of their sentence's own."""

from collections.abc import Collection, Sequence

from rapidfuzz.distance import OSA

from phonetic_gui.dictionary.forms import bare
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.spelling.findings import Cause, Detection, Sentence
from phonetic_gui.spelling.text.language_guess import stop_word_counts
from phonetic_gui.spelling.text.words import word_spans

_SHORTEST, _LONG = 3, 8
_SUGGESTIONS_TRIED = 3


def stray_words(sentence: Sentence, only_other: Collection[str], other: Language) -> list[Detection]:
    """None if a stop word is among them: then the writer has changed language on purpose."""
    found = [Detection(sentence, a, b) for a, b in word_spans(sentence.text) if sentence.text[a:b] in only_other]
    found = [each for each in found if each.word.islower() or not each.start]
    return [] if stop_word_counts(each.key for each in found)[other.base] else found


def as_slip(stray: Detection, suggestions: Sequence[str], language: Language) -> Detection | None:
    """A slip is one edit, accents aside, or any spelling with the same sound. A long word may do both."""
    typed, *others = (bare(each) for each in (stray.word, *suggestions[:_SUGGESTIONS_TRIED]))
    sound, *sounds = language.sound_key.encode_all([typed, *others])
    is_near = [
        OSA.distance(typed, each) <= 1 or OSA.distance(own, sound) <= (len(typed) >= _LONG)
        for each, own in zip(others, sounds, strict=True)
    ]
    if len(typed) < _SHORTEST or not any(is_near):
        return None
    return stray._replace(cause=Cause.OTHER_LANGUAGE, fixes=tuple(suggestions[:_SUGGESTIONS_TRIED]))
