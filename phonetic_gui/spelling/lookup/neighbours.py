"""Words that are unknown alone, and right by what stands next to them."""

import re
from collections.abc import Callable

from phonetic_gui.dictionary.expressions import expressions
from phonetic_gui.dictionary.forms import clean
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.spelling.text import case

_LISTED_MARKS = (".", "-", "'")
_OPENS_AN_ENDING = re.compile(r"(?:[^\W\d_][/(]|\d\.)\Z")


def is_excused(text: str, start: int, end: int, language: Language, knows: Callable[[str], bool]) -> bool:
    """Whether a word that is unknown alone is in an expression, an ending as in `box(es)`, or clipped as in `goin'`."""
    word = clean(text[start:end])
    if word.lower() in language.optional_endings and _OPENS_AN_ENDING.search(text, max(0, start - 2), start):
        return True
    if language.dropped_letter and word.endswith(language.dropped_letter[0]) and text[end : end + 1] in ("'", "’"):
        return knows(word + language.dropped_letter[1])
    if language.archive:  # Its dictionary may list `usw.`, `Arbeits-` or `po'` only with the mark.
        after, is_joined = clean(text[end : end + 1]), text[max(0, start - 1) : start] == "-"
        return (after in _LISTED_MARKS and knows(word + after)) or (is_joined and knows(f"-{word}"))
    spellings = expressions(language.code).spellings(text, start, end)
    return bool(spellings) and case.allows(spellings, word)
