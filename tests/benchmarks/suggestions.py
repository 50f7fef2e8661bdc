"""How often the right word comes first and in the first ten, and the time for a word, beside the peers.

python -m tests.benchmarks.suggestions
"""

import json
from functools import partial

from tests.benchmarks import peers
from tests.benchmarks.measuring import PHONETIC, best_time, output_of, print_table, scratch_home, timed
from tests.reference import misspellings

FILES = ("en-birkbeck-dev", "en-wikipedia-dev", "es-wikipedia-dev", "es-learners-dev")


def ours(algorithm, language, words):
    """The whole command, with its start-up taken off as the peers' is. Nothing remembers a word's suggestions."""
    run = partial(output_of, [*PHONETIC, "suggest", "-l", language, "-a", algorithm, "--json"])
    start_up = best_time(lambda: run("warmup"), 4)
    seconds, output = min(timed(lambda: run("\n".join(words))) for _ in range(2))
    return seconds - start_up, [json.loads(line)["suggestions"] for line in output.splitlines()]


CHECKERS = {
    "`hybrid`": partial(ours, "hybrid"),
    "`meta-soundex`": partial(ours, "meta-soundex"),
    "Hunspell": peers.hunspell,
    "Aspell": peers.aspell,
    "Ispell": peers.ispell,
    "SymSpell": peers.symspellpy,
}


def measure(checker, file):
    pairs = misspellings(file)
    seconds, answers = checker(file[:2], [typed for typed, _ in pairs])
    hits = (
        sum(meant in map(str.lower, offered[:top]) for (_, meant), offered in zip(pairs, answers, strict=True))
        for top in (1, 10)
    )
    return " / ".join(f"{100 * count / len(pairs):.1f}" for count in hits), 1000 * seconds / len(pairs)


if __name__ == "__main__":
    with scratch_home():
        results = {name: [measure(checker, file) for file in FILES] for name, checker in CHECKERS.items()}
    print_table(["First / in ten, %", *FILES], [[name, *(share for share, _ in row)] for name, row in results.items()])
    print_table(
        ["ms a word (share of Hunspell's)", *FILES],
        [
            [
                name,
                *(
                    f"{own:.2f} ({own / peer:.3f})"
                    for (_, own), (_, peer) in zip(row, results["Hunspell"], strict=True)
                ),
            ]
            for name, row in results.items()
        ],
    )
