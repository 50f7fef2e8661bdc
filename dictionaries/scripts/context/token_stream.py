"""The training text as one array of numbers."""

from typing import NamedTuple

import numpy as np

from phonetic_gui.progress import batches, silent
from phonetic_gui.spelling.text.tokens import BOUNDARY, Tokens

NAME, RARE = "<name>", "<rare>"
MODELLED_WORDS = 42_000
_FEWEST_USES = 4


class TokenStream(NamedTuple):
    keys: list[str]
    """Every distinct one: the three special ones, then the commonest first."""
    modelled: int
    """How many of the keys the models know. Any other counts as `NAME` or `RARE`."""
    counts: np.ndarray
    tokens: np.ndarray
    """Places in `keys`."""
    words: np.ndarray
    """The same as the models know them."""
    moods: np.ndarray
    weights: np.ndarray


def encode(text: list[tuple[list[str], float]]) -> TokenStream:
    numbers = {BOUNDARY: 0, NAME: 1, RARE: 2}
    columns: list[tuple[np.ndarray, ...]] = [
        (np.zeros(1, np.int32), np.zeros(1, bool), np.zeros(1, np.uint8), np.zeros(1, np.float16))
    ]
    for sentences, weight in text:
        for some in batches(sentences, "", silent, 50_000):
            tokens = Tokens.of(some)
            known = np.array([numbers.setdefault(key, len(numbers)) for key in tokens.keys], np.int32)
            capitals = tokens.where([written[0].isupper() for written in tokens.written])
            weights = np.full(len(capitals), weight, np.float16)
            columns.append(
                tuple(each[1:] for each in (known[tokens.spelled], capitals, tokens.moods().astype(np.uint8), weights))
            )
    tokens, capitals, moods, weights = map(np.concatenate, zip(*columns, strict=True))
    counts = np.bincount(tokens, weights.astype(np.float64), len(numbers))
    # A name says little about its neighbours, so it needs more uses to earn a place of its own.
    worth = counts - 0.8 * np.bincount(tokens[capitals], weights[capitals].astype(np.float64), len(numbers))
    worth[: len((BOUNDARY, NAME, RARE))] = np.inf
    order = np.argsort(-worth, kind="stable")
    modelled = min(MODELLED_WORDS, int((worth >= _FEWEST_USES).sum()))
    keys, tokens = list(numbers), order.argsort().astype(np.int32)[tokens]
    words = np.where(tokens < modelled, tokens, np.where(capitals, numbers[NAME], numbers[RARE])).astype(np.int32)
    return TokenStream([keys[number] for number in order], modelled, counts[order], tokens, words, moods, weights)
