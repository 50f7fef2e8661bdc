import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from phonetic_gui.files.user_data import UserData

TEXT = "Freind, my freind is a good freind. We went to the beech to swim. It was nessesary to qzxqzxqzxj."


@pytest.fixture
def words(app):
    app.text.setPlainText(TEXT)
    app.underlined()
    app.wait(lambda: titles(app.panel.words)[:1] == ["Freind → Friend"])
    return app.panel.words


def titles(words):
    return [words.row(row).title for row in range(words.model().rowCount())]


def test_repeats_share_a_row_that_shows_the_fix(words):
    assert titles(words)[:3] == ["Freind → Friend", "beech → beach", "nessesary → necessary"]
    assert [words.row(row).times for row in range(3)] == [3, 1, 1]


def test_one_click_takes_the_fix_and_a_double_click_takes_no_other(app, words):
    place = words.button_of(0).center().toPoint()
    QTest.mouseClick(words.viewport(), Qt.MouseButton.LeftButton, pos=place)
    app.wait(lambda: titles(words)[0] == "beech → beach")
    assert app.text.hasFocus()
    QTest.mouseDClick(words.viewport(), Qt.MouseButton.LeftButton, pos=words.button_of(0).center().toPoint())
    assert app.text.text() == TEXT.replace("reind", "riend")
    assert [each[1:] for each in UserData().counted_fixes()] == [("freind", "friend", 3)]
    app.press("Ctrl+Z")
    assert (app.text.text(), UserData().counted_fixes()) == (TEXT, [])


def test_enter_takes_one_fix_after_another(app, words):
    words.setFocus()
    words.setCurrentIndex(words.model().index(0, 0))
    for following in ("beech", "nessesary"):
        app.press("Return")
        app.wait(lambda following=following: app.text.textCursor().selectedText() == following)
    assert app.text.text() == TEXT.replace("reind", "riend").replace("beech", "beach")


def test_a_repeat_whose_sentence_needs_another_fix_is_left(app):
    app.text.setPlainText("I ate a peice of cake. They made peice after the war. It is a big peice of wood.")
    app.underlined()
    app.wait(lambda: titles(app.panel.words) == ["peice → piece"])
    QTest.mouseClick(
        app.panel.words.viewport(), Qt.MouseButton.LeftButton, pos=app.panel.words.button_of(0).center().toPoint()
    )
    assert app.text.text() == "I ate a piece of cake. They made peice after the war. It is a big piece of wood."
    app.wait(lambda: titles(app.panel.words) == ["peice → peace"])


def test_opening_a_document_clears_the_findings_at_once(app, words, tmp_path):
    (path := tmp_path / "next.txt").write_text("Some other wrold.")
    app.text.document().setModified(False)
    app.editor.file.open(path)
    assert (titles(words), app.panel.title.text()) == ([], "Spelling")
    assert app.underlined() == ["wrold"]


def test_a_real_word_is_changed_only_where_its_row_shows_it(app):
    app.text.setPlainText("Nobody new it. Nobody new him.")
    app.underlined()
    app.wait(lambda: app.panel.words.row(0).times == 2)
    place = app.panel.words.button_of(0).center().toPoint()
    QTest.mouseClick(app.panel.words.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert app.text.text() == "Nobody knew it. Nobody new him."
