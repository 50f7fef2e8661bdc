"""Counting the trigram model: interpolated Kneser-Ney, pruned to the entries that change it most."""

from typing import NamedTuple

import numpy as np

from phonetic_gui.spelling.models.trigrams import BOUNDARY_WORD, STEPS_PER_NAT

BIGRAMS, TRIGRAMS = 650_000, 750_000
_DISCOUNTS = np.array([0, 0.75, 1.1, 1.4])
"""By count, up to three: about what Chen and Goodman's estimates come to on text of this size."""


class _Level(NamedTuple):
    keys: np.ndarray
    """A history's number times the size of the vocabulary, plus the word."""
    histories: np.ndarray
    probabilities: np.ndarray
    lower: np.ndarray
    """What the next shorter history gives the word."""


def _interpolated(keys: np.ndarray, counts: np.ndarray, size: int, lower: np.ndarray) -> _Level:
    histories, discounts = keys // size, _DISCOUNTS[np.minimum(counts, len(_DISCOUNTS) - 1)]
    totals, spared = (np.bincount(histories, each)[histories] for each in (counts, discounts))
    return _Level(keys, histories, (counts - discounts + spared * lower) / totals, lower)


def _most_telling(level: _Level, counts: np.ndarray, wanted: int) -> np.ndarray:
    """Seymore and Rosenfeld's weighted difference."""
    worth = (counts - _DISCOUNTS[1]) * np.abs(np.log(level.probabilities / level.lower)) * (counts > 1)
    return worth > (np.sort(worth)[-wanted] if len(worth) > wanted else 0)


def _backoffs(level: _Level, kept: np.ndarray, histories: int) -> np.ndarray:
    own, lower = (
        np.bincount(level.histories[kept], each[kept], histories) for each in (level.probabilities, level.lower)
    )
    return np.maximum(1 - own, 1e-4) / np.maximum(1 - lower, 1e-4)


def _costs(probabilities: np.ndarray) -> np.ndarray:
    return np.round(-STEPS_PER_NAT * np.log(probabilities)).clip(-128, 127).astype(np.int8)


def _gaps(parents: np.ndarray, words: np.ndarray) -> np.ndarray:
    return np.where(np.diff(parents, prepend=-1) == 0, np.diff(words, prepend=0), words).astype(np.uint16)


def count_trigrams(words: np.ndarray, size: int) -> dict[str, np.ndarray]:
    words = words.astype(np.int64)
    pairs, pair_at, pair_counts = np.unique(words[:-1] * size + words[1:], return_inverse=True, return_counts=True)
    inside = words[1:-1] != BOUNDARY_WORD
    triples, triple_counts = np.unique((pair_at[:-1] * size + words[2:])[inside], return_counts=True)
    last_pairs = pairs.searchsorted(pairs[triples // size] % size * size + triples % size)
    # Lower orders count the different words that came before, which nothing does at a sentence's start.
    continuations = np.where(pairs // size == BOUNDARY_WORD, pair_counts, np.bincount(last_pairs, minlength=len(pairs)))
    unigrams = np.bincount(pairs % size, minlength=size) + 0.5
    unigrams /= unigrams.sum()
    second = _interpolated(pairs, np.maximum(continuations, 1), size, unigrams[pairs % size])

    kept_pairs = _most_telling(second, pair_counts, BIGRAMS)
    unigram_backoffs = _backoffs(second, kept_pairs, size)
    pruned = np.where(kept_pairs, second.probabilities, unigram_backoffs[second.histories] * second.lower)
    third = _interpolated(triples, triple_counts, size, second.probabilities[last_pairs])._replace(
        lower=pruned[last_pairs]
    )
    kept_triples = _most_telling(third, triple_counts * kept_pairs[third.histories], TRIGRAMS)
    parents = (kept_pairs.cumsum() - 1)[third.histories[kept_triples]]
    return {
        "unigram_costs": _costs(unigrams),
        "unigram_backoffs": _costs(unigram_backoffs),
        "unigram_children": np.bincount(second.histories[kept_pairs], minlength=size).astype(np.uint16),
        "bigram_gaps": _gaps(second.histories[kept_pairs], pairs[kept_pairs] % size),
        "bigram_costs": _costs(second.probabilities[kept_pairs]),
        "bigram_backoffs": _costs(_backoffs(third, kept_triples, len(pairs))[kept_pairs]),
        "bigram_children": np.bincount(parents, minlength=kept_pairs.sum()).astype(np.uint16),
        "trigram_gaps": _gaps(parents, triples[kept_triples] % size),
        "trigram_costs": _costs(third.probabilities[kept_triples]),
    }
