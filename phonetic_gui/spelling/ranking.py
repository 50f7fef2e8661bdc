"""What every matcher gives back."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol


class Ranking(NamedTuple):
    words: Sequence[str]
    """Lower-case suggestions, best first. Never the word itself."""
    scores: Sequence[float]
    """Higher is better. Comparable between dictionaries for one algorithm, so that lists can be merged."""
    set_size: int
    """How many of the first words make up the matcher's set, which recall and precision count."""


NOTHING = Ranking((), (), 0)


class Matcher(Protocol):
    def match(self, word: str, count: int) -> Ranking:
        """The whole set for a word, extended to `count` words if the algorithm ranks any beyond it."""
        ...
