"""The rows of a group or a pair as their files have them, lined up so that differences show."""

from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from phonetic_gui.messages import Message
from phonetic_gui.names.matching.fields import Records
from phonetic_gui.names.reading import values
from phonetic_gui.names.reading.roles import NAME_ROLES, Role

_LONGEST_SHOWN = 300


class Line(NamedTuple):
    title: str
    columns: tuple[tuple[int, ...], ...]
    """In each list."""
    is_compared: bool = True


def lines_of(records: Records) -> list[Line]:
    if not records.is_linking:
        people = records.lists[0]
        return [
            Line(title, ((at,),), people.roles[at] is not Role.IDENTIFIER) for at, title in enumerate(people.header)
        ]
    lines = [Line(Message("Name"), tuple(tuple(people.name_columns) for people in records.lists))]
    lines += [Line(field.title, field.columns) for field in records.fields if field.columns]
    rest: dict[str, list[tuple[int, ...]]] = {}
    for side, people in enumerate(records.lists):
        for at, title in enumerate(people.header):
            if people.roles[at] not in NAME_ROLES and not any(at in line.columns[side] for line in lines):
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


def differences(text: str, other: str) -> list[tuple[int, int]]:
    """The stretches of `text` that `other` lacks: all of it, if they have little in common. Case is no difference."""
    own, theirs = ([character.lower() for character in each] for each in (text, other))
    if not other or values.plain(text) == values.plain(other):
        return []
    if Levenshtein.normalized_distance(own, theirs) > 0.5:
        return [(0, len(text))]
    return [
        (each.src_start, each.src_end) for each in Levenshtein.opcodes(own, theirs) if each.tag in ("replace", "delete")
    ]
