"""Reading a typed word as two everyday words run together."""

from functools import cache

import numpy as np

from phonetic_gui.dictionary import packed_lists
from phonetic_gui.files.locations import bundled
from phonetic_gui.files.reading import read_bytes
from phonetic_gui.matching.hybrid.candidates import NOT_IN_TABLE, TWO_WORDS, Candidates, Typed
from phonetic_gui.matching.hybrid.spellings import WIDTH, fixed_width
from phonetic_gui.matching.hybrid.word_table import WordTable
from phonetic_gui.progress import silent

# Rarer words would let almost any misspelling be cut in two.
_LOWEST_ZIPF = 3.5
# Most one- and two-letter entries of a dictionary are abbreviations.
_LOWEST_ZIPF_BY_LENGTH = {1: 6.5, 2: 5.2}
# The Zipf scale is the logarithm of uses in a billion words, so this is a word that is always used.
_ZIPF_OF_CERTAINTY = 9
# Two words that the phrase list has not seen together are rarer than any pair that it has.
_UNLISTED_CEILING = 3.0
_UNLISTED_PENALTY = 0.5
_MAX_READINGS = 2


@cache
def phrases(language: str) -> dict[str, float]:
    """Common pairs of words, with their frequency on the Zipf scale."""
    path = bundled("dictionaries", f"phrases-{language}.tsv.gz")
    return dict(packed_lists.entries(read_bytes(path), path.name, silent))


class RunOns:
    def __init__(self, table: WordTable, language: str) -> None:
        self._phrases = phrases(language)
        self._parts = {
            word: zipf
            for word, zipf in table.everyday_words(_LOWEST_ZIPF).items()
            if zipf >= _LOWEST_ZIPF_BY_LENGTH.get(len(word), 0)
        }

    def _reading(self, first: bytes, second: bytes) -> tuple[float, bytes]:
        phrase = first + b" " + second
        by_chance = self._parts[first] + self._parts[second] - _ZIPF_OF_CERTAINTY
        unlisted = min(by_chance - _UNLISTED_PENALTY, _UNLISTED_CEILING)
        return self._phrases.get(phrase.decode("latin-1"), unlisted), phrase

    def of(self, typed: Typed) -> Candidates | None:
        word, parts = typed.spelling, self._parts
        cuts = [cut for cut in range(1, len(word)) if word[:cut] in parts and word[cut:] in parts]
        if not cuts or len(word) >= WIDTH:
            return None
        readings = sorted((self._reading(word[:cut], word[cut:]) for cut in cuts), reverse=True)[:_MAX_READINGS]
        zipfs, spellings = zip(*readings, strict=True)
        return Candidates(
            np.full(len(readings), NOT_IN_TABLE),
            fixed_width(spellings),
            fixed_width([typed.sound] * len(readings)),
            np.array(zipfs, np.float32),
            np.full(len(readings), TWO_WORDS, np.uint8),
        )
