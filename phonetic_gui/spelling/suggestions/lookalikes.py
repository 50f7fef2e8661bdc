"""Whether a capitalised word is near enough to an ordinary one to be worth ranking suggestions for."""

import hashlib
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.progress import batches, silent

Hashes = NDArray[np.uint64]

_LONG_WORD = 8
_AT_ONCE = 2000
_WEIGHTS = np.frombuffer(hashlib.shake_128().digest(8 * 64), np.uint64)
"""As good as random. Letters beyond the last are not hashed."""
_WORDS_KNOWN_BY_EAR, _SHORTEST_BY_EAR = 12_000, 6


def shortenings(word: str) -> list[str]:
    """Two words have one in common if they are an edit apart, and often if two."""
    return [word, *[word[:at] + word[at + 1 :] for at in range(len(word))]]


def _hashed(words: Sequence[str]) -> tuple[Hashes, NDArray[np.bool_]]:
    """A row for each word, with the hashes of its `shortenings`; and which cells are in use."""
    width = max(1, min(len(_WEIGHTS) - 1, max(map(len, words))))
    codes = np.array(words, f"U{width}").view(np.uint32).reshape(len(words), width).astype(np.uint64)
    # A hash is the sum of the letters, each times the weight of its place. Those after a gap move up one place.
    terms, moved = codes * _WEIGHTS[1 : width + 1], codes * _WEIGHTS[:width]
    before, after = terms.cumsum(1) - terms, moved.sum(1, keepdims=True) - moved.cumsum(1)
    is_used = np.hstack([np.ones((len(words), 1), bool), codes > 0])
    return np.hstack([terms.sum(1, keepdims=True), before + after]), is_used


def _flattened(hashes: Hashes, is_used: NDArray[np.bool_]) -> tuple[Hashes, NDArray[np.int32]]:
    """With the number of each one's word."""
    return hashes[is_used], np.nonzero(is_used)[0].astype(np.int32)


class Lookalikes:
    """Most names resemble nothing, and this passes them in a twentieth of the time that ranking takes."""

    def __init__(self, words: Iterable[str], sound_key: Encoder) -> None:
        self._words, self._sound_key = list(words), sound_key
        parts = [self._hashes_of(some) for some in batches(self._words, "", silent, _AT_ONCE)]
        hashes = np.concatenate([hashes for hashes, _ in parts])
        owners = np.concatenate([owners + _AT_ONCE * number for number, (_, owners) in enumerate(parts)])
        order = hashes.argsort()
        self._hashes, self._owners = hashes[order], owners[order]
        self._is_sound = np.diff(owners, prepend=owners[:1] - 1).astype(bool)[order]

    def _hashes_of(self, words: Sequence[str]) -> tuple[Hashes, NDArray[np.int32]]:
        """Each word's sound, and then its shortenings."""
        sounds, (hashes, is_used) = _hashed(self._sound_key.encode_all(words))[0], _hashed(words)
        return _flattened(np.hstack([~sounds[:, :1], hashes]), np.hstack([is_used[:, :1], is_used]))

    def _rough_sounds(self, words: Sequence[str]) -> list[str]:
        """Spelling does not show whether a g is hard."""
        return [sound.replace("j", "g") for sound in self._sound_key.encode_all(words)]

    @cached_property
    def _near_sounds(self) -> Hashes:
        long = [word for word in self._words[:_WORDS_KNOWN_BY_EAR] if len(word) >= _SHORTEST_BY_EAR]
        sounds = map(self._rough_sounds, batches(long, "", silent, _AT_ONCE))
        return np.sort(np.concatenate([_flattened(*_hashed(some))[0] for some in sounds]))

    def by_ear_among(self, words: Collection[str]) -> set[str]:
        """Those that are about one sound from one of ours, however they are spelled. Any short word would be."""
        asked = [word for word in words if len(word) >= _SHORTEST_BY_EAR]
        if not asked:
            return set()
        (hashes, owners), known = _flattened(*_hashed(self._rough_sounds(asked))), self._near_sounds
        is_known = known.take(known.searchsorted(hashes), mode="clip") == hashes
        return {asked[owner] for owner in owners[is_known].tolist()}

    def among(self, words: Collection[str]) -> set[str]:
        """Those that sound like one of ours, or are an edit from it, or two if long. Without capitals or accents."""
        if not (asked := list(words)):
            return set()
        (hashes, owners), found = self._hashes_of(asked), set()
        starts, ends = (self._hashes.searchsorted(hashes), self._hashes.searchsorted(hashes, "right"))
        rows = np.flatnonzero(ends > starts)
        for owner, start, end in zip(*(each[rows].tolist() for each in (owners, starts, ends)), strict=True):
            if (word := asked[owner]) not in found:
                edits = 1 + (len(word) >= _LONG_WORD) + bool(self._is_sound[start]) * (1 + (len(word) >= _LONG_WORD))
                if any(OSA.distance(word, self._words[other]) <= edits for other in self._owners[start:end].tolist()):
                    found.add(word)
        return found
