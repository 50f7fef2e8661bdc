import pytest

from phonetic_gui.files.user_data import UserData
from phonetic_gui.spelling.editing.unconfirmed import grouped
from phonetic_gui.spelling.findings import Cause


def group(*words, possessive="'s"):
    return grouped([(word, Cause.NAME) for word in words], possessive)


def test_the_commonest_comes_first_and_ties_keep_the_order_of_the_text():
    words = group("Zed", "Orvik", "Abe", "Orvik")
    assert [(each.title, each.uses) for each in words] == [("Orvik", 2), ("Zed", 1), ("Abe", 1)]


@pytest.mark.parametrize(
    ("written", "entries"),
    [
        (["ZORVIK", "Zorvik’s", "Zorvik", "ZORVIK'S", "Zor-\nvik"], ("Zorvik",)),
        (["Zorvology", "zorvology"], ("zorvology",)),
        (["McZorv", "Mczorv"], ("Mczorv", "McZorv")),
        (["ZORV's", "Zorv"], ("Zorv", "ZORV")),
        (["Zorvi\u0301k", "Zorvík"], ("Zorvík",)),
    ],
)
def test_one_row_has_every_spelling_and_its_entries_accept_them_all(speller, written, entries):
    (word,) = group(*written)
    assert (word.title, word.uses, word.entries) == (entries[0], len(written), entries)
    UserData().add_words("en", entries)
    assert not speller().unknown_among([each.replace("-\n", "") for each in written])


def test_only_a_language_with_a_possessive_ending_folds_it():
    assert len(group("Zorvik", "Zorvik's", possessive="")) == 2
