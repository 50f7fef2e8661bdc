import io
import random

import docx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui import PhoneticError
from phonetic_gui.evaluation.pairs.alignment import align
from phonetic_gui.evaluation.pairs.synthetic import PairGenerator
from phonetic_gui.progress import silent
from tests.reference import REFERENCE, needs_reference

THESIS_FILES = [
    ("original.csv", "Incorrect.csv", "es"),
    ("Original200.csv", "Incorrect200.csv", "en"),
    ("Original400.csv", "Incorrect400.csv", "en"),
    ("original800.csv", "Incorrect800.csv", "en"),
    *(
        (f"original_{name}.csv", f"syntheticdata_{name}.csv", "es")
        for name in ("single_200", "single_400", "single_800", "double_200", "double_500", "double_800")
    ),
]


@needs_reference
@pytest.mark.parametrize(("reference", "incorrect", "language"), THESIS_FILES)
def test_the_thesis_files_pair_line_by_line_in_either_order(load, reference, incorrect, language):
    paths = [REFERENCE / "thesis-files" / name for name in (reference, incorrect)]
    right, wrong = ([line.strip() for line in path.read_text("latin-1").lower().splitlines()] for path in paths)
    expected = [(typed, (correct,)) for typed, correct in zip(wrong, right, strict=True) if typed != correct]
    for order in (paths, paths[::-1]):
        found = load(*order, language=language)
        assert (found.pairs, found.unpaired, found.warnings) == (expected, [], [])


def test_running_text_with_an_added_and_a_dropped_word(load):
    word, stream = docx.Document(), io.BytesIO()
    word.add_paragraph("Yesterday, my friend and I walked to the old castle. It was beautiful!")
    word.save(stream)
    found = load(stream.getvalue(), "Yesterday my frend and I, um, walked\nto the casle. It was bewtiful")
    assert [(pair.typed, pair.correct) for pair in found.pairs] == [
        ("frend", "friend"),
        ("casle", "castle"),
        ("bewtiful", "beautiful"),
    ]
    assert [(each.text, each.line) for each in found.unpaired] == [("um", 1), ("old", 1)]


def test_lists_with_headings_and_numbers(load):
    found = load("correct\nphone\na lot\nwhich\n", "id,incorrect\n1,fone\n2,alot\n3,wich\n")
    assert [pair.typed for pair in found.pairs] == ["fone", "alot", "wich"]
    assert load("correct\nphone\n", "corect\nfone\n").pairs[0] == ("corect", ("correct",))


@pytest.fixture
def made_up(speller):
    return PairGenerator(speller().lexicons[0], silent).pairs("single", 3000, 1, silent).pairs


@pytest.mark.parametrize("start", [0, 500, 2000, 2250])
@pytest.mark.parametrize("length", [1, 40, 700])
def test_dropped_lines_shift_nothing(load, made_up, start, length):
    kept = made_up[:start] + made_up[start + length :]
    found = load("\n".join(pair.correct for pair in made_up), "\n".join(pair.typed for pair in kept))
    assert (found.pairs, len(found.unpaired)) == (kept, length)


def test_unrelated_files_are_refused(load):
    chance = random.Random(1)
    first, second = ("\n".join("".join(chance.choices("abcdefghijklmnop", k=9)) for _ in range(4500)) for _ in "12")
    with pytest.raises(PhoneticError, match="nothing in common"):
        load(first, second)


@given(*[st.lists(st.text("abc", min_size=1, max_size=3), max_size=12)] * 2)
def test_every_word_is_linked_or_reported_once_and_in_order(first, second):
    links = list(align(first, second, silent))
    for side, words in enumerate((first, second)):
        assert [link[side] for link in links if link[side] is not None] == list(range(len(words)))
