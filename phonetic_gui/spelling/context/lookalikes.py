"""Whether a capitalised word is near enough to an ordinary one to be worth ranking suggestions for."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.progress import batches, silent


def shortenings(word: str) -> list[str]:
    """Two words have one in common if they are an edit apart, and often if two."""
    return [word, *[word[:at] + word[at + 1 :] for at in range(len(word))]]


class Lookalikes:
    """Most names resemble nothing, and this passes them in a fiftieth of the time that ranking takes."""

    def __init__(self, words: Iterable[str], language: Language) -> None:
        self._sound_key = language.sound_key
        self._hashes = np.sort(np.concatenate([self._of(batch)[0] for batch in batches(list(words), "", silent, 1000)]))

    def _of(self, words: Sequence[str]) -> tuple[NDArray[np.int64], NDArray[np.intp]]:
        """Hashes of their shortenings and sounds, and whose each is."""
        sounds = self._sound_key.encode_all(words)
        hashes = [
            hash(each) for word, sound in zip(words, sounds, strict=True) for each in (f" {sound}", *shortenings(word))
        ]
        return np.array(hashes, np.int64), np.arange(len(words)).repeat([len(word) + 2 for word in words])

    def among(self, words: Sequence[str]) -> list[bool]:
        """For words without capitals or accents."""
        if not words:
            return []
        hashes, owners = self._of(words)
        is_shared = self._hashes.take(self._hashes.searchsorted(hashes), mode="clip") == hashes
        found: list[bool] = (np.bincount(owners[is_shared], minlength=len(words)) > 0).tolist()
        return found
