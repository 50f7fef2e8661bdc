"""The encoders beyond the thesis's, and Editex."""

from functools import cache

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui.algorithms.editex import GROUPS, Editex, editex
from phonetic_gui.algorithms.registry import encoders_for
from tests.reference import code_rows, needs_reference

ENGLISH = encoders_for("en")


def disagreements(name):
    rows = code_rows("en")
    codes = ENGLISH[name].encode_all([row["word"] for row in rows])
    assert len(rows) == 20_000
    return [
        (row["word"], ours, row[name])
        for row, ours in zip(rows, codes, strict=True)
        if set(ours.split("|")) != set(row[name].split("|"))
    ]


@needs_reference
@pytest.mark.parametrize(
    "name", ["caverphone1", "refined-soundex", "daitch-mokotoff", "match-rating", "phonex", "phonix"]
)
def test_every_reference_row_agrees(name):
    assert disagreements(name) == []


@needs_reference
def test_cologne_differs_only_where_commons_codec_lets_h_part_equal_digits():
    """Postel gives H no code, so equal digits on its two sides are neighbours and count once."""
    found = disagreements("cologne")
    assert 0 < len(found) < 200
    for word, ours, theirs in found:
        assert "h" in word
        assert any(
            theirs[:at] + theirs[at + 1 :] == ours for at in range(1, len(theirs)) if theirs[at] == theirs[at - 1]
        )


def test_german_letters_in_cologne():
    assert ENGLISH["cologne"].encode_all(["Müller-Lüdenscheidt", "Straße", "Wikipedia"]) == ["65752682", "8278", "3412"]


def test_a_row_of_branching_letters_stays_bounded():
    assert 1 < len(ENGLISH["daitch-mokotoff"].encode("ca" * 2000)) <= 256


@pytest.mark.parametrize(
    "case",
    [
        *("hough H50000", "cough K30000", "chough S30000", "laughter L3CA00", "rough R30000", "tough T30000"),
        *("enough E83000", "trough TA3000", "psalm S67000", "pterodactyl TA25C6", "pneumonia N78000"),
        *("mnemonic N78500", "write RC0000", "knight NC0000", "gnome N70000", "xylophone Z63800", "science S8B000"),
        *("nation NB8000", "tiara TA0000", "church SAB000", "cat KC0000", "lamb L70000", "ghost GBC000"),
        *("afghan A34800", "sign S80000", "signs S8B000", "quiz KB0000", "box B5B000", "jagged J42000"),
    ],
)
def test_phonetex_cases_worked_from_tables_3_and_4(case):
    word, code = case.split()
    assert (ENGLISH["phonetex6"].encode(word), ENGLISH["phonetex4"].encode(word)) == ((code,), (code[:4],))


def test_editex_examples():
    assert [editex(*pair) for pair in (("cat", "hat"), ("fone", "phone"), ("aluminum", "catalan"))] == [2, 3, 12]


def by_figure_2(s, t):
    s, t = f" {s}", f" {t}"

    def r(a, b):
        return 0 if a == b else 1 if any(a in group and b in group for group in GROUPS) else 2

    def d(a, b):
        return 1 if a != b and a in "hw" else r(a, b)

    @cache
    def edit(i, j):
        options = [edit(i - 1, j) + d(s[i - 1], s[i])] if i else []
        options += [edit(i, j - 1) + d(t[j - 1], t[j])] if j else []
        options += [edit(i - 1, j - 1) + r(s[i], t[j])] if i and j else []
        return min(options, default=0)

    return edit(len(s) - 1, len(t) - 1)


words = st.text("aehwcskxzpbf", max_size=8)


@given(words, st.lists(words, min_size=1, max_size=5))
def test_editex_over_many_words_equals_the_papers_recurrence(word, others):
    assert Editex(np.array(others, np.bytes_)).distances(word).tolist() == [
        by_figure_2(word, other) for other in others
    ]
