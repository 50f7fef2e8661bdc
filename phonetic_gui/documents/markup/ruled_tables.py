"""Tables that are drawn with characters, whose columns must stay in line when a word's length changes."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from phonetic_gui.documents.changes import changed, within
from phonetic_gui.documents.markup.builder import Stretch
from phonetic_gui.documents.prose import Change

GRID_RULE = re.compile(r"\+[-=:][-=:+]*\+")
_RULE_WITHIN_A_LINE = re.compile(r"\+(?=[-=:]{2})|(?<=[-=:]{2})\+")
_RULE = re.compile(r"[ +|]*:?([-=])\1*:?")


def _width_of(character: str) -> int:
    return 0 if unicodedata.combining(character) else 1 + (unicodedata.east_asian_width(character) in "WF")


def width(text: str) -> int:
    """In the columns of a terminal."""
    return len(text) if text.isascii() else sum(map(_width_of, text))


def _offsets(source: str, start: int, end: int) -> Sequence[int]:
    """Of the character in each column of a line, and of its end."""
    if source[start:end].isascii():
        return range(start, end + 1)
    return [*(offset for offset in range(start, end) for _ in range(_width_of(source[offset]))), end]


class RuledTable:
    """`rows` holds, for each line, the column and the offset of every edge of a cell."""

    def __init__(self, source: str, rows: Sequence[Sequence[tuple[int, int]]], is_grid: bool) -> None:
        self._source, self.rows, self._is_grid = source, rows, is_grid

    @classmethod
    def grid(cls, source: str, lines: Sequence[Stretch]) -> "RuledTable":
        """Each line starts and ends with a border."""
        offsets = [_offsets(source, *line) for line in lines]
        corners = {
            width(source[start : found.start()])
            for start, end in lines
            for found in _RULE_WITHIN_A_LINE.finditer(source, start, end)
        }
        edges = sorted(corners)
        rows = [[(x, at[x]) for x in edges if x < len(at) - 1 and source[at[x]] in "+|"] for at in offsets]
        return cls(source, rows, is_grid=True)

    @classmethod
    def simple(cls, source: str, lines: Sequence[Stretch], rule: Stretch) -> "RuledTable":
        """The rule has a run of `=` or `-` for each column. The last column has no limit, and so no edge."""
        gaps = [gap.span() for gap in re.finditer("(?<=[-=]) +", source[slice(*rule)])]
        rows = []
        for line in lines:
            at = _offsets(source, *line)
            edges = [(x, at[x]) for x, after in gaps if after < len(at) and source[at[x] : at[after]].isspace()]
            # A line that ends early must still not run into the gap.
            open_end = next(((x, line[1]) for x, _ in gaps if x >= len(at) - 1), None)
            rows.append([(0, line[0]), *edges, *([open_end] if open_end else [])])
        return cls(source, rows, is_grid=False)

    def _cells(self, changes: Sequence[Change]) -> Iterator[tuple[int, int, int, str]]:
        """The two columns, the end and the new text of each cell's part of each line."""
        for row in self.rows:
            for (left, start), (right, end) in pairwise(row):
                own = [change for change in within(changes, start, end) if change[0] < end]
                yield left, right, end, changed(self._source, own, start, end)

    def realigned(self, changes: Sequence[Change]) -> list[Change]:
        edges = [offset for row in self.rows for _, offset in row]
        if not edges or not within(changes, edges[0], edges[-1]):
            return []
        cells, wider, padding = list(self._cells(changes)), defaultdict[int, int](int), list[Change]()
        for left, right, end, text in cells:
            margin = self._is_grid and self._source[end - 1] == " "
            wider[right] = max(wider[right], width(text.rstrip()) + margin - (right - left))
        for left, right, end, text in cells:
            lacking = right - left + sum(more for x, more in wider.items() if left < x <= right) - width(text)
            if lacking < 0:
                padding.append((end + lacking, end, ""))
            elif lacking and (rule := _RULE.fullmatch(text)) and len(text) > 2:
                padding.append((end - 1, end - 1, rule[1] * lacking))
            elif lacking and self._source[end : end + 1] not in ("", "\r", "\n"):
                padding.append((end, end, " " * lacking))
        return padding

    def adjust(self, changes: Sequence[Change]) -> list[Change]:
        return [*changes, *self.realigned(changes)]
