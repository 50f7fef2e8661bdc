"""One row for each person: the fullest of their rows, with its blanks filled from the others and nothing lost."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from phonetic_gui.names.matching.outcome import Outcome
from phonetic_gui.names.matching.records import Records
from phonetic_gui.names.reading import values
from phonetic_gui.names.reading.lists import unique_headings
from phonetic_gui.names.reading.roles import NAME_ROLES, Role
from phonetic_gui.reporting.spreadsheets import Table, Value

WHOLE_ROW = -1
Choices = Mapping[int, frozenset[int]]
"""For a record, the columns in which the user has chosen its value. `WHOLE_ROW` makes it the row that is kept."""


class Merged(NamedTuple):
    cells: list[str]
    taken_from: list[int]
    """The record of each cell."""
    other_values: str


def _counterparts(records: Records) -> dict[int, int]:
    """For columns of the second list, that of the first which holds the same: by heading, by comparison or by role."""
    first, second = records.lists
    titles = {values.plain(title): at for at, title in reversed(list(enumerate(first.header)))}
    pairs = [(titles.get(values.plain(title)), at) for at, title in enumerate(second.header)]
    alike = [field.columns for field in records.fields if field.columns]
    alike += [(tuple(first.columns(role)), tuple(second.columns(role))) for role in NAME_ROLES]
    pairs += [pair for own, other in alike if len(own) == len(other) for pair in zip(own, other, strict=True)]
    found: dict[int, int] = {}
    for own_column, column in pairs:
        if own_column is not None and own_column not in found.values():
            found.setdefault(column, own_column)
    return found


class Merger:
    def __init__(self, records: Records) -> None:
        self._records, self.header = records, list(records.lists[0].header)
        self._places = [list(range(len(self.header)))]
        """For each list, where its columns are in the merged one."""
        if records.is_linking:
            counterparts, places = _counterparts(records), []
            for at, title in enumerate(records.lists[1].header):
                places.append(counterparts.get(at, len(self.header)))
                self.header += [title] * (at not in counterparts)
            self._places.append(places)
        self._name_places = self._of_names_in_two_forms()

    def _of_names_in_two_forms(self) -> tuple[int, int, int] | None:
        """The merged columns of the whole name, the given name and the surname, if each list lacks some."""
        roles = Role.FULL, Role.GIVEN, Role.SURNAME
        found = [
            {role: places[columns[0]] for role in roles if len(columns := people.columns(role)) == 1}
            for people, places in zip(self._records.lists, self._places, strict=True)
        ]
        together = found[0] | found[-1]
        if len(set(together.values())) < len(roles) or len(roles) == min(map(len, found)):
            return None
        return together[Role.FULL], together[Role.GIVEN], together[Role.SURNAME]

    def cells_of(self, record: int) -> list[str]:
        (people, row), cells = self._records.row_of(record), [""] * len(self.header)
        for place, cell in zip(self._places[record >= self._records.first_size], people.rows[row], strict=True):
            cells[place] = cell
        return cells

    def _named_both_ways(self, cells: list[str], record: int) -> list[str]:
        """Where one list has whole names and the other their parts, someone who is in only one gets both."""
        if self._name_places is None:
            return cells
        whole, given, surname = self._name_places
        if not cells[whole].strip():
            people, row = self._records.row_of(record)
            cells[whole] = people.name_of(row)
        elif not cells[given].strip() and not cells[surname].strip():
            cells[given], cells[surname] = values.parts_as_written(cells[whole])
        return cells

    def of_one_row(self, record: int) -> list[str]:
        return self._named_both_ways(self.cells_of(record), record)

    def merged(self, members: Sequence[int], choices: Choices) -> Merged:
        rows = {record: self.cells_of(record) for record in members}

        def preference(record: int) -> tuple[bool, int, int, int]:
            """Of equally full rows, the one that spells its name out and not all in capitals; then the first."""
            people, row = self._records.row_of(record)
            name, filled = people.name_of(row), sum(bool(values.plain(cell)) for cell in rows[record])
            return (
                WHOLE_ROW not in choices.get(record, ()),
                -filled,
                name.isupper() - sum(len(each) > 2 for each in name.split()),
                row + self._records.first_size * (record >= self._records.first_size),
            )

        order, merged, others = sorted(members, key=preference), Merged([], [], ""), list[str]()
        for at, title in enumerate(self.header):
            chosen = (record for record in order if at in choices.get(record, ()))
            filled = (record for test in (values.plain, str.strip) for record in order if test(rows[record][at]))
            merged.taken_from.append(source := next(chain(chosen, filled, order)))
            merged.cells.append(rows[source][at])
            written = dict.fromkeys(rows[record][at].strip() for record in (source, *order))
            others += (f"{title}: {cell}" for cell in list(written)[1:] if cell)
        return merged._replace(other_values="; ".join(others))


def _people(outcome: Outcome) -> Iterator[Sequence[int]]:
    """Each one's records, in the order of the files."""
    records, group_of = outcome.records, dict[int, list[int]]()
    for match in outcome.matches:
        # The user may have linked a row to two.
        group = sorted({each for record in match.members for each in group_of.get(record, [record])})
        group_of |= dict.fromkeys(group, group)
    places, done = records.places.tolist(), set[int]()
    for record in sorted(range(records.size), key=lambda record: (record >= records.first_size, places[record])):
        if record not in done:
            done.update(group_of.get(record, ()))
            yield group_of.get(record, [record])


def merged_table(outcome: Outcome, choices: Choices) -> Table:
    """From two lists, `found in` is `both` or the name of the only list that has the person."""
    records, merger, people = outcome.records, Merger(outcome.records), list(_people(outcome))
    added = ["other values", *["found in"] * records.is_linking]
    names = [each.path.name for each in records.lists]
    names = names if len(set(names)) == len(names) else ["a", "b"]

    def rows() -> Iterator[list[Value]]:
        for members in people:
            cells, _, others = (
                merger.merged(members, choices) if members[1:] else (merger.of_one_row(members[0]), [], "")
            )
            found_in = "both" if members[1:] else names[members[0] >= records.first_size]
            yield [*cells, others, *[found_in] * records.is_linking]

    return Table([*unique_headings([*added, *merger.header])[len(added) :], *added], len(people), rows())
