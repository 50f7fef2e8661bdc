"""Whether one algorithm's lead over another on the same pairs could be chance.

Misspellings of one word succeed and fail together, so each word is one observation: the number of its misspellings
that the first algorithm gets, less the number that the second gets. If neither is better, each such lead is as likely
negative as positive. With one misspelling a word, this is McNemar's exact test.
"""

import math
from collections.abc import Mapping, Sequence

import numpy as np

LEVEL = 0.05
_MOST_EXACT = 5000
"""Of the leads' total size. Beyond it the normal curve is as good, and far quicker."""


def _coin_tosses(count: int) -> list[float]:
    logs = [math.lgamma(heads + 1) for heads in range(count + 1)]
    return [math.exp(logs[-1] - own - other - count * math.log(2)) for own, other in zip(logs, logs[::-1], strict=True)]


def p_value(leads: Mapping[int, int]) -> float:
    """Two-sided. `leads` says how many words have each lead."""
    sizes = {size: leads.get(size, 0) + leads.get(-size, 0) for size in sorted({abs(lead) for lead in leads} - {0})}
    observed, reach = (
        abs(sum(lead * count for lead, count in leads.items())),
        sum(size * count for size, count in sizes.items()),
    )
    if not observed:
        return 1.0
    if reach > _MOST_EXACT:
        return math.erfc((observed - 1) / math.sqrt(2 * sum(size**2 * count for size, count in sizes.items())))
    chances = np.ones(1)  # Of each total of the leads that fall to the first algorithm.
    for size, count in sizes.items():
        spread = np.zeros(size * count + 1)
        spread[::size] = _coin_tosses(count)
        chances = np.convolve(chances, spread)
    return min(1.0, 2 * float(chances[: (reach - observed) // 2 + 1].sum()))


def holm(p_values: Sequence[float]) -> list[float]:
    """Adjusted so that the chance of any false lead among them all stays under the level."""
    adjusted, highest = [0.0] * len(p_values), 0.0
    for done, place in enumerate(sorted(range(len(p_values)), key=p_values.__getitem__)):
        adjusted[place] = highest = max(highest, min(1.0, (len(p_values) - done) * p_values[place]))
    return adjusted
