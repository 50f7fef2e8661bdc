"""Joining rows into groups by the mean chance between their members, so that one weak link chains nothing.

In each round, every two groups that are each other's best choice are joined.
"""

from itertools import count
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.messages import Message
from phonetic_gui.names.matching.fields import Flags, RecordPair, Rows
from phonetic_gui.progress import Progress

Floats = NDArray[np.float32]

# A mean is pulled down by members with few cells, so a group asks less of a newcomer than a single row does.
_ENOUGH_FOR_TWO_ROWS, _ENOUGH = 0.5, 0.3
# Two rows that were never compared may only lack the cells that would have brought them together.
_WEIGHT_OF_AN_UNSEEN_PAIR = 0.3
_STEPS = 1000
"""Means that differ by less than one in this many are tied."""
_SCATTER = 2_654_435_761
"""Breaks ties as if by lot, so that many of a large group's rows pair off in the same round."""


class _Bonds(NamedTuple):
    """All that is known between two groups, which go by their leaders. Each array has an entry for each bond."""

    one: Rows
    other: Rows
    totals: Floats
    counts: Rows
    best: NDArray[np.int64]
    """Its likeliest pair of rows: the chance in the high bits, and the pair's place in the low 32."""
    verdicts: NDArray[np.int8]
    """1 if the user has joined them, and 2 if parted: where decisions contradict each other, rows stay apart."""

    def take(self, which: Flags | NDArray[np.intp]) -> "_Bonds":
        return _Bonds(*(each[which] for each in self))  # type: ignore[arg-type]

    def led_by(self, leaders: Rows) -> "_Bonds":
        one, other = leaders[self.one], leaders[self.other]
        one, other = np.minimum(one, other), np.maximum(one, other)
        keys, between = one.astype(np.int64) * len(leaders) + other, np.flatnonzero(one != other)
        order = between[np.argsort(keys[between], kind="stable")]
        starts = np.flatnonzero(np.diff(keys[order], prepend=-1))
        return _Bonds(
            one[order[starts]],
            other[order[starts]],
            np.add.reduceat(self.totals[order], starts),
            np.add.reduceat(self.counts[order], starts, dtype=np.int32),
            np.maximum.reduceat(self.best[order], starts),
            np.maximum.reduceat(self.verdicts[order], starts),
        )


class Grouping:
    def __init__(
        self, size: int, first: Rows, second: Rows, chances: Floats, decisions: dict[RecordPair, bool]
    ) -> None:
        said = np.array([(*pair, 2 - same) for pair, same in decisions.items()], np.int32).reshape(-1, 3).T
        self._pairs = np.hstack([[first, second], said[:2]])
        chances, is_compared = np.pad(chances, (0, len(decisions))), np.arange(self._pairs.shape[1]) < len(first)
        best = (chances * _STEPS).astype(np.int64) << 32 | np.arange(len(chances))
        verdicts = np.pad(said[2], (len(first), 0)).astype(np.int8)
        self._leaders, self._sizes = np.arange(size, dtype=np.int32), np.ones(size)
        self._weakest = np.ones(size)
        self._bonds = _Bonds(
            self._pairs[0], self._pairs[1], chances, is_compared.astype(np.int32), best, verdicts
        ).led_by(self._leaders)
        self._final: list[_Bonds] = []

    def _means(self, bonds: _Bonds) -> NDArray[np.float64]:
        """Above 1 or below 0 where the user has decided."""
        unseen = self._sizes[bonds.one] * self._sizes[bonds.other] - bonds.counts
        means = bonds.totals / (bonds.counts + _WEIGHT_OF_AN_UNSEEN_PAIR * unseen)
        return np.select([bonds.verdicts == 1, bonds.verdicts == 2], [2, -1], means)

    def _chosen(self, means: NDArray[np.float64]) -> NDArray[np.intp]:
        bonds = self._bonds
        is_two_rows = self._sizes[bonds.one] + self._sizes[bonds.other] == 2
        able = np.flatnonzero(means > np.where(is_two_rows, _ENOUGH_FOR_TWO_ROWS, _ENOUGH))
        ranks, top = (
            (means[able] * _STEPS).astype(np.int64) << 32 | able * _SCATTER % 2**32,
            np.zeros(len(self._sizes), np.int64),
        )
        for ends in (bonds.one, bonds.other):
            np.maximum.at(top, ends[able], ranks)
        return np.asarray(able[(top[bonds.one[able]] == ranks) & (top[bonds.other[able]] == ranks)])

    def _round(self) -> bool:
        bonds = self._bonds
        chosen = self._chosen(means := self._means(bonds))
        kept, joined = bonds.one[chosen], bonds.other[chosen]
        self._sizes[kept] += self._sizes[joined]
        self._weakest[kept] = np.minimum.reduce([self._weakest[kept], self._weakest[joined], means[chosen]])
        moves = np.arange(len(self._sizes), dtype=np.int32)
        moves[joined] = kept
        self._leaders = moves[self._leaders]
        # A group with no strong bond will never change, so later rounds need not look at it.
        may_change = np.zeros(len(moves), bool)
        may_change[bonds.one[means > _ENOUGH]] = may_change[bonds.other[means > _ENOUGH]] = len(chosen) > 0
        is_open = may_change[bonds.one] | may_change[bonds.other]
        self._final.append(bonds.take(~is_open))
        self._bonds = bonds.take(is_open).led_by(moves)
        return bool(len(chosen))

    def groups(self, progress: Progress) -> list[tuple[list[int], float]]:
        """Those of more than one row, each with the lowest mean at which any part of it was joined."""
        for number in count():
            progress(Message("Forming groups"), 1 - 0.8**number)
            if not self._round():
                break
        members: dict[int, list[int]] = {}
        grouped = np.flatnonzero(self._sizes[self._leaders] > 1)
        for record, leader in zip(grouped.tolist(), self._leaders[grouped].tolist(), strict=True):
            members.setdefault(leader, []).append(record)
        return [(each, float(self._weakest[leader])) for leader, each in members.items()]

    def doubts(self, least: float) -> list[tuple[list[int], float]]:
        """After `groups`: for each two that came near to being joined, their likeliest pair and their mean."""
        bonds = _Bonds(*map(np.concatenate, zip(*self._final, strict=True)))
        means = self._means(bonds)
        order = np.argsort(-means, kind="stable")[: np.count_nonzero(means >= least)]
        return list(zip(self._pairs[:, bonds.best[order] % 2**32].T.tolist(), means[order].tolist(), strict=True))
