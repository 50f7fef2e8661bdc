import os
import sys

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the stand-in for a voice is a Linux program")


@pytest.fixture
def heard(tmp_path, monkeypatch):
    """The voice does not finish a sentence that has “slowly” in it."""
    script = (
        f'#!/bin/sh\nsaid=$(cat)\necho "$2$said" >> {tmp_path}/heard\ncase "$said" in *slowly*) exec sleep 60; esac\n'
    )
    (voice := tmp_path / "espeak-ng").write_text(script)
    voice.chmod(0o755)
    (log := tmp_path / "heard").touch()
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    return lambda: log.read_text().splitlines()


def test_the_whole_text_is_read_without_its_markup_and_a_suggestion_alone(heard, app, tmp_path, monkeypatch):
    (page := tmp_path / "a.md").write_text("A **big** wrold; $(so)\n\n---\n\nMore. And more")
    app.window.open_in_editor(page)
    app.text.put_caret(len(app.text.text()))
    app.press("Ctrl+R")
    app.wait(lambda: len(heard()) == 3 and not app.text.being_read)
    assert heard() == ["en-us A big wrold; $(so)", "en-us More.", "en-us And more"]
    app.press("F7")
    app.wait(app.panel.pane.suggestions.count)
    app.click(app.panel.pane.listen_button)
    app.wait(lambda: heard()[3:] == ["en-us world"])
    monkeypatch.setenv("PATH", "")
    app.press("Ctrl+R")
    assert "no voice" in app.editor.report.message.text()


def test_the_sentence_being_read_is_shown_and_reading_resumes_there(heard, app):
    app.text.setPlainText("😀 One.\n" + "\n" * 200 + "Now slowly. The end.")
    app.press("Ctrl+R")
    app.wait(lambda: len(heard()) == 2)
    start, end = app.text.being_read
    assert app.text.selecting(start, end).selectedText() == "Now slowly."
    assert (app.text.visible_range()[1] >= end, app.text.textCursor().position()) == (True, 0)
    app.press("Escape")
    assert (app.text.being_read, app.editor.reading_aloud.voice.is_speaking) == (None, False)
    app.press("Ctrl+R")
    app.wait(lambda: heard()[2:] == ["en-us Now slowly."])
    app.type("x")
    assert (app.text.being_read, app.editor.speech_notice.isVisible()) == (None, False)
