"""Whether a word looks like a misspelling, or like a name or a term: logistic regression on its runs of letters."""

import zlib
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

WEIGHTS = 1 << 15
_RUN_LENGTHS = (2, 3, 4)


def letter_runs(key: str) -> list[int]:
    """Each as a place among the weights."""
    padded = f"^{key}$".encode(errors="replace")
    return [
        zlib.crc32(padded[at : at + length]) % WEIGHTS
        for length in _RUN_LENGTHS
        for at in range(len(padded) - length + 1)
    ]


def misspelling_odds(keys: Sequence[str], weights: NDArray[np.float16]) -> NDArray[np.float32]:
    """In nats."""
    runs = list(map(letter_runs, keys))
    owners = np.arange(len(keys)).repeat(list(map(len, runs)))
    places = np.array([place for own in runs for place in own], np.intp)
    return np.bincount(owners, weights[places], len(keys)).astype(np.float32)
