"""F8 says what it left alone for being in another language."""

import pytest

from phonetic_gui.messages import Message
from phonetic_gui.spelling.text.language_guess import OtherLanguage
from phonetic_gui.ui.editor.checking.sure_fixes import outcome

SPANISH = (
    "El sistema de archivos guarda la información de cada usuario en un directorio distinto. "
    "Para cambiar la configuración es necesario editar el documento y reiniciar el programa. "
    "Los problemas más importantes se explican en el capítulo siguiente, con ejemplos de las opciones. "
    "Si no es posible instalar la versión nueva, el administrador puede usar la anterior."
)
NONE_SURE, ONE_MADE = "No fix is sure enough to make unseen.", "Sure fixes made: 1. teh → the"


@pytest.mark.parametrize(
    ("changes", "title", "is_whole_text", "lines"),
    [
        ([], "French", True, ["This text seems to be in French, so it was left alone."]),
        ([], "", True, ["This text seems to be in another language, so it was left alone."]),
        ([], "French", False, [NONE_SURE, "Passages that seem to be in French were left alone."]),
        ([("teh", "the")], "French", False, [ONE_MADE, "Passages that seem to be in French were left alone."]),
        ([("teh", "the")], "", False, [ONE_MADE, "Passages that seem to be in another language were left alone."]),
    ],
)
def test_the_notice_says_what_was_left_alone(app, changes, title, is_whole_text, lines):
    other = OtherLanguage("fr" if title else "", title, is_whole_text)
    assert outcome(changes, other).splitlines() == lines


def test_without_another_language_none_is_mentioned(app):
    assert (outcome([], None), outcome([("teh", "the")], None)) == (NONE_SURE, ONE_MADE)


def test_the_language_is_named_in_that_of_the_interface(launch):
    launch(interface="es")
    assert outcome([], OtherLanguage("de", Message("German"), True)).endswith("otro idioma: Alemán.")


def test_f8_leaves_a_spanish_text_alone_and_names_the_language(app):
    app.text.setPlainText(SPANISH)
    app.press("F8")
    assert app.text.text() == SPANISH
    assert app.editor.report.message.text() == "This text seems to be in Spanish, so it was left alone."
