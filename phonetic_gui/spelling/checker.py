"""Finding the misspelled words of a text."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from typing import NamedTuple

from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, silent
from phonetic_gui.spelling.words import blank_code, word_spans

_SLICE = 20_000
_REMEMBERED_CHUNKS = 150_000
_SPACE = re.compile(r"\s")
_LINE_END = re.compile(r"\r\n|[\n\r]")
_HYPHENATED = re.compile(r"\w++(?:-\w++)+|\w++")

Spans = tuple[tuple[int, int], ...]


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
        self._verdicts: dict[str, Spans] = {}

    def _judge(self, chunks: Iterable[str]) -> dict[str, Spans]:
        spans = {chunk: list(word_spans(chunk)) for chunk in chunks}
        unknown = self._unknown_among({chunk[a:b] for chunk, found in spans.items() for a, b in found})
        verdicts = {}
        for chunk, found in spans.items():
            wrong = tuple([(a, b) for a, b in found if chunk[a:b] in unknown])
            verdicts[chunk] = self._outside_known_compounds(chunk, wrong) if wrong and "-" in chunk else wrong
        return verdicts

    def _outside_known_compounds(self, chunk: str, wrong: Spans) -> Spans:
        """A user's list may hold `Baden-Powell` and not its halves."""
        compounds = [match for match in _HYPHENATED.finditer(chunk) if "-" in match[0]]
        unknown = self._unknown_among({match[0] for match in compounds})
        known = [match.span() for match in compounds if match[0] not in unknown]
        return tuple((a, b) for a, b in wrong if not any(start <= a < end for start, end in known))

    def spans(
        self, text: str, progress: Progress = silent, start: int = 0, end: int | None = None
    ) -> Iterator[tuple[int, int]]:
        """The offsets of the misspelled words, in order, between `start` and about `end`."""
        label = Message("Checking the spelling")
        text = blank_code(text)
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
                for a, b in verdicts[chunk]:
                    yield offset + position + a, offset + position + b
                position += len(chunk)

    def misspellings(self, text: str, progress: Progress = silent) -> Iterator[Misspelling]:
        line_starts = (match.end() for match in _LINE_END.finditer(text))
        line, line_start, next_start = 1, 0, next(line_starts, len(text))
        for start, end in self.spans(text, progress):
            while next_start <= start:
                line, line_start, next_start = line + 1, next_start, next(line_starts, len(text))
            yield Misspelling(text[start:end], line, start - line_start + 1)


def _find_whole(text: str, chunk: str, position: int) -> int:
    while True:
        position = text.index(chunk, position)
        end = position + len(chunk)
        if (position == 0 or text[position - 1].isspace()) and (end == len(text) or text[end].isspace()):
            return position
        position += 1
