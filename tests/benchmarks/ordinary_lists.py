"""Finding duplicates in ordinary lists, with the roles guessed.

python -m tests.benchmarks.ordinary_lists [tuned-on]
"""

import sys
from collections import Counter
from itertools import product
from pathlib import Path

from tests.benchmarks.measuring import print_table, scratch_home
from tests.names.ordinary.layouts import HELD_OUT, TUNED_ON, write_list
from tests.names.ordinary.scoring import SCORE_BANDS, counts_of, outcome_of

# The shorter lists are made more often, so that the longest do not decide the figures.
LISTS_OF_EACH_LENGTH = {15: 8, 60: 6, 250: 4, 1000: 1, 5000: 1}
SHARES_DUPLICATED = 0, 0.03, 0.15


def measure(name, layout, folder):
    counts = Counter()
    for (rows, lists), share in product(LISTS_OF_EACH_LENGTH.items(), SHARES_DUPLICATED):
        for number in range(lists):
            identities = write_list(
                path := Path(folder, "list.csv"), layout, rows, share, f"{name} {rows} {share} {number}"
            )
            counts.update(counts_of(outcome_of(path), identities))
    return counts


def row_of(title, counts):
    shares = (f"{counts[each] / counts['pairs']:.1%}" for each in ("joined", "found"))
    return (
        title,
        f"{counts['rows']:,}",
        f"{counts['wrong'] / counts['rows']:.2%}",
        *shares,
        f"{100 * counts['asked'] / counts['rows']:.1f}",
    )


if __name__ == "__main__":
    with scratch_home() as home:
        layouts = TUNED_ON if sys.argv[1:] == ["tuned-on"] else HELD_OUT
        measured = {f"`{name}`": measure(name, layout, home) for name, layout in layouts.items()}
    total = measured["All"] = sum(measured.values(), Counter())
    header = ["Layout", "Rows", "Rows wrongly joined", "True pairs joined", "Joined or asked", "Questions in 100 rows"]
    print_table(header, [row_of(*each) for each in measured.items()])
    bands = [
        (shown, total[band, "score"], total[band, "right"]) for band in SCORE_BANDS if (shown := total[band, "shown"])
    ]
    print_table(
        ["Mean score", "Pairs", "Right"],
        [(f"{score / n:.2f}", f"{n:,}", f"{right / n:.0%}") for n, score, right in bands],
    )
