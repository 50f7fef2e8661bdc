import random

import pytest

from phonetic_gui.spelling.editing.find_and_replace import with_capitals_of
from phonetic_gui.spelling.suggestions.explained import differing_letters
from phonetic_gui.spelling.text.shortening import fitted, opening_words


@pytest.mark.parametrize(
    ("typed", "shown"),
    [("bech", "be[a]ch"), ("recieve", "rec[ei]ve"), ("untill", "unti[l]"), ("alot", "a[ ]lot"), ("london", "[L]ondon")],
)
def test_the_letters_that_differ_are_picked_out(typed, shown):
    word = marked = shown.replace("[", "").replace("]", "")
    for start, end in reversed(differing_letters(word, typed)):
        marked = f"{marked[:start]}[{marked[start:end]}]{marked[end:]}"
    assert marked == shown


@pytest.mark.parametrize(
    ("wanted", "new", "found", "expected"),
    [
        ("teh", "the", "teh Teh TEH", "the The THE"),
        ("Colour", "Color", "colour Colour COLOUR", "color Color COLOR"),
        ("london", "Paris", "london London", "Paris Paris"),
        ("Internet", "internet", "Internet", "internet"),
        ("WHO", "Red Cross", "WHO", "Red Cross"),
    ],
)
def test_replacing_keeps_capitals(wanted, new, found, expected):
    assert " ".join(with_capitals_of(each, new, wanted) for each in found.split()) == expected


def test_excerpts_fit_and_end_at_whole_words():
    lot = random.Random(1)
    for _ in range(300):
        before, after = ([f"<{'x' * lot.randrange(6)}>" for _ in range(lot.randrange(9))] for _ in range(2))
        most = lot.randrange(10, 70)
        around = fitted(
            " ".join([*before, ""]), "<W>", " ".join(["", *after]), lambda text, most=most: len(text) <= most
        )
        for shown in (around, opening_words(" ".join([*before, "<W>", *after]), most)):
            assert len(shown) <= most
            assert shown.strip("… ")[0] + shown.strip("… ")[-1] == "<>"
        assert "<W>" in around
