"""Rows and cells out of delimited text or a workbook, however it was saved."""

import csv
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from phonetic_gui.files.office import xlsx_sheets
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress, batches, silent

MAX_ROWS = 2_000_000

_SEPARATORS = "\t;,|"
_SAMPLE_LINES = 400
_LINE_END = re.compile(r"\r*\n|[\r\x85\u2028\u2029]")
_DECLARED = re.compile(r'"?sep=(.)"?')
_FORMULA_TEXT = re.compile(r'="(.*)"|\'([=+@-].*)')
_PADDING = " \t\xa0\u2007\u202f\u3000\u200b\ufeff\x1a"


class Row(NamedTuple):
    number: int
    """The line or row where it starts, from 1."""
    cells: list[str]


class Sheet(NamedTuple):
    title: str
    """Empty for a text file."""
    rows: list[Row]
    """Without the empty ones."""
    lines: list[Row]
    """The same rows, each as one cell."""


def _tidy(cell: str) -> str:
    cell = cell.strip(_PADDING)
    if cell[:1] in "='" and (guarded := _FORMULA_TEXT.fullmatch(cell)):
        return guarded[1] or guarded[2] or ""
    return cell[1:-1] if len(cell) > 2 and cell[0] + cell[-1] in ("''", "“”", "«»") else cell


def _split(lines: list[Row], separator: str) -> Iterator[Row]:
    """A quote that is never closed is a character, and does not swallow the lines after it."""
    place = 0
    while place < len(lines):
        number, (line,) = lines[place]
        place += 1
        if '"' not in line:
            yield Row(number, line.split(separator))
            continue
        for extra in range(12):
            record = [each.cells[0] + "\n" for each in lines[place - 1 : place + extra]]
            try:
                cells = next(csv.reader(record, delimiter=separator, skipinitialspace=True, strict=True))
            except csv.Error:
                continue
            place += extra
            break
        else:
            cells = [cell.strip(_PADDING).strip('"') for cell in line.split(separator)]
        yield Row(number, cells)


def _separator(lines: list[Row]) -> str:
    """The one that cuts most lines; of those, the earliest of tab, semicolon, comma and bar."""
    sample = lines[:: len(lines) // _SAMPLE_LINES + 1] if len(lines) > 20 * _SAMPLE_LINES else lines[:_SAMPLE_LINES]
    cut = {mark: sum(len(row.cells) > 1 for row in _split(sample, mark)) for mark in _SEPARATORS}
    return next(mark for mark in _SEPARATORS if cut[mark] >= 0.9 * max(cut.values()))


def _filled(rows: Iterable[Row]) -> list[Row]:
    return [Row(row.number, cells) for row in rows if any(cells := [_tidy(cell) for cell in row.cells])]


def text_sheet(text: str, name: str, progress: Progress = silent) -> Sheet:
    if max(text.count("\n"), text.count("\r")) > MAX_ROWS:
        raise PhoneticError("{name} has more than the limit of {limit} lines.", name=name, limit=MAX_ROWS)
    label = Message("Reading {name}", name=name)
    lines = [Row(number, [line]) for number, line in enumerate(_LINE_END.split(text), 1) if line.strip(_PADDING)]
    if declared := lines and _DECLARED.fullmatch(lines[0].cells[0].strip(_PADDING)):
        del lines[0]
    split = list(_split(lines, declared[1] if declared else _separator(lines)))
    return Sheet("", [row for batch in batches(split, label, progress) for row in _filled(batch)], lines)


def workbook_sheets(data: bytes, name: str) -> list[Sheet]:
    found = []
    for title, cells in xlsx_sheets(data, name).items():
        rows = _filled(Row(number, row) for number, row in enumerate(cells, 1))
        found.append(Sheet(title, rows, [Row(row.number, [" ".join(filter(None, row.cells))]) for row in rows]))
    return found
