"""A text with the protocol's positions in it. pygls's own also ends a line at a form feed, which no editor does."""

import re
from bisect import bisect_right
from functools import cached_property

from lsprotocol import types

_LINE_END = re.compile(r"\r\n?|\n")
# With the bytes in one of its units.
_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}

Place = tuple[int, int]
"""A line, and the units before it in that line."""


class Text:
    def __init__(self, source: str, encoding: str) -> None:
        self.source, self._encoding = source, encoding
        self._codec, self._unit = _CODECS[encoding]
        self._last_placed = 0, 0, 0
        """A line, an offset in it and its units, so that a line with many findings is measured once."""

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *map(re.Match.end, _LINE_END.finditer(self.source))]

    def _units(self, text: str) -> int:
        return len(text) if text.isascii() else len(text.encode(self._codec, "surrogatepass")) // self._unit

    def place_of(self, offset: int) -> Place:
        line, (last_line, since, units) = bisect_right(self._line_starts, offset) - 1, self._last_placed
        if line != last_line or offset < since:
            since, units = self._line_starts[line], 0
        units += self._units(self.source[since:offset])
        self._last_placed = line, offset, units
        return line, units

    def range_of(self, start: int, end: int) -> types.Range:
        return types.Range(types.Position(*self.place_of(start)), types.Position(*self.place_of(end)))

    def offset_of(self, position: types.Position) -> int:
        """A position beyond the end of its line, or of the text, is that end."""
        starts = self._line_starts
        if position.line >= len(starts):
            return len(self.source)
        start = starts[position.line]
        line = _LINE_END.split(self.source[start : start + position.character], 1)[0]
        if line.isascii():
            return start + len(line)
        return start + bisect_right(range(1, len(line) + 1), position.character, key=lambda at: self._units(line[:at]))

    def changed(self, change: types.TextDocumentContentChangeEvent) -> tuple["Text", int | None]:
        """With where the caret is, if the change is one key's."""
        if not isinstance(change, types.TextDocumentContentChangePartial):
            return Text(change.text, self._encoding), None
        start, end = sorted(map(self.offset_of, (change.range.start, change.range.end)))
        is_one_key = len(change.text) + end - start == 1
        text = Text(self.source[:start] + change.text + self.source[end:], self._encoding)
        return text, start + len(change.text) if is_one_key else None
