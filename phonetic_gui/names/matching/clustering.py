"""Clustering rows by the mean match probability between members (average linkage), so one weak link chains nothing.

In each round, every two clusters that are each other's best choice are joined.
"""

from itertools import count
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.messages import Message
from phonetic_gui.names.matching.model import ComparisonVectors
from phonetic_gui.names.matching.records import Mask, RecordPair, Rows
from phonetic_gui.progress import Progress

Floats = NDArray[np.float32]

# A mean is pulled down by members with few cells, so a cluster asks less of a newcomer than a single row does.
_SHARE_ASKED_OF_A_NEWCOMER = 0.45
_DOUBTED, _OPEN, _CONTRADICTED, _JOINED, _PARTED = range(5)
# Two rows that were never compared may only lack the cells that would have brought them together.
_WEIGHT_OF_AN_UNSEEN_PAIR = 0.3
_DECIDED_MEAN = 2.0
_STEPS = 1000
"""Means that differ by less than one in this many are tied."""
_SCATTER = 2_654_435_761
"""Breaks ties as if by lot, so that many of a large cluster's rows pair off in the same round."""


class _Edges(NamedTuple):
    """All that is known between two clusters, which go by their roots. Each array has an entry for each edge."""

    one: Rows
    other: Rows
    totals: Floats
    counts: Rows
    best: NDArray[np.int64]
    """Its likeliest pair of rows: the probability in the high bits, and the pair's place in the low 32."""
    decided: NDArray[np.int8]
    """The highest of its pairs'. Where the user's decisions contradict each other, rows stay apart."""

    def take(self, which: Mask | NDArray[np.intp]) -> "_Edges":
        return _Edges(*(each[which] for each in self))  # type: ignore[arg-type]

    def contracted(self, roots: Rows) -> "_Edges":
        one, other = roots[self.one], roots[self.other]
        one, other = np.minimum(one, other), np.maximum(one, other)
        keys, between = one.astype(np.int64) * len(roots) + other, np.flatnonzero(one != other)
        order = between[np.argsort(keys[between], kind="stable")]
        starts = np.flatnonzero(np.diff(keys[order], prepend=-1))
        return _Edges(
            one[order[starts]],
            other[order[starts]],
            np.add.reduceat(self.totals[order], starts),
            np.add.reduceat(self.counts[order], starts, dtype=np.int32),
            np.maximum.reduceat(self.best[order], starts),
            np.maximum.reduceat(self.decided[order], starts),
        )


class Clustering:
    def __init__(
        self,
        size: int,
        pairs: ComparisonVectors,
        probabilities: Floats,
        is_doubted: Mask,
        contradicted: list[RecordPair],
        decisions: dict[RecordPair, bool],
    ) -> None:
        """A doubted pair is no reason to join two clusters. A contradicted one keeps them apart."""
        added = [(*pair, _CONTRADICTED) for pair in contradicted]
        added += [(*pair, _JOINED if same else _PARTED) for pair, same in decisions.items()]
        said, compared = np.array(added, np.int32).reshape(-1, 3).T, len(pairs.first)
        self._pairs = np.hstack([[pairs.first, pairs.second], said[:2]])
        probabilities, is_compared = np.pad(probabilities, (0, len(added))), np.arange(self._pairs.shape[1]) < compared
        best = (probabilities * _STEPS).astype(np.int64) << 32 | np.arange(len(probabilities))
        verdicts = np.concatenate([np.where(is_doubted, _DOUBTED, _OPEN), said[2]]).astype(np.int8)
        self._roots, self._sizes = np.arange(size, dtype=np.int32), np.ones(size)
        self._weakest = np.full(size, _DECIDED_MEAN)
        self._edges = _Edges(
            self._pairs[0], self._pairs[1], probabilities, is_compared.astype(np.int32), best, verdicts
        ).contracted(self._roots)
        self._final: list[_Edges] = []

    def _means(self, edges: _Edges) -> NDArray[np.float64]:
        """Above 1 or below 0 where the user has decided."""
        unseen = self._sizes[edges.one] * self._sizes[edges.other] - edges.counts
        means = edges.totals / (edges.counts + _WEIGHT_OF_AN_UNSEEN_PAIR * unseen)
        return np.select([edges.decided == _JOINED, edges.decided == _PARTED], [_DECIDED_MEAN, -1], means)

    def _chosen(self, means: NDArray[np.float64], enough: float) -> NDArray[np.intp]:
        edges = self._edges
        is_two_rows = self._sizes[edges.one] + self._sizes[edges.other] == 2
        is_enough = (means > enough * np.where(is_two_rows, 1, _SHARE_ASKED_OF_A_NEWCOMER)) & (
            (edges.best >> 32) > _STEPS * enough
        )
        able = np.flatnonzero((is_enough & (edges.decided == _OPEN)) | (edges.decided == _JOINED))
        ranks, top = (
            (means[able] * _STEPS).astype(np.int64) << 32 | able * _SCATTER % 2**32,
            np.zeros(len(self._sizes), np.int64),
        )
        for ends in (edges.one, edges.other):
            np.maximum.at(top, ends[able], ranks)
        return np.asarray(able[(top[edges.one[able]] == ranks) & (top[edges.other[able]] == ranks)])

    def _round(self, enough: float) -> bool:
        edges = self._edges
        chosen = self._chosen(means := self._means(edges), enough)
        kept, joined = edges.one[chosen], edges.other[chosen]
        self._sizes[kept] += self._sizes[joined]
        self._weakest[kept] = np.minimum.reduce([self._weakest[kept], self._weakest[joined], means[chosen]])
        moves = np.arange(len(self._sizes), dtype=np.int32)
        moves[joined] = kept
        self._roots = moves[self._roots]
        # A cluster with no strong edge will never change, so later rounds need not look at it.
        may_change = np.zeros(len(moves), bool)
        is_strong = means > enough * _SHARE_ASKED_OF_A_NEWCOMER
        may_change[edges.one[is_strong]] = may_change[edges.other[is_strong]] = len(chosen) > 0
        is_open = may_change[edges.one] | may_change[edges.other]
        self._final.append(edges.take(~is_open))
        self._edges = edges.take(is_open).contracted(moves)
        return bool(len(chosen))

    def clusters(self, enough: float, progress: Progress) -> list[tuple[list[int], float]]:
        """Those of several rows, the least sure first, each with the lowest mean at which a part was joined."""
        for number in count():
            progress(Message("Forming groups"), 1 - 0.8**number)
            if not self._round(enough):
                break
        members: dict[int, list[int]] = {}
        grouped = np.flatnonzero(self._sizes[self._roots] > 1)
        for record, root in zip(grouped.tolist(), self._roots[grouped].tolist(), strict=True):
            members.setdefault(root, []).append(record)
        return [
            (members[root], min(1.0, float(self._weakest[root]))) for root in sorted(members, key=self._weakest.item)
        ]

    def to_review(self, least: float) -> list[tuple[list[int], float]]:
        """After `clusters`: for each two that came near to being joined, their likeliest pair and their mean."""
        edges = _Edges(*map(np.concatenate, zip(*self._final, strict=True)))
        means = self._means(edges)
        order = np.argsort(-means, kind="stable")[: np.count_nonzero(means >= least)]
        return list(zip(self._pairs[:, edges.best[order] % 2**32].T.tolist(), means[order].tolist(), strict=True))
