"""A batch of sentences as one run of tokens, with a boundary before and after each."""

import re
from collections.abc import Iterable, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.dictionary.forms import APOSTROPHES, INVISIBLE, key_of

Places = NDArray[np.intp]

BOUNDARY, NUMBER = "\n", "0"
STATEMENT, QUESTION, EXCLAMATION = MOODS = range(3)

_TOKEN = re.compile(rf"([^\W_]++(?:[\u0300-\u036f]++[^\W_]*+|[{INVISIBLE}{APOSTROPHES}][^\W_]++)*|\n|\S)")
_ALIKE = dict.fromkeys("“”«»„'", '"') | dict.fromkeys("–—―‐", "-") | {"...": ".", "[": "(", "]": ")"}
_DIGIT = re.compile(r"\d")


def _key(written: str) -> str:
    if written.isascii() and written.isalpha():
        return written.lower()
    key = key_of(written)
    return key if key.isalpha() else NUMBER if _DIGIT.search(key) else _ALIKE.get(key, key)


class Tokens(NamedTuple):
    """Prose repeats itself, so whatever depends only on a spelling is worked out once for each distinct one."""

    written: list[str]
    """The distinct spellings."""
    keys: list[str]
    """How the models know each of those."""
    spelled: Places
    """For each token, its place among the distinct spellings. So are the rest."""
    key_numbers: dict[str, int]
    keyed: Places
    """For each token, its key's number."""
    starts: Places
    """In characters, from the start of its sentence."""
    ends: Places
    sentences: Places
    boundaries: Places
    """The places of the boundaries: sentence N lies between N and N + 1."""

    @classmethod
    def of(cls, sentences: Sequence[str]) -> "Tokens":
        """No sentence may hold a line feed."""
        pieces = _TOKEN.split(BOUNDARY.join(["", *sentences, ""]))
        offsets = np.fromiter(map(len, pieces), np.intp, len(pieces)).cumsum()
        found = pieces[1::2]
        numbers = dict(zip(dict.fromkeys(found), count()))
        spelled = np.fromiter(map(numbers.__getitem__, found), np.intp, len(found))
        is_boundary = spelled == numbers[BOUNDARY]
        boundaries, sentence = np.flatnonzero(is_boundary), is_boundary.cumsum() - 1
        origins = offsets[1::2][boundaries][sentence]
        keys = list(map(_key, numbers))
        key_numbers = dict(zip(keys, range(len(keys)), strict=True))
        return cls(
            list(numbers),
            keys,
            spelled,
            key_numbers,
            np.fromiter(map(key_numbers.__getitem__, keys), np.intp, len(keys))[spelled],
            offsets[:-1:2] - origins,
            offsets[1::2] - origins,
            sentence,
            boundaries,
        )

    def where(self, of_spellings: Iterable[bool]) -> NDArray[np.bool_]:
        """For each token, what is said of its spelling."""
        return np.fromiter(of_spellings, bool, len(self.keys))[self.spelled]

    def among(self, keys: Iterable[str]) -> NDArray[np.bool_]:
        flags = np.zeros(len(self.keys), bool)
        flags[[self.key_numbers[key] for key in keys if key in self.key_numbers]] = True
        return flags[self.keyed]

    def text(self, place: int) -> str:
        written: str = self.written[self.spelled[place]]
        return written

    def key(self, place: int) -> str:
        key: str = self.keys[self.spelled[place]]
        return key

    def in_each_sentence(self, flags: NDArray[np.bool_]) -> Places:
        """For each token, how many of its sentence's tokens are flagged."""
        return np.bincount(self.sentences[flags], minlength=len(self.boundaries))[self.sentences]

    def moods(self) -> Places:
        """A question mark at the far end of a sentence decides between `que` and `qué`."""
        asks, exclaims = (self.in_each_sentence(self.among(marks)) for marks in ("¿?", "¡!"))
        return np.where(asks, QUESTION, np.where(exclaims, EXCLAMATION, STATEMENT))
