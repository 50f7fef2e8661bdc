"""Linking by passes, as in David Hood's Caverphone paper (2002).

Each pass tries its criteria from the strictest to the loosest. Only a match that is unique both ways is linked, and
its rows leave the pools.
"""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.algorithms.caverphone2 import CAVERPHONE2
from phonetic_gui.algorithms.encoder import Encoder, split_codes
from phonetic_gui.algorithms.registry import encoders_for
from phonetic_gui.messages import Message
from phonetic_gui.names.matching.model import LinkageModel
from phonetic_gui.names.matching.outcome import Match, Outcome, Resolve, decided_links
from phonetic_gui.names.matching.records import Field, Mask, RecordPair, Records, Rows, numbered
from phonetic_gui.names.reading.attributes import Kind
from phonetic_gui.progress import Progress, batches

# Each with whether the given name and the surname are taken by their codes.
_PASSES = (
    (Message("Names as written"), False, False),
    (Message("Phonetic surname"), False, True),
    (Message("Phonetic given name"), True, False),
    (Message("Both names phonetic"), True, True),
    (Message("Names as written, again"), False, False),
)
_MOST_CRITERIA, _MOST_FULLY_COMBINED = 40, 5
_LARGEST_TIE_REVIEWED = 12
"""In pairs."""

Numbers = NDArray[np.int64]


class _Keyed(NamedTuple):
    """A record is here once for each key that it has."""

    records: Rows
    keys: Numbers

    def take(self, which: Mask) -> "_Keyed":
        return _Keyed(self.records[which], self.keys[which])

    def split_by(self, values: Rows | Numbers) -> "_Keyed":
        """`values` has an entry for each of ours. The keys stay small."""
        return _Keyed(
            self.records, np.unique(self.keys * (int(values.max(initial=0)) + 1) + values, return_inverse=True)[1]
        )

    def in_both_lists(self, first_size: int) -> "_Keyed":
        size, is_first = int(self.keys.max(initial=0)) + 1, self.records < first_size
        own, other = (np.bincount(self.keys[side], minlength=size) > 0 for side in (is_first, ~is_first))
        return self.take((own & other)[self.keys])


class _Codes:
    """Of every spelling of a name. One that the encoder cannot read is its own code."""

    def __init__(self, written: list[str], encoder: Encoder, progress: Progress) -> None:
        joined = (
            each
            for batch in batches(written, Message("Encoding names"), progress, 300)
            for each in encoder.encode_all(batch)
        )
        codes = [split_codes(each) or (name,) for name, each in zip(written, joined, strict=True)]
        self._counts = np.array(list(map(len, codes)))
        self._starts = self._counts.cumsum() - self._counts
        self._numbers = numbered([code for each in codes for code in each])[1]

    def split(self, keyed: _Keyed, field: Field) -> _Keyed:
        spellings = field.value_ids[keyed.records]
        counts = self._counts[spellings]
        places = (self._starts[spellings] - counts.cumsum() + counts).repeat(counts) + np.arange(counts.sum())
        return _Keyed(keyed.records.repeat(counts), keyed.keys.repeat(counts)).split_by(self._numbers[places])


def _values(field: Field) -> Rows:
    """A middle name is often only an initial."""
    return (field.spellings.initials if field.kind is Kind.MIDDLE else field.spellings.identities)[field.value_ids]


def _criteria(records: Records) -> list[list[Rows]]:
    """Sets of the other columns, by how seldom strangers agree in them all. Names suffice only if they are all."""
    columns = [_values(field) for field in records.fields[2:]]
    strictness = [-np.log(((np.bincount(each)[1:] / np.count_nonzero(each)) ** 2).sum()) for each in columns]
    sizes = (
        (len(columns), len(columns) - 1, 2, 1) if len(columns) > _MOST_FULLY_COMBINED else range(len(columns), 0, -1)
    )
    is_telling = [field.kind not in (Kind.SEX, Kind.GENERATION) for field in records.fields[2:]]
    sets = [
        each for size in sizes for each in combinations(range(len(columns)), size) if any(is_telling[at] for at in each)
    ]
    sets.sort(key=lambda each: -sum(strictness[at] for at in each))
    kept = [each for place, each in enumerate(sets) if place < _MOST_CRITERIA or len(each) == 1]
    return [[columns[at] for at in each] for each in kept or [tuple(range(len(columns)))]]


class _Linker:
    def __init__(self, records: Records, encoder: Encoder, progress: Progress) -> None:
        self._records, self._model = records, LinkageModel(records)
        self._method = Message("Hood's passes, with {code}", code=encoder.title)
        self._codes = _Codes(records.fields[0].spellings.written, encoder, progress)
        self._criteria = _criteria(records)

    def _by_names(self, free: Mask, *coded: bool) -> _Keyed:
        """A name that neither list has is not asked for."""
        rows = np.flatnonzero(free).astype(np.int32)
        keyed = _Keyed(rows, np.zeros(len(rows), np.int64))
        for field, by_code in zip(self._records.fields, coded, strict=False):
            if field.value_ids.any():
                keyed = keyed.take(field.value_ids[keyed.records] > 0)
                keyed = self._codes.split(keyed, field) if by_code else keyed.split_by(_values(field)[keyed.records])
                keyed = keyed.in_both_lists(self._records.first_size)
        return keyed

    def _by_criteria(self, named: _Keyed, free: Mask, *more: list[Rows]) -> Iterator[_Keyed]:
        for columns in (*self._criteria, *more):
            keyed = named.take(free[named.records])
            for values in columns:
                keyed = keyed.take(values[keyed.records] > 0)
                keyed = keyed.split_by(values[keyed.records]).in_both_lists(self._records.first_size)
            yield keyed.in_both_lists(self._records.first_size)

    def _unique(self, keyed: _Keyed) -> list[RecordPair]:
        """A row has one partner if the lowest of its partners is also the highest."""
        size, is_second = self._records.size, (keyed.records >= self._records.first_size).astype(np.intp)
        ends = []
        for extreme, start in ((np.minimum, size), (np.maximum, -1)):
            of_keys, of_rows = np.full((int(keyed.keys.max(initial=0)) + 1, 2), start), np.full(size, start)
            extreme.at(of_keys, (keyed.keys, is_second), keyed.records)
            extreme.at(of_rows, keyed.records, of_keys[keyed.keys, 1 - is_second])
            ends.append(of_rows)
        partners = np.where(ends[0] == ends[1], ends[0], -1)
        first = np.flatnonzero(partners[: self._records.first_size] >= 0)
        first = first[partners[partners[first]] == first]
        return list(zip(first.tolist(), partners[first].tolist(), strict=True))

    def _ties(self, free: Mask) -> Iterator[Match]:
        """Rows with the same names that have rivals or nothing else in common, each at the strictest criteria."""
        for keyed in self._by_criteria(self._by_names(free, False, False), free, []):
            tied: dict[int, tuple[list[int], list[int]]] = {}
            for record, key in zip(keyed.records.tolist(), keyed.keys.tolist(), strict=True):
                tied.setdefault(key, ([], []))[record >= self._records.first_size].append(record)
            free[keyed.records] = False
            for own, others in tied.values():
                if len(own) * len(others) <= _LARGEST_TIE_REVIEWED:
                    score = 1 / max(2, len(own), len(others))
                    yield from (Match([one, other], score) for one in own for other in others)

    def resolve(self, decisions: dict[RecordPair, bool], progress: Progress) -> Outcome:
        links = decided_links(decisions)
        free, counts = np.ones(self._records.size, bool), []
        free[[record for link in links for record in link.members]] = False
        for number, (title, *coded) in enumerate(_PASSES):
            before = len(links)
            for place, keyed in enumerate(self._by_criteria(self._by_names(free, *coded), free)):
                progress(title, (number + place / len(self._criteria)) / len(_PASSES))
                for pair in self._unique(keyed):
                    if pair not in decisions:
                        free[pair[0]] = free[pair[1]] = False
                        links.append(Match(list(pair), 1.0, title))
            counts.append((title, len(links) - before))
        to_review = [each for each in self._ties(free) if tuple(each.members) not in decisions]
        return Outcome(self._model, self._method, links[::-1], sorted(to_review, key=lambda each: -each.score), counts)


def default_code(language: str) -> Encoder:
    """Caverphone, or the first of a language that it was not made for."""
    encoders = list(encoders_for(language).values())
    return encoders[0] if encoders and CAVERPHONE2 not in encoders else CAVERPHONE2


def link_by_passes(records: Records, encoder: Encoder, progress: Progress) -> Resolve:
    return _Linker(records, encoder, progress).resolve
