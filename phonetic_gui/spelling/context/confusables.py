"""For each real word, the words that it may have been typed for."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.spelling.context.tokens import Places

TRAITS = ("likeness", "edit cost", "typed zipf", "meant zipf", "times seen", "times typed")
"""The last two count the pair, and the typed word, in the sentences with errors that training read."""


def strings(packed: NDArray[Any]) -> list[str]:
    return packed.tobytes().decode().split("\t")


class Confusables:
    def __init__(self, arrays: Mapping[str, NDArray[Any]]) -> None:
        self._numbers = {key: number for number, key in enumerate(strings(arrays["typed_words"]), 1)}
        self._counts = np.concatenate([[0], arrays["pairs_of_typed"]]).astype(np.intp)
        self._firsts = self._counts.cumsum() - self._counts
        self.words = strings(arrays["meant_words"])
        self.meant = arrays["pair_meant"].astype(np.intp)
        """For each pair, a place in `words`."""
        self.traits = arrays["pair_traits"].astype(np.float32)
        """A row for each of `TRAITS`."""

    def numbers(self, keys: Sequence[str]) -> Places:
        """0 for a word that has no pairs."""
        return np.array([self._numbers.get(key, 0) for key in keys], np.intp)

    def pairs_of(self, numbers: Places) -> tuple[Places, Places]:
        """Every pair of those words: whose it is, and its own number."""
        counts = self._counts[numbers]
        owners = np.arange(len(numbers)).repeat(counts)
        return owners, np.arange(len(owners)) + (self._firsts[numbers] - counts.cumsum() + counts)[owners]
