"""Rows and cells out of delimited text or a workbook, however it was saved, read only as far as they are wanted."""

import csv
import io
import math
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from itertools import chain, islice
from typing import NamedTuple

from phonetic_gui.files.packages import Package
from phonetic_gui.files.tables.workbooks import Workbook
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress, silent

MAX_ROWS = 2_000_000
MAX_CELLS = 5_000_000
MAX_EXACT_CELLS = 10_000_000
MAX_CELLS_IN_A_LINE = 500_000

# A row of two cells is five elements, and each new word two more.
_MAX_WORKBOOK_ELEMENTS = 2_000_000
_SEPARATORS = "\t;,|"
_SAMPLE_LINES = 400
_SAMPLE_PLACES = 20
_SAMPLED_LENGTH = 2000
_AS_GOOD_AS_THE_BEST = 0.9
_LINES_IN_A_CELL = 12
_LINES_IN_A_REGULAR_CELL = 100
_SLICE = 100_000
_BETWEEN_REPORTS = 5000
# In this order. A second CR is what Windows adds to a file that had its own.
_LINE_ENDS = ("\r\r\n", "\r\n", "\r", "\x85", "\u2028", "\u2029")
_LINE_WITH_A_WORD = re.compile(r"\w.*")
_DECLARED = re.compile(r'"?sep=(.)"?')
_FORMULA_TEXT = re.compile(r'="(.*)"|\'([=+@-].*)')
_PADDING = " \r\n\t\xa0\u2007\u202f\u3000\u200b\ufeff\x1a"
_GUARDS_AND_QUOTES = ("=", "'", "“", "«")


class Row(NamedTuple):
    number: int
    """The line or row where it starts, from 1."""
    cells: list[str]


class Sheet(NamedTuple):
    title: str
    """Empty for a text file."""
    rows: Callable[[], Iterator[Row]]
    """From the top at each call, without the empty ones."""
    lines: Callable[[], Iterator[Row]]
    """The same rows, each as one cell."""
    surely_longer_than: Callable[[int], bool]
    """A quick count of the rows, which may fall short."""
    exact_rows: Callable[[], Iterator[Row]]
    """The rows with every cell as it is, spaces and all, for writing them out again."""
    text: str = ""
    """All of a text file, for what is quicker to find out in one pass."""
    separator: str = ""


def _unwrapped(cell: str) -> str:
    if guarded := _FORMULA_TEXT.fullmatch(cell):
        return guarded[1] or guarded[2] or ""
    return cell[1:-1] if len(cell) > 2 and cell[0] + cell[-1] in ("''", "“”", "«»") else cell


def _filled(rows: Iterable[tuple[int, list[str]]], name: str, most: float = MAX_CELLS) -> Iterator[Row]:
    total = 0
    for number, cells in rows:
        total += len(cells)
        if total > most:
            raise _too_many_cells(name)
        cells = [
            _unwrapped(bare) if (bare := cell.strip(_PADDING)).startswith(_GUARDS_AND_QUOTES) else bare
            for cell in cells
        ]
        if any(cells):
            yield Row(number, cells)


def _too_many_cells(name: str) -> PhoneticError:
    return PhoneticError("{name} has more than the limit of {limit} cells.", name=name, limit=MAX_CELLS)


def numbered_lines(text: str, name: str, progress: Progress = silent) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, of a text whose line ends are all LF."""
    label, start, number = Message("Reading {name}", name=name), 0, 1
    while start < len(text):
        progress(label, start / len(text))
        end = text.find("\n", start + _SLICE) % (len(text) + 1)
        lines = text[start:end].split("\n")
        yield from [line for line in enumerate(lines, number) if line[1].strip(_PADDING)]
        start, number = end + 1, number + len(lines)


def _split(lines: Iterable[tuple[int, str]], separator: str, name: str) -> Iterator[tuple[int, list[str]]]:
    """A quote that is never closed is a character, and does not swallow the lines after it."""
    unread = iter(lines)
    ahead: list[tuple[int, str]] = []
    between_quoted = f'"{separator}"'

    def record(first: str) -> Iterator[str]:
        yield first + "\n"
        ahead.extend(islice(unread, _LINES_IN_A_CELL - 1 - len(ahead)))
        yield from (line + "\n" for _, line in ahead)

    while current := ahead.pop(0) if ahead else next(unread, None):
        number, line = current
        if len(line) > MAX_CELLS_IN_A_LINE and max(line.count(separator), line.count(" ")) >= MAX_CELLS_IN_A_LINE:
            raise PhoneticError(
                "Line {line} of {name} has more than the limit of {limit} cells or words.",
                line=number,
                name=name,
                limit=MAX_CELLS_IN_A_LINE,
            )
        if '"' not in line:
            yield number, line.split(separator)
            continue
        if line[0] == line[-1] == '"' and line.count('"') == 2 * len(cells := line[1:-1].split(between_quoted)):
            yield number, cells
            continue
        reader = csv.reader(record(line), delimiter=separator, skipinitialspace=True, strict=True)
        try:
            cells = next(reader)
            del ahead[: reader.line_num - 1]
        except csv.Error:
            cells = [cell.strip(_PADDING).strip('"') for cell in line.split(separator)]
        yield number, cells


def _as_written(text: str, separator: str, name: str, progress: Progress) -> list[tuple[int, list[str]]] | None:
    """None unless it is regular CSV. Only then can a cell's spaces and blank lines be told from the file's."""
    may_be_padded = f'{separator} "' in text
    reader, found, line = (
        csv.reader(io.StringIO(text), delimiter=separator, strict=True),
        list[tuple[int, list[str]]](),
        1,
    )
    label, lines = Message("Reading {name}", name=name), text.count("\n") + 1
    with suppress(csv.Error):
        for cells in reader:
            if reader.line_num - line > _LINES_IN_A_REGULAR_CELL:
                return None
            if may_be_padded and any(cell.startswith(' "') for cell in cells):
                return None
            if len(found) % _BETWEEN_REPORTS == 0:
                progress(label, line / lines)
            found.append((line, cells))
            line = reader.line_num + 1
        return found
    return None


def _exact(rows: Iterable[tuple[int, list[str]]]) -> Iterator[Row]:
    """Only `="0832"`, which is how a file tells a spreadsheet that it is text, is unwrapped."""
    for number, cells in rows:
        if '="' in (joined := "".join(cells)):
            cells = [_unwrapped(cell) if cell.startswith('="') else cell for cell in cells]
        if joined.strip().strip(_PADDING):
            yield Row(number, cells)


def _separator(text: str, name: str) -> str:
    """The one that cuts most lines; of those, the earliest of tab, semicolon, comma and bar."""
    starts = range(0, len(text), max(_SLICE, len(text) // _SAMPLE_PLACES))
    sample = [
        (number, line[:_SAMPLED_LENGTH])
        for start in starts
        for number, line in islice(numbered_lines(text[start : start + _SLICE], name), _SAMPLE_LINES // len(starts))
    ]
    cut = {mark: sum(len(cells) > 1 for _, cells in _split(sample, mark, name)) for mark in _SEPARATORS}
    # Cells of long prose have more commas than the file has separators, but its headings have none.
    in_the_header = [mark for mark in _SEPARATORS if sample and mark in sample[0][1]]
    if len(in_the_header) == 1 and sample[0][1].count(mark := in_the_header[0]) > 2 and mark != "," and cut[mark] > 1:
        return mark
    return next(mark for mark in _SEPARATORS if cut[mark] >= _AS_GOOD_AS_THE_BEST * max(cut.values()))


def text_sheet(text: str, name: str, progress: Progress = silent) -> Sheet:
    for end in _LINE_ENDS:
        text = text.replace(end, "\n")
    if text.count("\n") > MAX_ROWS:
        raise PhoneticError("{name} has more than the limit of {limit} lines.", name=name, limit=MAX_ROWS)
    _, first = next(numbered_lines(text, name), (0, ""))
    declared = _DECLARED.fullmatch(first.strip(_PADDING))
    separator = declared[1] if declared else _separator(text, name)

    def lines() -> Iterator[tuple[int, str]]:
        return islice(numbered_lines(text, name, progress), bool(declared), None)

    def rows() -> Iterator[Row]:
        if text.count(separator) > MAX_CELLS:
            raise _too_many_cells(name)
        return _filled(_split(lines(), separator, name), name)

    def surely_longer_than(count: int) -> bool:
        return any(islice(_LINE_WITH_A_WORD.finditer(text), count, None))

    def exact_rows() -> Iterator[Row]:
        if text.count(separator) > MAX_EXACT_CELLS:
            raise PhoneticError("{name} has more than the limit of {limit} cells.", name=name, limit=MAX_EXACT_CELLS)
        found = _as_written(text, separator, name, progress) or list(
            _split(numbered_lines(text, name, progress), separator, name)
        )
        return islice(_exact(found), bool(declared), None)

    return Sheet(
        "",
        rows,
        lambda: (Row(number, [line]) for number, line in lines()),
        surely_longer_than,
        exact_rows,
        text,
        separator,
    )


class _Replayed:
    """Rows that can be read again without parsing them again."""

    def __init__(self, rows: Iterator[Row]) -> None:
        self._unread = rows
        self._read: list[Row] = []

    def _more(self) -> Iterator[Row]:
        for row in self._unread:
            self._read.append(row)
            yield row

    def rows(self) -> Iterator[Row]:
        return chain(self._read[:], self._more())

    def lines(self) -> Iterator[Row]:
        return (Row(row.number, [" ".join(filter(None, row.cells))]) for row in self.rows())


def sheet_of_rows(title: str, rows: list[Row]) -> Sheet:
    kept = _Replayed(row for row in rows if any(row.cells))
    return Sheet(title, kept.rows, kept.lines, lambda count: len(rows) > count, kept.rows)


def split_rows(lines: Iterable[tuple[int, str]], separator: str, name: str) -> Iterator[Row]:
    """As a text's `rows`, for any number of lines that come from elsewhere."""
    return _filled(_split((each for each in lines if each[1].strip(_PADDING)), separator, name), name, math.inf)


def workbook_sheets(data: bytes, name: str, progress: Progress = silent) -> tuple[list[Sheet], tuple[str, ...]]:
    """The visible ones, and a warning for each of the others."""
    workbook = Workbook(Package(data, name, progress, _MAX_WORKBOOK_ELEMENTS))
    replayed = {title: _Replayed(_filled(workbook.rows(title), name)) for title in workbook.sheets}

    def exact_rows(title: str) -> Iterator[Row]:
        total = 0
        for row in _exact(workbook.rows(title)):
            if (total := total + len(row.cells)) > MAX_CELLS:
                raise _too_many_cells(name)
            yield row

    hidden = (Message("The hidden sheet “{title}” was not read.", title=title) for title in workbook.hidden)
    return [
        Sheet(title, each.rows, each.lines, partial(workbook.surely_longer_than, title), partial(exact_rows, title))
        for title, each in replayed.items()
    ], tuple(hidden)
