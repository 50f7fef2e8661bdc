import pypdf
import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

LONG = "Some plain words that go on and on. " * 8


def test_the_column_is_centred_and_its_lines_are_spaced(app):
    app.window.resize(1600, 700)
    app.text.setPlainText(LONG)
    app.wait(lambda: app.text.viewport().x() > 100)
    lines, height = app.text.document().firstBlock().layout(), app.text.fontMetrics().height()
    app.wait(lambda: lines.lineCount() > 2)
    assert 55 < lines.lineAt(0).textLength() < 90
    assert lines.lineAt(1).y() - lines.lineAt(0).y() > 1.3 * height
    assert app.text.viewportMargins().left() == app.text.viewportMargins().right()


def test_a_click_between_two_lines_lands_in_the_nearer(app):
    app.text.setPlainText(LONG)
    caret = app.text.cursorRect(app.text.selecting(100, 100))
    for y in (caret.top() - 2, caret.bottom() + 2):
        app.text.put_caret(0)
        QTest.mouseClick(app.text.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(caret.x(), y))
        assert app.text.textCursor().position() == 100


def test_the_font_and_a_hidden_panel_are_remembered(launch):
    app = launch()
    app.menu("Font and Spacing…")
    dialog = app.editor.font_dialog
    app.choose(dialog.family, family := dialog.family.itemText(dialog.family.count() - 1))
    app.choose(dialog.points, "18")
    dialog.accept()
    app.menu("Font and Spacing…")
    app.choose(dialog.points, "9")
    dialog.reject()
    app.press("F9")
    app = launch()
    assert (app.text.font().family(), app.text.font().pointSize(), app.panel.isVisible()) == (family, 18, False)
    app.type("wrold ")
    app.press("F7")
    app.type("\n")
    app.wait(lambda: app.text.text() == "world ")
    assert app.panel.isVisible()


def test_a_finding_is_ignored_once_or_everywhere(app):
    app.text.setPlainText("It is definately so. It is definately not. Nobody new it. Nobody new him.")
    app.press("F7")
    app.press("Ctrl+I")
    app.wait(lambda: app.underlined() == ["definately", "new", "new"])
    app.menu("Apply Sure Fixes")
    assert app.text.text().startswith("It is definately so. It is definitely not.")
    app.click_word("new")
    app.pick("Ignore all")
    assert app.underlined() == []


def test_printing(app, tmp_path):
    def print_to_a_file():
        (dialog := QApplication.activeModalWidget()).printer().setOutputFileName(str(path))
        dialog.done(1)

    path = tmp_path / "printed.pdf"
    app.text.setPlainText("\n".join(f"<b>niño</b> {number}" for number in range(100)))
    QTimer.singleShot(0, print_to_a_file)
    app.menu("Print…")
    pages = [page.extract_text() for page in pypdf.PdfReader(path).pages]
    assert (len(pages) > 1, "".join(pages).count("<b>niño</b>")) == (True, 100)


def test_zoom_enlarges_the_suggestions_too_and_not_the_print(launch, tmp_path):
    def printed(name):
        def print_to_a_file():
            (dialog := QApplication.activeModalWidget()).printer().setOutputFileName(str(tmp_path / name))
            dialog.done(1)

        QTimer.singleShot(0, print_to_a_file)
        app.menu("Print…")
        return pypdf.PdfReader(tmp_path / name).pages[0].get_contents().get_data()

    def sizes():
        pane = app.panel.pane
        fonts = (
            app.text.font(),
            app.popup.font(),
            app.panel.words.font(),
            pane.suggestions.word_font,
            pane.add_button.font(),
        )
        return [font.pointSizeF() for font in fonts]

    app = launch()
    app.type("A wrold. ")
    before, on_paper = sizes(), printed("before.pdf")
    for _ in range(3):
        app.menu("Zoom In")
    assert (sizes(), printed("after.pdf")) == (pytest.approx([1.5 * each for each in before], 0.01), on_paper)
    app = launch()
    assert sizes() == pytest.approx([1.5 * each for each in before], 0.01)


def test_wider_spacing_and_a_tint_hold_in_either_theme(app):
    def corner():
        return app.text.cursorRect(app.text.selecting(17, 17)).center()

    def page():
        return app.text.viewport().grab().toImage().pixelColor(5, 200)

    app.text.setPlainText("One line\nand another")
    before = corner()
    app.menu("Font and Spacing…")
    dialog = app.editor.font_dialog
    for box, choice in ((dialog.letters, "Wider"), (dialog.lines, "Wider"), (dialog.tint, "Cream")):
        app.choose(box, choice)
    dialog.accept()
    assert (corner().x() > before.x() + 10, corner().y() > before.y() + 10, page().name()) == (True, True, "#fbf3d9")
    app.menu("Dark")
    app.wait(lambda: page().lightness() < 50 and page().red() > page().blue())
    app.menu("Light")
    app.wait(lambda: page().name() == "#fbf3d9")
