"""A few words on what a word means, for a writer who cannot tell the suggestions apart by their spelling.

A language's meanings are a zip of sorted blocks, each named after its first word, so that a lookup unpacks little.
"""

import zipfile
from bisect import bisect_right
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from phonetic_gui.dictionary.forms import clean
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.word_lists.sorted_rows import SortedRows
from phonetic_gui.files.locations import bundled

ENDINGS = "!endings"
"""The member that lists inflections: an ending, and then what may take its place in the headword, likeliest first."""
FORM_OF = "="
"""Opens a row that only names a headword, where the endings would lead to another. Alone, it says there is none."""
LONGEST_ENDING = 12
_SHORTEST_STEM = 2
_BLOCKS_KEPT = 24


class Meaning(NamedTuple):
    text: str
    """A definition, or an example in quotation marks."""
    headword: str = ""
    """If it is that of another form, or of one word of a phrase."""

    def __str__(self) -> str:
        return f"{self.headword}: {self.text}" if self.headword else self.text


def headwords_by_ending(form: str, endings: Mapping[str, Sequence[str]]) -> Iterator[str]:
    for stem in range(max(_SHORTEST_STEM, len(form) - LONGEST_ENDING), len(form)):
        yield from (form[:stem] + ending for ending in endings.get(form[stem:], ()))


def find_meaning(
    form: str, row_of: Callable[[str], str | None], endings: Mapping[str, Sequence[str]]
) -> Meaning | None:
    if (row := row_of(form)) and not row.startswith(FORM_OF):
        return Meaning(row)
    for headword in [row.removeprefix(FORM_OF)] if row else headwords_by_ending(form, endings):
        if (text := row_of(headword)) and not text.startswith(FORM_OF):
            return Meaning(text, headword)
    return None


class Meanings:
    def __init__(self, path: Path) -> None:
        self._archive = zipfile.ZipFile(path)
        self._blocks = [name for name in self._archive.namelist() if name != ENDINGS]
        self._first_words = list(map(unquote, self._blocks))
        rows = (line.split("\t") for line in self._archive.read(ENDINGS).decode().splitlines())
        self._endings = {ending: others for ending, *others in rows}
        self._block = lru_cache(_BLOCKS_KEPT)(lambda name: SortedRows(self._archive.read(name)))

    def _row(self, word: str) -> str | None:
        return self._block(self._blocks[at - 1]).get(word) if (at := bisect_right(self._first_words, word)) else None

    def of(self, written: str) -> Meaning | None:
        """A phrase that is not listed is explained by its longest word."""
        word = clean(written)
        forms = dict.fromkeys((word, word.lower(), word.capitalize()))
        # A row of its own comes before a guess from an ending.
        for form in sorted(forms, key=lambda form: not self._row(form)):
            if found := find_meaning(form, self._row, self._endings):
                return found
        longest = max(word.replace("-", " ").split(), key=len, default=word)
        found = self.of(longest) if longest != word else None
        return found and Meaning(found.text, found.headword or longest)


@cache
def _meanings(base: str) -> Meanings:
    return Meanings(bundled("dictionaries", f"meanings-{base}.zip"))


def meaning_of(word: str, language: Language) -> Meaning | None:
    """An added language has none."""
    return _meanings(language.base).of(word) if language.has_models else None
