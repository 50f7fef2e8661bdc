"""What is known of a word's use. It ranks words, points at gaps and keeps errors out, and admits no word alone."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from wordfreq import get_frequency_dict

from dictionaries.scripts.corpora import REFERENCE, lines_of, text_files
from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.languages.record import Language

Zipfs = dict[str, float]

_LABELLED = Path(__file__).parent.parent / "labelled"
_INSIDE_A_SENTENCE = re.compile(r"(?<=[\w,] )[^\W\d_]+(?:'[^\W\d_]+)?")
_LOWEST_NEIGHBOUR = 2.5


@cache
def measured_zipfs(language: str) -> Zipfs:
    return {word: math.log10(share) + 9 for word, share in get_frequency_dict(language, "large").items()}


@cache
def uses(language: str) -> Counter[str]:
    """How often edited modern text has each spelling, capitals and all, other than at the start of a sentence."""
    counts: Counter[str] = Counter()
    for path in text_files(language):
        if "novels" not in path.name:
            counts.update(_INSIDE_A_SENTENCE.findall("".join(lines_of(path))))
    return counts


@cache
def known_misspellings(language: str) -> frozenset[str]:
    paths = (REFERENCE / "misspellings").glob(f"{language}-*-train.tsv")
    return frozenset(line.split("\t")[0] for path in paths for line in lines_of(path))


def labelled(name: str) -> list[str]:
    """The entries of a model-labelled list. An underscore stands for a space."""
    lines = (_LABELLED / f"{name}.txt").read_text("utf-8").splitlines()
    return [entry.replace("_", " ") for line in lines if not line.startswith("#") for entry in line.split()]


def _deletions(word: str) -> Iterator[str]:
    return (word[:at] + word[at + 1 :] for at in range(len(word)))


class NeighbourFrequencies:
    """For a would-be word, the frequency of the commonest word that it might be a misspelling of."""

    def __init__(self, words: Mapping[str, float], language: Language, least_zipf: float = _LOWEST_NEIGHBOUR) -> None:
        common = {word: zipf for word, zipf in words.items() if zipf >= least_zipf}
        self._sound_key = language.sound_key
        self._by_letters: Zipfs = defaultdict(float)
        self._by_sound: Zipfs = defaultdict(float)
        self._shortened: Zipfs = defaultdict(float)
        self._blanked: Zipfs = defaultdict(float)
        for word, zipf in words.items():
            if not word.isascii() or word in common:
                self._raise(self._by_letters, fold_accents(word), zipf)
        for (word, zipf), sound in zip(common.items(), self._sound_key.encode_all(list(common)), strict=True):
            self._raise(self._by_sound, sound, zipf)
            plain = fold_accents(word)
            for at, shorter in enumerate(_deletions(plain)):
                self._raise(self._shortened, shorter, zipf)
                self._raise(self._blanked, f"{at}{shorter}", zipf)

    @staticmethod
    def _raise(table: Zipfs, key: str, zipf: float) -> None:
        table[key] = max(table[key], zipf)

    def by_accent(self, word: str) -> float:
        return self._by_letters.get(fold_accents(word), 0)

    def by_sound(self, word: str) -> float:
        return self._by_sound.get(self._sound_key.encode_all([word])[0], 0)

    def by_edit(self, word: str) -> float:
        plain = fold_accents(word)
        swaps = (plain[:at] + plain[at + 1] + plain[at] + plain[at + 2 :] for at in range(len(plain) - 1))
        return max(
            self._shortened.get(plain, 0),
            *(self._by_letters.get(other, 0) for other in (plain, *_deletions(plain), *swaps)),
            *(self._blanked.get(f"{at}{shorter}", 0) for at, shorter in enumerate(_deletions(plain))),
        )
