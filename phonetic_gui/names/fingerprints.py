"""Knowing a row again in another run, without storing what it says.

A row's key is a short hash of each cell with its heading. It is found in any list that still has those cells, so a new
column or a new order changes nothing. Equal rows are numbered.
"""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property

from phonetic_gui.names.reading.lists import People
from phonetic_gui.names.reading.roles import Role

_MARK = "cells:"
_DIGITS = 10
# Looking for keys of the first kind in a list that has gained a column costs a pass for each column.
_MOST_CELLS_RETRIED = 300_000


def _hashed(text: str, digits: int) -> str:
    return hashlib.blake2b(text.encode(errors="replace"), digest_size=digits // 2).hexdigest()


def _unguarded(cell: str) -> str:
    """Our own CSV puts an apostrophe before what a spreadsheet would run, such as `+44`."""
    return cell.strip().removeprefix("'") if cell[:2] in ("'+", "'-", "'=", "'@") else cell.strip()


def _of_cell(title: str, cell: str) -> str:
    return _hashed(f"{title}\t{_unguarded(cell)}", _DIGITS)


class Fingerprints:
    def __init__(self, people: People) -> None:
        self._people = people
        # Our export numbers the groups anew each time.
        self._columns = [
            at
            for at, title in enumerate(people.header)
            if title.partition(" (")[0] != "group" or people.roles[at] is not Role.IDENTIFIER
        ]

    @cached_property
    def _copies(self) -> list[int]:
        seen = Counter[int]()
        found = []
        for row in self._people.rows:
            seen[key := hash(tuple(_unguarded(row[at]) for at in self._columns))] += 1
            found.append(seen[key])
        return found

    def prepare(self) -> None:
        """Or the first key would wait for it."""
        _ = self._copies

    def key_of(self, row: int) -> str:
        people = self._people
        cells = sorted(_of_cell(people.header[at], people.rows[row][at]) for at in self._columns)
        return f"{_MARK}{''.join(cells)}.{self._copies[row]}"

    def _by_cells(self, keys: Sequence[str]) -> Iterator[tuple[str, int]]:
        cells_of = {key: [key[at : at + _DIGITS] for at in range(len(_MARK), key.index("."), _DIGITS)] for key in keys}
        wanted, rows_of = {cell for cells in cells_of.values() for cell in cells}, defaultdict[str, set[int]](set)
        for at in self._columns if wanted else ():
            title, cells = self._people.header[at], self._people.cells(at)
            known = {cell: digest for cell in set(cells) if (digest := _of_cell(title, cell)) in wanted}
            for row, cell in enumerate(cells) if known else ():
                if cell in known:
                    rows_of[known[cell]].add(row)
        for key, cells in cells_of.items():
            rows = sorted(set.intersection(*sorted((rows_of[cell] for cell in cells), key=len)))
            yield from ((key, row) for row in rows[int(key.rpartition(".")[2]) - 1 :][:1])

    def _by_whole_rows(self, keys: Collection[str], left_out: Collection[int]) -> Iterator[tuple[str, int]]:
        """The first kind of key: one hash of all the filled cells, in the order of their headings."""
        header, seen = self._people.header, Counter[str]()
        order = [at for at in sorted(range(len(header)), key=header.__getitem__) if at not in left_out]
        for number, row in enumerate(self._people.rows):
            for cells in {tuple(row[at].strip() for at in order), tuple(_unguarded(row[at]) for at in order)}:
                seen[digest := _hashed("\t".join(filter(None, cells)), 24)] += 1
                if (key := f"{digest}.{seen[digest]}") in keys:
                    yield key, number

    def rows_of(self, keys: Collection[str]) -> dict[str, int]:
        """For those of the keys that are of this list."""
        found = dict(self._by_cells([key for key in keys if key.startswith(_MARK)]))
        if older := {key for key in keys if not key.startswith(_MARK)}:
            header = self._people.header
            ours = [at for at, title in enumerate(header) if title == "group"]
            is_short = len(self._people.rows) * len(header) < _MOST_CELLS_RETRIED
            for left_out in {(), tuple(ours), *(tuple({*ours, at}) for at in range(len(header) * is_short))}:
                found = dict(self._by_whole_rows(older, left_out)) | found
        return found
