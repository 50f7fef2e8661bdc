"""Training pairs, their weights and their folds."""

import zlib
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.files.reading import read_text

FOLDS = 5
_STEM_LENGTH = 4


class Example(NamedTuple):
    typed: str
    meant: str
    source: str
    weight: float

    @property
    def fold(self) -> int:
        """Words of one stem share a fold, so that no fold is scored on what another taught about them."""
        return zlib.crc32(fold_accents(self.meant)[:_STEM_LENGTH].encode()) % FOLDS


def real_examples(path: Path, weight: float = 1) -> list[Example]:
    """The pairs share `weight`, so that a word with many misspellings does not drown the others."""
    pairs = [key_of(line).split("\t") for line in read_text(path).splitlines() if line.strip()]
    times = Counter(meant for _, meant in pairs)
    scale = weight / sum(count**0.5 for count in times.values())
    return [Example(typed, meant, path.stem, scale * times[meant] ** -0.5) for typed, meant in pairs]
