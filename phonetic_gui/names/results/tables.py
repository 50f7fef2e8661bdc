"""The tables that are exported. Every original cell is in them as it was."""

from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.names.matching.outcome import Outcome
from phonetic_gui.names.reading import values
from phonetic_gui.names.reading.lists import People, unique_headings
from phonetic_gui.names.reading.roles import NAME_ROLES, Role
from phonetic_gui.progress import Progress, batches, portion
from phonetic_gui.reporting.spreadsheets import Table, Value

_AT_ONCE = 300


def _widened(people: People, added: Sequence[tuple[str, Sequence[str | int]]]) -> Table:
    """An old column gives up its heading to a new one, which programs look for."""
    titles, columns = zip(*added, strict=True)
    header = [*unique_headings([*titles, *people.header])[len(titles) :], *titles]
    return Table(header, len(people.rows), ([*row, *more] for row, *more in zip(people.rows, *columns, strict=True)))


def with_codes(people: People, encoders: Sequence[Encoder], progress: Progress) -> Table:
    """A column for each name column and encoder. A full name has one for its given name and one for its surname."""
    people.require_names()
    sources: list[tuple[str, list[str]]] = []
    for at in people.columns(*NAME_ROLES):
        title, cells = people.header[at], [cell[: values.LONGEST] for cell in people.cells(at)]
        if people.roles[at] is Role.FULL:
            names = [
                values.full_name(cell)
                for batch in batches(cells, Message("Encoding names"), progress)
                for cell in batch
            ]
            sources += [
                (f"{title}_given", [each.given for each in names]),
                (f"{title}_surname", [each.surname for each in names]),
            ]
        else:
            sources.append((title, cells))
    added: list[tuple[str, Sequence[str | int]]] = []
    for title, cells in sources:
        distinct = [cell for cell in set(cells) if values.plain(cell)]
        for encoder in encoders:
            some = batches(
                distinct,
                Message("Encoding names"),
                portion(progress, len(added), len(sources) * len(encoders)),
                _AT_ONCE,
            )
            codes = dict(zip(distinct, (code for batch in some for code in encoder.encode_all(batch)), strict=True))
            suffix = encoder.name if encoder.language == encoders[0].language else f"{encoder.name}_{encoder.language}"
            added.append((f"{title}_{suffix}", [codes.get(cell, "") for cell in cells]))
    return _widened(people, added)


def _with_groups(outcome: Outcome) -> Table:
    """Numbered from the top. A row that matches nothing has a number of its own."""
    people, places = outcome.records.lists[0], outcome.records.places.tolist()
    leaders = {places[record]: places[match.members[0]] for match in outcome.matches for record in match.members}
    numbers, unused = dict[int, int](), count(1)
    rows = (leaders.get(row, row) for row in range(len(people.rows)))
    return _widened(people, [("group", [numbers.get(row) or numbers.setdefault(row, next(unused)) for row in rows])])


def _pairs(outcome: Outcome) -> Table:
    (first, second), places = outcome.records.lists, outcome.records.places.tolist()
    header = ["status", "score", *(f"a.{title}" for title in first.header), *(f"b.{title}" for title in second.header)]
    linked = sorted(outcome.matches, key=lambda match: places[match.members[0]])
    rows: Iterator[list[Value]] = (
        [status, round(score, 3), *first.rows[places[one]], *second.rows[places[other]]]
        for status, matches in (("linked", linked), ("review", outcome.to_review))
        for (one, other), score, _ in matches
    )
    return Table(header, len(linked) + len(outcome.to_review), rows)


def table_of(outcome: Outcome) -> Table:
    return (_pairs if outcome.records.is_linking else _with_groups)(outcome)


def require_not_input(path: Path, inputs: Sequence[Path]) -> None:
    if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
        raise PhoneticError(
            "{name} is a list that is being read, and is never overwritten. Choose another name.", name=path.name
        )
