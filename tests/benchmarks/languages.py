"""Added languages beside Hunspell: verdicts, suggestions, and the cost of adding and launching.

python -m tests.benchmarks.languages [DICTIONARY...]    (Linux)
"""

import json
import os
import random
import sys
from collections import Counter
from pathlib import Path
from statistics import fmean

from dictionaries.scripts.training.held_out_languages import held_out_lexicon
from dictionaries.scripts.training.misspeller import Misspeller, is_for_training, manual_words
from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.dictionary.library import Library
from phonetic_gui.matching.catalogue import find_algorithm
from phonetic_gui.spelling.lookup.speller import Speller
from tests.benchmarks import peers
from tests.benchmarks.limits import run
from tests.benchmarks.measuring import PHONETIC, output_of, print_table, scratch_home, timed
from tests.reference import misspellings

MANUALS = {"fr_FR": "fr", "de_DE": "de", "it_IT": "it", "pt_BR": "pt_BR", "nl_NL": "nl", "ru_RU": "ru", "hu_HU": "hu"}
REAL = {"en_US": ("en-wikipedia-dev", "en-birkbeck-dev"), "es_ES": ("es-wikipedia-dev", "es-learners-dev")}
MOST_WORDS, MISSPELLINGS, RANKED = 20_000, 5000, 400


def for_hunspell(name):
    """A copy whose words may hold an apostrophe, or its command would judge `dell` and `anno` apart."""
    copy, original = Path(os.environ["PHONETIC_GUI_HOME"], name), Path("/usr/share/hunspell", name)
    rules = original.with_suffix(".aff").read_bytes()
    copy.with_suffix(".aff").write_bytes(rules + b"\nWORDCHARS '\n" * (b"\nWORDCHARS" not in rules))
    copy.with_suffix(".dic").write_bytes(original.with_suffix(".dic").read_bytes())
    return str(copy)


def wrong_for_hunspell(name, words):
    """A word a line, so that one which it cuts in two is wrong if either part is."""
    return set(output_of(["hunspell", "-i", "utf-8", "-d", for_hunspell(name), "-L"], "\n".join(words) + "\n").split())


def wrong_for_us(code, words):
    lines = output_of([*PHONETIC, "check", "-l", code, "--json", "-"], "\n".join(words)).splitlines()
    return {words[json.loads(line)["line"] - 1] for line in lines}


def agreement(name, words):
    differing = wrong_for_hunspell(name, words) ^ wrong_for_us(name, words)
    print(name, sorted(differing)[:: len(differing) // 12 + 1], file=sys.stderr)
    return f"{1 - len(differing) / len(words):.2%} of {len(words):,}"


def ranking_row(title, name, pairs, ours):
    words = [typed for typed, _ in pairs]
    (own_time, own), (peer_time, theirs) = ours(words), peers.hunspell(for_hunspell(name), words)
    print(
        title,
        [(*pair, each[:1]) for pair, each in zip(pairs, own, strict=True) if each[:1] != [pair[1]]][:25],
        file=sys.stderr,
    )

    def first(answers):
        firsts = [key_of("".join(each[:1])) for each in answers]
        return f"{fmean(meant.lower() == each for (_, meant), each in zip(pairs, firsts, strict=True)):.1%}"

    return title, first(own), first(theirs), f"{1000 * own_time / len(words):.1f} ms ({peer_time / own_time:.0f})"


def by_command(code):
    def suggest(words):
        command = [*PHONETIC, "suggest", "-l", code, "--json"]
        start_up = timed(lambda: output_of(command, words[0]))[0]
        seconds, printed = timed(lambda: output_of(command, "\n".join(words)))
        return seconds - start_up, [json.loads(line)["suggestions"] for line in printed.splitlines()]

    return suggest


def launch(*arguments):
    return min(timed(lambda: output_of([*PHONETIC, *arguments], "qzxw"))[0] for _ in range(3))


def measure(name, spanish):
    seconds, peak, outcome = run(["languages", "add", f"/usr/share/hunspell/{name}.dic"])
    assert outcome == "finished"
    counts = manual_words(MANUALS[name])
    words = random.Random(1).sample(sorted(counts), min(MOST_WORDS, len(counts)))
    unknown = wrong_for_hunspell(name, list(counts))
    right = Counter(
        {word: count for word, count in counts.items() if word not in unknown and not is_for_training(word)}
    )
    pairs = Misspeller(name[:2], 2).pairs(right, MISSPELLINGS)
    errors = wrong_for_hunspell(name, typed := list({typed: None for typed, _ in pairs}))
    launches = (launch("check", "-l", name, "-"), launch("suggest", "-l", name))
    costs = (
        f"{seconds:.0f} s, {peak:.0f} MB",
        " / ".join(f"{own / usual:.1f}" for own, usual in zip(launches, spanish, strict=True)),
    )
    verdicts = f"`{name}`", agreement(name, words), agreement(name, typed), *costs
    return verdicts, ranking_row(
        f"`{name}`, seeded", name, [each for each in pairs if each[0] in errors][:RANKED], by_command(name)
    )


def as_held_out(name):
    speller = Speller(held_out_lexicon(name, Library(print)))
    speller.suggest("qzxw", hybrid := find_algorithm("hybrid", speller.language))
    for file in REAL[name]:
        pairs = misspellings(file)
        yield ranking_row(
            f"`{name}`, `{file}`",
            name,
            pairs[:: len(pairs) // RANKED + 1],
            lambda words: timed(lambda: list(speller.suggest_all(words, hybrid))),
        )


if __name__ == "__main__":
    wanted = sys.argv[1:] or [*MANUALS, *REAL]
    with scratch_home():
        launch("suggest", "-l", "en")
        spanish = launch("check", "-l", "es", "-"), launch("suggest", "-l", "es")
        rows = [measure(name, spanish) for name in wanted if name in MANUALS]
        header = (
            "Same verdict",
            "Words of manuals",
            "Their misspellings",
            "Adding",
            "Launch: check / suggest (times Spanish)",
        )
        print_table(header, [each for each, _ in rows])
        real = [row for name in wanted if name in REAL for row in as_held_out(name)]
        print_table(
            ["Right word first", "Ours", "Hunspell", "A word (times as fast)"], [*(each for _, each in rows), *real]
        )
