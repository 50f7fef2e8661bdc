import pytest
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtWidgets import QApplication, QFileDialog

from phonetic_gui.documents.document import Document
from tests.languages import RUSSIAN, saved


def test_the_first_launch_alone_shows_a_sample_which_typing_clears(launch):
    app = launch()
    app.window.begin()
    assert {"wunderful", "beech"} < set(app.underlined())
    app.type("Hello")
    assert (app.text.text(), app.editor.notice.isVisible()) == ("Hello", False)
    (again := launch()).window.begin()
    assert again.text.text() == ""


def test_the_sample_can_be_corrected_and_written_in(launch):
    app = launch(language="es")
    app.window.begin()
    app.click_word("plalla")
    app.pick("playa")
    app.type(" grande")
    assert "fuimos a la playa grande y" in app.text.text()


def test_a_new_text_is_saved_as_a_word_file_and_the_folder_is_remembered(launch, user, tmp_path, monkeypatch):
    (folder := tmp_path / "essays").mkdir()
    app = launch()
    app.type("Fish & <chips> 😀\n\n  two")
    user.will_answer(path := folder / "essay.docx")
    app.menu("Save")
    app.type(" three")
    app.menu("Save")
    opened = Document.open(path)
    assert (opened.text, opened.format.name) == ("Fish & <chips> 😀\n\n  two three", "docx")
    assert app.editor.encoding.isHidden()
    user.will_answer(plain := folder / "essay.txt")
    app.menu("Save As…")
    assert plain.read_text("utf-8") == opened.text
    starts = []
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *given: (starts.append(given[2]) or [], ""))
    launch().menu("Open…")
    assert starts == [str(folder)]


def test_enter_after_text_from_an_input_method_starts_a_line(app):
    app.type("wrold ")
    app.press("F7")
    app.type("\n")
    app.wait(lambda: app.text.text() == "world " and app.text.hasFocus())
    (event := QInputMethodEvent()).setCommitString("日本")
    QApplication.sendEvent(app.text, event)
    app.type("\n")
    assert app.text.text() == "world 日本\n"


def test_the_offer_to_switch_covers_an_added_language(phonetic, launch, tmp_path):
    assert phonetic("languages", "add", saved(tmp_path, "ru_RU", RUSSIAN)).status == 0
    app, offer = (app := launch()), app.editor.language_offer
    app.text.setPlainText("корова собака " * 8)
    app.wait(offer.isVisible)
    app.click(offer.offer)
    assert app.window.workspace.language.code == "ru-RU"


@pytest.mark.parametrize(("now", "chosen"), [("en", "Español"), ("es", "English")])
def test_the_need_for_a_restart_is_told_in_both_languages(launch, now, chosen):
    app = launch(interface=now)
    app.menu(chosen)
    assert all(word in app.window.notice.message.text() for word in ("language", "idioma"))


def test_each_tab_has_the_selectors_that_it_uses(app):
    selectors, shown = app.window.selectors, {}
    for title in ("Editor", "Names", "Compare", "Dictionary"):
        app.open_tab(title)
        QApplication.processEvents()
        shown[title] = sum(each.isVisible() for each in (selectors.language, selectors.second, selectors.algorithm))
    assert shown == {"Editor": 3, "Names": 0, "Compare": 2, "Dictionary": 1}
