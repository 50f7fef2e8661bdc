"""How likely a word is after the two before it: a pruned Kneser-Ney model with back-off."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.spelling.text.tokens import Places

Nats = NDArray[np.float32]

STEPS_PER_NAT = 4
"""Logarithms are stored as bytes. Finer steps only cost space."""
BOUNDARY_WORD = 0
_PARENTS_AT_ONCE = 500  # All at once would leave the process tens of megabytes larger.


def _keys(children: NDArray[Any], gaps: NDArray[Any], words: int) -> NDArray[Any]:
    """Each entry as its parent's number times `words` plus its word. The file has the gaps between sibling words."""
    keys = np.empty(len(gaps), np.uint32 if len(children) * words < 2**32 else np.int64)
    done = 0
    for first in range(0, len(children), _PARENTS_AT_ONCE):
        counts = children[first : first + _PARENTS_AT_ONCE].astype(np.intp)
        own = slice(done, done := done + int(counts.sum()))
        running = np.concatenate([[0], gaps[own].cumsum(dtype=np.int64)])
        origins = np.arange(first, first + len(counts)) * words - running[counts.cumsum() - counts]
        keys[own] = running[1:] + origins.repeat(counts)
    return keys


def _find(keys: NDArray[Any], wanted: NDArray[Any]) -> tuple[Places, NDArray[np.bool_]]:
    wanted = wanted.astype(keys.dtype)
    order, places = wanted.argsort(), np.empty(len(wanted), np.intp)
    places[order] = keys.searchsorted(wanted[order]).clip(max=len(keys) - 1)  # In order, the search stays in the cache.
    return places, keys[places] == wanted


class Trigrams:
    def __init__(self, arrays: Mapping[str, NDArray[Any]]) -> None:
        self._words = len(arrays["unigram_costs"])
        self._bigrams = _keys(arrays["unigram_children"], arrays["bigram_gaps"], self._words)
        self._trigrams = _keys(arrays["bigram_children"], arrays["trigram_gaps"], self._words)
        self._costs = [arrays[f"{order}gram_costs"] for order in ("uni", "bi", "tri")]
        self._backoffs = [arrays[f"{order}gram_backoffs"] for order in ("uni", "bi")]

    def alone(self, words: Places) -> Nats:
        return np.asarray(self._costs[0][words] / -STEPS_PER_NAT, np.float32)

    def log_probability(self, first: Places, second: Places, word: Places) -> Nats:
        pair, has_pair = _find(self._bigrams, second * self._words + word)
        cost = np.where(
            has_pair, self._costs[1][pair], self._backoffs[0][second].astype(np.int16) + self._costs[0][word]
        )
        history, has_history = _find(self._bigrams, first * self._words + second)
        has_history &= second != BOUNDARY_WORD
        triple, has_triple = _find(self._trigrams, history * self._words + word)
        cost = np.where(
            has_history & has_triple, self._costs[2][triple], cost + has_history * self._backoffs[1][history]
        )
        return np.asarray(cost / -STEPS_PER_NAT, np.float32)

    def in_gap(self, words: Places, left: Places, right: Places, *filling: Places) -> Nats:
        """The log probability of `filling` and of the two words after it, put between two places of a run of words."""
        before, after = words.take(left - 1, mode="clip"), words.take(right + 1, mode="clip")
        run = [before, words[left], *filling, words[right], after]
        terms = [self.log_probability(*run[at : at + 3]) for at in range(len(run) - 2)]
        terms[-1] *= words[right] != BOUNDARY_WORD
        total: Nats = np.sum(terms, 0)
        return total
