"""Entries that are more than a bare word, such as `ad hoc`, `pág.`, `'til` and `Kuala Lumpur`.

Their parts are no words alone, where they would hide errors.
"""

import gzip
import re
from bisect import bisect_left
from collections.abc import Sequence
from functools import cache, lru_cache

from phonetic_gui.dictionary.forms import clean, key_of
from phonetic_gui.files.locations import bundled

PART = re.compile(r"[^\W\d_]+(?:'[^\W\d_]+)*")
_REACH = 60
_SPACES = re.compile(r"\s+")


def key_of_row(row: str) -> str:
    return row.split("\t")[1].lower()


class Expressions:
    def __init__(self, rows: Sequence[str]) -> None:
        """Each row is what comes before, a part, and what comes after, between tabs. They are in order of key."""
        self._rows = rows
        self._rows_of = lru_cache(maxsize=5000)(self._find)

    def _find(self, key: str) -> list[list[str]]:
        """A search, since making a table of them all would delay the first underline."""
        found, place = [], bisect_left(self._rows, key, key=key_of_row)
        while place < len(self._rows) and key_of_row(self._rows[place]) == key:
            found.append(self._rows[place].split("\t"))
            place += 1
        return found

    def spellings(self, text: str, start: int, end: int) -> list[str]:
        """How the expressions that stand here write the word between `start` and `end`."""
        word = key_of(text[start:end])
        if not self._rows_of(owner := word.removesuffix("'s")) and not self._rows_of(word):
            return []
        left = _SPACES.sub(" ", clean(text[max(0, start - _REACH) : start])).lower()
        right = _SPACES.sub(" ", clean(text[end : end + _REACH])).lower()
        return [
            part + word[len(key) :]
            for key in dict.fromkeys((word, owner))
            for before, part, after in self._rows_of(key)
            if left.endswith(before) and right.startswith(after) and (key == word or not after)
            if not (before[:1].isalpha() and left.removesuffix(before)[-1:].isalpha())
            if not (after[-1:].isalpha() and right.removeprefix(after)[:1].isalpha())
        ]


@cache
def expressions(language: str) -> Expressions:
    path = bundled("dictionaries", f"expressions-{language}.tsv.gz")
    return Expressions(gzip.decompress(path.read_bytes()).decode().splitlines())
