"""The papers' comparisons, rerun: Hodge and Austin's table 5, and the thesis's on real and synthetic errors.

python -m tests.benchmarks.papers
"""

import json
from statistics import fmean

import phonetic_gui
from tests.benchmarks.measuring import PHONETIC, output_of, print_table, scratch_home
from tests.reference import REFERENCE

# Best-match recall, mean size of the sets that hold the right word, and top-ten recall. Agrep is edit distance.
HODGE_AND_AUSTIN = {
    "phonetex4": (0.98, 11.1, 0.85),
    "phonetex6": (0.94, 4.83, 0.90),
    "soundex": (0.92, 20.83, 0.60),
    "editex": (0.90, 1.43, 0.96),
    "edit-distance": (0.87, 7.02, 0.84),
}
THESIS = {
    "en": ("meta-soundex", "soundex", "double-metaphone", "nysiis", "caverphone2", "metaphone"),
    "es": ("meta-soundex", "soundex", "metaphone"),
}


def scores(name, algorithms, **options):
    path = REFERENCE / "misspellings" / f"{name}.tsv"
    return phonetic_gui.evaluate(path, language=name[:2], algorithms=algorithms, **options)["algorithms"]


def hodge_and_austin():
    rows = []
    for name, ours in scores("en-birkbeck-dev", HODGE_AND_AUSTIN).items():
        figures = zip((ours["recall"], 1 / ours["precision"], ours["top10"]), HODGE_AND_AUSTIN[name], strict=True)
        rows.append([f"`{name}`", *(f"{own:.2f} ({theirs:.2f})" for own, theirs in figures)])
    print_table(["Ours (theirs)", "Best-match recall", "Mean set size", "Top ten"], rows)


def thesis(language):
    names = THESIS[language]
    flags = [f"--algorithm={name}" for name in names]
    study = json.loads(output_of([*PHONETIC, "experiment", "--json", "-l", language, *flags]))["results"]
    real = [scores(f"{language}-wikipedia-train", names, max_distance=limit) for limit in (None, 3)]
    rows = []
    for name in names:
        synthetic = (
            " / ".join(
                f"{fmean(row[measure]['mean'] for row in study if (row['algorithm'], row['kind']) == (name, kind)):.3f}"
                for measure in ("recall", "f_measure")
            )
            for kind in ("added", "single", "double")
        )
        rows.append(
            [f"`{name}`", *synthetic, *(f"{run[name]['recall']:.3f} / {run[name]['f_measure']:.3f}" for run in real)]
        )
    print_table(["Recall / F", "Added letter", "One error", "Two errors", "Real", "Real, limit 3 for all"], rows)


if __name__ == "__main__":
    with scratch_home():
        hodge_and_austin()
        for code in THESIS:
            thesis(code)
