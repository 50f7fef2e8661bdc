"""A list made ready for searching by name."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.names.matching.records import Rows, numbered
from phonetic_gui.names.reading import values
from phonetic_gui.names.reading.attributes import names_of
from phonetic_gui.names.reading.known_names import nicknames
from phonetic_gui.names.reading.lists import People
from phonetic_gui.names.reading.roles import Role
from phonetic_gui.names.search.variants import VariantIndex
from phonetic_gui.progress import Progress

Scores = NDArray[np.float32]

# Log odds, on the scale of the variant model.
_EXACT, _NICKNAME, _INITIAL, _NOT_GIVEN, _PLAUSIBLE = 8.0, 0.0, -3.0, -5.0, -6.0
# What a match loses for being on a part of a surname, on a middle name, or with the two names swapped.
_PARTIAL, _SWAPPED = 1.0, 2.0
_ROLES = (Role.SURNAME, Role.GIVEN, Role.MIDDLE)


class Found(NamedTuple):
    rows: NDArray[np.intp]
    """Best first."""
    parts: NDArray[np.intp]
    """For each of them, which of its names matched: the surname, the given name, the middle name, or several."""


def _ends(surname: str) -> tuple[str, str]:
    words = [word for word in surname.split() if word not in values.PARTICLES]
    return (words[0], words[-1]) if words and " " in surname else ("", "")


class NameSearch:
    def __init__(self, people: People, progress: Progress) -> None:
        people.require_names()
        self.people = people
        given, middle, surnames, _ = zip(*names_of(people, progress), strict=True)
        joined = [each.replace(" ", "") for each in surnames]
        names, name_ids = numbered(
            [*joined, *given, *middle, *(end for ends in zip(*map(_ends, surnames), strict=True) for end in ends)]
        )
        self._name_ids: Rows = name_ids.reshape(5, -1)
        """Rows for the surname, the given name, the middle name, and the surname's first and last word."""
        self._variants = VariantIndex(names, progress)
        self._places = {name: place for place, name in enumerate(names)}
        self._initials = np.array([name[:1] for name in names])

    def _scores(self, name: str, as_given: bool) -> Scores:
        """For each spelling; minus infinity for those that are not plausible."""
        scores = np.full(len(self._places), -np.inf, np.float32)
        if len(name) == 1:
            scores[self._initials == name] = _INITIAL
        else:
            for place, score in self._variants.variants_of(name).items():
                scores[place] = min(score, _EXACT - 2) if score > _PLAUSIBLE else -np.inf
        known = dict.fromkeys(nicknames().get(name, ()), _NICKNAME) if as_given else {}
        for other, score in (known | {name: _EXACT}).items():
            if (known_place := self._places.get(other)) is not None:
                scores[known_place] = max(score, scores[known_place])
        scores[0] = -np.inf
        return scores

    def _as_surname(self, surname: str) -> Scores:
        """For each row, as are the next."""
        whole = self._scores(surname.replace(" ", ""), as_given=False)
        parts = np.maximum.reduce(
            [whole, *(self._scores(end, as_given=False) - _PARTIAL for end in _ends(surname) if end)]
        )
        return np.asarray(np.maximum(parts[self._name_ids[0]], parts[self._name_ids[3:]].max(0) - _PARTIAL))

    def _as_given(self, name: str) -> Scores:
        """A row for the given name and one for the middle name."""
        return np.asarray(
            self._scores(name, as_given=True)[self._name_ids[1:3]] - np.array([[0], [_PARTIAL]], np.float32)
        )

    def _as_both(self, given: str, surname: str) -> Scores:
        first = self._as_given(given).max(0)
        first[self._name_ids[1] == self._places.get(given[0], -1)] = _INITIAL
        first[self._name_ids[1] == 0] = _NOT_GIVEN
        return np.asarray(first + self._as_surname(surname))

    def find(self, typed: str) -> Found:
        name, whole = values.full_name(typed), values.surname(typed).surname
        if not whole:
            return Found(np.zeros(0, np.intp), np.zeros(0, np.intp))
        if name.given and name.surname:
            swapped = self._as_both(name.surname.replace(" ", ""), name.given) - _SWAPPED
            # `García López` may be two surnames, and `Mary Ann` one given name.
            joined = 2 * self._scores(whole.replace(" ", ""), as_given=False)[self._name_ids[:3]]
            joined[joined < _PLAUSIBLE] = -np.inf
            ways = np.vstack([joined, np.maximum(self._as_both(name.given, name.surname), swapped)])
        else:
            ways = np.vstack([self._as_surname(whole), self._as_given(whole.replace(" ", ""))])
        rows = np.flatnonzero((scores := ways.max(0)) > -np.inf)
        rows = rows[np.lexsort((self._name_ids[1, rows], self._name_ids[0, rows], -scores[rows]))]
        return Found(rows, ways[:, rows].argmax(0))

    def spellings(self, typed: str, count: int) -> list[str]:
        """Distinct, as the list writes them: the cell that matched, or the whole name if several did."""
        columns, found = [*map(self.people.columns, _ROLES), []], dict[str, None]()
        for row, part in zip(*(each.tolist() for each in self.find(typed)), strict=True):
            cells = " ".join(" ".join(self.people.rows[row][at] for at in columns[part]).split())
            found[cells or self.people.name_of(row)] = None
            if len(found) == count:
                break
        return list(found)
