"""Words that are probably right have a quiet line, and a list from which several can be accepted."""

from itertools import groupby, product

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from phonetic_gui.files.user_data import UserData

pytestmark = pytest.mark.slow

TEXT = "We met Wojtaszek and Szczepanek today. I like Szczepanek’s hat. Then Okonjima called SZCZEPANEK again. "


@pytest.fixture
def table(app):
    app.text.setPlainText(TEXT)
    app.press("F6")
    app.wait(app.panel.unconfirmed.table.hasFocus)
    return app.panel.unconfirmed.table


def click_row(table, row, held=Qt.KeyboardModifier.NoModifier):
    place = table.visualRect(table.model().index(row, 0)).center()
    QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, held, place)


def selected(table):
    return [each.title for each in table.selected()]


def ink_under(app, start, end):
    """For each column of pixels just below a word, how far it is from the colour of the page."""
    image = app.text.viewport().grab().toImage()
    left, right = (app.text.cursorRect(app.text.selecting(at, at)) for at in (start, end))
    page, top = image.pixelColor(1, 1).lightness(), left.top() + app.text.fontMetrics().ascent() + 2
    return [
        sum(abs(image.pixelColor(x, y).lightness() - page) for y in range(top, top + 5))
        for x in range(left.left() + 2, right.left() - 2)
    ]


@pytest.mark.parametrize("look", ["light", "dark"])
def test_the_line_is_dotted_and_fainter_than_an_errors(launch, look):
    app = launch(theme=look)
    app.type("We met Brzezinska and recieved her. ")
    assert (app.dotted(), app.underlined()) == (["Brzezinska"], ["recieved"])
    dots, wave = ink_under(app, 7, 17), ink_under(app, 22, 30)
    assert sum(is_inked for is_inked, _ in groupby(each > 100 for each in dots)) > 10
    assert sum(dots) / len(dots) < 0.7 * sum(wave) / len(wave)


def test_a_word_still_being_typed_has_no_line_and_no_row_and_is_not_all_clear(app):
    app.type("We met Brzezinska")
    assert (app.dotted(), app.panel.unconfirmed.isHidden(), any(ink_under(app, 7, 17))) == ([], True, False)
    assert "No misspelled" not in app.panel.guidance.text()
    app.press("F6")
    app.wait(app.panel.unconfirmed.table.hasFocus)
    assert app.dotted() == ["Brzezinska"]


@pytest.mark.parametrize("way", ["click", "right-click", "Ctrl+."])
def test_the_menu_gives_the_reason_and_can_add_the_word(app, way):
    app.type("I like Szczepanek's hat. ")
    point, viewport = app.point_in("Szczepanek's"), app.text.viewport()
    if way == "click":
        app.click_word("Szczepanek's")
    elif way == "right-click":
        event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, viewport.mapToGlobal(point))
        QApplication.sendEvent(viewport, event)
    else:
        app.text.put_caret(9)
        app.press(way)
    assert "Not in the dictionary, but probably a name." in app.offered()
    assert app.popup.activeAction() is None
    app.pick("Add to dictionary")
    assert (app.dotted(), UserData().personal_words("en")) == ([], ["Szczepanek"])


def test_ignoring_one_use_lowers_the_count(app, table):
    app.press("Ctrl+I")
    assert app.dotted() == ["Wojtaszek", "Szczepanek’s", "Okonjima", "SZCZEPANEK"]
    assert app.column(table, 1) == ["2", "1", "1"]


def test_each_word_is_listed_once_with_its_count(app, table):
    assert app.column(table, 0) == ["Szczepanek", "Wojtaszek", "Okonjima"]
    assert app.column(table, 1) == ["3", "1", "1"]
    assert app.panel.unconfirmed.summary.text() == "Unconfirmed words: 3"


def test_choosing_a_row_again_shows_the_next_use(app, table):
    shown = [app.text.pointed_out.word]
    for choose in (lambda: app.press("Return"), *[lambda: click_row(table, 0)] * 2, lambda: app.press("Down")):
        choose()
        shown.append(app.text.pointed_out.word)
    assert shown == ["Szczepanek", "Szczepanek’s", "SZCZEPANEK", "Szczepanek", "Wojtaszek"]


def test_keys_in_the_list_destroy_nothing_and_typing_goes_to_the_word_on_show(app, table):
    for keys in ("Down", "Return", "Delete"):
        app.press(keys)
    assert (app.text.text(), UserData().personal_words("en")) == (TEXT, [])
    app.type("a")
    assert (app.text.text(), app.text.hasFocus()) == (TEXT.replace("Wojtaszek", "Wojtaszeka"), True)


def test_several_are_accepted_by_mouse_and_undone_in_one_step(app, table):
    click_row(table, 0)
    click_row(table, 2, Qt.KeyboardModifier.ControlModifier)
    app.click(app.panel.unconfirmed.add_button)
    assert app.column(table, 0) == ["Wojtaszek"]
    assert app.editor.report.message.text() == "Words added to your dictionary: 2. Szczepanek, Okonjima"
    assert (app.dotted(), sorted(UserData().personal_words("en"))) == (["Wojtaszek"], ["Okonjima", "Szczepanek"])
    app.press("Ctrl+Z")
    assert (len(app.dotted()), UserData().personal_words("en"), app.text.text()) == (5, [], TEXT)


def test_several_are_accepted_by_keyboard_and_only_then_is_all_clear(app, table):
    for keys in ("Shift+Down", "Ctrl+Shift+D", "Ctrl+Shift+D"):
        app.press(keys)
    assert app.dotted() == ["Okonjima"]
    assert app.panel.guidance.text().startswith("Words that could not be confirmed: 1.")
    for keys in ("Ctrl+A", "Ctrl+Shift+D"):
        app.press(keys)
    assert (app.dotted(), app.panel.guidance.text(), app.text.hasFocus()) == ([], "No misspelled words.", True)


def test_the_selection_stays_with_its_words_when_the_order_changes(app, table):
    click_row(table, 2)
    app.text.appendPlainText("I saw Okonjima. " * 4)
    app.dotted()
    assert (app.column(table, 0)[0], selected(table)) == ("Okonjima", ["Okonjima"])


def test_f7_goes_through_errors_only_and_ends_without_an_all_clear(app):
    app.type("We met Szczepanek and recieved him. ")
    for keys in ("F7", "Return"):
        app.press(keys)
    app.wait(lambda: "received" in app.text.text() and app.text.hasFocus())
    assert app.panel.guidance.isVisible()
    assert app.panel.guidance.text().startswith("Words that could not be confirmed: 1.")


def test_the_list_and_the_chosen_error_take_turns(app):
    app.type("We met Szczepanek and recieved him. ")
    app.dotted()
    for keys, on_show in (("F6", (True, False)), ("F7", (False, True)), ("F6", (True, False))):
        app.press(keys)
        app.dotted()
        assert (app.panel.unconfirmed.table.isVisible(), app.panel.pane.isVisible()) == on_show


def test_the_visible_part_of_a_long_text_is_dotted_before_the_rest_is_checked(app):
    app.type("Well. ")
    app.dotted()
    names = ["Szcz" + "".join(letters) for letters in product("bkwz", "aeiou", "bdkwz", "aeiouy", "kwz")]
    seen = []
    app.editor.check._worker.stopped.connect(lambda: seen.append(len(app.text.unconfirmed)))
    app.text.setPlainText("\n".join(f"We met {name} today." for name in names))
    assert 0 < len(app.dotted()) <= len(names)
    assert 0 < seen[-1] < len(names) / 4


def test_the_words_of_a_foreign_sentence_are_listed_as_foreign(app, table):
    app.text.setPlainText("This is what it said on the door. La casa de mi familia es muy grande y tiene un jardín. ")
    app.wait(lambda: "tiene" in app.column(table, 0))
    assert set(app.column(table, 2)) == {"foreign"}
