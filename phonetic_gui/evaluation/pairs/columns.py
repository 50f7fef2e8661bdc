"""Which columns of a table hold the misspellings and which their answers, by content as much as by heading."""

import re
from collections.abc import Sequence
from itertools import combinations
from statistics import median_high
from typing import NamedTuple

from phonetic_gui.evaluation.pairs.cells import UNRELATED, Knows, best_similarity, cell, first_words
from phonetic_gui.evaluation.pairs.headings import RIGHT, WRONG, meaning
from phonetic_gui.evaluation.pairs.orientation import TURNED_NOTE, is_clearly_correct
from phonetic_gui.files.tables.rows import Row
from phonetic_gui.messages import Message, PhoneticError

SAMPLE = 300
MAX_COLUMNS = 200
_MOST_COMPARED = 40
_HEADER_ROWS, _ALIKE_IN_A_HEADER = 12, 0.45
_ALIKE, _NARROW_LEAD = 0.55, 0.05
# What it adds to the similarity of two columns that one is headed as a side, or that the dictionary knows only one.
_FOR_A_HEADING, _FOR_THE_DICTIONARY = 0.15, 0.3


class ColumnChoice(NamedTuple):
    """What the user has chosen, each by its title or its number from 1."""

    sheet: str | None = None
    wrong: Sequence[str] = ()
    right: str | None = None


class Layout(NamedTuple):
    header: Row | None
    titles: list[str]
    """Of every column: its heading, or else its number."""
    wrong: list[int]
    right: list[int]
    is_labelled: bool
    """Whether the file or the user says which side is correct."""
    is_weak: bool
    notes: list[str]


class _Match(NamedTuple):
    """Two columns, over the rows in which they differ."""

    similarity: float
    weight: float
    known: tuple[float, float]


def word_columns(rows: list[Row]) -> list[int]:
    """Those in which a good share of the rows have a word or two."""
    sample = rows[:SAMPLE]
    width = min(MAX_COLUMNS, max((len(row.cells) for row in sample), default=0))
    counts = [sum(bool(first_words(cell(row, column))) for row in sample) for column in range(width)]
    return [column for column, count in enumerate(counts) if count and count >= 0.3 * len(sample)]


def _row_similarity(row: Row, columns: Sequence[int]) -> float:
    first, second = (first_words(cell(row, column)) for column in columns)
    return best_similarity(first, second) if first != second else UNRELATED * bool(first)


def is_title(row: Row, columns: Sequence[int]) -> bool:
    cells = [cell(row, column) for column in columns]
    wordy = any(len(text.split(maxsplit=2)) > 2 or any(map(str.isdigit, text)) for text in cells)
    return not all(cells) or (wordy and _row_similarity(row, columns) < 0.6)


def _header(rows: list[Row], columns: Sequence[int]) -> Row | None:
    """`corect,correct` is a pair, so a header needs two headings or cells that are nothing alike."""
    for row, below in zip(rows[:_HEADER_ROWS], [*rows[1:], Row(0, [])], strict=False):
        headings, alike = (
            [meaning(cell(row, column)) for column in columns],
            _row_similarity(row, columns) > _ALIKE_IN_A_HEADER,
        )
        if all(headings) and (not alike or headings[0] != headings[1] or " " in cell(row, columns[0])):
            return row
        if is_title(row, columns):
            continue
        if alike:
            return None
        if any(headings) or any(
            over.isalpha() and under.isdigit() for over, under in zip(row.cells, below.cells, strict=False)
        ):
            return row
    return None


def find_column(name: str, titles: Sequence[str], file: str) -> int:
    """By its title, its number or a spreadsheet's letter."""
    keys, wanted = [title.casefold() for title in titles], name.strip().casefold()
    for names in (
        keys,
        [str(at + 1) for at in range(len(keys))],
        [chr(ord("a") + at) for at in range(min(26, len(keys)))],
    ):
        if wanted in names:
            return names.index(wanted)
    raise PhoneticError(
        "{file} has no column “{name}”. Choose from {choices}.", file=file, name=name, choices=", ".join(titles)
    )


class _Table:
    def __init__(self, rows: list[Row], knows: Knows, name: str) -> None:
        self.rows, self.name = rows, name
        if any(any(row.cells[MAX_COLUMNS:]) for row in rows):
            raise PhoneticError("{name} has more than the limit of {limit} columns.", name=name, limit=MAX_COLUMNS)
        self.width = min(MAX_COLUMNS, max(len(row.cells) for row in rows))
        self._words = [[first_words(cell(row, column)) for row in rows] for column in range(self.width)]
        self._known = knows(list({words[0] for column in self._words for words in column if words}))

    def match(self, first: int, second: int, header: Row | None) -> _Match:
        start = self.rows.index(header) + 1 if header else 0
        filled = [
            pair for pair in zip(self._words[first][start:], self._words[second][start:], strict=True) if all(pair)
        ]
        if not (differing := [pair for pair in filled if pair[0] != pair[1]]):
            return _Match(0, 0, (0, 0))
        own, other = (sum(pair[side][0] in self._known for pair in differing) / len(differing) for side in range(2))
        weight = (0.6 + 0.4 * len(differing) / len(filled)) * (0.5 + 0.5 * len(filled) / (len(self.rows) - start))
        return _Match(median_high(best_similarity(*pair) for pair in differing), weight, (own, other))

    def score(self, columns: tuple[int, int]) -> float:
        found = self.match(*columns, header := _header(self.rows, columns))
        sides = {meaning(cell(header, column)) for column in columns} & {WRONG, RIGHT} if header else set()
        support = _FOR_A_HEADING * len(sides) + _FOR_THE_DICTIONARY * abs(found.known[0] - found.known[1])
        return found.similarity * found.weight + support * (1 if found.similarity >= UNRELATED else 0.1)

    def titles(self, header: Row | None) -> list[str]:
        headings = [" ".join(cell(header, at)[:80].split()) if header else "" for at in range(self.width)]
        return [
            each if each and headings.index(each) == at else f"{each} {at + 1}".strip()
            for at, each in enumerate(headings)
        ]

    def named(self, names: Sequence[str]) -> tuple[Row | None, list[int]]:
        """The row that has such headings, if one has, and the columns."""
        wanted = {name.strip().casefold() for name in names if not name.strip().isdecimal() and len(name) > 1}
        tops = (row for row in self.rows[:_HEADER_ROWS] if wanted & {each.casefold() for each in row.cells})
        header = next(tops, None)
        titles = self.titles(header or (self.rows[0] if wanted else None))
        return header, [find_column(name, titles, self.name) for name in names]

    def is_varied(self, column: int) -> bool:
        words = [each[0] for each in self._words[column][1:] if each]
        return len(set(words)) > min(len(words) / 3, 5)


def _widened(table: _Table, layout: Layout) -> None:
    """With the further columns of misspellings or of answers that a wide table has."""
    header, titles, wrong, right = layout[:4]
    headings = [cell(header, at) if header else "" for at in range(table.width)]
    for at in range(table.width):
        found = table.match(at, right[0], header)
        if at in (*wrong, *right) or found.similarity < _ALIKE:
            continue
        kind, is_unheaded = meaning(headings[at]), not headings[at] or meaning(headings[wrong[0]]) != WRONG
        if kind == WRONG or (kind != RIGHT and is_unheaded and is_clearly_correct(found.known[1], found.known[0])):
            wrong.append(at)
        elif kind == RIGHT and len({re.sub(r"[\W\d_]", "", headings[each]) for each in (at, right[0])}) == 1:
            right.append(at)
        else:
            layout.notes.append(
                Message(
                    "Column “{heading}” is like the answers too, and was not read as spellings.", heading=titles[at]
                )
            )
    wrong.sort()


def layout_of(rows: list[Row], name: str, choice: ColumnChoice, knows: Knows) -> Layout:
    table = _Table(rows, knows, name)
    header, chosen = table.named([*choice.wrong, *filter(None, [choice.right])])
    wrong, right = chosen[: len(choice.wrong)], chosen[len(choice.wrong) :]
    if set(wrong) & set(right):
        raise PhoneticError("The misspellings and the correct words need different columns.")
    candidates = word_columns(rows)[:_MOST_COMPARED]
    if chosen:
        pairs = [
            (one, other)
            for one in wrong[:1] or candidates
            for other in right or candidates
            if one != other and other not in wrong
        ]
    else:
        pairs = list(combinations(candidates, 2))
    if not pairs:
        raise PhoneticError(
            "{name} has no two columns of words. For a word list or running text, give its other version as well.",
            name=name,
        )
    scores = {columns: table.score(columns) for columns in pairs}
    columns = max(scores, key=scores.__getitem__)
    header = header or _header(rows, columns)
    found, (first, second) = (
        table.match(*columns, header),
        (meaning(cell(header, at)) if header else None for at in columns),
    )
    is_labelled, notes = bool(chosen) or (first != second and bool({first, second} & {WRONG, RIGHT})), list[str]()
    has_rival = any(
        score > scores[columns] - _NARROW_LEAD and table.match(*other, header).similarity >= _ALIKE
        for other, score in scores.items()
        if set(other).isdisjoint(columns)
    )
    if not is_labelled and is_clearly_correct(*found.known):
        columns = columns[1], columns[0]
        notes.append(TURNED_NOTE)
    elif is_labelled and not chosen and (first == RIGHT or second == WRONG):
        columns = columns[1], columns[0]
    layout = Layout(header, table.titles(header), wrong or [columns[0]], [columns[1]], is_labelled, False, notes)
    if not wrong:
        _widened(table, layout)
    is_unlike = (
        bool(found.weight) and found.similarity < UNRELATED and not (is_labelled and all(map(table.is_varied, columns)))
    )
    is_doubtful = is_unlike or (has_rival and len(layout.wrong) == 1)
    return layout._replace(is_weak=is_doubtful and not (wrong and right))
