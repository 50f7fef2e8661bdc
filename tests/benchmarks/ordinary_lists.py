"""Finding duplicates in ordinary lists, with the roles guessed.

python -m tests.benchmarks.ordinary_lists [tuned-on | LIST.csv...]

The first column of a real list says who each person is. It is hidden from the matching.
"""

import csv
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


def measure_real(path, folder):
    with path.open(encoding="utf-8", newline="") as stream:
        rows = list(csv.reader(stream))
    with (copy := Path(folder, "list.csv")).open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows(row[1:] for row in rows)
    return counts_of(outcome_of(copy), [row[0] for row in rows[1:]])


def row_of(title, counts):
    shares = (f"{counts[each] / counts['pairs']:.1%}" if counts["pairs"] else "" for each in ("joined", "found"))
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
        real = [Path(each) for each in sys.argv[1:] if each != "tuned-on"]
        measured = {path.stem: measure_real(path, home) for path in real} or {
            f"`{name}`": measure(name, layout, home) for name, layout in layouts.items()
        }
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
