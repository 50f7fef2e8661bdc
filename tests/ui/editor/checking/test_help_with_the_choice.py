import pypdf
import pytest
from PySide6.QtCore import QTimer
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import QApplication

from phonetic_gui.files.user_data import UserData


def first_offer(app, word):
    app.click_word(word)
    first = app.offered()[0]
    app.popup.close()
    return first


def heard(widget, kind=QAccessible.Text.Description):
    return QAccessible.queryAccessibleInterface(widget).text(kind)


@pytest.fixture
def screen_reader(monkeypatch):
    """Qt's offscreen platform has no bridge that could be switched on."""
    monkeypatch.setattr(QAccessible, "isActive", lambda: True)


def test_the_popup_and_the_panel_explain_both_words_of_a_confusion(app):
    app.text.setPlainText("We went to the beech to swim.")
    app.click_word("beech")
    app.offered()
    shown = {word.text: word for word in app.popup.words.values()}
    assert ("sand" in shown["beach"].meaning, "tree" in shown["beech"].meaning) == (True, True)
    assert shown["beach"].differing == ((2, 3),)
    app.popup.close()
    app.press("F7")
    app.wait(app.panel.pane.suggestions.count)
    assert (app.panel.pane.suggestions.words[0], app.panel.pane.meaning.text()) == (
        shown["beach"],
        shown["beech"].meaning,
    )


def test_a_sound_key_is_shown_only_with_another_algorithm(app):
    app.type("resieve ")
    app.press("F7")
    app.wait(app.panel.pane.suggestions.count)
    assert not app.panel.pane.code.isVisible()


def test_a_screen_reader_is_told_of_each_finding_and_its_suggestions(app, screen_reader):
    app.type("We saw the wrold ")
    app.wait(lambda: "First suggestion: world. w o r l d" in heard(app.text))
    app.wait(lambda: app.panel.words.row(0).fix)
    row = QAccessible.queryAccessibleInterface(app.panel.words).child(0)
    assert row.text(QAccessible.Text.Name) == "wrold → world: We saw the wrold"
    app.press("F7")
    pane = app.panel.pane
    app.wait(pane.suggestions.count)
    assert heard(pane.replacement).startswith("Marked: wrold.")
    app.press("Down")
    assert heard(pane.replacement).startswith(f"{pane.suggestions.words[1].text}. ")
    first = QAccessible.queryAccessibleInterface(pane.suggestions).child(0)
    assert first.text(QAccessible.Text.Description) == pane.suggestions.words[0].meaning != ""


def test_undoing_a_fix_forgets_it_and_brings_back_the_earlier_choice(app):
    app.text.setPlainText("My freind is here. Your freind is not.")
    app.press("F7")
    app.type("fiend\n")
    app.wait(lambda: app.text.textCursor().selectedText() == "freind" and "fiend" in app.text.text())
    app.press("Escape")
    assert first_offer(app, "freind") == "fiend"
    app.press("Ctrl+Z")
    assert (first_offer(app, "freind"), UserData().counted_fixes()) == ("friend", [])
    app.press("Ctrl+Y")
    assert (app.text.text()[:8], first_offer(app, "freind")) == ("My fiend", "fiend")
    app.click_word("freind")
    app.pick("friend")
    app.text.document().undo()
    assert UserData().chosen_fixes("en") == {"freind": "fiend"}
    app.text.document().setModified(False)
    app.menu("New")
    assert UserData().chosen_fixes("en") == {"freind": "fiend"}


def test_frequent_mistakes_are_listed_printed_and_forgotten_one_by_one(app, tmp_path):
    def print_to_a_file():
        (printing := QApplication.activeModalWidget()).printer().setOutputFileName(str(path))
        printing.done(1)

    for typed, fix in [("teh", "the"), *[("wich", "which")] * 3]:
        UserData().save_fix("en", typed, fix)
    app.menu("Words I Get Wrong…")
    dialog, path = app.editor.frequent_mistakes, tmp_path / "printed.pdf"
    assert [app.column(dialog.table, at) for at in range(3)] == [["wich", "teh"], ["which", "the"], ["3", "1"]]
    QTimer.singleShot(0, print_to_a_file)
    app.click(dialog.print_button)
    assert "wich → which ×3" in " ".join(pypdf.PdfReader(path).pages[0].extract_text().split())
    app.click(dialog.forget_button)
    assert (app.column(dialog.table, 0), app.window.workspace.proofreader.chosen_fixes) == (["teh"], {"teh": "the"})
    app.click(dialog.undo_button)
    assert (app.column(dialog.table, 2), UserData().chosen_fixes("en")["wich"]) == (["3", "1"], "which")
    dialog.reject()
