"""How English words are really said, one character a phoneme. Spanish spelling already says it."""

import gzip
from functools import cache

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.files.locations import bundled
from phonetic_gui.matching.hybrid.spellings import fixed_width


class Pronunciations:
    def __init__(self, sorted_rows: str) -> None:
        cells = sorted_rows.encode("latin-1").split()
        self._words = fixed_width(cells[::2])
        self._phonemes = fixed_width(cells[1::2])

    def of(self, spellings: NDArray[np.bytes_]) -> NDArray[np.bytes_]:
        """Empty for a word that is not listed."""
        places = self._words.searchsorted(spellings)
        return np.where(
            self._words.take(places, mode="clip") == spellings, self._phonemes.take(places, mode="clip"), b""
        )


@cache
def pronunciations(language: str) -> Pronunciations:
    return Pronunciations(
        gzip.decompress(bundled("dictionaries", f"pronunciations-{language}.tsv.gz").read_bytes()).decode()
    )
