import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from tests.languages import FRENCH, RUSSIAN, saved

pytestmark = pytest.mark.slow


def test_a_language_is_added_from_the_system_used_everywhere_and_removed(app, launch, user, tmp_path, monkeypatch):
    monkeypatch.setenv("DICPATH", str(saved(tmp_path, "fr_FR", FRENCH).parent))
    app.open_tab("Dictionary")
    tab, window, picking = app.window.dictionary.content(), app.window, QTimer(interval=20)
    picking.timeout.connect(lambda: hasattr(dialog := QApplication.activeModalWidget(), "list") and dialog.accept())
    picking.start()
    app.click(tab.languages.add_button)
    picking.stop()
    app.click(tab.notice.offer)
    assert window.selectors.language.currentText() == "Français (FR)"
    assert "no model for reading sentences" in window.notice.message.text()
    app.wait(lambda: "école" in app.column(tab.browser.table, 0))

    app.press("Ctrl+1")
    app.text.setFocus()
    app.type("Voici l'ecole. ")
    app.click_word("l'ecole")
    app.pick("l'école")
    assert (app.text.text(), app.underlined()) == ("Voici l'école. ", [])
    app.open_tab("Compare")
    compare = window.compare.content()
    app.click(compare.example_button)
    app.wait(compare.verdict.text)
    assert "Soundex (for English)" in app.column(compare.table, 0)

    again = launch()
    assert (again.window.workspace.language.code, again.window.notice.isHidden()) == ("fr-FR", True)
    app.open_tab("Dictionary")
    user.will_answer("Remove")
    app.click(tab.languages.remove_button)
    assert window.selectors.language.currentText() == "English (US)"


def test_a_dropped_dictionary_can_be_the_second_language(app, tmp_path):
    app.open_tab("Dictionary")
    path = saved(tmp_path, "ru_RU", RUSSIAN)
    app.drop(app.window, path, path.with_suffix(".aff"))
    app.wait(app.window.dictionary.content().languages.list.count)
    app.open_tab("Editor")
    app.choose(app.window.selectors.second, "and Русский (RU)")
    app.text.setPlainText("The корова and the сабака are freinds.")
    assert app.underlined() == ["сабака", "freinds"]
    app.choose(app.window.selectors.second, "no second language")
    assert app.underlined() == ["freinds"]
