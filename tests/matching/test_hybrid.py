import string
from functools import cache
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import phonetic_gui
from phonetic_gui.dictionary.index.database import Index
from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.files.user_data import UserData
from phonetic_gui.matching.catalogue import find_algorithm
from phonetic_gui.matching.hybrid.matcher import HybridMatcher
from phonetic_gui.matching.hybrid.model import bundled_model
from phonetic_gui.matching.hybrid.spellings import fixed_width
from phonetic_gui.progress import silent
from tests.reference import misspellings, needs_reference


def matcher_of(words):
    index = Index(None, "", "", pytest.fail)
    return HybridMatcher(Lexicon("", find_language("en"), lambda _: [(word, 3.0) for word in words], index), silent)


@pytest.mark.parametrize(
    ("language", "examples"),
    [
        ("en", "didnt>didn't, alot>a lot, stoped>stopped, couldn’tt>couldn’t, dont>don't"),
        ("en", "Wrld>World, WRLD>WORLD, lundon>London, london>London, paris>Paris"),
        ("en", "fisicist>physicist, enuf>enough, pleeeease>please, keyboatd>keyboard, ofthe>of the"),
        ("es", "arbol>árbol, manana>mañana, NINIO>NIÑO, corazon>corazón, llevarselo>llevárselo"),
        ("es", "desafortunadamnete>desafortunadamente, aveces>a veces, abichuelas>habichuelas"),
        ("en-GB", "colur>colour"),
    ],
)
def test_the_right_word_comes_first(language, examples):
    expected = dict(example.split(">") for example in examples.split(", "))
    assert {typed: phonetic_gui.suggest(typed, language=language)[0] for typed in expected} == expected


@needs_reference
@pytest.mark.parametrize(
    ("file", "first", "in_ten"),
    [
        ("en-birkbeck-dev", 63, 84),
        ("en-wikipedia-dev", 92, 98.5),
        ("es-wikipedia-dev", 93, 97),
        ("es-learners-dev", 76, 94),
    ],
)
def test_accuracy_on_held_out_misspellings(speller, file, first, in_ten):
    pairs = misspellings(file)
    made = speller(file[:2])
    suggested = made.suggest_all([typed for typed, _ in pairs], find_algorithm("hybrid", made.language))
    offered = [[word.lower() for word in words] for words in suggested]
    for top, floor in ((1, first), (10, in_ten)):
        assert 100 * sum(pair[1] in words[:top] for pair, words in zip(pairs, offered, strict=True)) >= floor * len(
            pairs
        )


@pytest.mark.parametrize(("language", "typed", "rude"), [("en", "shitt", "shit"), ("es", "mierdq", "mierda")])
def test_obscenities_pass_and_are_matched_but_are_never_suggested(speller, language, typed, rude):
    assert phonetic_gui.check(rude, language=language) == []
    assert rude in HybridMatcher(speller(language).lexicons[0], silent).match(typed, 10).words
    assert rude not in phonetic_gui.suggest(typed, language=language, top=50)


def test_personal_words_compete_with_the_dictionary():
    UserData().add_words("en", ["Zorvik", "Łukasiewicz"])
    assert [phonetic_gui.suggest(typed)[0] for typed in ("zorvick", "Lukasiewics", "speling")] == [
        "Zorvik",
        "Łukasiewicz",
        "spelling",
    ]


@pytest.mark.parametrize("typed", ["-" * 200, "a" * 5000, "", "123", "日本"])
def test_what_is_no_word_has_no_suggestions(typed):
    assert phonetic_gui.suggest(typed) == []


def test_the_set_is_short_when_the_answer_is_clear(speller):
    matcher = HybridMatcher(speller().lexicons[0], silent)
    clear, vague = (matcher.match(typed, 1).set_size for typed in ("enthusiasim", "qzxjk"))
    assert clear == 1 < vague <= 10


def test_a_batch_gives_what_each_word_gives_alone(speller):
    matcher, words = (
        HybridMatcher(speller().lexicons[0], silent),
        ["teh", "", "alot", "a" * 60, "Lundon", "house", "123"],
    )
    assert [each.words for each in matcher.match_all(words * 30, 5)] == [
        matcher.match(word, 5).words for word in words
    ] * 30


def test_a_list_without_frequencies_and_with_very_long_words():
    long = "pneumonoultramicroscopicsilicovolcanoconiosis"
    matcher = matcher_of(["ibuprofen", "omeprazole", long])
    assert [matcher.match(typed, 1).words[0] for typed in ("eyebuprofin", "omeprasol", long[1:])] == [
        "ibuprofen",
        "omeprazole",
        long,
    ]
    assert matcher_of(["only"]).match("only", 5).words == ()


@given(st.text(max_size=70) | st.text(string.ascii_letters + "'éñ^$\0 ", max_size=30))
def test_any_text_gets_an_ordered_list_without_itself(word):
    ranking = _SMALL().match(word, 5)
    assert word.lower() not in ranking.words
    assert list(ranking.scores) == sorted(ranking.scores, reverse=True)
    assert ranking.set_size <= len(ranking.words)


_SMALL = cache(lambda: matcher_of(["a", "an", "it's", "éclair", "x-ray", "Жук"]))


@given(st.text("aeght", max_size=6), st.lists(st.text("aeght", min_size=1, max_size=6), min_size=1, max_size=3))
def test_the_channel_finds_the_cheapest_cutting(typed, words):
    channel = bundled_model("en").channels.spelling
    edits = channel.costs

    @cache
    def cheapest(meant, written):
        steps = (((meant[:a], written[:b]), a, b) for a, b in product(range(len(meant) + 1), range(len(written) + 1)))
        options = [
            round(5 * edits[edit]) / 5 + cheapest(meant[a:], written[b:]) for edit, a, b in steps if edit in edits
        ]
        return min(options, default=999) if meant or written else 0

    costs = channel.costs_of(
        fixed_width([b"other", typed.encode()]),
        np.ones(len(words), int),
        fixed_width([word.encode() for word in words]),
    )
    assert costs.tolist() == pytest.approx([cheapest(f"^{word}$", f"^{typed}$") for word in words], abs=0.01)
