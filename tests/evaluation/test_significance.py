import json
from collections import Counter

import numpy as np
import pytest
from pypdf import PdfReader
from scipy.stats import permutation_test
from statsmodels.stats.contingency_tables import mcnemar
from statsmodels.stats.multitest import multipletests

import phonetic_gui
from phonetic_gui.evaluation import scoring
from phonetic_gui.evaluation.significance import holm, p_value


@pytest.mark.parametrize(("wins", "losses"), [(0, 0), (1, 0), (7, 7), (3, 12), (160, 120), (2400, 2500)])
def test_with_one_misspelling_a_word_it_is_mcnemars_exact_test(wins, losses):
    assert p_value({1: wins, -1: losses, 0: 50}) == pytest.approx(mcnemar([[50, wins], [losses, 0]]).pvalue)


def test_for_many_words_it_is_mcnemars_corrected_test():
    assert p_value({1: 5000, -1: 5200}) == pytest.approx(mcnemar([[0, 5000], [5200, 0]], exact=False).pvalue)


@pytest.mark.parametrize("leads", [[5, 1, -1, 2, 2, 0, -3, 1, 1], [9, 1, 1], [-2, -2, -4, 1, -1, -1, -6, -3]])
def test_with_several_it_is_a_permutation_test_of_the_words(leads):
    assert p_value(Counter(leads)) == pytest.approx(
        permutation_test([leads], np.sum, permutation_type="samples").pvalue
    )


def test_holm():
    values = [0.04, 0.001, 0.3, 0.04, 0.012, 0.9]
    assert holm(values) == pytest.approx(multipletests(values, method="holm")[1])


WON_BY_HYBRID = (
    "fone,phone nolij,knowledge rong,wrong sertain,certain kat,cat jiant,giant rist,wrist nife,knife".split()
)
BOTH = "-a", "hybrid", "-a", "soundex"


@pytest.fixture
def pairs(tmp_path):
    lines = [
        f"{pair},{'ab'[place % 2]}"
        for place, pair in enumerate([*WON_BY_HYBRID, "becuase,because", "sikology,psychology"])
    ]
    (tmp_path / "pairs.csv").write_text("\n".join(["wrong,right,Class", *lines]))
    return tmp_path / "pairs.csv"


def test_a_lead_on_many_words_is_real_and_one_on_a_single_word_is_not(phonetic, pairs, tmp_path):
    outcome = phonetic("evaluate", *BOTH, "--export", tmp_path / "out", pairs)
    report = " ".join(page.extract_text() for page in PdfReader(tmp_path / "out" / "report.pdf").pages)
    assert all("Hybrid has a higher recall than Soundex" in text for text in (outcome.err, report))
    pairs.write_text("fone,phone\n" * 30)
    assert "could be chance (p > 0.99)" in phonetic("evaluate", *BOTH, pairs).err


def test_groups_add_up_and_the_words_that_only_one_gets_are_listed(phonetic, pairs):
    result = json.loads(
        phonetic("evaluate", "--json", "--group-by", "class", "--contrast", "hybrid", "soundex", pairs).out
    )
    sizes = {
        name: {group: each["pairs"] for group, each in groups.items()} for name, groups in result["groups"].items()
    }
    assert sizes["Class"] == {"a": 5, "b": 5}
    assert sizes["word-length"] == {"1–4": 1, "5–6": 5, "7–8": 2, "9–10": 2}
    assert sizes["edit-distance"] == {"1": 7, "2": 1, "4+": 2}
    halves = [each["algorithms"]["hybrid"]["top1"] for each in result["groups"]["Class"].values()]
    assert sum(halves) / 2 == pytest.approx(result["algorithms"]["hybrid"]["top1"])
    listed = [each["misspelling"] for each in result["contrast"]]
    assert ("sertain" in listed, "becuase" in listed) == (True, False)
    assert "Choose from right, Class, edit-distance" in phonetic("evaluate", "--group-by", "age", pairs).err


@pytest.mark.slow
def test_other_cores_give_the_same_scores(phonetic, tmp_path, monkeypatch):
    (path := tmp_path / "pairs.tsv").write_text(phonetic("generate", "--size", 2100).out)
    alone = phonetic_gui.evaluate(path, algorithms=["soundex", "metaphone"])
    monkeypatch.setattr(scoring, "WORK_FOR_A_HELPER", 100)
    shared = json.loads(phonetic("evaluate", "-a", "soundex", "-a", "metaphone", "--json", path).out)
    assert (shared["groups"], shared["comparisons"]) == (alone["groups"], alone["comparisons"])


def sentence(text, *errors, other=()):
    listed = [
        {"start": text.index(wrong), "wrong": wrong, "right": right, "kind": kind} for wrong, right, kind in errors
    ]
    return json.dumps({"text": text, "errors": listed, "other": other}) + "\n"


def test_sentences_score_checking_in_context(phonetic, tmp_path):
    (path := tmp_path / "a.jsonl").write_text(
        sentence("Nobody new the answer.", ("new", "knew", "real-word"))
        + sentence("I saw a cat.", ("cat", "dog", "real-word"))
        + sentence("It is beautifull and qzxjk.", ("beautifull", "beautiful", "non-word"), ("qzxjk", "big", "non-word"))
        + sentence("The wrold is rownd.", other=[[4, 9]])
    )
    result = json.loads(phonetic("evaluate", "--json", "--export", tmp_path, path).out)
    assert [result[name] for name in ("errors", "found", "right_first", "false_alarms")] == [4, 0.75, 0.5, 1]
    assert (result["kinds"]["real-word"]["found"], result["kinds"]["non-word"]["found"]) == (0.5, 1)
    assert "rownd" in PdfReader(tmp_path / "report.pdf").pages[0].extract_text()
    path.write_text(sentence("One.") + sentence("A wrold.", ("wrold", "world", "")).replace('"start": 2', '"start": 3'))
    assert "Line 2 of a.jsonl does not have “wrold”" in phonetic("evaluate", path).err
