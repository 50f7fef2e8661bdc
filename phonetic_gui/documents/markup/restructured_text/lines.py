"""Lines with their indents, and the cells of a table as such lines."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from phonetic_gui.documents.markup.ruled_tables import RuledTable

_LINE = re.compile(r"([^\r\n]*)(?:\r\n|[\r\n]|\Z)")
_PART_OF_A_RULE = re.compile(r"[-=]+")


class Line(NamedTuple):
    start: int
    """After the indent."""
    indent: int
    text: str

    @classmethod
    def of(cls, source: str, start: int, end: int) -> "Line":
        written = source[start:end].rstrip()
        margin = len(written) - len(text := written.lstrip())
        return cls(start + margin, len(written[:margin].expandtabs()), text)

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    def after(self, length: int, indent: int) -> "Line":
        """What follows a marker."""
        text = self.text[length:].lstrip()
        return Line(self.end - len(text), indent, text)


def lines_of(source: str) -> list[Line]:
    return [Line.of(source, *found.span(1)) for found in _LINE.finditer(source)]


def end_of_indented(lines: Sequence[Line], first: int, indent: int) -> int:
    """After the last line, from `first` on, of those that are indented further."""
    end = first
    for number in range(first, len(lines)):
        if lines[number].text:
            if lines[number].indent <= indent:
                break
            end = number + 1
    return end


def least_indent(lines: Sequence[Line], otherwise: int = 0) -> int:
    return min((line.indent for line in lines if line.text), default=otherwise)


def grid_cells(source: str, table: RuledTable) -> Iterator[list[Line]]:
    cells = defaultdict[int, list[Line]](list)
    for row in table.rows:
        for (column, start), (_, end) in pairwise(row):
            if source[start] == "+" and _PART_OF_A_RULE.fullmatch(source, start + 1, end):
                yield cells.pop(column, [])
            else:
                cells[column].append(Line.of(source, start + 1, end))
    yield from cells.values()


def simple_cells(source: str, table: RuledTable, ends: Sequence[int]) -> Iterator[list[Line]]:
    """`ends` are those of the table's lines. A row goes on for as long as its first column is empty."""
    cells = defaultdict[int, list[Line]](list)
    for row, line_end in zip(table.rows, ends, strict=True):
        parts = [(x, Line.of(source, start, end)) for (x, start), (_, end) in pairwise([*row, (0, line_end)])]
        if parts[0][1].text:
            yield from cells.values()
            cells.clear()
        elif not any(line.text for _, line in parts):
            parts = [(column, parts[0][1]) for column in cells]
        for column, line in parts:
            cells[column].append(line)
    yield from cells.values()
