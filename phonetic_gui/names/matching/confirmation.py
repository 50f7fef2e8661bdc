"""Pairs that nothing contradicts, but that too little confirms to be joined unseen.

Names that are only alike need a home in common. Those who may be relatives need a birth date or a personal number.
"""

import numpy as np

from phonetic_gui.names.matching.comparisons import Level, Levels
from phonetic_gui.names.matching.contradictions import in_any
from phonetic_gui.names.matching.records import Field, Mask, Records, Rows
from phonetic_gui.names.reading.attributes import HOUSEHOLD_KINDS, Kind

_HOME = tuple(kind for kind in HOUSEHOLD_KINDS if kind is not Kind.PLACE)
_BIRTH = Kind.YEAR, Kind.DATE
_PERSONAL = Kind.DATE, Kind.NUMBER
_AGREEING = Level.SAME, Level.PART
_UNEQUAL = Level.SLIP, Level.CLOSE, Level.SIMILAR, Level.DIFFERENT
_NEAR = Level.A_YEAR_APART, Level.TWO_YEARS_APART
# With more, an address or a phone is an office's.
_MOST_SURNAMES_IN_A_HOME = 4


class Confirmation:
    def __init__(self, records: Records, first: Rows, second: Rows, levels: Levels, is_swapped: Mask) -> None:
        self._records, self._ends, self._levels, self._is_swapped = records, (first, second), levels, is_swapped
        self._has_column = np.array([[field.value_ids.any()] for field in records.fields[:2]])

    def _any(self, kinds: tuple[Kind, ...], wanted: tuple[Level, ...]) -> Mask:
        return in_any(self._records, self._levels, kinds, wanted)

    def _differ(self, field: Field, of_each_value: Rows | Mask) -> Mask:
        own, other = (of_each_value[field.value_ids[rows]] for rows in self._ends)
        return np.asarray(own != other)

    def _have_other_names(self) -> Mask:
        """More than one typo, nickname or spelling of a given name apart. A typo makes a name that nobody has."""
        names, levels = self._records.fields[:2], self._levels[:2]
        given, spellings = names[0], names[0].spellings
        is_slight = (levels == Level.SLIP) & [self._differ(each, spellings.shares(each.kind) > 0) for each in names]
        is_slight[1] &= ~self._differ(names[1], spellings.initials)
        is_listed = spellings.are_nicknames(*(given.value_ids[rows] for rows in self._ends))
        is_slight[0] |= is_listed | ~self._differ(given, spellings.exact_sounds)
        differs = (levels != Level.SAME) & self._has_column
        return np.asarray((differs & ~is_slight).any(0) | differs.all(0) | self._is_swapped)

    def _share_a_home(self) -> Mask:
        found, surnames = np.zeros(self._levels.shape[1], bool), self._records.fields[1].value_ids
        for field, levels in zip(self._records.fields, self._levels, strict=True):
            if field.kind in _HOME:
                values = np.unique(field.value_ids.astype(np.int64) << 32 | surnames) >> 32
                is_a_home = np.bincount(values) <= _MOST_SURNAMES_IN_A_HOME
                own, other = (field.value_ids[rows] for rows in self._ends)
                # Colleagues each list the switchboard and a phone of their own.
                has_several = field.spellings.has_several & (field.kind is Kind.PHONE)
                share_one = has_several[own] & has_several[other] & (own != other)
                found |= np.isin(levels, _AGREEING) & is_a_home[own] & is_a_home[other] & ~share_one
        return found

    def _may_be_siblings(self) -> Mask:
        """Priya and Riya, or Harpreet and Manpreet: a typo is seldom in the first letter, or in two."""
        given, levels = self._records.fields[0], self._levels[0]
        rhyme = (levels == Level.SLIP) & self._differ(given, given.spellings.initials)
        # Nor do we know which names sound alike in a language whose names we do not have.
        own, other = (given.spellings.is_given_name[given.value_ids[rows]] for rows in self._ends)
        are_alike = rhyme | ((levels == Level.SOUND) & ~own & ~other)
        return np.asarray((levels == Level.CLOSE) | (are_alike & self._differ(given, given.spellings.exact_sounds)))

    def _may_be_a_couple(self) -> Mask:
        """Max Lee and Mrs Max Lee: only one states a sex, and it is not that of the name."""
        given, found = self._records.fields[0], np.zeros(self._levels.shape[1], bool)
        for field, levels in zip(self._records.fields, self._levels, strict=True):
            if field.kind is Kind.SEX and "female" in field.spellings.written:
                is_female = field.value_ids == field.spellings.written.index("female")
                is_a_wife = is_female & (given.spellings.sexes[given.value_ids] == 1)
                found |= (levels == Level.MISSING) & (is_a_wife[self._ends[0]] | is_a_wife[self._ends[1]])
        return found

    def _may_be_colleagues(self) -> Mask:
        """With e-mail addresses of their own, and another name or phone."""
        found = (self._levels[:2] > Level.SAME).any(0)
        for field, levels in zip(self._records.fields, self._levels, strict=True):
            if field.kind is Kind.PHONE:
                found |= (levels != Level.MISSING) & self._differ(field, field.spellings.identities)
        return np.asarray(found & self._any((Kind.EMAIL,), _UNEQUAL))

    def _may_be_of_two_ages(self) -> Mask:
        """A year or two is an error in one person's age, but with another given name it is a brother's."""
        found = self._any((Kind.YEAR,), _NEAR) & (self._levels[0] != Level.SAME)
        for field in self._records.fields:
            if field.kind is Kind.GENERATION:
                found |= self._differ(field, field.spellings.lengths > 0)
        return np.asarray(found)

    def is_lacking(self, spellings_vary: bool) -> Mask:
        is_missing = (self._levels[:2] == Level.MISSING)[self._has_column[:, 0]]
        if any(people.is_family_tree for people in self._records.lists):
            # Children are named after their parents, and cousins after the same grandparent.
            is_dated = self._any((Kind.DATE,), _AGREEING) & ~self._any((Kind.PLACE,), (Level.DIFFERENT,))
            return np.asarray(is_missing.any(0) | ~is_dated)
        may_be_respelled = self._any(_BIRTH, (*_AGREEING, *_NEAR, Level.YEARS_APART)) & spellings_vary
        is_elsewhere = self._any((Kind.PLACE,), (Level.DIFFERENT,))
        same_year_and_place = self._any(_BIRTH, _AGREEING) & self._any((Kind.PLACE,), (Level.SAME,)) & ~is_elsewhere
        is_unlike = self._have_other_names() | (is_elsewhere & (self._levels[:2] > Level.SAME).any(0))
        may_be_strangers = self._any(_HOME, _UNEQUAL) | (is_unlike & ~may_be_respelled & ~same_year_and_place)
        may_be_relatives = is_missing.any(0) | self._may_be_colleagues() | self._may_be_a_couple()
        if not (self._records.is_linking and spellings_vary):
            may_be_relatives |= self._may_be_of_two_ages()
        is_personal = self._any(_PERSONAL, (Level.SAME,)) | (self._any(_PERSONAL, (Level.SLIP,)) & ~is_unlike)
        has_no_name_in_common = is_missing.any(0) & ~(self._levels[:2] == Level.SAME).any(0)
        is_doubtful = may_be_relatives | (may_be_strangers & ~self._share_a_home())
        may_be_twins = self._may_be_siblings() & ~may_be_respelled & ~self._any((Kind.NUMBER,), (Level.SAME,))
        return np.asarray(has_no_name_in_common | may_be_twins | (is_doubtful & ~is_personal))
