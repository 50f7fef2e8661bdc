"""Blocking: the candidate pairs are rows that share something rare, within a budget that grows with the rows."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.messages import Message
from phonetic_gui.names.matching.records import Field, Records, Rows
from phonetic_gui.names.reading.attributes import Kind
from phonetic_gui.progress import Progress

Keys = NDArray[np.int64]
"""Rows with the same one form a block. 0 is in none. A pair, too, is kept as one such number."""

_PAIRS_A_ROW = 90
"""Counting a pair each time that it is found."""
_ALWAYS_AFFORDED = 1_500_000
_LARGEST_BLOCK = 400
_NEIGHBOURS_IN_A_LARGER_BLOCK = 3
_WAITING_PAIRS = 2_000_000


def _blocking_values(field: Field) -> Iterator[Rows]:
    """The value, and parts of it that outlive a misspelling."""
    spellings = field.spellings
    if field.kind in (Kind.GIVEN, Kind.SURNAME):
        forms = [spellings.sounds, spellings.derived(slice(3))]
        forms.append(spellings.initials if field.kind is Kind.GIVEN else spellings.derived(slice(-4, None)))
    elif field.kind is Kind.DATE:
        forms = [spellings.identities, spellings.derived(slice(4))]
    elif field.kind in (Kind.SEX, Kind.GENERATION, Kind.OTHER):
        forms = []
    else:
        forms = [spellings.identities]
    return (form[field.value_ids] for form in forms)


def _together(first: Rows, second: Rows) -> Keys:
    return np.where((first > 0) & (second > 0), first.astype(np.int64) * (int(second.max()) + 1) + second, 0)


def _keys(records: Records) -> Iterator[tuple[Keys, bool]]:
    """Each with whether neighbours in a block that is too large are still worth comparing."""
    given, surname = records.fields[:2]
    own, last = (field.spellings.sounds[field.value_ids] for field in (given, surname))
    yield _together(np.minimum(own, last), np.maximum(own, last)), True
    yield np.where(last > 0, last, own).astype(np.int64), True
    blocking_values = [list(_blocking_values(field)) for field in records.fields]
    yield from ((each[0].astype(np.int64), False) for each in blocking_values if each)
    for first, second in combinations(blocking_values, 2):
        yield from ((_together(one, other), False) for one in first for other in second)


def _blocks(keys: Keys, order: Rows) -> tuple[Rows, Rows, Rows]:
    """The rows block by block; for each, the size of its block, and how many follow it there."""
    rows = order[keys[order] > 0]
    rows = rows[np.argsort(keys[rows], kind="stable")]
    starts = np.flatnonzero(np.diff(keys[rows], prepend=0))
    sizes = np.diff(starts, append=len(rows))
    following = (starts + sizes).repeat(sizes) - np.arange(len(rows)) - 1
    return rows, sizes.repeat(sizes).astype(np.int32), following.astype(np.int32)


def _largest_affordable(records: Records, progress: Progress) -> int:
    """Small blocks come first, since what few rows share says most."""
    pairs, label = np.zeros(_LARGEST_BLOCK + 1), Message("Choosing rows to compare")
    for keys, _ in _keys(records):
        progress(label, 0)
        sizes = np.unique(keys[keys > 0], return_counts=True)[1]
        sizes = sizes[sizes <= _LARGEST_BLOCK]
        pairs += np.bincount(sizes, sizes * (sizes - 1) / 2, _LARGEST_BLOCK + 1)
    budget = max(_ALWAYS_AFFORDED, _PAIRS_A_ROW * records.size) * (1 + records.is_linking)
    return max(2, int(np.searchsorted(pairs.cumsum(), budget)) - 1)


def distinct(pairs: list[Keys]) -> Keys:
    joined = np.sort(np.concatenate(pairs))
    return joined[np.diff(joined, prepend=-1) > 0]


def packed(records: Records, first: Rows, second: Rows) -> Keys:
    """Without the pairs that lie within one of two lists."""
    first, second = np.minimum(first, second), np.maximum(first, second)
    is_wanted = (first < records.first_size) & (second >= records.first_size) if records.is_linking else first < second
    return first[is_wanted].astype(np.int64) * records.size + second[is_wanted]


def unpacked(records: Records, pairs: Keys) -> tuple[Rows, Rows]:
    first, second = np.divmod(pairs, records.size)
    return first.astype(np.int32), second.astype(np.int32)


def candidate_pairs(records: Records, progress: Progress) -> Keys:
    """In order."""
    largest, label = _largest_affordable(records, progress), Message("Choosing rows to compare")
    order = np.lexsort([field.value_ids for field in reversed(records.fields)]).astype(np.int32)
    found, waiting = [np.zeros(0, np.int64)], 0
    for keys, has_neighbours in _keys(records):
        progress(label, 0.5)
        rows, sizes, following = _blocks(keys, order)
        reach = np.where(
            sizes <= largest, following, following.clip(max=_NEIGHBOURS_IN_A_LARGER_BLOCK * has_neighbours)
        )
        places = np.flatnonzero(reach)
        for step in range(1, int(reach.max(initial=0)) + 1):
            places = places[reach[places] >= step]
            found.append(packed(records, rows[places], rows[places + step]))
            waiting += len(found[-1])
        if waiting > max(_WAITING_PAIRS, len(found[0])):
            found, waiting = [distinct(found)], 0
    return distinct(found)
