"""Columns that determine others, as a postcode does its town. Their agreement counts once."""

from itertools import permutations

import numpy as np

from phonetic_gui.names.matching.records import Field, Records
from phonetic_gui.names.reading.attributes import HOUSEHOLD_KINDS, Kind

_FEWEST_PAIRS, _NEARLY_ALWAYS = 5, 0.95
_KINDRED = (set(HOUSEHOLD_KINDS), {Kind.DATE, Kind.YEAR})


def _determines(one: Field, other: Field, given: Field) -> bool:
    """Judged on rows of different people, since all of one person's values go together."""
    rows = np.flatnonzero((one.value_ids > 0) & (other.value_ids > 0))
    rows = rows[np.argsort(one.value_ids[rows], kind="stable")]
    own, others, initials = one.value_ids[rows], other.value_ids[rows], given.spellings.initials[given.value_ids[rows]]
    share_it = (own[1:] == own[:-1]) & (initials[1:] != initials[:-1])
    if share_it.sum() < _FEWEST_PAIRS:
        return one.kind is Kind.DATE and all(
            one.spellings.written[a][:4] == other.spellings.written[b]
            for a, b in zip(own[:100], others[:100], strict=True)
        )
    return bool((others[1:] == others[:-1])[share_it].mean() >= _NEARLY_ALWAYS)


def dependent_fields(records: Records) -> list[tuple[int, int]]:
    """The numbers of a field and of one that it determines. Of two that determine each other, the first counts."""
    found: list[tuple[int, int]] = []
    for (a, one), (b, other) in permutations(enumerate(records.fields), 2):
        are_kindred = any({one.kind, other.kind} <= kinds for kinds in _KINDRED)
        if are_kindred and (b, a) not in found and _determines(one, other, records.fields[0]):
            found.append((a, b))
    return found
