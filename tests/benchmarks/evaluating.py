"""`phonetic evaluate` with the thesis's six English algorithms, beside Hunspell suggesting for the same words.

python -m tests.benchmarks.evaluating    (Linux)
"""

import os
import random
import subprocess
from pathlib import Path

from phonetic_gui.algorithms.registry import THESIS_ENCODERS
from tests.benchmarks import peers
from tests.benchmarks.measuring import PHONETIC, print_table, scratch_home, timed
from tests.reference import misspellings

ALGORITHMS = [f"--algorithm={encoder.name}" for encoder in THESIS_ENCODERS if encoder.language == "en"]


def run(pairs, home):
    """The seconds and peak megabytes of the whole command."""
    path = Path(home, "pairs.tsv")
    path.write_text("".join(f"{typed}\t{correct}\n" for typed, correct in pairs), "utf-8")
    quiet = subprocess.DEVNULL
    process = subprocess.Popen([*PHONETIC, "evaluate", *ALGORITHMS, path], stdout=quiet, stderr=quiet)
    seconds, (_, status, usage) = timed(lambda: os.wait4(process.pid, 0))
    if status:
        raise SystemExit("phonetic evaluate failed")
    return seconds, usage.ru_maxrss * 1024 / 1e6


if __name__ == "__main__":
    real = misspellings("en-wikipedia-train") + misspellings("en-birkbeck-train")
    random.Random(1).shuffle(real)
    few, many = real[:4000], (real * 2)[:40_000]
    with scratch_home() as home:
        run(few, home)
        results = {len(pairs): min(run(pairs, home) for _ in range(2)) for pairs in (few, many)}
    hunspell, _ = peers.hunspell("en", [typed for typed, _ in few])
    rows = [["Hunspell, 4,000 words", f"{hunspell:.1f} s", "1", ""]]
    for count, (seconds, megabytes) in results.items():
        rows.append(
            [f"Six algorithms, {count:,} pairs", f"{seconds:.1f} s", f"{seconds / hunspell:.3f}", f"{megabytes:.0f} MB"]
        )
    print_table(["Run", "Time", "Share of Hunspell's", "Peak memory"], rows)
