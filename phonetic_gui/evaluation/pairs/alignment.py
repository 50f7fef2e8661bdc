"""Lining up two versions of a text, so that an added or dropped word does not shift the rest.

Needleman-Wunsch with affine gaps, in a window that slides along both and grows where they part.
"""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Indel
from rapidfuzz.process import cdist

from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress

Link = tuple[int | None, int | None]
"""A word's place in each version; None where it has no partner."""

WINDOWS = (200, 1000, 4000)
# A link scores the per cent of letters shared, less what unrelated words share by chance.
_CHANCE = 42
_GAP_START = 55
_GAP_WORD = 4
_NEVER = -(10**8)


class Diverged(Exception):
    def __init__(self, first: int, second: int) -> None:
        self.places = first, second


def _scores(first: Sequence[str], second: Sequence[str]) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """The best score for each pair of beginnings, and the score of each link."""
    links = (100 * cdist(first, second, scorer=Indel.normalized_similarity)).astype(np.int32) - _CHANCE
    slope = np.arange(len(second) + 1, dtype=np.int32) * _GAP_WORD
    best = np.empty((len(first) + 1, len(second) + 1), np.int32)
    best[0] = -_GAP_START - slope
    best[0, 0] = 0
    skipping = np.full(len(second) + 1, _NEVER, np.int32)
    for above, row, gains in zip(best, best[1:], links, strict=False):
        skipping = np.maximum(skipping, above - _GAP_START) - _GAP_WORD
        row[0] = skipping[0]
        np.maximum(above[:-1] + gains, skipping[1:], out=row[1:])
        np.maximum(row, np.maximum.accumulate(row + slope) - slope - _GAP_START, out=row)
    return best, links


def _path(best: NDArray[np.int32], links: NDArray[np.int32], i: int, j: int) -> list[Link]:
    path: list[Link] = []
    while i or j:
        if i and j and best[i, j] == best[i - 1, j - 1] + links[i - 1, j - 1]:
            i, j = i - 1, j - 1
            path.append((i, j))
            continue
        after_gap = best[:i, j] - _GAP_START - _GAP_WORD * np.arange(i, 0, -1)
        if len(starts := np.flatnonzero(after_gap == best[i, j])):
            path += [(at, None) for at in range(i - 1, starts[-1] - 1, -1)]
            i = int(starts[-1])
        else:
            start = int((best[i, :j] + _GAP_WORD * np.arange(j)).argmax())
            path += [(None, at) for at in range(j - 1, start - 1, -1)]
            j = start
    return path[::-1]


def _next_stretch(first: Sequence[str], second: Sequence[str]) -> list[Link]:
    """The links that are certain at the start of two texts; none if they have nothing in common."""
    for window in WINDOWS:
        best, links = _scores(first[:window], second[:window])
        if max(len(first), len(second)) <= window:
            return _path(best, links, len(first), len(second))
        if min(len(first), len(second)) < WINDOWS[0] and window < WINDOWS[-1]:
            continue  # The shorter text's last words may belong far ahead.
        i, j = map(int, np.unravel_index(best.argmax(), best.shape))
        if min(len(first), len(second)) < WINDOWS[0]:
            return _path(best, links, len(first[:window]), len(second[:window]))
        path = _path(best, links, i, j)
        # The last links of a window may be wrong for want of what follows.
        if best[i, j] > 15 * WINDOWS[0]:
            return path[: len(path) - WINDOWS[0] // 5]
    return []


def align(first: Sequence[str], second: Sequence[str], progress: Progress) -> Iterator[Link]:
    i = j = 0
    ahead = WINDOWS[-1] + 1
    while i < len(first) and j < len(second):
        progress(Message("Pairing the words"), i / len(first))
        stretch = _next_stretch(first[i : i + ahead], second[j : j + ahead])
        if not stretch:
            raise Diverged(i, j)
        for a, b in stretch:
            yield (None if a is None else i, None if b is None else j)
            i, j = i + (a is not None), j + (b is not None)
    yield from ((at, None) for at in range(i, len(first)))
    yield from ((None, at) for at in range(j, len(second)))
