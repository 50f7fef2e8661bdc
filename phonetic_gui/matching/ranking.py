"""What every matcher gives back."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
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


class Matcher(ABC):
    @abstractmethod
    def match(self, word: str, count: int) -> Ranking:
        """The whole set for a word, extended to `count` words if the algorithm ranks any beyond it."""

    def match_all(self, words: Sequence[str], count: int) -> Iterator[Ranking]:
        return (self.match(word, count) for word in words)
