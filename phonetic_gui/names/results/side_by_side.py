"""The rows of a group or a pair as their files have them, lined up so that differences show."""

import re
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from phonetic_gui.messages import Message
from phonetic_gui.names.matching.records import Records
from phonetic_gui.names.reading import values
from phonetic_gui.names.reading.roles import NAME_ROLES, Role

_LONGEST_SHOWN = 300
_WORD = re.compile(r"[^\s,./-]+")


class Line(NamedTuple):
    title: str
    columns: tuple[tuple[int, ...], ...]
    """In each list."""
    is_compared: bool = True


@lru_cache(maxsize=1)
def lines_of(records: Records) -> list[Line]:
    """Without the columns that are empty throughout, of which an address book has dozens."""
    if not records.is_linking:
        people = records.lists[0]
        return [
            Line(title, ((at,),), people.roles[at] not in (Role.IDENTIFIER, Role.IGNORE))
            for at, title in enumerate(people.header)
            if any(row[at] for row in people.rows)
        ]
    lines = [Line(Message("Name"), tuple(tuple(people.name_columns) for people in records.lists))]
    lines += [Line(field.title, field.columns) for field in records.fields if field.columns]
    rest: dict[str, list[tuple[int, ...]]] = {}
    for side, people in enumerate(records.lists):
        for at, title in enumerate(people.header):
            is_shown = people.roles[at] in NAME_ROLES or any(at in line.columns[side] for line in lines)
            if not is_shown and any(row[at] for row in people.rows):
                rest.setdefault(title, [(), ()])[side] = (at,)
    return lines + [Line(title, tuple(columns), False) for title, columns in rest.items()]


def cell_of(records: Records, line: Line, record: int) -> str:
    people, row = records.row_of(record)
    cells = (people.rows[row][at] for at in line.columns[record >= records.first_size])
    return " ".join(" ".join(cells)[:_LONGEST_SHOWN].split())


def place_of(records: Records, record: int) -> str:
    people, row = records.row_of(record)
    if records.is_linking:
        return Message("{name}, line {line}", name=people.path.name, line=people.lines[row])
    return Message("Line {line}", line=people.lines[row])


def name_of(records: Records, record: int) -> str:
    people, row = records.row_of(record)
    return people.name_of(row)[:_LONGEST_SHOWN] or "–"


def _stretches(word: str, others: list[str]) -> list[tuple[int, int]]:
    nearest = min(others, key=lambda other: Levenshtein.normalized_distance(word, other))
    if Levenshtein.normalized_distance(word, nearest) > 0.5:
        return [(0, len(word))]
    return [
        (each.src_start, each.src_end)
        for each in Levenshtein.opcodes(word, nearest)
        if each.tag in ("replace", "delete")
    ]


def differences(text: str, other: str) -> list[tuple[int, int]]:
    """The stretches of `text` that `other` lacks, word by word. Case, accents and order are no difference."""
    own, theirs = ("".join([(values.plain(letter) or letter)[0] for letter in each]) for each in (text, other))
    others = _WORD.findall(theirs)
    found = ((word.start(), _stretches(word[0], others)) for word in _WORD.finditer(own) if others)
    return [(offset + start, offset + end) for offset, stretches in found for start, end in stretches]


def marked(records: Records, line: Line, record: int, other: int) -> list[tuple[int, int]]:
    """Nothing in two ways of writing one value, such as a date."""
    fields = (field for field in records.fields if field.columns == line.columns)
    if not line.is_compared or any(field.value_ids[record] == field.value_ids[other] for field in fields):
        return []
    return differences(cell_of(records, line, record), cell_of(records, line, other))
