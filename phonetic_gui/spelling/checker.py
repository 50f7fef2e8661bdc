"""Finding the misspelled words of a text."""

import heapq
import re
from collections.abc import Callable, Collection, Iterable, Iterator
from typing import NamedTuple

from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, silent
from phonetic_gui.spelling.skipping import without_code
from phonetic_gui.spelling.words import Piece, pieces

_SLICE = 20_000
_REMEMBERED_CHUNKS = 150_000
_SPACE = re.compile(r"\s")
_HYPHENATED = re.compile(r"\w++(?:-\w++)+|\w++")

Verdict = tuple[Piece, ...]
"""The misspelled words and the skipped parts of a chunk."""


class Misspelling(NamedTuple):
    """A word as it stands in the text. Line and column count characters, from 1."""

    word: str
    line: int
    column: int


def slices(text: str, start: int = 0, end: int | None = None) -> Iterator[tuple[int, str]]:
    """Pieces of text with their offsets, cut only at spaces."""
    end = len(text) if end is None else end
    while start < end:
        space = _SPACE.search(text, min(start + _SLICE, end))
        stop = space.start() if space else len(text)
        yield start, text[start:stop]
        start = stop


class Checker:
    """Prose repeats itself, so each distinct run of non-space characters is judged once."""

    def __init__(self, unknown_among: Callable[[Collection[str]], set[str]]) -> None:
        self._unknown_among = unknown_among
        self._verdicts: dict[str, Verdict] = {}

    def _judge(self, chunks: Iterable[str]) -> dict[str, Verdict]:
        split = {chunk: pieces(chunk) for chunk in chunks}
        unknown = self._unknown_among({chunk[a:b] for chunk, found in split.items() for a, b, why in found if not why})
        verdicts = {}
        for chunk, found in split.items():
            noted = tuple([(a, b, why) for a, b, why in found if why or chunk[a:b] in unknown])
            verdicts[chunk] = self._outside_known_compounds(chunk, noted) if noted and "-" in chunk else noted
        return verdicts

    def _outside_known_compounds(self, chunk: str, noted: Verdict) -> Verdict:
        """A user's list may hold `Baden-Powell` and not its halves."""
        compounds = [match for match in _HYPHENATED.finditer(chunk) if "-" in match[0]]
        unknown = self._unknown_among({match[0] for match in compounds})
        known = [match.span() for match in compounds if match[0] not in unknown]
        return tuple(piece for piece in noted if not any(start <= piece[0] < end for start, end in known))

    def _in_prose(self, text: str, progress: Progress, start: int, end: int | None) -> Iterator[Piece]:
        label = Message("Checking the spelling")
        while start and not text[start - 1].isspace():
            start -= 1
        for offset, piece in slices(text, start, end):
            progress(label, offset / len(text))
            if len(self._verdicts) > _REMEMBERED_CHUNKS:
                self._verdicts = {}
            verdicts, chunks = self._verdicts, piece.split()
            verdicts.update(self._judge(set(chunks).difference(verdicts)))
            position = 0
            for chunk in filter(verdicts.__getitem__, chunks):
                position = _find_whole(piece, chunk, position)
                for a, b, why in verdicts[chunk]:
                    yield offset + position + a, offset + position + b, why
                position += len(chunk)

    def review(
        self, text: str, progress: Progress = silent, start: int = 0, end: int | None = None, markdown: bool = False
    ) -> Iterator[Piece]:
        """The misspelled words between `start` and about `end`, and what was skipped, in order."""
        text, code = without_code(text, markdown)
        return heapq.merge(code, self._in_prose(text, progress, start, end))

    def misspellings(self, text: str, progress: Progress = silent) -> Iterator[Misspelling]:
        lines = Lines(text)
        return (Misspelling(text[a:b], *lines.place(a)) for a, b, why in self.review(text, progress) if not why)


class Lines:
    """Turns offsets, which must come in order, into lines and columns counted from 1."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._line, self._line_start, self._reached = 1, 0, 0

    def place(self, offset: int) -> tuple[int, int]:
        text, since = self._text, self._reached
        last_end = max(text.rfind("\n", since, offset), text.rfind("\r", since, offset))
        if last_end >= 0:
            self._line += sum(text.count(end, since, offset) for end in "\n\r") - text.count("\r\n", since, offset)
            self._line_start = last_end + 1
        self._reached = offset
        return self._line, offset - self._line_start + 1


def _find_whole(text: str, chunk: str, position: int) -> int:
    while True:
        position = text.index(chunk, position)
        end = position + len(chunk)
        if (position == 0 or text[position - 1].isspace()) and (end == len(text) or text[end].isspace()):
            return position
        position += 1
