"""What differs between writing systems: their marks, and whether they put spaces between words."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from itertools import groupby

# The blocks that have combining marks. To go through all of Unicode would slow each start.
_BLOCKS = (0x300, 0x1E00), (0x20D0, 0x2100), (0x2CEF, 0x2E00), (0xA66F, 0xAC00), (0xFB1E, 0xFB1F), (0x11000, 0x11E00)


def _ranges(codes: Iterable[int]) -> str:
    runs = ([code for _, code in run] for _, run in groupby(enumerate(codes), lambda pair: pair[1] - pair[0]))
    return "".join(f"{chr(run[0])}-{chr(run[-1])}" for run in runs)


MARKS = _ranges(code for block in _BLOCKS for code in range(*block) if unicodedata.category(chr(code))[0] == "M")
"""Accents, vowel signs and the like, for a regular expression's class. `\\w` and `isalpha` leave them out."""
JOINERS = "\u200c\u200d"
"""They are a part of the spelling in Persian and in the scripts of India."""
WITHOUT_SPACES = "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff"
"""Thai, Lao, Burmese and Khmer, whose words are found with a dictionary."""
CANNOT_BE_SPLIT = frozenset("CJK HIRAGANA KATAKANA YI JAVANESE BALINESE TAI".split())

_MARK = re.compile(f"[{MARKS}{JOINERS}]")


def is_letters(word: str) -> bool:
    """Like `isalpha`, with marks."""
    return word.isalpha() or _MARK.sub("", word).isalpha()


@cache
def script_of(letter: str) -> str:
    """As the first word of its name gives it, such as `LATIN` or `HANGUL`."""
    return unicodedata.name(letter, "").partition(" ")[0]
