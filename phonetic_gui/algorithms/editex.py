"""Editex (Zobel and Dart 1996): an edit distance in which letters that sound alike cost less."""

from itertools import pairwise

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
_MOST_AFTER = np.array([1 if code in _OFTEN_SILENT else 2 for code in range(256)], np.uint8)


def _replacing(letters: NDArray[np.uint8], others: NDArray[np.uint8]) -> NDArray[np.uint8]:
    """The paper's r: 0 for the same letter, 1 within a group, else 2."""
    differ, groups = letters != others, _GROUP_BITS.take(letters)
    costs: NDArray[np.uint8] = differ.view(np.uint8) + (differ & (groups & _GROUP_BITS[others] == 0)).view(np.uint8)
    return costs


def _skipping(letters: NDArray[np.uint8], previous: NDArray[np.uint8]) -> NDArray[np.uint8]:
    """The paper's d is r with the letter before, but at most 1 after H or W."""
    costs: NDArray[np.uint8] = np.minimum(_replacing(letters, previous), _MOST_AFTER.take(previous))
    return costs


class Editex:
    """Measures one word against many, a place at a time for all of them."""

    def __init__(self, folded: NDArray[np.bytes_]) -> None:
        lengths = np.strings.str_len(folded)
        self._longest_first = np.argsort(-lengths, kind="stable").astype(np.min_scalar_type(len(folded)))
        letters = folded.view(np.uint8).reshape(len(folded), -1)
        self._places = [
            letters[self._longest_first[: np.count_nonzero(lengths > place)], place]
            for place in range(min(_LONGEST, letters.shape[1]))
        ]
        """For each, the letters there of all the words that are long enough to have it."""

    def distances(self, word: str) -> NDArray[np.uint8]:
        typed = np.frombuffer(b"\0" + fold_accents(word).encode()[:_LONGEST], np.uint8)
        skips = _skipping(typed[1:], typed[:-1])
        table = np.empty((len(typed), len(self._longest_first)), np.uint8)
        table[0] = 0
        table[1:] = skips.cumsum()[:, None]
        for previous, letters in pairwise([np.zeros(table.shape[1], np.uint8), *self._places]):
            rows = table[:, : len(letters)]
            replaced = rows[:-1] + _replacing(letters, typed[1:, None])
            rows += _skipping(letters, previous[: len(letters)])
            np.minimum(rows[1:], replaced, out=rows[1:])
            for above, row, skip in zip(rows, rows[1:], skips, strict=False):
                np.minimum(row, above + skip, out=row)
        result: NDArray[np.uint8] = np.empty_like(table[-1])
        result[self._longest_first] = table[-1]
        return result


def editex(first: str, second: str) -> int:
    return int(Editex(np.array([fold_accents(second).encode()])).distances(first)[0])
