import json

import pytest

from phonetic_gui.dictionary.index.database import Index
from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.matching.catalogue import algorithms_for, find_algorithm
from phonetic_gui.progress import silent

ENGLISH = find_language("en")


def match(name, word, words, count=10):
    entries = [(each, 6 - place / 10) for place, each in enumerate(words.split())]
    lexicon = Lexicon("", ENGLISH, lambda _: entries, Index(None, "", "", pytest.fail))
    return find_algorithm(name, ENGLISH).matcher(lexicon, None, silent).match(word, count)


@pytest.mark.parametrize("name", [algorithm.name for algorithm in algorithms_for(ENGLISH)])
def test_each_finds_a_near_word_and_never_the_word_itself(name):
    assert match(name, "Litle", "big litle little zoo").words[0] == "little"
    assert not match(name, "123", "big little").words


def test_the_set_of_a_distance_is_its_best_group_and_the_list_goes_on():
    words, _, size = match("edit-distance", "cat", "dog coat bat cat", count=3)
    assert (words, size) == (["coat", "bat", "dog"], 2)
    words, _, size = match("editex", "kat", "bat cat", count=1)
    assert (words, size) == (["cat"], 1)


def test_phonetex_falls_back_to_the_most_aligned_characters():
    assert match("phonetex4", "bandit", "banded bandage zoo").words == ["banded", "bandage"]
    assert match("soundex", "bandit", "zoo bank").words == ()


def test_only_the_algorithm_in_use_is_indexed(phonetic, new_home):
    phonetic("suggest", "-a", "cologne", "speling")
    assert sorted(path.name for path in (new_home / "cache").iterdir()) == ["en.cologne.sqlite", "en.words.sqlite"]


@pytest.mark.parametrize(("language", "count"), [("en", 20), ("es", 6)])
def test_all_of_them_can_be_evaluated_and_exported(phonetic, tmp_path, language, count):
    (words := tmp_path / "words.txt").write_text("carro\nmesa\n")
    (pairs := tmp_path / "pairs.txt").write_text("caro->carro\n")
    outcome = phonetic(
        "evaluate", "-l", language, "-a", "all", "--json", "--dictionary", words, "--export", tmp_path, pairs
    )
    assert len(json.loads(outcome.out)["algorithms"]) == count


def test_explain_prints_the_steps(phonetic):
    first, *steps = phonetic("encode", "-a", "caverphone1", "--explain", "Whittle").out.splitlines()
    assert first == "Whittle\tWTL111"
    assert steps[3].split() == ["Wh3Tl3", "wh3", "→", "Wh3"]
