import re
import runpy
from collections import Counter

import pytest
from PySide6.QtCore import QTranslator
from PySide6.QtWidgets import QAbstractButton, QAbstractItemView, QComboBox, QLabel, QLineEdit, QPlainTextEdit, QWidget

from phonetic_gui.ui.shell.help import About, Help
from phonetic_gui.ui.widgets import theme
from phonetic_gui.ui.widgets.translation import CONTEXT
from tests.reference import ROOT


def test_every_sentence_is_in_the_compiled_spanish_with_the_same_placeholders(qapp):
    sentences = runpy.run_path(str(ROOT / "packaging" / "translations.py"))["sentences"]()
    translator = QTranslator()
    assert translator.load(str(ROOT / "resources" / "translations" / "phonetic_es.qm"))
    assert len(sentences) > 400
    for sentence in sentences:
        spanish = translator.translate(CONTEXT, sentence)
        assert spanish, sentence
        assert sorted(re.findall(r"\{\w+\}", spanish)) == sorted(re.findall(r"\{\w+\}", sentence))


def test_the_spanish_interface_reaches_errors_from_the_lower_layers(launch, user, tmp_path):
    app = launch(interface="es")
    assert app.window.tabs.tabText(4) == "Diccionario"
    user.will_answer("Aceptar")
    app.editor.file.open(tmp_path / "nada.txt")
    assert user.read[0].endswith("nada.txt no existe.")
    assert "Escribir" in Help(app.window).page.toPlainText()


@pytest.mark.parametrize("interface", ["en", "es"])
def test_controls_have_names_and_no_two_share_an_access_key(launch, interface):
    app = launch(interface=interface)
    window = app.window
    for place in range(window.tabs.count()):
        window.tabs.setCurrentIndex(place)
        widgets = [*window.tabs.currentWidget().findChildren(QWidget), *window.selectors.findChildren(QWidget)]
        widgets = [each for each in widgets if each.window() is window]
        kinds = QAbstractButton | QComboBox | QLineEdit | QPlainTextEdit | QAbstractItemView
        controls = [each for each in widgets if isinstance(each, kinds) and each.focusPolicy().value]
        assert len(controls) > 4
        assert [each for each in controls if not each.accessibleName() and not each.isHidden()] == []
        texts = [each.text() for each in widgets if isinstance(each, QAbstractButton | QLabel)]
        texts += [action.text() for action in window.menuBar().actions()]
        keys = Counter(match[1].lower() for text in texts if (match := re.search(r"&(\w)", text)))
        assert max(keys.values()) == 1, keys


def test_the_theme_changes_at_once(app):
    app.menu("Dark")
    assert theme.colours() is theme.DARK
    app.menu("Light")
    assert theme.colours() is theme.LIGHT


def test_about_has_the_icon_credits_and_licences(app):
    app.menu("About Phonetic Toolkit")
    about = app.window.findChild(About)
    assert not app.window.windowIcon().pixmap(32).isNull()
    assert all(name in about.credits.toPlainText() for name in ("Koneru", "Atkinson", "Speer", "Mitton", "LGPL"))
    assert all(text in about.licences.toPlainText() for text in ("MIT License", "MOZILLA PUBLIC LICENSE", "Bitstream"))
    about.close()
