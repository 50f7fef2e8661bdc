import shutil

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QColor, QContextMenuEvent
from PySide6.QtWidgets import QApplication

from phonetic_gui.ui.widgets import theme


@pytest.mark.parametrize(
    ("language", "typed", "wrong", "right"),
    [("English (US)", "a grean hat", "grean", "green"), ("Spanish", "el niño es nesesario.", "nesesario", "necesario")],
)
def test_type_pick_and_undo(app, language, typed, wrong, right):
    app.choose(app.window.selectors.language, language)
    app.type(typed)
    assert app.underlined() == [wrong]
    app.click_word(wrong)
    app.pick(right)
    assert (app.text.text(), app.underlined()) == (typed.replace(wrong, right), [])
    app.press("Ctrl+Z")
    assert (app.text.text(), app.underlined()) == (typed, [wrong])


def test_a_word_is_not_marked_until_it_is_finished_or_left(app):
    app.type("beauti")
    assert app.underlined() == []
    app.press("Home")
    assert app.underlined() == ["beauti"]
    app.press("End")
    app.type("ful couldn'")
    assert app.underlined() == []
    app.type(" ")
    assert app.underlined() == ["couldn"]


def test_offsets_after_emoji_and_inside_compounds(app):
    app.type("😀😀 speling-bee ")
    app.click_word("speling")
    assert app.text.marks[0].start == 5
    app.pick("spelling")
    assert app.text.text() == "😀😀 spelling-bee "


def test_the_keyboard_alone_fixes_the_last_word(app):
    app.type("the speling is ")
    app.underlined()
    app.press("Ctrl+.")
    app.offered()
    app.press("Return")
    assert app.text.text() == "the spelling is "


def test_a_right_click_opens_the_popup_and_typing_closes_it(app):
    app.type("speling ")
    app.underlined()
    place = app.text.cursorRect(app.text.selecting(2, 2)).center()
    QApplication.sendEvent(app.text.viewport(), QContextMenuEvent(QContextMenuEvent.Reason.Mouse, place, QPoint()))
    assert "spelling" in app.offered()
    app.type("bee")
    assert (app.text.text(), app.popup.isVisible()) == ("speling bee", False)


def test_add_lasts_and_ignore_does_not(launch):
    app = launch()
    app.type("Zorvik blorf\nZorvik blorf ")
    app.click_word("Zorvik")
    app.pick("Add to dictionary")
    app.click_word("blorf")
    app.pick("Ignore all")
    assert app.underlined() == []
    again = launch(algorithm="soundex")
    again.type("Zorvik blorf ")
    assert again.underlined() == ["blorf"]


def test_the_panel_jumps_to_a_word_and_shows_its_code_and_suggestions(app):
    app.choose(app.window.selectors.algorithm, "Soundex")
    app.type("wrold speling wrold ")
    app.underlined()
    app.panel.words.setCurrentIndex(app.panel.words.model().index(1, 0))
    app.wait(app.panel.pane.suggestions.count)
    assert app.text.textCursor().selectedText() == "speling"
    assert (app.panel.pane.code.text(), app.panel.pane.suggestions.item(0).text()) == ("Soundex: S145", "spelling")


def test_the_popup_opens_before_the_search_and_late_results_are_dropped(app):
    app.text.insertPlainText("speling " + "a" * 5000 + " ")
    app.underlined()
    app.popup.open_for(app.text.marks[0])
    assert (app.popup.isVisible(), app.popup.actions()[0].text()) == (True, "Searching…")
    app.popup.open_for(app.text.marks[1])
    assert app.offered()[0] == "No suggestions"


def test_switching_language_during_a_check_leaves_no_stale_marks(app):
    app.text.setPlainText("house casita " * 5000)
    app.editor.check.check_now()
    app.choose(app.window.selectors.language, "Spanish")
    assert set(app.underlined()) == {"house"}
    assert app.window.selectors.algorithm.findText("NYSIIS") == -1


@pytest.mark.slow
def test_the_window_works_while_the_index_is_built_and_the_build_can_be_cancelled(new_home, launch):
    app = launch(language="es")
    app.wait(app.window.activity.isVisible)
    app.type("el wrold ")
    app.click(app.window.activity.cancel_button)
    assert "not checked" in app.window.notice.message.text()
    app.click(app.window.notice.offer)
    assert app.underlined() == ["wrold"]
    shutil.rmtree(new_home / "cache")
    app.type("qzx ")
    assert app.underlined() == ["wrold", "qzx"]


@pytest.mark.parametrize(("name", "look"), [("light", theme.LIGHT), ("dark", theme.DARK)])
@pytest.mark.parametrize("points", [13, 26])
def test_the_underline_is_plain_to_see(launch, name, look, points):
    app = launch(theme=name)
    app.text.zoomIn(points - app.text.font().pointSize())
    app.type("wrold ")
    app.underlined()
    left, right = (app.text.cursorRect(app.text.selecting(at, at)) for at in (0, 5))
    picture, ink = app.text.viewport().grab().toImage(), QColor(look.wrong)

    def inked(x, y):
        pixel = picture.pixelColor(x, y)
        return abs(pixel.red() - ink.red()) + abs(pixel.green() - ink.green()) < 90

    rows = range(left.center().y(), left.bottom() + 4)
    columns = [x for x in range(picture.width()) if any(inked(x, y) for y in rows)]
    assert len(columns) > 0.9 * (right.x() - left.x())
    assert left.x() - 1 <= columns[0] < columns[-1] <= right.x() + 1
    assert abs(ink.lightness() - QColor(look.base).lightness()) > 120
