import re
import zipfile

import pytest

from phonetic_gui.dictionary.languages.registry import distinct_languages, find_languages
from phonetic_gui.dictionary.meanings import meaning_of
from phonetic_gui.spelling.lookup.offensive import is_offensive
from tests.benchmarks.meanings import right_answers, share_explained
from tests.reference import ROOT, needs_reference


def meaning(word, code="en"):
    return meaning_of(word, find_languages(code)[0])


@pytest.mark.parametrize(
    ("form", "headword", "code"),
    [
        ("feet", "foot", "en"),
        ("Stopped", "stop", "en"),
        ("neighbours", "neighbour", "en-GB"),
        ("espárragos", "espárrago", "es"),
    ],
)
def test_an_inflected_form_finds_the_meaning_of_its_word(form, headword, code):
    assert meaning(form, code) == (meaning(headword, code).text, headword)


@pytest.mark.parametrize("words", ["beach bench beech", "their there they're", "its it's", "affect effect"])
def test_words_that_are_confused_have_different_meanings(words):
    assert len({meaning(word).text for word in words.split()}) == len(words.split())


@pytest.mark.parametrize("word", ["", "qzxqzx", "!endings", "日本", "-", "a" * 5000])
def test_what_is_no_word_has_no_meaning(word):
    assert meaning(word) is None


def test_a_british_spelling_means_what_the_american_one_does():
    assert [meaning(word, "en-GB").text for word in ("colour", "centre")] == [
        meaning(word).text for word in ("color", "center")
    ]


@pytest.mark.parametrize("code", ["en", "es"])
def test_no_meaning_has_a_word_that_is_never_suggested(code):
    with zipfile.ZipFile(ROOT / "dictionaries" / f"meanings-{code}.zip") as archive:
        rows = [row for name in archive.namelist()[1:] for row in archive.read(name).decode().lower().splitlines()]
    words = {word for row in rows for word in re.findall(r"\w+", row.partition("\t")[2]) if "\t=" not in row}
    assert len(words) > 10_000
    assert [word for word in words if is_offensive(word, code)] == []


@needs_reference
def test_most_right_answers_have_a_meaning_in_little_room():
    for language, wanted in zip(distinct_languages(), (0.95, 0.85), strict=True):
        assert min(share_explained(answers, language) for answers in right_answers(language).values()) >= wanted
    assert sum(path.stat().st_size for path in ROOT.glob("dictionaries/meanings-*.zip")) < 6e6
