"""What keeps two rows from being joined unseen, however much else they share.

Each compared column may contradict. A list earns an exception for a column by showing that it is unreliable: among
pairs that are sure without it, it contradicts far more often than twins and namesakes could account for.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.names.matching.comparisons import Level, Levels
from phonetic_gui.names.matching.records import Mask, Records, Rows
from phonetic_gui.names.reading.attributes import Kind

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

_SURE = 0.9
# With fewer rows in groups than this, a list has too few duplicates to tell replaced names from twins.
_LEAST_SHARE_DUPLICATED = 1 / 3
# As shares of the rows that have a sure partner. Marriages change under half as many surnames as the first.
_SHARE_OF_NAMES, _SHARE_OF_OTHERS = 0.025, 0.004
_SHARE_RESPELLED = 0.15
_FEWEST_ROWS = 10
_NAMES = 0, 1
# Two censuses disagree on these even where their names are reliable.
_MAY_DRIFT = Kind.MIDDLE, Kind.YEAR, Kind.DATE


def _is_among(levels: Levels, wanted: tuple[Level, ...]) -> Mask:
    table = np.zeros(len(Level), bool)
    table[list(wanted)] = True
    return table[levels]


def in_any(records: Records, levels: Levels, kinds: tuple[Kind, ...], wanted: tuple[Level, ...]) -> Mask:
    rows = [number for number, field in enumerate(records.fields) if field.kind in kinds]
    return np.asarray(_is_among(levels[rows], wanted).any(0))


class Contradictions:
    def __init__(self, records: Records) -> None:
        self._records = records
        self.unreliable: set[int] = set()
        """The numbers of the fields that have earned an exception."""
        self.spellings_vary = False
        """Whether sure pairs with one year of birth often spell their names differently, as in censuses."""

    @property
    def is_noisy(self) -> bool:
        """Whether the list has shown that one person's rows often have other names."""
        return self.unreliable.issuperset(_NAMES)

    def in_field(self, number: int, levels: Levels) -> Mask:
        return _is_among(levels[number], _CONTRADICTING.get(self._records.fields[number].kind, ()))

    def contradicted(self, levels: Levels) -> Mask:
        found = np.zeros(levels.shape[1], bool)
        for number in set(range(len(levels))) - self.unreliable:
            found |= self.in_field(number, levels)
        return found

    def learn(
        self,
        first: Rows,
        second: Rows,
        levels: Levels,
        probabilities: Callable[[Mask, int | None], NDArray[np.float32]],
    ) -> bool:
        """Whether any exception is new. `probabilities` are of some of the pairs, without one field."""
        records, before = self._records, len(self.unreliable)
        is_sure = ~self.contradicted(levels)
        is_sure[is_sure] = probabilities(is_sure, None) > _SURE
        has_partner = np.zeros(records.size, bool)
        has_partner[first[is_sure]] = has_partner[second[is_sure]] = True
        if not records.is_linking and has_partner.mean() < _LEAST_SHARE_DUPLICATED:
            return False
        # Without a birth or a number in common, a pair is sure only by its names, and shows nothing about them.
        is_personal = in_any(records, levels, (Kind.DATE, Kind.YEAR, Kind.NUMBER), (Level.SAME,))
        respelled = np.count_nonzero((levels[:2, is_sure & is_personal] > Level.SAME).any(0))
        self.spellings_vary = bool(respelled >= max(_FEWEST_ROWS, _SHARE_RESPELLED * (is_sure & is_personal).sum()))
        # In two lists, a twin has a partner of their own. In one, two twins may each have several rows.
        alone = ~has_partner[first], ~has_partner[second]
        is_unexplained = alone[0] & alone[1] if records.is_linking else alone[0] | alone[1]
        trusted = [number for number in range(len(levels)) if number not in self.unreliable]
        is_only_once = sum(self.in_field(number, levels) for number in trusted) == 1

        def is_shown(number: int, share: float) -> bool:
            only_this = is_unexplained & is_only_once & self.in_field(number, levels)
            if number in _NAMES:
                only_this &= is_personal
            pairs = np.flatnonzero(only_this)[probabilities(only_this, number) > _SURE]
            rows = np.unique(np.where(alone[0][pairs], first[pairs], second[pairs]))
            return bool(len(rows) >= max(_FEWEST_ROWS, share * has_partner.sum()))

        is_mostly_duplicates = not records.is_linking and has_partner.mean() > 0.5
        share_of_names = _SHARE_OF_OTHERS if is_mostly_duplicates else _SHARE_OF_NAMES
        # Twins differ in one name and wives in the other. Only careless copying replaces both.
        if self.is_noisy or all(is_shown(number, share_of_names) for number in _NAMES):
            self.unreliable.update(_NAMES)
        for number, field in enumerate(records.fields):
            may_earn_it = (
                field.kind is not Kind.GENERATION if self.is_noisy else records.is_linking and field.kind in _MAY_DRIFT
            )
            if may_earn_it and number not in self.unreliable and is_shown(number, _SHARE_OF_OTHERS):
                self.unreliable.add(number)
        return len(self.unreliable) > before
