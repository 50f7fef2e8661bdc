"""How many right answers of the dev files have a meaning, and a hundred at random to read.

python -m tests.benchmarks.meanings [SEED]
"""

import json
import random
import sys

from phonetic_gui.dictionary.languages.registry import distinct_languages
from phonetic_gui.dictionary.meanings import meaning_of
from tests.benchmarks.measuring import print_table
from tests.reference import REFERENCE


def right_answers(language):
    """By file. An answer counts as often as it occurs."""
    found = {}
    for path in sorted((REFERENCE / "misspellings").glob(f"{language.base}-*-dev*")):
        found[f"misspellings/{path.stem}"] = [line.split("\t")[1] for line in path.read_text("utf-8").splitlines()]
    for path in sorted((REFERENCE / "sentences").glob(f"{language.base}-*-dev.jsonl")):
        sentences = map(json.loads, path.read_text("utf-8").splitlines())
        found[f"sentences/{path.stem}"] = [error["right"] for each in sentences for error in each["errors"]]
    return {name: answers for name, answers in found.items() if answers}


def share_explained(answers, language):
    return sum(bool(meaning_of(answer, language)) for answer in answers) / len(answers)


if __name__ == "__main__":
    rows = []
    for language in distinct_languages():
        files = right_answers(language)
        files[f"All, {language.base}"] = every = [answer for answers in files.values() for answer in answers]
        rows += [(name, f"{len(each):,}", f"{share_explained(each, language):.1%}") for name, each in files.items()]
        if sys.argv[1:]:
            explained = sorted({answer for answer in every if meaning_of(answer, language)})
            for word in random.Random(sys.argv[1]).sample(explained, 100):
                print(f"{word}\t{meaning_of(word, language)}")
    print_table(["File", "Right answers", "With a meaning"], rows)
