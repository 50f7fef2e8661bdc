import os
import sys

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
    app.menu("Font…")
    dialog = app.editor.typeface.dialog
    app.choose(dialog.family, family := dialog.family.itemText(dialog.family.count() - 1))
    app.choose(dialog.points, "18")
    dialog.accept()
    app.menu("Font…")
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


@pytest.mark.skipif(sys.platform != "linux", reason="the stand-in for a voice is a Linux program")
def test_reading_aloud(launch, tmp_path, monkeypatch):
    (voice := tmp_path / "espeak-ng").write_text(f'#!/bin/sh\necho "$2$(cat)" >> {tmp_path}/heard\n')
    voice.chmod(0o755)
    (heard := tmp_path / "heard").touch()
    (page := tmp_path / "a.md").write_text("A **big** wrold; $(so)\n\nMore")
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    app = launch()
    app.window.begin(page)
    app.press("Ctrl+R")
    app.wait(lambda: heard.read_text() == "en-us A big wrold; $(so)\n")
    app.press("F7")
    app.wait(app.panel.pane.suggestions.count)
    app.click(app.panel.pane.listen_button)
    app.wait(lambda: heard.read_text().endswith("en-us world\n"))
    monkeypatch.setenv("PATH", "")
    app.press("Ctrl+R")
    assert "no voice" in app.editor.report.message.text()
