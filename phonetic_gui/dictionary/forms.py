"""The one spelling under which a word is stored and looked up."""

import re
import unicodedata
from functools import lru_cache

from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.scripts import JOINERS

MAX_WORD_LENGTH = 64
INVISIBLE = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"
APOSTROPHES = "'’‘ʼ´`"

_PLAIN = {ord(mark): None for mark in INVISIBLE} | {ord(mark): "'" for mark in APOSTROPHES}
_PLAIN_WITH_JOINERS = {code: new for code, new in _PLAIN.items() if chr(code) not in JOINERS}
_ASIAN = re.compile("[\u0600-\u109f\u1780-\u17ff\ufb50-\ufefc]")
# Letters of India that have a code of their own, though every normal form writes their dot apart.
_DOTTED_CODES = *range(0x958, 0x960), 0x9DC, 0x9DD, 0x9DF, 0xA33, 0xA36, 0xA59, 0xA5A, 0xA5B, 0xA5E, 0xB5C, 0xB5D
_DOTTED = {unicodedata.normalize("NFD", each): each for each in map(chr, _DOTTED_CODES)}
_WITH_A_DOT = re.compile("|".join(_DOTTED))
_without_accents = lru_cache(maxsize=5000)(fold_accents)


def clean(word: str) -> str:
    """Composed accents, plain apostrophes, ligatures spelled out and nothing invisible that is not spelling."""
    if word.isascii():
        return word.replace("`", "'")
    word = word.encode(errors="replace").decode()
    if not _ASIAN.search(word):
        return unicodedata.normalize("NFKC", word.translate(_PLAIN))
    word = unicodedata.normalize("NFKC", word.translate(_PLAIN_WITH_JOINERS))
    # NFKC takes the vowel am of Thai and Lao apart, which nobody writes so.
    return word.replace("\u0e4d\u0e32", "\u0e33").replace("\u0ecd\u0eb2", "\u0eb3").lstrip(JOINERS)


def without_joiners(word: str) -> str:
    return word.translate(_PLAIN)


def equivalents(word: str) -> list[str]:
    """A clean word, and the other ways to encode it that a dictionary may have chosen."""
    if not _ASIAN.search(word):
        return list({word: None, word.replace("״", '"').replace("׳", "'"): None})
    forms = word, unicodedata.normalize("NFD", word)
    return list(dict.fromkeys([*forms, *(_WITH_A_DOT.sub(lambda two: _DOTTED[two[0]], each) for each in forms)]))


def key_of(word: str) -> str:
    return clean(word).lower()


def bare(word: str) -> str:
    """Without capitals, accents or apostrophes."""
    return (word.lower() if word.isascii() else _without_accents(word)).replace("'", "")
