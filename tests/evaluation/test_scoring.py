import json
from collections import Counter

import numpy as np
import pytest
from rapidfuzz.distance import OSA

import phonetic_gui
from phonetic_gui.evaluation import metrics
from tests.reference import REFERENCE, needs_reference

EXPECTED = {
    "soundex": (0.8197, 0.0047, 0.0094),
    "metaphone": (0.6158, 0.0877, 0.1535),
    "double-metaphone": (0.7814, 0.0051, 0.0102),
    "nysiis": (0.6389, 0.0232, 0.0447),
    "caverphone2": (0.6709, 0.0384, 0.0727),
    "meta-soundex": (0.8350, 0.0528, 0.0993),
}


def wikipedia(**options):
    pairs, words = REFERENCE / "misspellings/en-wikipedia-train.tsv", REFERENCE / "wordlist-277k.txt.gz"
    return phonetic_gui.evaluate(pairs, dictionary=words, algorithms=EXPECTED, **options)


@needs_reference
@pytest.mark.slow
def test_the_expected_table_to_four_decimals():
    result = wikipedia()
    assert result["pairs"] == 3212
    assert {
        name: tuple(round(row[measure], 4) for measure in ("recall", "precision", "f_measure"))
        for name, row in result["algorithms"].items()
    } == EXPECTED


@needs_reference
@pytest.mark.slow
def test_with_one_limit_for_all_meta_soundex_is_last_in_f():
    rows = wikipedia(max_distance=3)["algorithms"]
    assert min(rows, key=lambda name: rows[name]["f_measure"]) == "meta-soundex"


def test_a_case_worked_by_hand(phonetic, tmp_path):
    (words := tmp_path / "words.txt").write_text("Robert\nRupert\nRubin\nshit\n")
    (pairs := tmp_path / "pairs.txt").write_text("robbert->rupert\nrubbin->rubin\nshitt->shit\nsmyth->smith\nx->x\n")
    result = json.loads(phonetic("evaluate", "-a", "soundex", "--json", "--dictionary", words, pairs).out)
    row = result["algorithms"]["soundex"]
    assert (result["pairs"], result["not_in_dictionary"], result["equal_pairs"]) == (4, 1, 1)
    assert [row[name] for name in ("recall", "precision", "f_measure", "top1", "top5", "mean_set_size")] == [
        *(3 / 4, 3 / 4, 3 / 4),
        *(2 / 4, 3 / 4, 1),
    ]


@pytest.mark.slow
def test_the_default_algorithms_and_swap(phonetic, tmp_path):
    (pairs := tmp_path / "pares.csv").write_text("caveza,cabeza\n")
    rows = json.loads(phonetic("evaluate", "-l", "es", "--json", pairs).out)["algorithms"]
    assert (list(rows), rows["hybrid"]["top1"]) == (["hybrid", "meta-soundex", "soundex", "metaphone"], 1)
    assert "lacks: 1." in phonetic("evaluate", "-l", "es", "--swap", pairs).out


def test_intervals_hold_the_truth_about_95_times_in_100():
    chance = np.random.default_rng(1)

    def draw(size):
        return metrics.measures(
            Counter(metrics.outcomes_of(chance.binomial(1, 0.7, size), chance.integers(1, 40, size)))
        )

    truth, samples = draw(2_000_000), [draw(300) for _ in range(1000)]
    for name in ("recall", "precision", "f_measure"):
        assert 920 < sum(each[name].low <= truth[name].value <= each[name].high for each in samples) < 980


@pytest.mark.parametrize(
    ("kind", "edits", "growth"), [("added", 1, {1}), ("single", 1, {-1, 0}), ("double", 2, {-2, -1, 0})]
)
def test_synthetic_errors_are_seeded_and_of_their_kind(phonetic, kind, edits, growth):
    first, again, other = (
        phonetic("generate", "--kind", kind, "--size", 300, "--seed", seed).out for seed in (1, 1, 2)
    )
    pairs = [line.split("\t") for line in first.splitlines()]
    assert first == again != other
    assert len(pairs) == 300
    assert {OSA.distance(*pair) for pair in pairs} == {edits}
    assert {len(typed) - len(correct) for typed, correct in pairs} == growth
    assert len(phonetic_gui.check(" ".join(typed for typed, _ in pairs))) == 300


def test_generated_files_can_be_evaluated(phonetic, tmp_path):
    phonetic("generate", "--size", 50, "--output", tmp_path)
    result = phonetic_gui.evaluate(tmp_path / "reference.txt", tmp_path / "incorrect.txt", algorithms=["soundex"])
    assert (result["pairs"], result["not_in_dictionary"]) == (50, 0)
