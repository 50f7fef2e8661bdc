import pytest

from phonetic_gui import proofread
from phonetic_gui.documents.markup import markdown
from phonetic_gui.documents.prose import Prose
from phonetic_gui.spelling.proofreader import Proofreader
from tests.spelling.texts import CAREFUL

CARELESS = "I beleive my freind is definately comming tomorow, becuase he realy wants to."


@pytest.fixture
def sure(speller):
    def run(text, language="en", markup=Prose):
        proofreader, prose = Proofreader(speller(language)), markup(text)
        return {prose.text[start:end]: new for start, end, new in proofreader.sure_fixes(proofreader.review(prose))}

    return run


def test_a_plain_misspelling_is_fixed_in_any_text(sure):
    sentence = "We will definately meet again."
    assert sure(sentence) == sure(f"{CAREFUL} {sentence}") == {"definately": "definitely"}
    assert sure("Ayer tambien llovió mucho.", "es") == {"tambien": "también"}


@pytest.mark.parametrize(
    ("sentence", "word"),
    [
        ("This map is surjective on the whole set.", "surjective"),
        ("The relation is irreflexive.", "irreflexive"),
        ("Each type has a recursor of its own.", "recursor"),
        ("She is a very inteligente person.", "inteligente"),
        ("The neighbour painted it a new colour.", "colour"),
        ("Then call recieve() to get the data.", "recieve"),
        ("Pass the --seperate option to the program.", "seperate"),
        ("The value of libRary is read once.", "libRary"),
        ("He wrote that it was neccessary [sic] to leave.", "neccessary"),
        ("It was an “unfortunatly long (sic)” wait.", "unfortunatly"),
        ("People often write “seperate” by mistake.", "seperate"),
        ("We spoke to Mr. Beleive about the house.", "Beleive"),
    ],
)
def test_no_fix_is_sure_for_a_word_that_may_be_meant(sure, sentence, word):
    """Even among many errors, which speak for one more."""
    fixes = sure(f"{CARELESS} {sentence}")
    assert "definately" in fixes
    assert word not in fixes


@pytest.mark.parametrize(
    "sentence",
    ["El campo name guarda el nombre.", "Instale Debian en el equipo.", "La carta es de Barbara Gonzalez y su hija."],
)
def test_english_words_and_names_keep_their_letters_in_spanish(sure, sentence):
    assert sure(sentence, "es") == {}


def test_a_word_of_the_documents_code_is_not_fixed_in_its_prose(sure):
    text = "The server checks the adress of each request."
    assert sure(text, markup=markdown.read) == {"adress": "address"}
    assert sure(f"{text}\n\n```python\nprint(request.adress)\n```\n", markup=markdown.read) == {}


def test_a_careful_text_that_keeps_to_a_word_is_believed(sure):
    repeats = " ".join(f"In {year} the enumarate step was run again." for year in range(1990, 2010))
    assert sure(f"{CARELESS} We can enumarate all the cases.")["enumarate"] == "enumerate"
    assert sure(f"{CAREFUL} {repeats}") == {}


def test_a_passage_in_another_language_is_left_alone(sure):
    spanish = "El profesor dijo que la nacion tiene un problema imposible, y que nadie quiere hablar de eso."
    assert sure(spanish) == {}
    assert sure(f"{spanish} {spanish}\n\nIt is definately a problem for the town.") == {"definately": "definitely"}


@pytest.mark.parametrize(
    "sentence",
    ["“I will give you a poond for it,” he said.", "He is sory now and will niver do it.", "The cat looked at ’im."],
)
def test_dialect_in_a_careful_text_is_left_alone(sure, sentence):
    assert sure(f"{CAREFUL} {sentence}") == {}


def test_a_text_that_clips_its_words_is_dialect(sure):
    clipped = "We was goin’ home an’ singin’ all the way. Nobody seen ’em comin’ down the road."
    assert "definately" in sure(CARELESS)
    assert sure(f"{clipped} {CARELESS}") == {}
    assert "wouldn" not in sure(f"{CARELESS} She said she wouldn’ sell the farm.")


def test_a_word_that_could_embarrass_is_suggested_but_never_written_unseen():
    found = proofread("The octopus has eight testicals and is definately clever.")
    assert [(each.suggestions[0], each.sure) for each in found] == [("testicles", False), ("definitely", True)]
