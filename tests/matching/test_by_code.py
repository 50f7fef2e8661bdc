import pytest

from phonetic_gui.files.user_data import UserData
from phonetic_gui.matching.catalogue import find_algorithm


@pytest.fixture
def suggest(speller):
    def run(word, name="meta-soundex", language="en", **options):
        made = speller(language)
        return made.suggest(word, find_algorithm(name, made.language), **options)

    return run


def test_order_is_by_distance_and_then_frequency(suggest):
    found = suggest("grean", "metaphone", top=50)
    assert found.index("green") < found.index("groan") < found.index("grown")


@pytest.mark.parametrize(
    ("language", "typed", "offered"),
    [("en", "Wrld", "World"), ("en", "WRLD", "WORLD"), ("en", "lundon", "London"), ("en", "couldn’tt", "couldn’t")],
)
def test_suggestions_take_the_writers_case_and_apostrophe(suggest, language, typed, offered):
    assert offered in suggest(typed, "soundex", language)


def test_a_name_without_its_capital_is_offered_first(suggest):
    assert suggest("london")[0] == "London"


def test_the_word_itself_is_never_offered(suggest):
    assert "green" not in suggest("green")


def test_the_distance_limit_can_be_set_and_lifted(suggest):
    sizes = [len(suggest("speling", top=999, max_distance=limit)) for limit in (2, None, 0)]
    assert 0 < sizes[0] < sizes[1] < sizes[2]


def test_personal_words_are_merged_in(suggest):
    UserData().add_words("en", ["Zorvik"])
    assert suggest("zorvick")[0] == "Zorvik"
