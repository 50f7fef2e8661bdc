"""A small network that says how well a word fills a gap in a sentence.

A word's vector is its own plus those of its last two and last four letters, so rare words and misspellings have one
too. The three words on each side of the gap, and the sums of those further off, go through one hidden layer to
make the vector that the gap wants. Its product with a word's is about that word's log probability there.
"""

import zlib
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.spelling.text.tokens import Places, Tokens

Vectors = NDArray[np.float32]

NEAR, FAR = 3, 10
SLOTS = 2 * (NEAR + 1)
FAR_WEIGHT = 0.35
"""About one over the root of their number, so that the sum is as long as one vector."""
ENDINGS = 4096
_ENDING_LENGTHS = (2, 4)
_BLOCK = 16
_NEIGHBOURS = (-2, -1, 1, 2)
_GAPS_AT_ONCE = 1024  # Their inputs then fit in the processor's cache.


def endings_of(keys: Sequence[str]) -> Places:
    """A row of hashed endings for each word."""
    hashes = np.empty((len(keys), len(_ENDING_LENGTHS)), np.intp)
    for column, length in enumerate(_ENDING_LENGTHS):
        endings = [key[-length:] for key in keys]
        known = {each: zlib.crc32(each.encode(errors="replace"), length) % ENDINGS for each in set(endings)}
        hashes[:, column] = np.fromiter(map(known.__getitem__, endings), np.intp, len(keys))
    return hashes


class GapFiller:
    def __init__(self, arrays: Mapping[str, NDArray[Any]]) -> None:
        self._words, self._scale = arrays["word_vectors"], np.float32(arrays["vector_step"])
        self._endings = arrays["ending_vectors"].astype(np.float32)
        self._biases = arrays["word_biases"].astype(np.float32)
        self.hidden, self.moods, self.output = (
            arrays[name].astype(np.float32) for name in ("hidden_weights", "mood_biases", "output_weights")
        )

    def vectors(self, words: Places, endings: Places) -> Vectors:
        vectors: Vectors = self._words.take(words, 0) * self._scale
        for column in endings.T:
            vectors += self._endings.take(column, 0)
        return vectors

    def fit(self, wanted: Vectors, words: Places, vectors: Vectors) -> Vectors:
        """In nats, a row at a time."""
        scores: Vectors = np.einsum("ij,ij->i", wanted, vectors) + self._biases[words]
        return scores


def _running_sums(vectors: Vectors) -> Vectors:
    """Row N is the weighted sum of the first N. By blocks, since `cumsum` down columns is five times slower."""
    sums = np.zeros(((len(vectors) // _BLOCK + 1) * _BLOCK, vectors.shape[1]), np.float32)
    np.multiply(vectors, np.float32(FAR_WEIGHT), out=sums[1 : len(vectors) + 1])
    blocks = sums.reshape(-1, _BLOCK, vectors.shape[1])
    for row in range(1, _BLOCK):
        blocks[:, row] += blocks[:, row - 1]
    blocks[1:] += blocks[:-1, -1:].cumsum(0)
    return sums


class GapContext:
    """The network at work on one run of tokens, each with its vector."""

    def __init__(self, filler: GapFiller, tokens: Tokens, vectors: Vectors) -> None:
        self._filler, self._tokens, self._vectors, self._moods = filler, tokens, vectors, tokens.moods()
        self._sums = _running_sums(vectors)

    def _hidden(self, left: Places, right: Places) -> Vectors:
        """Before the negative values are cut off."""
        sentences, filler = self._tokens.sentences[left], self._filler
        first, last = self._tokens.boundaries[sentences], self._tokens.boundaries[sentences + 1]
        steps = np.arange(NEAR)
        near = np.hstack([left[:, None] - steps, right[:, None] + steps]).clip(first[:, None], last[:, None])
        far_left = [np.maximum(left + 1 - reach, first + 1) for reach in (NEAR, FAR)]
        far_right = [np.minimum(right + reach, last) for reach in (FAR, NEAR)]
        hidden: Vectors = filler.moods[self._moods[left + 1]]
        for start in range(0, len(left), _GAPS_AT_ONCE):
            some = slice(start, start + _GAPS_AT_ONCE)
            far = [
                self._sums.take(end[some], 0) - self._sums.take(begin[some], 0) for end, begin in (far_left, far_right)
            ]
            hidden[some] += (
                np.hstack([self._vectors.take(near[some], 0).reshape(len(far[0]), -1), *far]) @ filler.hidden
            )
        return hidden

    def wanted(self, left: Places, right: Places) -> Vectors:
        """For the gap between each two places."""
        hidden = self._hidden(left, right)
        wanted: Vectors = np.maximum(hidden, 0, out=hidden) @ self._filler.output
        return wanted

    def neighbours_gain(self, places: Places, vectors: Vectors, is_word: NDArray[np.bool_]) -> Vectors:
        """How much better the words round each place fit if it holds that vector's word: a second opinion."""
        distinct, owners = np.unique(places, return_inverse=True)
        changes, gains = vectors - self._vectors[places], np.zeros(len(places), np.float32)
        width, sentences = vectors.shape[1], self._tokens.sentences
        for step in _NEIGHBOURS:
            others = (distinct + step).clip(0, len(is_word) - 1)
            counts = is_word[others] & (sentences[others] == sentences[distinct])
            others = np.where(counts, others, distinct)
            slot = step - 1 if step > 0 else NEAR - step - 1
            before = self._hidden(others - 1, others + 1)[owners]
            after = before + changes @ self._filler.hidden[slot * width : (slot + 1) * width]
            worth = (self._vectors[others] * counts[:, None]) @ self._filler.output.T
            gains += np.einsum("ij,ij->i", np.maximum(after, 0) - np.maximum(before, 0), worth[owners])
        return gains
