"""Typed words, and the words that they may stand for, in the forms that the matcher compares."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.matching.hybrid.signatures import skeletons
from phonetic_gui.matching.hybrid.spellings import fixed_width, to_bytes

PLAIN, NAME, POSSESSIVE, CONTRACTION, TWO_WORDS, PHRASE = range(6)
NOT_IN_TABLE = -1

# A letter stretched for emphasis says no more after its third time.
_STRETCHED = re.compile(r"(.)(?=\1{3})")


class Typed(NamedTuple):
    """Parallel columns for a batch of words. NumPy costs as much for a call as for a thousand numbers."""

    keys: list[str]
    capitalised: NDArray[np.bool_]
    spellings: NDArray[np.bytes_]
    sounds: NDArray[np.bytes_]
    skeletons: NDArray[np.bytes_]

    @classmethod
    def of(cls, words: Sequence[str], language: Language) -> "Typed":
        keys = [word.lower() for word in words]
        sounds = [sound.encode() for sound in language.sound_key.encode_all(keys)]
        return cls(
            keys,
            np.array([word[:1].isupper() for word in words]),
            fixed_width([to_bytes(_STRETCHED.sub("", key)) for key in keys]),
            fixed_width(sounds),
            fixed_width(skeletons(sounds)),
        )


class Candidates(NamedTuple):
    """Parallel columns, with each typed word's candidates together and in the order of the batch."""

    owners: NDArray[np.intp]
    """The typed word's place in its batch."""
    numbers: NDArray[np.intp]
    """Places in the word table, or `NOT_IN_TABLE` for several words."""
    spellings: NDArray[np.bytes_]
    sounds: NDArray[np.bytes_]
    zipfs: NDArray[np.float32]
    kinds: NDArray[np.uint8]

    def take(self, rows: NDArray[np.intp]) -> "Candidates":
        return Candidates._make([column.take(rows) for column in self])

    def joined(self, others: "Candidates") -> "Candidates":
        """Out of order until they are sorted by owner."""
        return Candidates._make([np.concatenate([self[at], others[at]]) for at in range(len(self))])

    def stretches(self, words: int) -> list[slice]:
        """Each typed word's rows."""
        return [slice(*ends) for ends in pairwise(self.owners.searchsorted(np.arange(words + 1)).tolist())]
