"""The first step that all encoders share: NFKC, lower case, fold accents, drop the rest."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache

# Latin letters that Unicode does not decompose.
_UNDECOMPOSED = {"æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "th", "ı": "i", "ħ": "h"}
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_MOST_REPLACED_ONE_BY_ONE = 30
_ASCII_NON_LETTERS = bytes(code for code in range(128) if not (97 <= code <= 122 or code == 10))


@cache
def _fold_character(character: str) -> str:
    parts = unicodedata.normalize("NFKD", character.casefold()).lower()
    return "".join(_UNDECOMPOSED.get(part, part if "a" <= part <= "z" else "") for part in parts)


def fold_accents(text: str, keep: str = "") -> str:
    """Lower-case `text` with every non-ASCII character outside `keep` folded to a-z or dropped."""
    if text.isascii():
        return text.lower()
    text = unicodedata.normalize("NFKC", text).lower()
    if len(found := set(_NOT_ASCII.findall(text)).difference(keep)) > _MOST_REPLACED_ONE_BY_ONE:
        return text.translate({ord(each): _fold_character(each) for each in found})
    for character in found:
        text = text.replace(character, _fold_character(character))
    return text


def letter_lines(words: Sequence[str], keep: str = "") -> str:
    """The usable letters of each word, one word a line."""
    text = "\n".join(words)
    if text.count("\n") >= len(words):
        text = "\n".join(word.replace("\n", "") for word in words)
    return fold_accents(text, keep).encode().translate(None, _ASCII_NON_LETTERS).decode()
