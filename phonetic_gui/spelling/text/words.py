"""Splitting text into words, and deciding which are worth checking."""

import re
from collections.abc import Iterator

from phonetic_gui.dictionary.forms import APOSTROPHES, INVISIBLE, MAX_WORD_LENGTH
from phonetic_gui.spelling.text.skipping import Reason, not_prose

Piece = tuple[int, int, Reason | None]
"""A start, an end, and why it is skipped; None for a word to check."""

OPENING, CLOSING = '"(¿¡«“', '".,;:!?)»”'
"""The punctuation that most often touches a word."""

_MARKS = "\u0300-\u036f"
_LATIN = "A-Za-zÀ-ÖØ-öø-\u024f\u1e00-\u1eff\ufb00-\ufb06"
# Footnote numbers and fractions are no part of the word that they touch.
_RAISED = "²³¹¼-¾\u2070-\u207f"
# These scripts have no spaces, so a Latin word may stand right against them.
_UNSPACED = "\u0e00-\u0eff\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af"
_IN_A_WORD = rf"[^\W_{_RAISED}{_UNSPACED}]"
# A row of underscores is a blank to fill in, and parts words.
_TOKEN = re.compile(
    rf"{_IN_A_WORD}++(?:[{_MARKS}]++{_IN_A_WORD}*+|(?:[{INVISIBLE}{APOSTROPHES}]++|__?){_IN_A_WORD}++)*|[{_UNSPACED}]+"
)
_LATIN_WORD = re.compile(rf"[{_LATIN}{_MARKS}{INVISIBLE}{APOSTROPHES}]{{2,}}")
_WITH_DIGITS = re.compile(rf"\d*+[{_LATIN}][{_LATIN}\d]*")
_LATIN_LETTER = re.compile(f"[{_LATIN}]")
_TWO_LETTERS = re.compile(r"[^\W\d_]{2}")
_ONLY_LETTERS = re.compile(r"[^\d_]{2,}")
_MAY_NOT_BE_PROSE = re.compile(r"[/\\@#]|[.:]\w")
_CYRILLIC = re.compile("[\u0400-\u04ff]")
_SPACE = re.compile(r"\s")
_SLICE = 30_000


def slices(text: str, start: int = 0, end: int | None = None) -> Iterator[tuple[int, str]]:
    """Pieces of text with their offsets, cut only at spaces."""
    end = len(text) if end is None else min(end, len(text))
    while start < end:
        space = _SPACE.search(text, min(start + _SLICE, end))
        stop = space.start() if space else len(text)
        yield start, text[start:stop]
        start = stop


def _has_lookalike(token: str) -> bool:
    """A Cyrillic letter that strayed into a Latin word is an error that no one can see."""
    return token.isalpha() and 0 < len(_CYRILLIC.findall(token)) < len(_LATIN_LETTER.findall(token))


def pieces(chunk: str, other_letters: frozenset[str] = frozenset()) -> list[Piece]:
    """What a run of text without spaces holds, in order. Single letters and numbers are neither checked nor noted."""
    found: list[Piece] = []
    if _MAY_NOT_BE_PROSE.search(chunk):
        for start, end, reason in not_prose(chunk):
            found.append((start, end, reason))
            chunk = chunk[:start] + " " * (end - start) + chunk[end:]
    for token in _TOKEN.finditer(chunk):
        if (
            _LATIN_WORD.fullmatch(token[0])
            or _has_lookalike(token[0])
            or (other_letters and not other_letters.isdisjoint(token[0]) and _ONLY_LETTERS.fullmatch(token[0]))
            or (len(token[0]) > 2 and _WITH_DIGITS.fullmatch(token[0]))
        ):
            found.append((*token.span(), None))
        elif _TWO_LETTERS.search(token[0]):
            found.append((*token.span(), Reason.IDENTIFIER if _LATIN_LETTER.search(token[0]) else Reason.SCRIPT))
    return sorted(found)


def is_one_word(text: str) -> bool:
    return _TOKEN.fullmatch(text) is not None


def is_addable(text: str) -> bool:
    """Whether it could be a personal word."""
    return len(text) <= MAX_WORD_LENGTH and all(map(is_one_word, text.split("-")))


def word_spans(text: str) -> Iterator[tuple[int, int]]:
    return (token.span() for token in _TOKEN.finditer(text))


def keys_of(text: str) -> list[str]:
    """Its words in lower case, without numbers."""
    return [word for word in _TOKEN.findall(text.lower()) if word[0].isalpha()]


def prose_words(text: str) -> Iterator[str]:
    """Every run of letters and digits, checked or not."""
    return (token[0] for token in _TOKEN.finditer(text))
