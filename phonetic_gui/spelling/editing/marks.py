"""Where a text's misspellings are, in UTF-16 units as editors count, kept in place as the text changes."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from copy import copy
from typing import Any, NamedTuple

import numpy as np

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.documents.prose import Excerpt, Prose
from phonetic_gui.spelling.editing.replacements import in_source
from phonetic_gui.spelling.findings import Detection, Located

TWO_UNITS = re.compile("[\U00010000-\U0010ffff]")

Place = tuple[int, str]
"""Where a word starts, and the word."""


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
    """As prose. With markup in it, the text has it otherwise."""
    note: Any
    """What else the check said about it."""
    excerpt: Excerpt

    def edit(self, new: str) -> tuple[int, int, str]:
        """What makes it `new` in the text."""
        prose, start, end = self.excerpt
        return self.start, self.end, in_source(prose, (start, end, new))[2]

    @property
    def located(self) -> Located:
        return Located(self.excerpt.start, self.excerpt.end, self.note)

    @property
    def is_unconfirmed(self) -> bool:
        return isinstance(self.note, Detection) and self.note.is_unconfirmed

    @property
    def is_unknown(self) -> bool:
        """Whether it is marked for not being in the dictionary, and not for its place in a sentence."""
        return not isinstance(self.note, Detection) or self.note.is_unknown or self.note.is_unconfirmed


class Stretches:
    """Sorted stretches of a text that never overlap."""

    def __init__(self, text: str = "", spans: Sequence[tuple[int, int]] = ()) -> None:
        """`spans` count characters."""
        offsets = np.array(spans, dtype=np.int64).reshape(-1, 2)
        if len(offsets) and utf16_length(text) > len(text):
            offsets += np.searchsorted([wide.start() for wide in TWO_UNITS.finditer(text)], offsets)
        self._starts, self._ends = offsets.T.copy()

    def __len__(self) -> int:
        return len(self._starts)

    def _touching(self, start: int, end: int) -> slice:
        return slice(self._ends.searchsorted(start), self._starts.searchsorted(end, "right"))

    def within(self, start: int, end: int) -> list[tuple[int, int]]:
        """Cut to fit."""
        starts, ends = (
            each[self._touching(start, end)].clip(start, end).tolist() for each in (self._starts, self._ends)
        )
        return list(zip(starts, ends, strict=True))

    def follow_edit(self, position: int, removed: int, added: int) -> None:
        """Drop those that an edit reached into, and move the ones after it."""
        touched = (self._starts < position + removed) & (self._ends > position)
        if touched.any():
            self._keep(~touched)
        after = self._starts.searchsorted(position)
        self._starts[after:] += added - removed
        self._ends[after:] += added - removed

    def _keep(self, wanted: np.ndarray) -> None:
        self._starts, self._ends = self._starts[wanted], self._ends[wanted]


class Marks(Stretches):
    def __init__(self, prose: Prose | None = None, spans: Iterable[tuple[int, int, object]] = ()) -> None:
        """`spans` are character offsets into the prose, each with a note."""
        prose, spans = prose or Prose(""), list(spans)
        self._words = np.array([prose.text[start:end] for start, end, _ in spans], dtype=object)
        self._notes = np.fromiter(((note, prose, start, end) for start, end, note in spans), object, len(spans))
        super().__init__(prose.source, [prose.in_source(start, end) for start, end, _ in spans])

    def __getitem__(self, number: int) -> Mark:
        note, *excerpt = self._notes[number]
        return Mark(int(self._starts[number]), int(self._ends[number]), self._words[number], note, Excerpt(*excerpt))

    def between(self, start: int, end: int) -> Iterator[Mark]:
        """The marks that touch a stretch of the text."""
        return map(self.__getitem__, range(len(self))[self._touching(start, end)])

    def at(self, position: int) -> Mark | None:
        return next(self.between(position, position), None)

    def following(self, position: int) -> Mark | None:
        """The first mark that starts at or after `position`, going round to the top if need be."""
        return self[int(self._starts.searchsorted(position)) % len(self)] if len(self) else None

    def preceding(self, position: int) -> Mark | None:
        return self[int(self._ends.searchsorted(position, "right")) - 1] if len(self) else None

    def find(self, mark: Mark) -> int | None:
        """The number of the same finding, which an edit may have moved."""
        for number in np.flatnonzero(self._words == mark.word).tolist():
            if self._notes[number][2] == mark.excerpt.start:
                return int(number)
        return None

    def of_word(self, word: str) -> list[Mark]:
        return [self[number] for number in np.flatnonzero(self._words == word).tolist()]

    def of_words(self, words: Collection[str]) -> "Marks":
        """A copy, with the marks of these words alone."""
        some = copy(self)
        some._keep(self._are_among(words))
        return some

    def words_and_notes(self) -> Iterator[tuple[str, Any]]:
        """Far quicker than making each mark."""
        return zip(self._words, (each[0] for each in self._notes), strict=True)

    def _are_among(self, words: Collection[str]) -> np.ndarray:
        return np.fromiter(map(set(words).__contains__, self._words), bool, len(self))

    def of_any_case(self, word: str) -> list[Mark]:
        key = key_of(word)
        return sorted(mark for written in set(self._words) if key_of(written) == key for mark in self.of_word(written))

    def without(self, mark: Mark | None) -> "Marks":
        """A copy, which edits leave as it is."""
        rest = copy(self)
        rest._keep(self._starts != (mark.start if mark else -1))
        return rest

    def drop_words(self, words: Collection[str]) -> None:
        self._keep(~self._are_among(words))

    def drop_places(self, places: Iterable[Place]) -> "Marks":
        for start, word in places:
            self.drop_at(start, word)
        return self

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
        super()._keep(wanted)
        self._words, self._notes = self._words[wanted], self._notes[wanted]
