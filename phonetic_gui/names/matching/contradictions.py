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
_UNEQUAL = (*_PLAINLY, Level.SLIP, Level.CLOSE)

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


class Contradictions:
    def __init__(self, records: Records) -> None:
        self._records = records
        self.unreliable: set[int] = set()
        """The numbers of the fields that have earned an exception."""
        self._spellings_vary = False

    @property
    def is_noisy(self) -> bool:
        """Whether the list has shown that one person's rows often have other names."""
        return self.unreliable.issuperset(_NAMES)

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

    def _has_a_typo(self, number: int, first: Rows, second: Rows, levels: Levels) -> Mask:
        """One slip from a name that people have to one that nobody has."""
        field = self._records.fields[number]
        is_known = field.spellings.shares(field.kind) > 0
        return np.asarray(
            (levels[number] == Level.SLIP) & (is_known[field.value_ids[first]] != is_known[field.value_ids[second]])
        )

    def _have_other_names(self, first: Rows, second: Rows, levels: Levels, is_swapped: Mask) -> Mask:
        """More than one typo, nickname or spelling of a given name apart."""
        records = self._records
        has_column = np.array([[field.value_ids.any()] for field in records.fields[:2]])
        differs = (levels[:2] != Level.SAME) & has_column
        is_slight = np.array([self._has_a_typo(number, first, second, levels) for number in _NAMES])
        is_slight |= levels[:2] == Level.NICKNAME
        sounds = records.fields[0].spellings.exact_sounds
        is_slight[0] |= sounds[records.fields[0].value_ids[first]] == sounds[records.fields[0].value_ids[second]]
        return np.asarray((differs & ~is_slight).any(0) | differs.all(0) | is_swapped)

    def _one_is_junior(self, first: Rows, second: Rows) -> Mask:
        for field in self._records.fields:
            if field.kind is Kind.GENERATION:
                return np.asarray((field.value_ids[first] > 0) != (field.value_ids[second] > 0))
        return np.zeros(len(first), bool)

    def unconfirmed(self, first: Rows, second: Rows, levels: Levels, is_swapped: Mask) -> Mask:
        """Names that are only alike need a home in common. Those who may be relatives need a birth date or a number."""
        records = self._records
        if self.is_noisy:
            return np.zeros(levels.shape[1], bool)
        is_missing = levels[:2][[bool(field.value_ids.any()) for field in records.fields[:2]]] == Level.MISSING
        if any(people.is_family_tree for people in records.lists):
            # Children are named after their parents, and after a brother or sister who died.
            return np.asarray(is_missing.any(0) | ~self._any(levels, (Kind.DATE,), (Level.SAME, Level.PART)))
        home = tuple(kind for kind in HOUSEHOLD_KINDS if kind is not Kind.PLACE)
        share_a_home = self._any(levels, home, (Level.SAME, Level.PART))
        may_be_strangers = self._any(levels, home, _UNEQUAL)
        if not self._spellings_vary:
            same_year = self._any(levels, (Kind.YEAR, Kind.DATE), (Level.SAME, Level.PART))
            same_year_and_place = same_year & self._any(levels, (Kind.PLACE,), (Level.SAME,))
            may_be_strangers |= self._have_other_names(first, second, levels, is_swapped) & ~same_year_and_place
        # A year or two is an error in one person's age, but with another given name it is a brother's.
        is_born_later = self._any(levels, (Kind.YEAR,), (Level.A_YEAR_APART, Level.TWO_YEARS_APART))
        may_be_relatives = is_missing.any(0) | ((levels[0] == Level.CLOSE) & (not self._spellings_vary))
        if not records.is_linking:
            may_be_relatives |= (is_born_later & (levels[0] != Level.SAME)) | self._one_is_junior(first, second)
        is_personal = self._any(levels, (Kind.DATE, Kind.NUMBER), (Level.SAME, Level.SLIP))
        is_doubtful = may_be_relatives | (may_be_strangers & ~share_a_home)
        return np.asarray(is_missing.all(0) | (is_doubtful & ~is_personal))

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
        respelled = np.count_nonzero((levels[:2, is_sure] > Level.SAME).any(0))
        self._spellings_vary = bool(respelled >= max(_FEWEST_ROWS, _SHARE_RESPELLED * is_sure.sum()))
        # In two lists, a twin has a partner of their own. In one, two twins may each have several rows.
        alone = ~has_partner[first], ~has_partner[second]
        is_unexplained = alone[0] & alone[1] if records.is_linking else alone[0] | alone[1]
        trusted = [number for number in range(len(levels)) if number not in self.unreliable]
        is_only_once = sum(self.in_field(number, levels) for number in trusted) == 1

        def is_shown(number: int, share: float) -> bool:
            only_this = is_unexplained & is_only_once & self.in_field(number, levels)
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
