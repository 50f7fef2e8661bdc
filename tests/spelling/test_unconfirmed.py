import pytest

import phonetic_gui
from phonetic_gui.documents.prose import Prose
from phonetic_gui.spelling.proofreader import IN_CONTEXT, Proofreader
from tests.spelling.texts import CAREFUL


@pytest.fixture
def review(speller):
    def run(text, language="en"):
        found = Proofreader(speller(language)).review(Prose(text))
        quiet = [(text[each.start : each.end], each.cause.name) for each in found.unconfirmed]
        return [text[start:end] for start, end, _ in found.errors], quiet

    return run


def first_fixes(text, language="en"):
    return [(each.word, each.suggestions[0]) for each in phonetic_gui.proofread(text, language=language)]


def test_a_capital_does_not_hide_a_word_spelled_by_ear():
    text = "See you on Wensday. I hope you had a good Krismas. I have a test in Fizzics and Jografy."
    assert [fix for _, fix in first_fixes(text)] == ["Wednesday", "Christmas", "Physics", "Geography"]
    assert first_fixes("Notes on Ancient Arkitecture") == [("Arkitecture", "Architecture")]
    assert first_fixes("Manual de Instalasión", "es") == [("Instalasión", "Instalación")]
    assert first_fixes("THE FINAL CHAPTRE") == [("CHAPTRE", "CHAPTER")]


@pytest.mark.parametrize(
    ("language", "text", "word", "fix"),
    [
        ("en", "Ten Ways to Loose Weight", "Loose", "Lose"),
        ("en", "How to Make You're Own Bread", "You're", "Your"),
        ("es", "Lo dice el Articulo 5 de la ley.", "Articulo", "Artículo"),
        ("es", "NUMERO DE TELÉFONO", "NUMERO", "NÚMERO"),
        ("es", "Boy a ver una película.", "Boy", "Voy"),
    ],
)
def test_a_capital_does_not_hide_a_confusion(language, text, word, fix):
    assert first_fixes(text, language) == [(word, fix)]


@pytest.mark.parametrize(
    "text",
    [
        "Do you like to code?",
        "Dear Ms Okonkwo,",
        "A Short Guide to Better Sleep",
        "We met Will Wright and Rose Knight in Reading.",
    ],
)
def test_good_words_are_not_taken_for_others(text):
    assert first_fixes(text) == []


def test_names_rare_words_and_foreign_words_are_unconfirmed(review):
    assert review("We met Oyelaran there.") == ([], [("Oyelaran", "NAME")])
    assert review("The old records were unrestorable.")[0] == []
    assert review("The nodes can be deprioritized or rebalanceable.")[0] == []
    assert review("Abra el archivo y elija la opción download del menú.", "es") == ([], [("download", "FOREIGN")])


def test_a_term_is_unconfirmed_once_the_text_repeats_it(review):
    once = "Each quasifrob has a name."
    assert review(once) == (["quasifrob"], [])
    assert review(f"{once} We store a quasifrob in a file. The quasifrob is then closed.") == (
        [],
        [("quasifrob", "TERM")] * 3,
    )


@pytest.mark.parametrize(
    ("word", "sentence"),
    [("recieve", "They did not recieve it"), ("Wensday", "We met every Wensday"), ("colour", "It lost its colour")],
)
def test_a_misspelling_does_not_become_a_term(review, word, sentence):
    repeats = " ".join(f"{sentence} in {year}." for year in range(1990, 2020))
    assert review(f"{CAREFUL} {repeats}") == ([word] * 30, [])


def test_a_passage_in_another_language_is_unconfirmed_and_a_whole_text_is_marked(speller):
    spanish = "La biblioteca del pueblo abre por las mañanas y cierra cuando llega el invierno."
    proofreader = Proofreader(speller())
    mixed = proofreader.review(Prose(f"This is what the sign on the door said. {spanish} We went home."))
    assert (mixed.errors, mixed.other_language) == ([], ("es", "Spanish", False, 1))
    whole = proofreader.review(Prose(spanish))
    assert (len(whole.errors), whole.unconfirmed) == (len(mixed.unconfirmed), [])
    assert whole.other_language.is_whole_text


def test_very_bad_spelling_is_not_taken_for_another_language(review):
    errors, quiet = review("We had a lovely day. Wen thay cam hom thay wer verry tierd and hungrey. It was late.")
    assert {"thay", "verry", "tierd", "hungrey"} <= set(errors)
    assert "PASSAGE" not in dict(quiet).values()


@pytest.mark.parametrize(
    ("text", "is_foreign"),
    [
        ("Wuns apon a tym ther wuz a litl gurl hoo livd in a hows.", False),
        ("Thanks to Oyelaran, Szczepanek, Etxeberria, Nkemelu, Thorvaldsen, Okonedo.", False),
        ("Wczoraj wieczorem poszliśmy razem do teatru, ale przedstawienie było bardzo długie.", True),
    ],
)
def test_a_language_that_cannot_be_named_is_told_from_spelling_by_ear(speller, text, is_foreign):
    assert bool(Proofreader(speller()).review(Prose(text)).other_language) == is_foreign


def test_the_last_sentence_needs_no_stop():
    assert first_fixes("I will see you their") == [("their", "there")]


def test_the_part_in_view_agrees_with_the_whole_text_up_to_its_end(speller):
    prose = Prose(f"{CAREFUL} " + "".join(f"In {year} each quasifrob was renamed. " for year in range(1990, 2000)))
    proofreader = Proofreader(speller())
    whole = proofreader.review(prose).unconfirmed
    assert len(whole) == 10
    assert proofreader.review_range(prose, IN_CONTEXT, whole[5].start, len(prose.text)).unconfirmed == whole[5:]


def test_specialist_words_are_accepted_and_never_suggested():
    assert phonetic_gui.check("Nobody else's cholecystography showed xanthomas. The obligee wrote a coroutine.") == []
    assert phonetic_gui.check("La hipercalcemia y la litispendencia del enrutador.", language="es") == []
    assert "xanthomas" not in phonetic_gui.suggest("xanthomaz")
    assert len(phonetic_gui.check("wierd embarrased unhonest teached informations dont")) == 6


def test_a_slip_into_the_other_language_is_questioned():
    found = phonetic_gui.proofread("The profesor sed it was imposible.", language="en,es")
    assert [(each.word, each.suggestions[0], each.sure) for each in found] == [
        ("profesor", "professor", False),
        ("sed", "said", False),
        ("imposible", "impossible", False),
    ]
    assert first_fixes("Mi hermana es muy different de mi madre.", "en,es") == [("different", "diferente")]


@pytest.mark.parametrize(
    "text", ["My abuela makes the best almuerzo in town.", "She said que el profesor no viene, and we left the room."]
)
def test_a_change_of_language_is_not_questioned(text):
    assert first_fixes(text, "en,es") == []
