import os
import shutil
import subprocess
import sys
import time

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from phonetic_gui.documents import drafts
from phonetic_gui.documents.drafts import Draft, drafts_folder
from tests.reference import ROOT

pytestmark = pytest.mark.slow

TYPE_AND_WAIT = """
import sys
from pathlib import Path
from PySide6.QtWidgets import QApplication
from phonetic_gui.ui.shell.application import open_window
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


def leave_draft(text, lock=None, age=0):
    drafts.make_room()
    drafts.write_draft(Draft(text, None, ""), file := drafts.new_file())
    if lock is not None:
        file.with_suffix(".lock").write_bytes(lock)
        os.utime(file.with_suffix(".lock"), (time.time() - age,) * 2)


def listed(app):
    app.menu("Recover Text…")
    dialog = app.editor.recovery.dialog
    return list(zip(app.column(dialog.table, 2), app.column(dialog.table, 3), strict=True))


def test_after_a_kill_the_text_is_offered_back_and_saves_as_before(unsaved, app):
    (process, path), offer = unsaved, app.editor.draft_offer
    for lock in drafts_folder().glob("*.lock"):
        os.utime(lock, (0, 0))
    app.window.begin()
    assert not offer.isVisible(), "a running window's draft is its own, even after a long sleep"
    process.kill()
    process.wait()
    app.window.begin()
    assert "carta.txt" in offer.message.text()
    app.click(offer.offer)
    assert (app.text.text(), app.window.isWindowModified()) == ("más niño\n", True)
    assert len(drafts.unsaved()) == 1
    app.menu("Save")
    assert path.read_bytes() == "más niño\r\n".encode("cp1252")
    app.wait(lambda: not drafts.unsaved())


def test_a_recovered_text_does_not_overwrite_a_file_that_changed_meanwhile(unsaved, app, user):
    process, path = unsaved
    process.kill()
    process.wait()
    path.write_text("newer")
    app.window.begin()
    app.click(app.editor.draft_offer.offer)
    user.will_answer("Cancel")
    app.menu("Save")
    assert ("Another program" in user.read[0], path.read_text()) == (True, "newer")


def test_typing_at_the_offer_writes_and_loses_nothing(app, user):
    leave_draft("my novel")
    app.window.begin()
    app.type("Today I did\n")
    assert (app.text.text(), app.editor.draft_offer.isVisible()) == ("Today I did\n", True)
    user.will_answer("Don't save")
    app.click(app.editor.draft_offer.offer)
    assert (app.text.text(), listed(app)) == ("my novel", [("Discarded", "Today I did")])


def test_a_discarded_draft_can_be_had_back_for_some_days(launch):
    leave_draft("my novel")
    app = launch()
    app.window.begin()
    app.click(app.editor.draft_offer.other_offer)
    again = launch()
    again.window.begin()
    assert (again.editor.draft_offer.isVisible(), listed(again)) == (False, [("Discarded", "my novel")])
    again.click(again.editor.recovery.dialog.recover_button)
    assert (again.text.text(), drafts.discarded()) == ("my novel", [])


def test_discarded_drafts_expire_and_others_never_do(app):
    leave_draft("crashed")
    drafts.keep_discarded(Draft("discarded", None, ""))
    for file in drafts_folder().rglob("*.draft"):
        os.utime(file, (time.time() - (drafts.DAYS_KEPT + 1) * 24 * 3600,) * 2)
    app.window.begin()
    assert listed(app) == [("Interrupted", "crashed")]
    app.editor.recovery.dialog.close()
    app.click(app.editor.draft_offer.other_offer)
    app.window.begin()
    assert listed(app) == [("Discarded", "crashed")]


ELSEWHERE = b"4242\npython\nanother-host\n0123\n4567\n"


@pytest.mark.parametrize(
    ("lock", "age", "offered"),
    [(b"", 0, True), (b"\0" * 40, 0, True), (ELSEWHERE, 3600, True), (ELSEWHERE, 0, False)],
    ids=["empty", "zeroed", "old, of another host", "fresh, of another host"],
)
def test_only_a_living_lock_withholds_a_draft(app, lock, age, offered):
    leave_draft("my novel", lock, age)
    app.window.begin()
    assert app.editor.draft_offer.isVisible() == offered


def test_stray_typing_answers_no_question(app, user):
    def type_on(dialog):
        QTest.keyClicks(dialog.focusWidget(), "do not save or cancel ")
        QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Tab)
        for character in "a d ":
            QTest.keyClicks(dialog.focusWidget(), character)
        assert dialog.isVisible()

    app.type("precious")
    user.will_answer(type_on, "Cancel")
    app.press("Ctrl+N")
    assert app.text.text() == "precious"


def test_text_that_was_not_saved_on_purpose_is_kept_but_not_offered(launch, user):
    app = launch()
    app.type("second thoughts")
    app.wait(drafts.unsaved)
    user.will_answer("Don't save")
    app.window.close()
    again = launch()
    again.window.begin()
    assert (again.editor.draft_offer.isVisible(), listed(again)) == (False, [("Discarded", "second thoughts")])
    user.will_answer("Delete")
    again.click(again.editor.recovery.dialog.delete_button)
    assert not any(drafts_folder().rglob("*.draft"))


def test_what_commit_8ad7586_stored_opens_whole(launch, home, tmp_path, monkeypatch):
    """That commit wrote these files. Never edit them to suit the code; add a migration."""
    shutil.copytree(ROOT / "tests" / "stored" / "8ad7586", home / "data")
    os.utime(drafts_folder() / "new-text.draft", (time.time() - 60,) * 2)
    os.utime(drafts_folder() / "carta.draft")
    monkeypatch.chdir(tmp_path)
    (letter := tmp_path / "carta.txt").write_bytes("El niño\r\n".encode("cp1252"))
    app = launch()
    chosen, workspace = app.window.selectors, app.window.workspace
    assert (chosen.language.currentText(), chosen.algorithm.currentText()) == ("English (UK)", "NYSIIS")
    assert (app.text.font().pointSize(), workspace.setting("theme", "")) == (16, "dark")
    assert workspace.recent_files() == ["carta.txt"]
    assert workspace.library.user_data.personal_words("es") == ["Ñuñoaco"]
    assert [(each.name, each.enabled) for each in workspace.word_lists()] == [("drugs.txt", True), ("off.txt", False)]
    app.text.setPlainText("Zorvik O'Blorf blorfamine zorvastatin quuxle")
    assert app.underlined() == ["quuxle"]

    app.text.clear()
    app.window.begin()
    app.click(app.editor.draft_offer.offer)
    app.menu("Save")
    assert letter.read_bytes() == "El niño comió\r\n".encode("cp1252")
    app.click(app.editor.draft_offer.offer)
    assert app.text.text() == "El niño comió\xa0😀\nmás"
