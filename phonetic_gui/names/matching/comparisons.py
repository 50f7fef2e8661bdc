"""How far two values agree, as a comparison level. All the pairs are compared at once."""

from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA, JaroWinkler, Prefix
from rapidfuzz.process import cpdist

from phonetic_gui.names.matching.records import Field, Mask, Records, Rows, Spellings
from phonetic_gui.names.reading.attributes import Kind

Levels = NDArray[np.uint8]


class Level(IntEnum):
    MISSING = 0
    SAME = 1
    NICKNAME = 2
    INITIAL = 3
    PART = 4
    """One is the other's first or last word, or a date's year alone."""
    SLIP = 5
    SOUND = 6
    CLOSE = 7
    SIMILAR = 8
    SAME_YEAR = 9
    A_YEAR_APART = 10
    TWO_YEARS_APART = 11
    YEARS_APART = 12
    ANOTHER_NAME = 13
    DIFFERENT = 14


_CLOSE, _SIMILAR = 0.88, 0.76
_FEW_YEARS = 5
_SHORT_NAME = 4


def _first_of(*tests: tuple[Mask, Level]) -> Levels:
    return np.select([passed for passed, _ in tests], [level for _, level in tests], Level.DIFFERENT).astype(np.uint8)


def _measured(
    spellings: Spellings, first: Rows, second: Rows, wanted: Mask, otherwise: float, **how: Any
) -> NDArray[np.float32]:
    """Measuring takes most of the time, so only the pairs whose letters leave it open are measured."""
    found = np.full(len(first), otherwise, np.float32)
    found[wanted] = cpdist(spellings.joined[first[wanted]], spellings.joined[second[wanted]], **how)
    return found


def _edits(spellings: Spellings, first: Rows, second: Rows) -> NDArray[np.float32]:
    """Up to three."""
    own, other = spellings.letters[first], spellings.letters[second]
    may_be_near = np.maximum(np.bitwise_count(own & ~other), np.bitwise_count(other & ~own)) <= 2
    may_be_near &= abs(spellings.lengths[first] - spellings.lengths[second]) <= 2
    return _measured(spellings, first, second, may_be_near, 3, scorer=OSA.distance, score_cutoff=2)


def _jaro_winkler(spellings: Spellings, first: Rows, second: Rows) -> NDArray[np.float32]:
    own, other = spellings.letters[first], spellings.letters[second]
    share_much = 2 * np.bitwise_count(own & other) >= np.bitwise_count(own | other)
    may_be_alike = share_much | (spellings.initials[first] == spellings.initials[second])
    return _measured(spellings, first, second, may_be_alike, 0, scorer=JaroWinkler.similarity, score_cutoff=_SIMILAR)


def _of_years(apart: Rows) -> list[tuple[Mask, Level]]:
    return [
        (apart == 1, Level.A_YEAR_APART),
        (apart == 2, Level.TWO_YEARS_APART),
        (apart <= _FEW_YEARS, Level.YEARS_APART),
    ]


def _of_dates(spellings: Spellings, first: Rows, second: Rows) -> Levels:
    (own_year, own_day), (year, day) = (np.divmod(spellings.numbers[each], 10_000) for each in (first, second))
    edits, same_year = _edits(spellings, first, second), own_year == year
    # The first of January is what people write when they know only the year.
    is_vague = np.isin(own_day, (0, 101)) | np.isin(day, (0, 101))
    is_vague |= (own_day // 100 == day // 100) & (np.minimum(own_day % 100, day % 100) == 0)
    is_turned = same_year & (own_day == day % 100 * 100 + day // 100)
    return _first_of(
        (same_year & is_vague, Level.PART),
        (((edits == 1) & ~is_vague) | is_turned, Level.SLIP),
        (same_year, Level.SAME_YEAR),
        ((edits == 2) & ~is_vague, Level.CLOSE),
        *_of_years(abs(own_year - year)),
        (edits == 1, Level.SIMILAR),
    )


def _is_clipped(spellings: Spellings, first: Rows, second: Rows, shorter: Rows) -> Mask:
    """As Fi is from Fiona."""
    found = (spellings.openings[first] == spellings.openings[second]) & (shorter > 1)
    found &= (abs(spellings.lengths[first] - spellings.lengths[second]) > 1) & ~(
        spellings.has_several[first] | spellings.has_several[second]
    )
    own, other = spellings.joined[first[found]], spellings.joined[second[found]]
    found[found] = cpdist(own, other, scorer=Prefix.similarity) == shorter[found]
    return np.asarray(found)


def _differ_in_one_of_two(spellings: Spellings, first: Rows, second: Rows, edits: NDArray[np.float32]) -> Mask:
    """Ruiz Soler and Ruiz Ferrer are of two families, though most of their letters agree."""
    own, other = spellings.parts[1:, first], spellings.parts[1:, second]
    return np.asarray((own[0] != own[1]) & (other[0] != other[1]) & (own == other).any(0) & (edits > 2))


def _of_codes(kind: Kind, spellings: Spellings, first: Rows, second: Rows) -> Levels:
    """E-mail addresses, telephones and numbers. A cell may have several, and any one in common will do."""
    edits, shares_one = _edits(spellings, first, second), np.zeros(len(first), bool)
    for place in np.flatnonzero(spellings.has_several[first] | spellings.has_several[second]).tolist():
        own, other = (spellings.written[each[place]].split() for each in (first, second))
        shares_one[place] = not set(own).isdisjoint(other)
    return _first_of(
        (shares_one, Level.SAME), (edits == 1, Level.SLIP), ((edits == 2) & (kind is Kind.EMAIL), Level.CLOSE)
    )


def _of_words(kind: Kind, spellings: Spellings, first: Rows, second: Rows) -> Levels:
    edits, shorter = _edits(spellings, first, second), np.minimum(spellings.lengths[first], spellings.lengths[second])
    similarity = _jaro_winkler(spellings, first, second)
    (own, *own_ends), (whole, *ends) = spellings.parts[:, first], spellings.parts[:, second]
    is_part = (own == ends[0]) | (own == ends[1]) | (whole == own_ends[0]) | (whole == own_ends[1])
    is_part |= (own_ends[0] == ends[1]) & (own_ends[1] == ends[0]) & (ends[0] > 0)
    tests = [((edits == 1) & (shorter > 1), Level.SLIP), (is_part, Level.PART)]
    if kind in (Kind.GIVEN, Kind.MIDDLE, Kind.SURNAME):
        tests += [
            ((keys[first] == keys[second]) & (keys[first] > 0), Level.SOUND)
            for keys in (spellings.sounds, spellings.consonants)
        ]
        tests.insert(
            0,
            (
                (shorter == 1) & (spellings.initials[first] == spellings.initials[second]) & spellings.is_ascii[first],
                Level.INITIAL,
            ),
        )
    if kind in (Kind.GIVEN, Kind.MIDDLE):
        differ_in_sex = spellings.sexes[first] * spellings.sexes[second] == 2
        is_nickname = spellings.are_nicknames(first, second)
        is_nickname &= ~differ_in_sex | (spellings.lengths[first] + spellings.lengths[second] > 2 * shorter + 2)
        are_known = spellings.is_given_name[first] & spellings.is_given_name[second]
        is_nickname |= ~are_known & _is_clipped(spellings, first, second, shorter)
        (sound_alike, _), (have_same_consonants, _) = tests[-2:]
        is_variant = (spellings.exact_sounds[first] == spellings.exact_sounds[second]) | have_same_consonants
        is_variant |= sound_alike & (shorter > _SHORT_NAME) & (similarity >= _SIMILAR)
        is_another = are_known & (differ_in_sex | ~is_variant)
        is_another |= spellings.stems[first] == spellings.stems[second]
        # One character is a whole name in Chinese or Korean.
        is_another |= (shorter < 3) & ~spellings.is_ascii[first] & ~spellings.is_ascii[second]
        tests.insert(1, (is_another & ~is_nickname, Level.ANOTHER_NAME))
        tests.insert(3, (is_nickname, Level.NICKNAME))
    elif kind is Kind.SURNAME:
        tests.insert(0, (_differ_in_one_of_two(spellings, first, second, edits) & ~is_part, Level.SIMILAR))
    is_close = (similarity >= _CLOSE) | ((edits == 2) & (shorter > 4))
    return _first_of(*tests, (is_close, Level.CLOSE), (similarity >= _SIMILAR, Level.SIMILAR))


def levels_of(field: Field, first: Rows, second: Rows) -> Levels:
    """Of values, by their places among the field's spellings."""
    spellings, levels = field.spellings, np.zeros(len(first), np.uint8)
    is_there, is_same = (first > 0) & (second > 0), spellings.identities[first] == spellings.identities[second]
    levels[is_there & is_same] = Level.SAME
    differs = np.flatnonzero(is_there & ~is_same)
    if not len(differs) or field.kind in (Kind.SEX, Kind.GENERATION):
        levels[differs] = Level.DIFFERENT
        return levels
    first, second = first[differs], second[differs]
    if field.kind is Kind.YEAR:
        apart = abs(spellings.numbers[first] - spellings.numbers[second])
        levels[differs] = _first_of(*_of_years(apart), (_edits(spellings, first, second) == 1, Level.SLIP))
    elif field.kind in (Kind.EMAIL, Kind.PHONE, Kind.NUMBER):
        levels[differs] = _of_codes(field.kind, spellings, first, second)
    elif field.kind is Kind.DATE:
        levels[differs] = _of_dates(spellings, first, second)
    else:
        levels[differs] = _of_words(field.kind, spellings, first, second)
    return levels


_WORTH = np.zeros(len(Level), np.int8)
_WORTH[[Level.SAME, Level.SLIP, Level.CLOSE, Level.SOUND, Level.PART, Level.NICKNAME]] = 4, 3, 2, 2, 2, 2
_WORTH[[Level.ANOTHER_NAME, Level.DIFFERENT]] = -1


def compare(records: Records, first: Rows, second: Rows) -> tuple[Levels, Mask]:
    """A row of levels for each field, and whether each pair's given name and surname were compared crosswise."""
    levels = np.array([levels_of(field, field.value_ids[first], field.value_ids[second]) for field in records.fields])
    given, surname = records.fields[:2]
    crossed = [(one.value_ids[first], other.value_ids[second]) for one, other in ((given, surname), (surname, given))]
    sounds = given.spellings.sounds
    plausible = np.flatnonzero(np.any([(sounds[a] == sounds[b]) & (sounds[a] > 0) for a, b in crossed], 0))
    crosswise = np.array(
        [levels_of(field, a[plausible], b[plausible]) for field, (a, b) in zip((given, surname), crossed, strict=True)]
    )
    is_better = _WORTH[crosswise].sum(0) > _WORTH[levels[:2, plausible]].sum(0) + 1
    levels[:2, plausible[is_better]] = crosswise[:, is_better]
    is_swapped = np.zeros(len(first), bool)
    is_swapped[plausible[is_better]] = True
    return levels, is_swapped
