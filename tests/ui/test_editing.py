import subprocess
import sys

import pytest
from PySide6.QtWidgets import QMenu

from phonetic_gui.files.drafts import drafts_folder
from tests.reference import ROOT


def suggested(app):
    app.wait(lambda: app.editor.check.up_to_date and app.panel.suggestions.count())
    return app.text.textCursor().selectedText(), app.panel.replacement.text()


def test_f7_goes_through_a_text_by_keyboard_alone(app):
    app.text.setPlainText("teh speling of Zorvik: speling, blorf and wrold")
    app.press("F7")
    assert suggested(app) == ("teh", "the")
    app.press("Return")
    assert suggested(app) == ("speling", "spelling")
    for keys, following in (("Alt+A", "Zorvik"), ("Alt+D", "blorf"), ("Alt+I", "wrold")):
        app.press(keys)
        app.wait(lambda following=following: app.text.textCursor().selectedText() == following)
    suggested(app)
    app.press("Alt+C")
    app.wait(app.text.hasFocus)
    assert app.text.text() == "the spelling of Zorvik: spelling, blorf and world"
    assert app.panel.advice.text() == "No misspelled words."
    app.press("Ctrl+Z")
    app.press("Ctrl+Z")
    assert app.text.text().count("speling") == 2


def test_find_and_replace(app):
    app.text.setPlainText("Cat 😀 cat concat")
    bar = app.editor.find_bar
    app.press("Ctrl+F")
    app.type("cat\n")
    assert app.text.textCursor().selectionStart() == 7
    app.menu("Replace…")
    bar.replacement.setText("dog \\1")
    app.click(bar.replace_button)
    assert app.text.text() == "Cat 😀 dog \\1 concat"
    bar.whole_words.setChecked(True)
    bar.replacement.setText("cat cat")
    app.click(bar.replace_all_button)
    assert (app.text.text(), bar.outcome.text()) == ("cat cat 😀 dog \\1 concat", "Replaced: 1")
    app.press("Escape")
    assert (bar.isVisible(), app.text.hasFocus()) == (False, True)


def test_word_count_and_the_offer_of_the_other_language(app):
    app.text.setPlainText("El perro de mi hermana es muy grande — y la casa de los abuelos no.")
    app.wait(app.editor.language_offer.isVisible)
    assert app.editor.status.count.text() == "Words: 15"
    app.click(app.editor.language_offer.offer)
    assert app.underlined() == []


def test_a_few_foreign_words_bring_no_offer(app):
    app.text.setPlainText("We went to the Casa de la Cultura in Los Angeles, and it was shut for the day.")
    app.wait(lambda: app.editor.status.count.text() == "Words: 18")
    assert not app.editor.language_offer.isVisible()


def test_drop_new_and_recent_files(app, tmp_path):
    (path := tmp_path / "R&D.txt").write_text("dropped")
    app.drop(app.text.viewport(), path)
    app.wait(lambda: app.text.text() == "dropped")
    app.press("Ctrl+N")
    assert app.text.text() == ""
    recent = next(menu for menu in app.window.findChildren(QMenu) if menu.title() == "Open &Recent").actions()[0]
    assert recent.text().startswith("R&&D.txt")
    recent.trigger()
    assert app.text.text() == "dropped"


def test_window_language_algorithm_and_zoom_are_remembered(launch):
    app = launch()
    app.choose(app.window.selectors.language, "English (UK)")
    app.choose(app.window.selectors.algorithm, "NYSIIS")
    app.menu("Zoom In")
    app.window.resize(770, 610)
    app.window.close()
    again = launch()
    chosen = again.window.selectors
    assert (chosen.language.currentText(), chosen.algorithm.currentText()) == ("English (UK)", "NYSIIS")
    assert (again.text.font().pointSize(), again.window.size().toTuple()) == (14, (770, 610))


TYPE_AND_WAIT = """
import sys
from pathlib import Path
from PySide6.QtWidgets import QApplication
from phonetic_gui.ui.application import open_window
app = QApplication([])
window = open_window(app)
window.begin(Path(sys.argv[1]))
window.editor.text.insertPlainText("más ")
app.exec()
"""


@pytest.fixture
def unsaved(tmp_path, qtbot):
    """Another running window, with a change to a Windows-1252 file that it has not saved."""
    (path := tmp_path / "carta.txt").write_bytes("niño\r\n".encode("cp1252"))
    with subprocess.Popen([sys.executable, "-X", "utf8", "-c", TYPE_AND_WAIT, path], cwd=ROOT) as process:
        try:
            qtbot.waitUntil(lambda: any(drafts_folder().glob("*.draft")), timeout=60_000)
            yield process, path
        finally:
            process.kill()


def test_after_a_kill_the_text_is_offered_back_and_saves_as_before(unsaved, app, user):
    process, path = unsaved
    app.window.begin(None)
    assert app.text.text() == "", "a running window's draft is its own"
    process.kill()
    process.wait()
    user.will_answer("Later", "Recover")
    app.window.begin(None)
    app.window.begin(None)
    assert "carta.txt" in user.read[0]
    assert (app.text.text(), app.window.isWindowModified()) == ("más niño\n", True)
    assert len(list(drafts_folder().glob("*.draft"))) == 1
    app.menu("Save")
    assert path.read_bytes() == "más niño\r\n".encode("cp1252")
    app.wait(lambda: not any(drafts_folder().glob("*.draft")))


def test_a_recovered_text_does_not_overwrite_a_file_that_changed_meanwhile(unsaved, app, user):
    process, path = unsaved
    process.kill()
    process.wait()
    path.write_text("newer")
    user.will_answer("Recover", "Cancel")
    app.window.begin(None)
    app.menu("Save")
    assert ("Another program" in user.read[1], path.read_text()) == (True, "newer")


def test_closing_without_saving_leaves_no_draft(app, user):
    app.type("gone")
    app.wait(lambda: any(drafts_folder().glob("*.draft")))
    user.will_answer("Don't save")
    app.window.close()
    assert list(drafts_folder().iterdir()) == []
