"""Keys go where the user is looking. Most of these type without waiting, as people do."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

import phonetic_gui


def settled(app):
    """The selected word, and what the panel proposes for it."""
    pane = app.panel.pane
    app.wait(lambda: app.editor.check.up_to_date and not pane.searching and (pane.isHidden() or pane.word.text()))
    return app.text.textCursor().selectedText(), pane.replacement.text()


def test_f7_goes_through_a_text_without_access_keys(app):
    app.text.setPlainText("teh speling of zorvik: speling, blorf and wrold")
    app.press("F7")
    assert settled(app) == ("teh", "the")
    for keys, following in (
        ("Return", "speling"),
        ("Ctrl+Return", "zorvik"),
        ("Ctrl+Shift+D", "blorf"),
        ("Ctrl+Shift+I", "wrold"),
        ("Return", ""),
    ):
        app.press(keys)
        assert settled(app)[0] == following
    assert (app.text.text(), app.text.hasFocus()) == ("the spelling of zorvik: spelling, blorf and world", True)
    assert app.panel.guidance.text() == "No misspelled words. Words ignored: 1."
    for _ in range(4):
        app.press("Ctrl+Z")
    assert app.underlined() == ["speling", "zorvik", "speling", "blorf", "wrold"]


@pytest.mark.parametrize("patient", [True, False])
def test_what_is_typed_after_f7_is_the_replacement(app, patient):
    app.type("I recieve teh letter")
    app.press("F7")
    if patient:
        settled(app)
    app.type("receive\n\n\n\n today")
    app.wait(lambda: app.text.text().endswith("today"))
    assert app.text.text() == "I receive the letter today"


def test_a_new_line_can_follow_the_last_correction(app):
    app.type("a speling")
    app.press("F7")
    app.type("\n.\n")
    app.wait(lambda: app.text.text() == "a spelling.\n")


def test_the_arrows_choose_a_suggestion(app):
    second = phonetic_gui.proofread("bol")[0].suggestions[1]
    app.type("bol ")
    for keys in ("F7", "Down", "Down", "Up", "Return"):
        app.press(keys)
    app.wait(lambda: app.text.text() != "bol ")
    assert app.text.text() == second + " "


def test_undo_in_the_panel_takes_back_typing_and_then_the_last_change(app):
    app.text.setPlainText("I recieve teh letter")
    app.press("F7")
    app.type("\nx")
    app.wait(lambda: app.panel.pane.replacement.text() == "x")
    while app.panel.pane.replacement.isUndoAvailable():
        app.press("Ctrl+Z")
    assert app.text.text() == "I receive teh letter"
    app.press("Ctrl+Z")
    assert settled(app) == ("recieve", "receive")


def test_escape_leaves_nothing_for_the_next_key_to_replace(app):
    app.text.setPlainText("a speling bee")
    app.press("F7")
    settled(app)
    app.press("Escape")
    app.type("s")
    assert app.text.text() == "a spelings bee"


def test_typing_in_the_list_of_words_reaches_the_field(app):
    app.text.setPlainText("blorf wrold")
    app.underlined()
    app.panel.words.setFocus()
    app.panel.words.setCurrentIndex(app.panel.words.model().index(0, 0))
    app.type("wide\n")
    assert app.text.text() == "wide wrold"


@pytest.mark.parametrize("box", ["language", "algorithm"])
def test_typing_after_a_choice_goes_on_in_the_text(app, box):
    selector = getattr(app.window.selectors, box)
    selector.setFocus()
    app.press("Down")
    for key in (Qt.Key.Key_End, Qt.Key.Key_Return):
        QTest.keyClick(selector.view(), key)
    app.type("es hoy")
    assert (app.text.text(), selector.currentIndex()) == ("es hoy", selector.count() - 1)


def test_a_double_click_selects_a_misspelled_word(app):
    app.text.setPlainText("my freind is here")
    app.click_word("freind")
    place = app.text.viewport().mapToGlobal(app.text.cursorRect(app.text.selecting(4, 4)).center())
    QTest.mousePress(app.popup, Qt.MouseButton.LeftButton, pos=app.popup.mapFromGlobal(place))
    QTest.mouseRelease(app.text.viewport(), Qt.MouseButton.LeftButton)
    app.type("pal")
    assert app.text.text() == "my pal is here"


def test_the_popup_leaves_the_caret_where_the_writer_is(app):
    app.type("the speling is")
    app.underlined()
    for keys in ("Ctrl+.", "Return"):
        app.press(keys)
    app.wait(lambda: not app.popup.isVisible())
    app.type("\n right")
    assert app.text.text() == "the spelling is right"


@pytest.mark.parametrize("first", ["Recieve", "recieve", "RECIEVE"])
@pytest.mark.parametrize("copies", [1, 100])
def test_change_all_keeps_each_copys_capitals_and_gives_the_count(app, first, copies):
    app.text.setPlainText(before := f"{first}" + " 😀 Recieve recieve RECIEVE" * copies)
    for keys in ("F7", "Ctrl+Return"):
        app.press(keys)
    app.wait(app.editor.report.isVisible)
    assert app.text.text() == before.replace("ie", "ei").replace("IE", "EI")
    assert app.editor.report.message.text().endswith(f"Places: {1 + 3 * copies}.")
    app.click(app.editor.report.offer)
    assert app.text.text() == before


def test_change_all_gives_a_name_its_capital(app):
    app.text.setPlainText("LUNDON lundon")
    for keys in ("F7", "Ctrl+Return"):
        app.press(keys)
    app.wait(lambda: app.text.text() == "LONDON London")


@pytest.mark.parametrize(
    ("action_name", "said"),
    [("Ignore all", "is ignored"), ("Ignore once", "is ignored in this place"), ("Add to dictionary", "was added")],
)
def test_add_and_ignore_say_so_and_are_undone_in_their_turn(app, action_name, said):
    app.type("zorvik is")
    app.click_word("zorvik")
    app.pick(action_name)
    assert f"“zorvik” {said}" in app.editor.report.message.text()
    app.click(app.editor.report.offer)
    assert (app.underlined(), len(phonetic_gui.check("zorvik"))) == (["zorvik"], 1)
    app.menu("Redo")
    app.text.put_caret(len("zorvik is"))
    app.type(" here")
    app.press("Ctrl+Z")
    assert ("here" in app.text.text(), app.underlined()) == (False, [])
    app.press("Ctrl+Z")
    assert len(phonetic_gui.check("zorvik")) == 1
    assert not app.editor.check.ignored


def test_after_replace_all_a_space_repeats_nothing_and_undo_reaches_the_text(app):
    app.text.setPlainText("cat")
    app.menu("Replace…")
    app.type("cat")
    app.editor.find_bar.replacement.setText("cats")
    app.click(app.editor.find_bar.replace_all_button)
    assert app.editor.find_bar.wanted.hasFocus()
    app.press("Ctrl+Z")
    assert app.text.text() == "cat"
