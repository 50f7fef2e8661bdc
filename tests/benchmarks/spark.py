"""A million pairs on this computer's cores, with and without Spark.

python -m tests.benchmarks.spark
"""

import json
import os
from pathlib import Path

from phonetic_gui.evaluation.pairs.pair_set import MAX_PAIRS
from tests.benchmarks.measuring import PHONETIC, output_of, print_table, scratch_home, timed

MILLION, FEW = 1_000_000, 1000


def seconds_for(lines, home, *flags):
    (path := Path(home, "pairs.tsv")).write_text("\n".join(lines), "utf-8")
    seconds, printed = timed(lambda: output_of([*PHONETIC, "evaluate", "-a", "meta-soundex", "--json", path, *flags]))
    assert json.loads(printed)["pairs"] == len(lines)
    return seconds


if __name__ == "__main__":
    with scratch_home() as home:
        parts = [
            output_of([*PHONETIC, "generate", "--size", str(MAX_PAIRS), "--seed", str(seed)]).splitlines()
            for seed in range(MILLION // MAX_PAIRS)
        ]
        whole, cores = [line for part in parts for line in part], os.cpu_count()
        seconds_for(whole[:FEW], home)
        embedded = seconds_for(whole[:FEW], home), sum(seconds_for(part, home) for part in parts)
        spark = [seconds_for(lines, home, "--spark", f"local[{cores}]") for lines in (whole[:FEW], whole)]
    rows = ("Embedded, as five files", embedded), (f"`--spark local[{cores}]`", spark)
    print_table(
        ["", "1,000 pairs", "A million pairs (times embedded)"],
        [(name, f"{few:.1f} s", f"{many:.0f} s ({many / embedded[1]:.2f})") for name, (few, many) in rows],
    )
    for more in (2 * cores, 8 * cores):
        saved_a_pair = (embedded[1] - (spark[1] - spark[0]) * cores / more) / MILLION
        print(f"{more} such cores pay from {(spark[0] - embedded[0]) / saved_a_pair:,.0f} pairs.")
