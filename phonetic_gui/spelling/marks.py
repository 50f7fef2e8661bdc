"""Where a text's misspellings are, in UTF-16 units as editors count, kept in place as the text changes."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.spelling.context.findings import Doubt, Why

TWO_UNITS = re.compile("[\U00010000-\U0010ffff]")


def utf16_length(text: str) -> int:
    return len(text) if text.isascii() else len(text.encode("utf-16-le", "surrogatepass")) // 2


def character_offset(text: str, units: int) -> int:
    """The offset in `text` of a position counted in UTF-16 units."""
    if text.isascii():
        return units
    return len(text.encode("utf-16-le", "surrogatepass")[: 2 * units].decode("utf-16-le", "surrogatepass"))


class Mark(NamedTuple):
    start: int
    end: int
    word: str
    note: Any = None
    """What else the check said about it."""

    @property
    def is_unknown(self) -> bool:
        """Whether it is wrong wherever it stands, and not just in its sentence."""
        return not isinstance(self.note, Doubt) or self.note.is_unknown or self.note.why is Why.NAME


class Marks:
    """Sorted marks that never overlap."""

    def __init__(self, text: str = "", spans: Iterable[tuple[int, int, object]] = ()) -> None:
        """`spans` are character offsets into `text`, each with a note."""
        spans = list(spans)
        self._words = np.array([text[start:end] for start, end, _ in spans], dtype=object)
        self._notes = np.fromiter((note for _, _, note in spans), object, len(spans))
        offsets = np.array([span[:2] for span in spans], dtype=np.int64).reshape(-1, 2)
        if utf16_length(text) > len(text):
            offsets += np.searchsorted([wide.start() for wide in TWO_UNITS.finditer(text)], offsets)
        self._starts, self._ends = offsets.T.copy()

    def __len__(self) -> int:
        return len(self._starts)

    def __getitem__(self, number: int) -> Mark:
        return Mark(int(self._starts[number]), int(self._ends[number]), self._words[number], self._notes[number])

    def between(self, start: int, end: int) -> Iterator[Mark]:
        """The marks that touch a stretch of the text."""
        first, last = self._ends.searchsorted(start), self._starts.searchsorted(end, "right")
        return map(self.__getitem__, range(first, last))

    def at(self, position: int) -> Mark | None:
        return next(self.between(position, position), None)

    def following(self, position: int) -> Mark | None:
        """The first mark that starts at or after `position`, going round to the top if need be."""
        return self[int(self._starts.searchsorted(position)) % len(self)] if len(self) else None

    def preceding(self, position: int) -> Mark | None:
        return self[int(self._ends.searchsorted(position, "right")) - 1] if len(self) else None

    def of_word(self, word: str) -> list[Mark]:
        return [self[number] for number in np.flatnonzero(self._words == word).tolist()]

    def of_any_case(self, word: str) -> list[Mark]:
        key = key_of(word)
        return sorted(mark for written in set(self._words) if key_of(written) == key for mark in self.of_word(written))

    def counts(self) -> Counter[str]:
        """How often each word is marked, in order of first appearance."""
        return Counter(self._words.tolist())

    def follow_edit(self, position: int, removed: int, added: int) -> None:
        """Drop the marks that an edit reached into, and move those after it."""
        touched = (self._starts < position + removed) & (self._ends > position)
        if touched.any():
            self._keep(~touched)
        after = self._starts.searchsorted(position)
        self._starts[after:] += added - removed
        self._ends[after:] += added - removed

    def drop_word(self, word: str) -> None:
        self._keep(self._words != word)

    def drop_at(self, start: int, word: str) -> None:
        number = int(self._starts.searchsorted(start))
        if number < len(self) and (self._starts[number], self._words[number]) == (start, word):
            self._keep(np.arange(len(self)) != number)

    def take_stretch(self, fresh: "Marks", start: int, end: int) -> None:
        """Replace the marks of one stretch of the text by a newer check's."""
        if len(fresh):
            start, end = min(start, fresh[0].start), max(end, fresh[-1].end)
        self._keep((self._ends <= start) | (self._starts >= end))
        place = self._starts.searchsorted(start)
        self._starts = np.insert(self._starts, place, fresh._starts)
        self._ends = np.insert(self._ends, place, fresh._ends)
        self._words = np.insert(self._words, place, fresh._words)
        self._notes = np.insert(self._notes, place, fresh._notes)

    def _keep(self, wanted: np.ndarray) -> None:
        self._starts, self._ends = self._starts[wanted], self._ends[wanted]
        self._words, self._notes = self._words[wanted], self._notes[wanted]
