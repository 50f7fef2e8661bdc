"""Errors whose fix follows from their kind, and that no ranking by likeness would put first."""

import gzip
import re
from collections.abc import Callable, Collection, Iterator
from functools import cache

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.files.locations import bundled
from phonetic_gui.spelling.text import case, numerals

_SHORTEST_WORD = 2


@cache
def _respellings(language: str) -> dict[str, str]:
    """The other dialect's spellings, and irregular words inflected as if they were regular."""
    path = bundled("dictionaries", f"respellings-{language}.tsv.gz")
    cells = gzip.decompress(path.read_bytes()).decode().split()
    return dict(zip(cells[::2], cells[1::2], strict=True))


def respelling(word: str, language: Language) -> str | None:
    return None if language.archive else _respellings(language.code).get(word.lower())


def _as_scanned(word: str) -> Iterator[str]:
    """Scanners, and subtitles made by them, mix up capital I and small l."""
    if "I" in word[1:] and not word.isupper():
        yield word[0] + word[1:].replace("I", "l")
    if re.match("I[aeiouyláéíóú]", word) and (small := word.replace("I", "l")).islower() and not word.isupper():
        yield small
    if "l" in word and len(word) > _SHORTEST_WORD and (capitals := word.replace("l", "I")).isupper():
        yield capitals
    if re.match(r"l(?:[^aeiouyláéíóú]|$)", word):
        yield "I" + word[1:]


def _candidates(word: str, language: Language) -> Iterator[tuple[str, str]]:
    """Each with the word that must be known."""
    if not word.isalpha() and any(map(str.isdigit, word)):
        yield from numerals.fixes(word)
        return
    yield from ((each, each) for each in _as_scanned(word))
    if respelled := respelling(word, language):
        yield case.styled_like(word, respelled), respelled
    if language.possessive and word.endswith(language.possessive):
        yield (plain := word.replace("'", "")), plain


def fix_by_rule(word: str, language: Language, unknown_among: Callable[[Collection[str]], set[str]]) -> str | None:
    if ordinal := numerals.right_ordinal(word, language):
        return ordinal
    candidates = list(_candidates(word, language))
    unknown = unknown_among([needed for _, needed in candidates]) if candidates else set()
    return next((fixed for fixed, needed in candidates if needed not in unknown), None)
