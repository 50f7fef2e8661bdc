"""What every matcher gives back."""

import math
from abc import ABC, abstractmethod
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple


class Ranking(NamedTuple):
    words: Sequence[str]
    """Lower-case suggestions, best first. Never the word itself."""
    scores: Sequence[float]
    """Higher is better. Comparable between dictionaries for one algorithm, so that lists can be merged."""
    set_size: int
    """How many of the first words make up the matcher's set, which recall and precision count."""


NOTHING = Ranking((), (), 0)
# In a score made of distance and frequency, an edit outweighs any difference in frequency.
ONE_EDIT = 10_000
# What evaluation counts as the set: the shortest head of the list that is this likely to hold the word.
_SET_PROBABILITY = 0.95
_LARGEST_SET = 10


def ranking_of(keys: list[str], scores: list[float], count: int) -> Ranking:
    """From log odds, best first."""
    if not keys:
        return NOTHING
    running = list(accumulate([math.exp(score - scores[0]) for score in scores]))
    set_size = min(_LARGEST_SET, bisect_left(running, _SET_PROBABILITY * running[-1]) + 1)
    kept = max(count, set_size)
    return Ranking(keys[:kept], scores[:kept], set_size)


class Matcher(ABC):
    @abstractmethod
    def match(self, word: str, count: int) -> Ranking:
        """The whole set for a word, extended to `count` words if the algorithm ranks any beyond it."""

    def match_all(self, words: Sequence[str], count: int) -> Iterator[Ranking]:
        return (self.match(word, count) for word in words)
