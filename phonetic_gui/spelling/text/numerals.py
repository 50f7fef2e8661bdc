"""Words with digits in them, and Roman numerals. Most are right, so one is marked only when its fix is plain."""

import re
from collections.abc import Iterator
from itertools import product

from phonetic_gui.dictionary.languages.record import Language

_ROMAN = re.compile(r"M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})|x{0,3}(?:i[xv]|v?i{0,3})")
_ORDINAL = re.compile(r"(\d{1,9})(st|nd|rd|th)", re.IGNORECASE)
_NUMBER_AND_WORD = re.compile(r"(\d+)([^\W\d_]{3,})")
_DIGITS_INSIDE = re.compile(r"[^\W\d_]+\d(?:\d?[^\W\d_]+|[^\W\d_]+\d[^\W\d_]+)|\d[^\W\d_]{3,}|[^\W\d_]{3,}0")
_SHORTEST = 4
# The letters that a digit looks like, or lies over on the keyboard.
_STANDS_FOR = {
    "0": "op",
    "1": "liq",
    "2": "w",
    "3": "e",
    "4": "ar",
    "5": "st",
    "6": "y",
    "7": "tu",
    "8": "ib",
    "9": "o",
}
_UNITS = frozenset(
    "amp amps bar bit bits byte bytes cal fold ish fps gal hrs kbps kcal kmh kph kwh lbs mbps mil min mins mol mph "
    "ppm psi rpm sec secs seg something tbsp ton tons tsp yds yrs avo ava avos ero era eros mos dos tos ros".split()
)


def is_roman(word: str) -> bool:
    return bool(word) and _ROMAN.fullmatch(word) is not None


def right_ordinal(token: str, language: Language) -> str | None:
    """How an ordinal should be written; None for anything else."""
    if language.ordinal_ending and (ordinal := _ORDINAL.fullmatch(token)):
        ending = language.ordinal_ending(int(ordinal[1]))
        return ordinal[1] + (ending.upper() if token.isupper() else ending)
    return None


def fixes(token: str) -> Iterator[tuple[str, str]]:
    """What a token with digits may have been meant as, likeliest first, each with the word that must be known."""
    joined = _NUMBER_AND_WORD.fullmatch(token)
    if joined and joined[2].lower() in _UNITS:
        return
    if joined and joined[2][1:].islower() and joined[1] != "0":
        yield f"{joined[1]} {joined[2]}", joined[2]
    if len(token) >= _SHORTEST and token[1:].islower() and _DIGITS_INSIDE.fullmatch(token):
        if token[0].isalpha() and token[-1].isalpha():
            readings = product(*([*_STANDS_FOR[each], ""] if each in _STANDS_FOR else [each] for each in token))
        else:
            readings = product(*(_STANDS_FOR.get(each, each)[0] for each in token))
        yield from ((word, word) for word in map("".join, readings) if len(word) >= _SHORTEST)
