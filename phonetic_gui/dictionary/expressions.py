"""Entries that are more than a bare word, such as `ad hoc`, `pág.`, `'til` and `Kuala Lumpur`.

Their parts are no words alone, where they would hide errors.
"""

import gzip
import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache, cached_property

from phonetic_gui.dictionary.forms import clean, key_of
from phonetic_gui.files.locations import bundled

PART = re.compile(r"[^\W\d_]+(?:'[^\W\d_]+)*")
_REACH = 60
_SPACES = re.compile(r"\s+")


class Expressions:
    def __init__(self, rows: Iterable[str]) -> None:
        """Each row is what comes before, a part, and what comes after, between tabs."""
        self._rows = list(rows)
        self._keys = "\n".join(self._rows).lower().split("\t")[1::2]
        self._parts = frozenset(self._keys)

    @cached_property
    def _by_part(self) -> dict[str, list[str]]:
        """Most texts need none of it, and it would delay their first underline."""
        by_part = defaultdict(list)
        for key, row in zip(self._keys, self._rows, strict=True):
            by_part[key].append(row)
        return by_part

    def spellings(self, text: str, start: int, end: int) -> list[str]:
        """How the expressions that stand here write the word between `start` and `end`."""
        word = key_of(text[start:end])
        if (owner := word.removesuffix("'s")) not in self._parts and word not in self._parts:
            return []
        left = _SPACES.sub(" ", clean(text[max(0, start - _REACH) : start])).lower()
        right = _SPACES.sub(" ", clean(text[end : end + _REACH])).lower()
        return [
            part + word[len(key) :]
            for key in dict.fromkeys((word, owner))
            for before, part, after in (row.split("\t") for row in self._by_part.get(key, ()))
            if left.endswith(before) and right.startswith(after) and (key == word or not after)
            if not (before[:1].isalpha() and left.removesuffix(before)[-1:].isalpha())
            if not (after[-1:].isalpha() and right.removeprefix(after)[:1].isalpha())
        ]


@cache
def expressions(language: str) -> Expressions:
    path = bundled("dictionaries", f"expressions-{language}.tsv.gz")
    return Expressions(gzip.decompress(path.read_bytes()).decode().splitlines())
