"""The one spelling under which a word is stored and looked up."""

import unicodedata
from functools import lru_cache

from phonetic_gui.algorithms.letters import fold_accents

MAX_WORD_LENGTH = 64
INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
APOSTROPHES = "'’‘ʼ´`"

_PLAIN = {ord(mark): None for mark in INVISIBLE} | {ord(mark): "'" for mark in APOSTROPHES}
_without_accents = lru_cache(maxsize=5000)(fold_accents)


def clean(word: str) -> str:
    """Composed accents, plain apostrophes, ligatures spelled out and nothing invisible."""
    if word.isascii():
        return word.replace("`", "'")
    return unicodedata.normalize("NFKC", word.encode(errors="replace").decode().translate(_PLAIN))


def key_of(word: str) -> str:
    return clean(word).lower()


def bare(word: str) -> str:
    """Without capitals, accents or apostrophes."""
    return (word.lower() if word.isascii() else _without_accents(word)).replace("'", "")
