"""Misspellings that no likeness of letters puts right."""

import pytest

import phonetic_gui
from phonetic_gui.dictionary.languages.english_reading import as_heard, read_aloud
from phonetic_gui.matching.catalogue import find_algorithm


def pairs(text):
    return [pair.split(":") for pair in text.split()]


@pytest.mark.parametrize(
    ("typed", "meant"), pairs("sanwij:sandwich yoosd:used Yoosful:Useful chruk:truck jrest:dressed nuffink:nothing")
)
def test_a_word_spelled_by_ear_comes_first(typed, meant):
    assert phonetic_gui.suggest(typed)[0] == meant


@pytest.mark.parametrize(("text", "meant"), [("I ate a cheese sanwij.", "sandwich"), ("We yoosd a map.", "used")])
def test_and_in_its_sentence(text, meant):
    assert [each.suggestions[0] for each in phonetic_gui.proofread(text)] == [meant]


def test_scores_stay_in_order(speller):
    english = speller()
    for ranked in english.scored(["yoosd", "joos", "x", "hh", "é" * 9], find_algorithm("hybrid", english.language), 5):
        scores = [each.score for each in ranked]
        assert scores == sorted(scores, reverse=True)
        assert len(scores) <= 5


def test_words_are_read_alike_alone_and_together():
    words = ["knite", "e", "yoozd", "", "stashun", "gh", "baybee", "ar"]
    together = [each.split("\n") for each in as_heard(read_aloud("\n".join(words)))]
    assert list(zip(*together, strict=True)) == [as_heard(read_aloud(word)) for word in words]


@pytest.mark.parametrize(
    ("typed", "meant"),
    pairs(
        "haiga:haya Haigan:Hayan vaiga:vaya huiga:huya naiden:nadie fuistes:fuiste andé:anduve sabo:sé dormo:duermo "
        "pedió:pidió puedemos:podemos estábanos:estábamos dijieron:dijeron heres:eres"
    ),
)
def test_non_standard_spanish(typed, meant):
    assert phonetic_gui.suggest(typed, language="es")[0] == meant
