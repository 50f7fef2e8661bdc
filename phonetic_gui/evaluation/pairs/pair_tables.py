"""Pairs out of a table: finding its two columns, its header, and the title above that."""

import re
from collections.abc import Iterator
from itertools import chain, combinations, islice
from statistics import fmean

from rapidfuzz.distance import Indel

from phonetic_gui.evaluation.pairs.headings import RIGHT, WRONG, meaning
from phonetic_gui.evaluation.pairs.pair_set import PairSet, Unpaired
from phonetic_gui.files.tables import Row
from phonetic_gui.messages import Message, PhoneticError

ANSWER_SEPARATOR = re.compile(r"[,;|/]")

_TITLE = Message("a title or comment")
_SAMPLE = 300
_CELL_SAMPLE = 200
_HEADER_ROWS = 12
_MAX_COLUMNS = 40
_MOST_ANSWERS = 1000  # The rest of a longer cell is then one word, and too long.
_UNRELATED = 0.4


def cell(row: Row, column: int) -> str:
    return row.cells[column] if column < len(row.cells) else ""


def answers_in(text: str) -> list[str]:
    return ANSWER_SEPARATOR.split(text, _MOST_ANSWERS)


def _likeness(row: Row, columns: tuple[int, int]) -> float:
    first, second = (ANSWER_SEPARATOR.split(cell(row, column)[:_CELL_SAMPLE].lower())[0] for column in columns)
    if not all(any(map(str.isalpha, side)) for side in (first, second)):
        return 0
    # Two copies of one column are not a pair.
    return Indel.normalized_similarity(first, second) if first != second else _UNRELATED


def word_columns(rows: list[Row]) -> list[int]:
    """Those in which most rows have a word or two."""
    sample = rows[:_SAMPLE]

    def is_word(text: str) -> bool:
        first = ANSWER_SEPARATOR.split(text[:_CELL_SAMPLE])[0]
        return any(map(str.isalpha, first)) and len(first.split()) <= 3 and not any(map(str.isdigit, first))

    width = min(_MAX_COLUMNS, max((len(row.cells) for row in sample), default=0))
    counts = [sum(is_word(cell(row, column)) for row in sample) for column in range(width)]
    return [column for column, count in enumerate(counts) if count and count >= 0.3 * len(sample)]


def _header_place(rows: list[Row], columns: tuple[int, int]) -> int | None:
    """`corect,correct` is a pair, so a header needs two headings or cells that are nothing alike."""
    for place, row in enumerate(rows[:_HEADER_ROWS]):
        headings = [meaning(cell(row, column)) for column in columns]
        alike = _likeness(row, columns) > _UNRELATED
        if all(headings) and (not alike or headings[0] != headings[1] or " " in cell(row, columns[0])):
            return place
        if any(headings) and not alike and all(cell(row, column) for column in columns) and not _is_title(row, columns):
            return place
        if alike and not _is_title(row, columns):
            return None
    return None


def _is_title(row: Row, columns: tuple[int, int]) -> bool:
    cells = [cell(row, column) for column in columns]
    wordy = any(len(text.split(maxsplit=2)) > 2 or any(map(str.isdigit, text)) for text in cells)
    return not all(cells) or (wordy and _likeness(row, columns) < 0.6)


def _labelled_columns(rows: list[Row], candidates: list[int]) -> tuple[int, int] | None:
    for row in rows[:_HEADER_ROWS]:
        wrong, right = ([c for c in candidates if meaning(cell(row, c)) == kind] for kind in (WRONG, RIGHT))
        if len(wrong) == len(right) == 1:
            return min(*wrong, *right), max(*wrong, *right)
    return None


def _choose_columns(rows: list[Row], name: str) -> tuple[int, int]:
    candidates = word_columns(rows)
    if len(candidates) < 2:
        raise PhoneticError(
            "{name} has no two columns of words. For a word list or running text, give its other version as well.",
            name=name,
        )
    return _labelled_columns(rows, candidates) or max(
        combinations(candidates, 2), key=lambda columns: fmean(_likeness(row, columns) for row in rows[:_SAMPLE])
    )


def pairs_from_table(unread: Iterator[Row], name: str) -> PairSet:
    found, rows = PairSet(name), list(islice(unread, _SAMPLE))
    columns = _choose_columns(rows, name)
    sides = {column: Message("column {number}", number=column + 1) for column in columns}
    header = None
    if (place := _header_place(rows, columns)) is not None:
        header, rows = rows[place], rows[place + 1 :]
        first, second = (meaning(cell(header, column)) for column in columns)
        sides = {column: Message("column “{heading}”", heading=cell(header, column)) for column in columns}
        found.sides_labelled = first != second and bool({first, second} & {WRONG, RIGHT})
        if found.sides_labelled and (first == RIGHT or second == WRONG):
            columns = columns[1], columns[0]
        if place:
            found.notes.append(Message("The pairs start under the header in line {line}.", line=header.number))
    found.typed_side, found.correct_side = (sides[column] for column in columns)
    for row in chain(rows, unread):
        typed, correct = cell(row, columns[0]), cell(row, columns[1])
        if header and row.cells == header.cells:
            continue
        if row.cells[0].startswith("#") or (not header and not found.pairs and _is_title(row, columns)):
            text = " ".join(filter(None, row.cells))
            found.unpaired.append(Unpaired(name, row.number, text, _TITLE))
        elif typed == correct and typed.isalpha():
            found.equal += 1
        else:
            found.add(typed, answers_in(correct), name, row.number)
    return found
