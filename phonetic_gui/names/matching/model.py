"""A Fellegi-Sunter model, fitted to the list itself by expectation maximisation.

A pair is one person, two relatives, two neighbours, or strangers. Relatives share their surname and where they live,
and neighbours only the latter; without them, one household would look like one person. Every weight is in nats: the
logarithm of how much likelier a grade is for such a pair than for strangers.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.messages import Message
from phonetic_gui.names.matching import priors
from phonetic_gui.names.matching.agreement import Grade, Grades, compare
from phonetic_gui.names.matching.candidates import Keys, packed, unpacked
from phonetic_gui.names.matching.fields import Field, Flags, Records, Rows
from phonetic_gui.names.matching.one_to_one import chances_of_links
from phonetic_gui.names.reading.traits import Kind
from phonetic_gui.progress import Progress

Nats = NDArray[np.float32]

ONE_PERSON, RELATIVES, NEIGHBOURS = range(3)
_WHERE = (Kind.PLACE, Kind.ADDRESS, Kind.POSTCODE)
# How often relatives agree as one person would: twins in their birth, and a household in its telephone.
_SHARED_BY_RELATIVES = {Kind.DATE: 0.02, Kind.YEAR: 0.02, Kind.OTHER: 0.05}
_NEAR = [Grade.SLIP, Grade.SOUND, Grade.CLOSE, Grade.PART, Grade.NICKNAME]
_RARITY_WHEN_NEAR = 0.5
_SLIP_IN_A_SHORT_NAME = 1.0
"""What it loses, since it often makes another name."""

# What the priors count as, beside the list's own.
_PRIOR_ROWS, _PRIOR_CHANCE_PAIRS, _PRIOR_MATCHES = 300, 5000, 40
_PRIOR_ROWS_OF_OTHER_KINDS = 40
"""Fewer, since a whole list may well be of one town or one year."""
_PRIOR_PAIRS = np.array([1.0, 2.0, 2.0])
_PRIOR_STRANGERS = 50
_PRIOR_SWAPPED = 0.02
_CHANCE_PAIRS = 150_000
_PAIRS_AT_ONCE = 100_000
_MOST_PAIRS_FITTED = 150_000
_ROUNDS = 20
_HOPELESS = -9.0
_MOST_NATS = 40
# Rows without names need one telling agreement, such as a whole date. A year and a town are only worth a look.
_TELLING, _DOUBTFUL = 4.5, -1.0


class Compared(NamedTuple):
    """Pairs of rows. Each array's last axis is by pair, and its first by field if it has two."""

    first: Rows
    second: Rows
    grades: Grades
    is_swapped: Flags
    rarity: NDArray[np.float16]
    """How much more an agreement weighs for being on a rare value, or less for a common one."""

    def take(self, pairs: Flags | NDArray[np.intp] | slice) -> "Compared":
        return Compared(*(each[..., pairs] for each in self))  # type: ignore[arg-type]

    @classmethod
    def joined(cls, parts: list["Compared"]) -> "Compared":
        return cls(*(np.concatenate(each, -1) for each in zip(*parts, strict=True)))


def _pairs_by_chance(records: Records) -> tuple[Rows, Rows]:
    """Evenly spread by two irrational steps, so the same list always gives the same pairs."""
    steps = np.arange(1, min(_CHANCE_PAIRS, records.pair_count) + 1)
    start = records.first_size * records.is_linking
    first = (steps * 0.7548776662466927 % 1 * records.first_size).astype(np.int32)
    second = (start + steps * 0.5698402909980532 % 1 * (records.size - start)).astype(np.int32)
    return unpacked(records, packed(records, first, second))


def _shares_of_values(field: Field, usual: float) -> Nats:
    """For each spelling, the logarithm of the chance that a stranger has it. The pair in question is left out."""
    identities, general = field.spellings.identities, np.float32(usual)
    counts = np.bincount(identities[field.codes], minlength=len(identities))[identities]
    if field.kind in priors.RARE_NAME:
        general = field.spellings.shares(field.kind).clip(priors.RARE_NAME[field.kind])  # type: ignore[assignment]
    rows = _PRIOR_ROWS if field.kind in priors.RARE_NAME else _PRIOR_ROWS_OF_OTHER_KINDS
    others = (counts - 2).clip(0) + rows * general
    return np.asarray(np.log(others / (np.count_nonzero(field.codes) + rows)), np.float32)


def _with_prior(grades: Grades, weights: Nats | None, prior: NDArray[np.float64], strength: float) -> Nats:
    """The weightiest pair of each grade is not counted, or in a short list a pair would be its own evidence."""
    weightiest = np.zeros(len(Grade), np.float32)
    if weights is not None:
        np.maximum.at(weightiest, grades, weights)
    counts = (np.bincount(grades, weights, len(Grade)) - weightiest).clip(0) + strength * prior
    counts[Grade.MISSING] = 0
    shares = counts / counts.sum()
    shares[Grade.MISSING] = 1
    return np.asarray(np.log(shares), np.float32)


def _rarity(field: Field, first: Rows, second: Rows, grades: Grades, rarer: Nats) -> Nats:
    """A near miss gains less from a rare value but loses as much by a common one, so it never beats a hit."""
    near = np.minimum(rarer, rarer * _RARITY_WHEN_NEAR)
    if field.kind in priors.RARE_NAME:
        shorter = np.minimum(*(field.spellings.lengths[field.codes[rows]] for rows in (first, second)))
        near -= _SLIP_IN_A_SHORT_NAME * ((shorter <= 3) & (grades == Grade.SLIP))
    return np.where(grades == Grade.SAME, rarer, np.isin(grades, _NEAR) * near)


class Model:
    def __init__(self, records: Records) -> None:
        self.records = records
        self._expected = [priors.expected(field.kind) for field in records.fields]
        by_chance = compare(records, *_pairs_by_chance(records))[0]
        self._strangers = np.array(
            [
                _with_prior(grades, None, prior[1], _PRIOR_CHANCE_PAIRS)
                for grades, prior in zip(by_chance, self._expected, strict=True)
            ]
        )
        self._values = [
            _shares_of_values(field, prior[1, Grade.SAME])
            for field, prior in zip(records.fields, self._expected, strict=True)
        ]
        self._one_person = np.log([prior[0] for prior in self._expected]).astype(np.float32)
        self._one_person[:, Grade.MISSING] = 0
        self._neighbours = self._one_person.copy()
        self._swapped = _PRIOR_SWAPPED
        self._is_nameless = (records.fields[0].codes == 0) & (records.fields[1].codes == 0)
        self._counts = np.array([0.3, 0.3, 1.0]) * min(records.size, records.pair_count / _PRIOR_STRANGERS)
        """How many pairs there are of each class."""

    def compared(self, first: Rows, second: Rows) -> Compared:
        grades, is_swapped = compare(self.records, first, second)
        rarity = np.zeros(grades.shape, np.float16)
        for number, (field, values) in enumerate(zip(self.records.fields, self._values, strict=True)):
            own, other = values[field.codes[first]], values[field.codes[second]]
            if number < 2:
                crosswise = self._values[1 - number][self.records.fields[1 - number].codes[second]]
                other = np.where(is_swapped, crosswise, other)
            rarer = self._strangers[number, Grade.SAME] - np.maximum(own, other)
            rarity[number] = _rarity(field, first, second, grades[number], rarer)
            if field.kind is Kind.SEX:  # The same given name has said as much.
                grades[number, (grades[number] == Grade.SAME) & (grades[0] == Grade.SAME)] = Grade.MISSING
                rarity[number] *= grades[number] == Grade.SAME
        return Compared(first, second, grades, is_swapped, rarity)

    def weights(self, pairs: Compared) -> Nats:
        """For being one person: a row for each field."""
        tables = self._one_person - self._strangers
        return np.asarray(np.take_along_axis(tables, pairs.grades, 1) + pairs.rarity)

    def _odds(self) -> Nats:
        """Of each class against strangers, before a pair is looked at."""
        counts = self._counts + _PRIOR_PAIRS
        strangers = max(self.records.pair_count - self._counts.sum(), 0) + _PRIOR_STRANGERS
        return np.asarray(np.log(counts / strangers), np.float32)

    def classes(self, pairs: Compared) -> Nats:
        """A row for each class, with its log odds against strangers."""
        weights, odds = self.weights(pairs), self._odds()[:, None].repeat(len(pairs.first), 1)
        odds[ONE_PERSON] += weights.sum(0) + np.log(np.where(pairs.is_swapped, self._swapped, 1 - self._swapped))
        for number, field in enumerate(self.records.fields):
            if field.kind is Kind.SURNAME or field.kind in _WHERE:
                odds[RELATIVES] += weights[number]
            elif share := _SHARED_BY_RELATIVES.get(field.kind):
                odds[RELATIVES] += np.log(1 - share + share * np.exp(weights[number]))
            if field.kind in _WHERE:
                table = self._neighbours[number] - self._strangers[number]
                odds[NEIGHBOURS] += table[pairs.grades[number]] + pairs.rarity[number]
        if not any(field.kind in _WHERE for field in self.records.fields):
            odds[[RELATIVES, NEIGHBOURS]] = -np.inf
        return odds

    def log_odds(self, pairs: Compared) -> Nats:
        """Of one person, against all else."""
        odds = self.classes(pairs)
        against = np.logaddexp(0, np.logaddexp(odds[RELATIVES], odds[NEIGHBOURS]))
        return np.asarray((odds[ONE_PERSON] - against).clip(-_MOST_NATS, _MOST_NATS), np.float32)

    def hopeful(self, pairs: Keys, progress: Progress) -> Compared:
        """Without those that can only be strangers."""
        kept = []
        for start in range(0, len(pairs) or 1, _PAIRS_AT_ONCE):
            progress(Message("Comparing rows"), start / (len(pairs) or 1))
            some = self.compared(*unpacked(self.records, pairs[start : start + _PAIRS_AT_ONCE]))
            kept.append(some.take(self.classes(some).max(0) > _HOPELESS))
        return Compared.joined(kept)

    def chances(self, pairs: Compared) -> Nats:
        """That each pair is one person. In linking, a row's rivals share its chance."""
        odds = self.log_odds(pairs)
        nameless = np.flatnonzero(self._is_nameless[pairs.first] | self._is_nameless[pairs.second])
        vague = nameless[self.weights(pairs.take(nameless)).max(0) < _TELLING]
        odds[vague] = odds[vague].clip(max=_DOUBTFUL)
        if not self.records.is_linking:
            return np.asarray(1 / (1 + np.exp(-odds)), np.float32)
        sizes = np.array([self.records.first_size, self.records.size - self.records.first_size])
        unlinked = (1 - self._counts[ONE_PERSON] / (sizes + 1)).clip(0.05).prod()
        return chances_of_links(pairs.first, pairs.second, odds - np.float32(np.log(unlinked)), self.records.size)

    def _round(self, pairs: Compared, scale: float) -> None:
        same = self.chances(pairs)
        others = np.exp(self.classes(pairs)[[RELATIVES, NEIGHBOURS]].clip(max=2 * _MOST_NATS))
        relatives, neighbours = (1 - same) * others / (1 + others.sum(0))
        self._counts = scale * np.array([same.sum(), relatives.sum(), neighbours.sum()], float)
        self._swapped = float(
            (same[pairs.is_swapped].sum() + _PRIOR_MATCHES * _PRIOR_SWAPPED) / (same.sum() + _PRIOR_MATCHES)
        )
        for number, (grades, (prior, _)) in enumerate(zip(pairs.grades, self._expected, strict=True)):
            self._one_person[number] = _with_prior(grades, same, prior, _PRIOR_MATCHES)
            if self.records.fields[number].kind in _WHERE:
                self._neighbours[number] = _with_prior(grades, neighbours, prior, _PRIOR_MATCHES)

    def fit(self, pairs: Compared, progress: Progress) -> None:
        """On all the pairs of every so many rows, so that a row's rivals are seen together."""
        every = len(pairs.first) // _MOST_PAIRS_FITTED + 1
        sample = pairs.take(pairs.first % every == 0)
        for number in range(_ROUNDS):
            progress(Message("Weighing the evidence"), number / _ROUNDS)
            self._round(sample, every)
