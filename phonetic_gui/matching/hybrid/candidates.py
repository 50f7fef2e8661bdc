"""A typed word, and the words that it may stand for, in the forms that the matcher compares."""

import re
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.matching.hybrid.signatures import skeletons
from phonetic_gui.matching.hybrid.spellings import to_bytes

PLAIN, NAME, POSSESSIVE, CONTRACTION, TWO_WORDS = range(5)
NOT_IN_TABLE = -1

# A letter stretched for emphasis says no more after its third time.
_STRETCHED = re.compile(r"(.)(?=\1{3})")


class Typed(NamedTuple):
    key: str
    language: Language
    capitalised: bool
    spelling: bytes
    sound: bytes
    skeleton: bytes

    @classmethod
    def of(cls, word: str, language: Language) -> "Typed":
        key = word.lower()
        sound = language.sound_key.encode_all([key])[0].encode()
        return cls(key, language, word[:1].isupper(), to_bytes(_STRETCHED.sub("", key)), sound, skeletons([sound])[0])


class Candidates(NamedTuple):
    """Parallel columns. `numbers` are places in the word table, or `NOT_IN_TABLE` for two words."""

    numbers: NDArray[np.intp]
    spellings: NDArray[np.bytes_]
    sounds: NDArray[np.bytes_]
    zipfs: NDArray[np.float32]
    kinds: NDArray[np.uint8]

    def take(self, rows: NDArray[np.intp]) -> "Candidates":
        return Candidates._make([column.take(rows) for column in self])

    def joined(self, others: "Candidates") -> "Candidates":
        return Candidates._make([np.concatenate([self[at], others[at]]) for at in range(len(self))])
