"""Whether a capitalised word is near enough to an ordinary one to be worth ranking suggestions for."""

from collections.abc import Collection, Iterable, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.progress import batches, silent

_LONG_WORD = 8
_WORDS_KNOWN_BY_EAR, _SHORTEST_BY_EAR = 12_000, 6


def shortenings(word: str) -> list[str]:
    """Two words have one in common if they are an edit apart, and often if two."""
    return [word, *[word[:at] + word[at + 1 :] for at in range(len(word))]]


class Lookalikes:
    """Most names resemble nothing, and this passes them in a twentieth of the time that ranking takes."""

    def __init__(self, words: Iterable[str], sound_key: Encoder) -> None:
        self._words, self._sound_key = list(words), sound_key
        hashes = np.concatenate([self._hashes_of(some) for some in batches(self._words, "", silent, 1000)])
        order, owners = hashes.argsort(), _owners(self._words)
        self._hashes, self._owners = hashes[order], owners[order]
        self._is_sound = np.diff(owners, prepend=owners[:1] - 1).astype(bool)[order]

    def _hashes_of(self, words: Sequence[str]) -> NDArray[np.int64]:
        """Each word's sound, and then its shortenings."""
        pairs = zip(words, self._sound_key.encode_all(words), strict=True)
        return np.array([hash(each) for word, sound in pairs for each in (f" {sound}", *shortenings(word))], np.int64)

    def _rough_sounds(self, words: Sequence[str]) -> list[str]:
        """Spelling does not show whether a g is hard."""
        return [sound.replace("j", "g") for sound in self._sound_key.encode_all(words)]

    @cached_property
    def _near_sounds(self) -> NDArray[np.int64]:
        long = [word for word in self._words[:_WORDS_KNOWN_BY_EAR] if len(word) >= _SHORTEST_BY_EAR]
        sounds = map(self._rough_sounds, batches(long, "", silent, 1000))
        return np.unique([hash(each) for some in sounds for sound in some for each in shortenings(sound)])

    def by_ear_among(self, words: Collection[str]) -> set[str]:
        """Those that are about one sound from one of ours, however they are spelled. Any short word would be."""
        asked = [word for word in words if len(word) >= _SHORTEST_BY_EAR]
        near = [shortenings(sound) for sound in self._rough_sounds(asked)]
        hashes = np.array([hash(each) for own in near for each in own], np.int64)
        known = self._near_sounds
        is_known = known.take(known.searchsorted(hashes), mode="clip") == hashes
        return {asked[owner] for owner in np.arange(len(asked)).repeat(list(map(len, near)))[is_known].tolist()}

    def among(self, words: Collection[str]) -> set[str]:
        """Those that sound like one of ours, or are an edit from it, or two if long. Without capitals or accents."""
        if not (asked := list(words)):
            return set()
        hashes, found = self._hashes_of(asked), set()
        starts, ends = (self._hashes.searchsorted(hashes), self._hashes.searchsorted(hashes, "right"))
        rows = np.flatnonzero(ends > starts)
        for owner, start, end in zip(*(each[rows].tolist() for each in (_owners(asked), starts, ends)), strict=True):
            if (word := asked[owner]) not in found:
                edits = 1 + (len(word) >= _LONG_WORD) + bool(self._is_sound[start]) * (1 + (len(word) >= _LONG_WORD))
                if any(OSA.distance(word, self._words[other]) <= edits for other in self._owners[start:end].tolist()):
                    found.add(word)
        return found


def _owners(words: Sequence[str]) -> NDArray[np.int32]:
    return np.arange(len(words), dtype=np.int32).repeat([len(word) + 2 for word in words])
