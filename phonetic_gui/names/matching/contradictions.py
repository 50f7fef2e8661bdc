"""What keeps two rows from being joined unseen, however much else they share.

Each compared column may contradict. A list earns an exception for a column by showing that it is unreliable: among
pairs that are sure without it, it contradicts far more often than twins and namesakes could account for.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.names.matching.comparisons import Level, Levels
from phonetic_gui.names.matching.records import Mask, Records, Rows
from phonetic_gui.names.reading.attributes import HOUSEHOLD_KINDS, Kind

_PLAINLY = (Level.SIMILAR, Level.ANOTHER_NAME, Level.DIFFERENT)
_CONTRADICTING = {
    Kind.GIVEN: (*_PLAINLY, Level.PART),
    Kind.SURNAME: _PLAINLY,
    Kind.MIDDLE: (Level.ANOTHER_NAME, Level.DIFFERENT),
    Kind.GENERATION: (Level.DIFFERENT,),
    Kind.SEX: (Level.DIFFERENT,),
    Kind.NUMBER: (Level.SLIP, Level.DIFFERENT),
    Kind.YEAR: (Level.YEARS_APART, Level.SLIP, Level.DIFFERENT),
    Kind.DATE: (*_PLAINLY, Level.CLOSE, Level.SAME_YEAR, Level.A_YEAR_APART, Level.TWO_YEARS_APART, Level.YEARS_APART),
}
_AGREEING = (Level.SAME, Level.SLIP, Level.PART, Level.CLOSE)

_SURE = 0.9
# An ordinary list has under a third of its rows in groups, and there twins are as common as replaced names.
_LEAST_SHARE_DUPLICATED = 0.5
_FEWEST_PAIRS, _LEAST_SHARE_CONTRADICTED = 10, 0.004


def _is_among(levels: Levels, wanted: tuple[Level, ...]) -> Mask:
    table = np.zeros(len(Level), bool)
    table[list(wanted)] = True
    return table[levels]


class Contradictions:
    def __init__(self, records: Records) -> None:
        self._records = records
        self.unreliable: set[int] = set()
        """The numbers of the fields that have earned an exception."""
        self.lacks_values = False
        """Whether the list has shown that one person's rows often lack a name or have another home."""

    def _any(self, levels: Levels, kinds: tuple[Kind, ...], wanted: tuple[Level, ...]) -> Mask:
        rows = [number for number, field in enumerate(self._records.fields) if field.kind in kinds]
        return np.asarray(_is_among(levels[rows], wanted).any(0))

    def in_field(self, number: int, levels: Levels) -> Mask:
        return _is_among(levels[number], _CONTRADICTING.get(self._records.fields[number].kind, ()))

    def contradicted(self, levels: Levels) -> Mask:
        found = np.zeros(levels.shape[1], bool)
        for number in set(range(len(levels))) - self.unreliable:
            found |= self.in_field(number, levels)
        return found

    def unconfirmed(self, levels: Levels) -> Mask:
        """Without a birth date or a number in common: a name is lacking, or the two have nothing of a home in common."""
        if self.lacks_values:
            return np.zeros(levels.shape[1], bool)
        has_column = [bool(field.value_ids.any()) for field in self._records.fields[:2]]
        lacks_a_name = (levels[:2][has_column] == Level.MISSING).any(0)
        home = tuple(kind for kind in HOUSEHOLD_KINDS if kind is not Kind.PLACE)
        differences = sum(self._any(levels, (kind,), _PLAINLY) for kind in home)
        lives_apart = (differences > 1) & ~self._any(levels, home, _AGREEING)
        is_personal = self._any(levels, (Kind.DATE, Kind.NUMBER), (Level.SAME, Level.SLIP))
        return np.asarray((lacks_a_name | lives_apart) & ~is_personal)

    def learn(
        self,
        first: Rows,
        second: Rows,
        levels: Levels,
        probabilities: Callable[[Mask, int | None], NDArray[np.float32]],
    ) -> bool:
        """Whether any exception is new. `probabilities` are of some of the pairs, without one field."""
        records, before = self._records, (len(self.unreliable), self.lacks_values)
        is_sure = ~self.contradicted(levels)
        is_sure[is_sure] = probabilities(is_sure, None) > _SURE
        has_partner = np.zeros(records.size, bool)
        has_partner[first[is_sure]] = has_partner[second[is_sure]] = True
        if not records.is_linking and has_partner.mean() < _LEAST_SHARE_DUPLICATED:
            return False
        # In two lists, a twin has a partner of their own. In one, two twins may each have several rows.
        alone = ~has_partner[first], ~has_partner[second]
        is_unexplained = alone[0] & alone[1] if records.is_linking else alone[0] | alone[1]
        fewest = max(_FEWEST_PAIRS, _LEAST_SHARE_CONTRADICTED * has_partner.sum())
        others = sum(self.in_field(number, levels) for number in set(range(len(levels))) - self.unreliable)
        for number in set(range(len(levels))) - self.unreliable:
            only_this = is_unexplained & self.in_field(number, levels) & (others == 1)
            shown = np.flatnonzero(only_this)[probabilities(only_this, number) > _SURE]
            lone = np.where(alone[0][shown], first[shown], second[shown])
            if len(np.unique(lone)) >= fewest:
                self.unreliable.add(number)
        self.lacks_values = bool(self.unreliable & {0, 1})
        return before != (len(self.unreliable), self.lacks_values)
