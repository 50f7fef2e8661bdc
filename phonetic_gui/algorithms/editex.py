"""Editex (Zobel and Dart 1996): an edit distance in which letters that sound alike cost less."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.algorithms.letters import fold_accents

# Hodge and Austin's table 2, with the x that their caption has and their table lacks.
GROUPS = ("aeiouy", "bp", "ckq", "dt", "lr", "mn", "gj", "fpv", "sxz", "csz")
_OFTEN_SILENT = b"hw"
# The costs of the longest words just fit in a byte.
_LONGEST = 63

_GROUP_BITS = np.array(
    [sum(1 << at for at, group in enumerate(GROUPS) if chr(code) in group) for code in range(256)], np.uint16
)


class _Place(NamedTuple):
    """The letters at one place of all the words that are long enough to have it."""

    letters: NDArray[np.uint8]
    cost_to_skip: NDArray[np.uint8]


def _replacing(letters: NDArray[np.uint8], others: NDArray[np.uint8]) -> NDArray[np.uint8]:
    """The paper's r: 0 for the same letter, 1 within a group, else 2."""
    differ, groups = letters != others, _GROUP_BITS.take(letters)
    costs: NDArray[np.uint8] = differ.view(np.uint8) + (differ & (groups & _GROUP_BITS[others] == 0)).view(np.uint8)
    return costs


def _place(letters: NDArray[np.uint8], previous: NDArray[np.uint8]) -> _Place:
    """The paper's d is r with the letter before, but at most 1 after H or W."""
    most = np.where(np.isin(previous, list(_OFTEN_SILENT)), 1, 2).astype(np.uint8)
    return _Place(letters, np.minimum(_replacing(letters, previous), most))


class Editex:
    """Measures one word against many, a place at a time for all of them."""

    def __init__(self, folded: NDArray[np.bytes_]) -> None:
        lengths = np.strings.str_len(folded)
        self._longest_first = np.argsort(-lengths, kind="stable").astype(np.int32)
        letters = folded.view(np.uint8).reshape(len(folded), -1)
        self._places = []
        previous = np.zeros(len(folded), np.uint8)
        for place in range(min(_LONGEST, letters.shape[1])):
            column = letters[self._longest_first[: np.count_nonzero(lengths > place)], place]
            self._places.append(_place(column, previous[: len(column)]))
            previous = column

    def distances(self, word: str) -> NDArray[np.uint8]:
        typed = np.frombuffer(b"\0" + fold_accents(word).encode()[:_LONGEST], np.uint8)
        skips = _place(typed[1:], typed[:-1]).cost_to_skip
        table = np.empty((len(typed), len(self._longest_first)), np.uint8)
        table[0] = 0
        table[1:] = skips.cumsum()[:, None]
        for place in self._places:
            rows = table[:, : len(place.letters)]
            replaced = rows[:-1] + _replacing(place.letters, typed[1:, None])
            rows += place.cost_to_skip
            np.minimum(rows[1:], replaced, out=rows[1:])
            for above, row, skip in zip(rows, rows[1:], skips, strict=False):
                np.minimum(row, above + skip, out=row)
        result: NDArray[np.uint8] = np.empty_like(table[-1])
        result[self._longest_first] = table[-1]
        return result


def editex(first: str, second: str) -> int:
    return int(Editex(np.array([fold_accents(second).encode()])).distances(first)[0])
