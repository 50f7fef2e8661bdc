"""Splitting text into words, and deciding which are worth checking."""

import re
from collections.abc import Iterator
from functools import cache

from phonetic_gui.dictionary.forms import APOSTROPHES, INVISIBLE, MAX_WORD_LENGTH
from phonetic_gui.dictionary.scripts import JOINERS, MARKS, WITHOUT_SPACES, script_of
from phonetic_gui.spelling.text.skipping import Reason, not_prose

Piece = tuple[int, int, Reason | None]
"""A start, an end, and why it is skipped; None for a word to check."""

OPENING, CLOSING = '"(¿¡«“', '".,;:!?)»”'
"""The punctuation that most often touches a word."""

_ACCENTS = "\u0300-\u036f"
_LATIN = "A-Za-zÀ-ÖØ-öø-\u024f\u1e00-\u1eff\ufb00-\ufb06"
# Footnote numbers and fractions are no part of the word that they touch.
_RAISED = "²³¹¼-¾\u2070-\u207f"
# These scripts have no spaces, so a Latin word may stand right against them.
_UNSPACED = f"{WITHOUT_SPACES}\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af"
_IN_A_WORD = rf"[^\W_{_RAISED}{_UNSPACED}]"
_ALWAYS_PART_WORDS = "./\\+"
"""Though a dictionary may list them: `and/or` is two words."""
_LATIN_WORD = re.compile(rf"[{_LATIN}{_ACCENTS}{INVISIBLE}{APOSTROPHES}]{{2,}}")
_WITH_DIGITS = re.compile(rf"\d*+[{_LATIN}][{_LATIN}\d]*")
_LATIN_LETTER = re.compile(f"[{_LATIN}]")
_TWO_LETTERS = re.compile(r"[^\W\d_](?:[^\W\d_]|[\u0590-\u1dff])")
_ONLY_LETTERS = re.compile(r"[^\d_]{2,}|[\uac00-\ud7af]")
_MAY_NOT_BE_PROSE = re.compile(r"[/\\@#]|[.:]\w|--")
_CYRILLIC = re.compile("[\u0400-\u04ff]")
_SPACE = re.compile(r"\s")
_SLICE = 30_000


@cache
def _token(signs: str = "") -> re.Pattern[str]:
    """By Unicode's rules for words, a letter has its marks. A row of underscores is a blank to fill in."""
    within = re.escape("".join(each for each in signs if each not in _ALWAYS_PART_WORDS))
    return re.compile(
        rf"{_IN_A_WORD}++(?:[{MARKS}]++(?:[{JOINERS}](?!\w))?{_IN_A_WORD}*+"
        rf"|(?:[{INVISIBLE}{APOSTROPHES}]++|[{within}״_]|__){_IN_A_WORD}++|[{JOINERS}](?=[{MARKS}]))*"
        rf"|(?:(?=[^\W\d])[{_UNSPACED}][{MARKS}]*+)++"
    )


_TOKEN = _token()


def slices(text: str, start: int = 0, end: int | None = None, size: int = _SLICE) -> Iterator[tuple[int, str]]:
    """Pieces of text with their offsets, cut only at spaces."""
    end = len(text) if end is None else min(end, len(text))
    while start < end:
        space = _SPACE.search(text, min(start + size, end))
        stop = space.start() if space else len(text)
        yield start, text[start:stop]
        start = stop


def _has_lookalike(token: str) -> bool:
    """A Cyrillic letter that strayed into a Latin word is an error that no one can see."""
    return token.isalpha() and 0 < len(_CYRILLIC.findall(token)) < len(_LATIN_LETTER.findall(token))


def _is_in(scripts: frozenset[str], token: re.Match[str]) -> bool:
    """An ending that follows a number or a foreign word, as in Korean, is no word."""
    follows = token.string[max(0, token.start() - 1) : token.start()]
    is_an_ending = script_of(token[0][0]) == "HANGUL" and follows not in ("", *OPENING, *"'‘,./-[<·")
    return (
        not scripts.isdisjoint(map(script_of, token[0]))
        and bool(_ONLY_LETTERS.fullmatch(token[0]))
        and not is_an_ending
    )


def pieces(chunk: str, other_scripts: frozenset[str] = frozenset(), signs: str = "") -> list[Piece]:
    """What a run of text without spaces holds, in order. Single letters and numbers are neither checked nor noted.

    `signs` are those that the dictionary allows within a word.
    """
    found: list[Piece] = []
    if _MAY_NOT_BE_PROSE.search(chunk):
        for start, end, reason in not_prose(chunk):
            found.append((start, end, reason))
            chunk = chunk[:start] + " " * (end - start) + chunk[end:]
    for token in _token(signs).finditer(chunk):
        if (
            _LATIN_WORD.fullmatch(token[0].translate(dict.fromkeys(map(ord, signs))) if signs else token[0])
            or _has_lookalike(token[0])
            or (other_scripts and _is_in(other_scripts, token))
            or (len(token[0]) > 2 and _WITH_DIGITS.fullmatch(token[0]))
        ):
            found.append((*token.span(), None))
        elif _TWO_LETTERS.search(token[0]):
            found.append((*token.span(), Reason.IDENTIFIER if _LATIN_LETTER.search(token[0]) else Reason.SCRIPT))
    return sorted(found)


def is_addable(text: str) -> bool:
    """Whether it could be a personal word."""
    return len(text) <= MAX_WORD_LENGTH and all(map(_token('·:"').fullmatch, text.split("-")))


def word_spans(text: str) -> Iterator[tuple[int, int]]:
    return (token.span() for token in _TOKEN.finditer(text))


def keys_of(text: str) -> list[str]:
    """Its words in lower case, without numbers."""
    return [word for word in _TOKEN.findall(text.lower()) if word[0].isalpha()]


def prose_words(text: str) -> Iterator[str]:
    """Every run of letters and digits, checked or not."""
    return (token[0] for token in _TOKEN.finditer(text))
