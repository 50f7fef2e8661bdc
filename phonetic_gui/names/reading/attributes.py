"""What is compared of each person, taken from whichever columns hold it."""

import re
from collections.abc import Callable, Iterator, Sequence
from enum import Enum, auto
from typing import NamedTuple, TypeVar

from phonetic_gui.messages import Message
from phonetic_gui.names.reading import values
from phonetic_gui.names.reading.lists import People
from phonetic_gui.names.reading.roles import Role
from phonetic_gui.names.reading.values import Name
from phonetic_gui.progress import Progress, batches

Value = TypeVar("Value")

_DAY_AND_MONTH = re.compile(r"\s*(\d\d?)[-/. ](\d\d?)[-/. ]\d")
# Time grows with the square of their number, and a person is known by far fewer.
MOST_ATTRIBUTES = 16
_READERS = {
    Role.PLACE: values.plain,
    Role.ADDRESS: values.address,
    Role.POSTCODE: values.postcode,
    Role.OTHER: values.plain,
}


class Kind(Enum):
    GIVEN = auto()
    MIDDLE = auto()
    SURNAME = auto()
    GENERATION = auto()
    DATE = auto()
    YEAR = auto()
    PLACE = auto()
    ADDRESS = auto()
    POSTCODE = auto()
    SEX = auto()
    OTHER = auto()


NAME_KINDS = (Kind.GIVEN, Kind.MIDDLE, Kind.SURNAME, Kind.GENERATION)
_NAME_TITLES = (Role.GIVEN.title, Role.MIDDLE.title, Role.SURNAME.title, Message("Junior or senior"))


class Attribute(NamedTuple):
    kind: Kind
    title: str
    values: list[str]
    """One for each row."""
    columns: tuple[tuple[int, ...], ...] = ()
    """In each list, those that it comes from. Not given for the parts of a name."""


def each_once(read: Callable[[str], Value], cells: Sequence[str], progress: Progress) -> list[Value]:
    distinct = batches(list(set(cells)), Message("Reading the columns"), progress)
    return list(map({cell: read(cell) for batch in distinct for cell in batch}.__getitem__, cells))


def names_of(people: People, progress: Progress) -> list[Name]:
    """Two columns of surnames are read as one. A full name fills in what the other columns lack."""

    def parsed(read: Callable[[str], Name], *roles: Role) -> list[Name]:
        columns = [people.cells(at) for role in roles for at in people.columns(role)]
        if len(columns) > 1:
            columns = [each_once(lambda cell: cell * bool(values.plain(cell)), each, progress) for each in columns]
        return each_once(read, list(map(" ".join, zip(*columns, strict=True))) or [""] * len(people.rows), progress)

    sources = (values.given_name, Role.GIVEN), (values.given_name, Role.MIDDLE), (values.surname, Role.SURNAME)
    parts = zip(*(parsed(*each) for each in sources), parsed(values.full_name, Role.FULL), strict=True)
    return [
        Name(
            first.given or whole.given,
            second.given or first.middle or whole.middle,
            last.surname or whole.surname,
            last.generation or first.generation or whole.generation,
        )
        for first, second, last, whole in parts
    ]


def _dates(people: People, column: int, notes: list[str], progress: Progress) -> list[str]:
    cells, title = people.cells(column), people.header[column]
    pairs = [(int(found[1]), int(found[2])) for cell in set(cells) if (found := _DAY_AND_MONTH.match(cell))]
    day_first, month_first = (sum(pair[side] > 12 >= pair[1 - side] for pair in pairs) for side in range(2))
    if pairs and not day_first and not month_first:
        notes.append(Message("Dates in “{column}” were read with the day before the month.", column=title))
    dates = each_once(lambda cell: values.date_digits(cell, month_first > day_first), cells, progress)
    unreal = {digits for digits in set(dates) if not digits or not values.is_real(digits)}
    _report(people, column, [row for row, digits in enumerate(dates) if digits in unreal], notes)
    return dates


def _report(people: People, column: int, unread: list[int], notes: list[str]) -> None:
    if bad := [row for row in unread if values.plain(people.rows[row][column])]:
        notes.append(
            Message(
                "Values in “{column}” that are no real date: {count}, such as “{value}” on line {line}.",
                column=people.header[column],
                count=len(bad),
                value=people.rows[bad[0]][column][: values.LONGEST],
                line=people.lines[bad[0]],
            )
        )


def _sexes(cells: list[str], progress: Progress) -> list[str]:
    """Beside H for hombre, M is mujer."""
    sexes = each_once(values.sex, cells, progress)
    if "h" in set(map(values.plain, set(cells))):
        return ["female" if cell.strip().lower() == "m" else sex for cell, sex in zip(cells, sexes, strict=True)]
    return sexes


def _years(people: People, column: int, notes: list[str], progress: Progress) -> list[str]:
    years = each_once(
        lambda cell: values.year(cell) or values.date_digits(cell, False)[:4], people.cells(column), progress
    )
    _report(people, column, [row for row, year in enumerate(years) if not year], notes)
    return years


def _other_attributes(people: People, notes: list[str], progress: Progress) -> Iterator[Attribute]:
    for column, (title, role) in enumerate(zip(people.header, people.roles, strict=True)):
        if role in (Role.DATE, Role.YEAR):
            found = (_dates if role is Role.DATE else _years)(people, column, notes, progress)
        elif role is Role.SEX:
            found = _sexes(people.cells(column), progress)
        elif role in _READERS:
            found = each_once(_READERS[role], people.cells(column), progress)
        else:
            continue
        yield Attribute(Kind[role.name], title, found, ((column,),))


def attributes_of(people: People, progress: Progress) -> tuple[list[Attribute], list[str]]:
    """The four of a name come first, even if they are empty. With them, what the user should know."""
    people.require_names()
    notes: list[str] = []
    names = map(list, zip(*names_of(people, progress), strict=True))
    others = sorted(
        (each for each in _other_attributes(people, notes, progress) if any(each.values)),
        key=lambda each: each.kind.value,
    )
    attributes = [*map(Attribute, NAME_KINDS, _NAME_TITLES, names), *others]
    if unused := ", ".join(each.title for each in attributes[MOST_ATTRIBUTES:]):
        notes.append(Message("There are too many columns to compare. These were left out: {columns}.", columns=unused))
    return attributes[:MOST_ATTRIBUTES], notes


def _as_years(attribute: Attribute) -> Attribute:
    return attribute._replace(kind=Kind.YEAR, values=[value[:4] for value in attribute.values])


def _as_one_address(attributes: list[Attribute]) -> list[Attribute]:
    parts = [each for each in attributes if each.kind is Kind.ADDRESS]
    whole = [" ".join(filter(None, row)) for row in zip(*(each.values for each in parts), strict=True)]
    address = Attribute(Kind.ADDRESS, Role.ADDRESS.title, whole, (tuple(each.columns[0][0] for each in parts),))
    return [*(each for each in attributes if each.kind is not Kind.ADDRESS), address]


def _column_similarity(first: Attribute, second: Attribute) -> float:
    """How well two lists' columns answer to each other: by heading, and else by the values that they share."""
    if values.plain(first.title) == values.plain(second.title):
        return 2
    if first.kind is Kind.OTHER is second.kind and not set(first.values) & set(second.values) - {""}:
        return -1
    own, other = ({value[:4] if each.kind is Kind.DATE else value for value in each.values} for each in (first, second))
    shared = len(own & other) / min(len(own), len(other))
    return -1 if Kind.OTHER in (first.kind, second.kind) and shared < 0.3 else shared


def paired_attributes(first: list[Attribute], second: list[Attribute]) -> tuple[list[Attribute], list[str]]:
    """The attributes that two lists share, with the first's values and then the second's, and the others' titles."""
    counts = {sum(each.kind is Kind.ADDRESS for each in attributes) for attributes in (first, second)}
    if len(counts) > 1 and 0 not in counts:
        first, second = _as_one_address(first), _as_one_address(second)
    named = len(NAME_KINDS)
    pairs, own, others = list(zip(first[:named], second[:named], strict=True)), first[named:], second[named:]
    kindred = ({Kind.DATE, Kind.YEAR}, {Kind.PLACE, Kind.OTHER})
    ranked = sorted(
        (-similarity, a, b)
        for a, one in enumerate(own)
        for b, other in enumerate(others)
        if (one.kind is other.kind or {one.kind, other.kind} in kindred)
        and (similarity := _column_similarity(one, other)) >= 0
    )
    taken: dict[int, int] = {}
    for _, a, b in ranked:
        if a not in taken and b not in taken.values():
            taken[a] = b
    for one, other in ((own[a], others[b]) for a, b in sorted(taken.items())):
        pairs.append((_as_years(one), _as_years(other)) if {one.kind, other.kind} == kindred[0] else (one, other))
    unpaired = [each.title for a, each in enumerate(own) if a not in taken]
    unpaired += [each.title for b, each in enumerate(others) if b not in taken.values()]
    return [
        one._replace(values=one.values + other.values, columns=one.columns + other.columns) for one, other in pairs
    ], unpaired
