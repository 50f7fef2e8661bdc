"""Which of a word list's columns of numbers says how common its words are."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from phonetic_gui.algorithms.letters import fold_accents

_RANK = re.compile(r"rank|rango|puesto|posici|position|\borden|\border")
_COUNT = re.compile(r"count|freq|frec|occur|ocurr|total|veces|zipf|per ?m|recuento|cantidad|aparici")
_NEITHER = re.compile(
    r"\b(?:id|no|index|year|ano|length|letters|letras|longitud|syllables|silabas|grade|cum\w*|acum\w*)\b|#"
)
_COMMONEST = 1e6
"""By Zipf's law, a word's count is about that of the commonest divided by its rank."""


class Frequencies(NamedTuple):
    column: int
    are_ranks: bool = False

    def count_of(self, number: float) -> float:
        return _COMMONEST / number if self.are_ranks and number else number


def _are_ranks(numbers: Sequence[float]) -> bool:
    """Each is one more than how many come before it, with or without gaps after a tie, in any order."""
    ordered = sorted(numbers)
    steps = (
        after in (before, before + 1, ordered[0] + place) for place, (before, after) in enumerate(pairwise(ordered), 1)
    )
    is_spread = ordered[0] <= 1 and len(set(ordered)) > max(2, len(ordered) / 2)
    return all(steps) and (is_spread or all(after - before == 1 for before, after in pairwise(numbers)))


def frequencies_among(columns: dict[int, tuple[str, list[float]]]) -> Frequencies | None:
    """Each column has its heading, perhaps empty, and a sample. One that only counts the rows says nothing."""
    headings = {column: fold_accents(heading).replace("_", " ") for column, (heading, _) in columns.items()}
    ranks = [column for column, heading in headings.items() if _RANK.search(heading)]
    others = [column for column, heading in headings.items() if column not in ranks and not _NEITHER.search(heading)]
    counts = [column for column in others if _COUNT.search(headings[column])]
    counts += [column for column in others if not _are_ranks(columns[column][1])]
    return Frequencies(counts[0]) if counts else Frequencies(ranks[0], True) if ranks else None
