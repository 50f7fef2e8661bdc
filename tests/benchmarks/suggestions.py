"""How often the right word comes first and in the first ten, and the time for a word, beside the peers.

python -m tests.benchmarks.suggestions
"""

from functools import partial

from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.dictionary.library import Library
from phonetic_gui.matching.catalogue import find_algorithm
from phonetic_gui.spelling.speller import Speller
from tests.benchmarks import peers
from tests.benchmarks.measuring import print_table, scratch_home, timed
from tests.reference import misspellings

FILES = ("en-birkbeck-dev", "en-wikipedia-dev", "es-wikipedia-dev", "es-learners-dev")


def ours(algorithm, language, words):
    """In batches, as `phonetic suggest` and `evaluate` do. Nothing remembers a word's suggestions."""
    speller = Speller.of(Library(print), find_language(language))
    suggest = partial(speller.suggest_all, algorithm=find_algorithm(algorithm, speller.language))
    list(suggest(["warmup"]))
    return timed(lambda: list(suggest(words)))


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
