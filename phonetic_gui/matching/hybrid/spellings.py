"""Words as short byte strings, one byte a letter, which NumPy and RapidFuzz handle fastest."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.algorithms.letters import fold_accents

WIDTH = 24
"""Longer words are compared by this many first letters. Few are longer, and each one costs memory for all."""

BYTE_VALUES = 256
_FIRST_ACCENTED = ord("À")
_LATIN_1 = "".join(map(chr, range(_FIRST_ACCENTED, BYTE_VALUES)))
WITHOUT_ACCENTS = bytes(
    ord((fold_accents(chr(code)) or "?")[0]) if code >= _FIRST_ACCENTED else code for code in range(BYTE_VALUES)
)


def to_bytes(word: str) -> bytes:
    word = word.replace("\0", "?").replace("\n", "?")  # These pad words and part them.
    try:
        return word.encode("latin-1")[:WIDTH]
    except UnicodeEncodeError:
        return fold_accents(word, _LATIN_1).encode("latin-1")[:WIDTH]


def all_to_bytes(words: Sequence[str]) -> list[bytes]:
    text = "\n".join(words)
    with suppress(UnicodeEncodeError):
        if "\0" not in text and text.count("\n") == len(words) - 1 and max(map(len, words)) <= WIDTH:
            return text.encode("latin-1").split(b"\n")
    return list(map(to_bytes, words))


def fixed_width(words: Sequence[bytes]) -> NDArray[np.bytes_]:
    return np.array(words, f"S{WIDTH}")


def letters_of(words: NDArray[np.bytes_]) -> NDArray[np.uint8]:
    """A row of byte values for each word, padded with zeros."""
    return words.view(np.uint8).reshape(len(words), WIDTH)
