import pytest

"""The panel says that nothing is misspelled only when it knows so."""


def test_not_while_a_check_is_due_or_a_word_is_unfinished(app):
    app.type("All is well. ")
    app.underlined()
    assert app.panel.guidance.text() == "No misspelled words."
    app.text.insertPlainText("wrold ")
    assert app.panel.guidance.text() == "Checking…"
    app.text.clear()
    app.type("wrold")
    app.underlined()
    assert "No misspelled" not in app.panel.guidance.text()


@pytest.mark.slow
def test_not_after_a_check_is_cancelled(app):
    app.type("All is well. ")
    app.underlined()
    app.text.insertPlainText(" ".join(f"w{number}" for number in range(150_000)) + " wrold")
    app.wait(app.window.activity.isVisible)
    app.click(app.window.activity.cancel_button)
    assert "stopped before the end" in app.panel.guidance.text()
    app.click(app.panel.resume_button)
    assert app.underlined() == ["wrold"]


def test_what_was_skipped_is_counted_and_can_be_seen(app):
    app.text.setPlainText("See `qzx` at www.qzx.org.\n```\nwvb\n```")
    app.underlined()
    unchecked, plain = app.panel.unchecked, app.text.viewport().grab().toImage()
    assert app.panel.guidance.text() == "No misspelled words in what was checked."
    assert unchecked.summary.text() == "Not checked: 3"
    app.click(unchecked.toggle)
    assert app.column(unchecked.table, 1) == ["code or formula", "address", "block of code"]
    inside = app.text.cursorRect(app.text.selecting(6, 6)).topLeft()
    assert app.text.viewport().grab().toImage().pixel(inside.x(), inside.y() + 1) != plain.pixel(
        inside.x(), inside.y() + 1
    )


def test_tildes_fence_code_only_in_markdown(app, tmp_path):
    for name, marked in (("notes.md", []), ("story.txt", ["wrold"])):
        (tmp_path / name).write_text("~~~\nwrold\n~~~\n")
        app.editor.file.open(tmp_path / name)
        assert app.underlined() == marked
