import pytest
from PySide6.QtWidgets import QApplication

from phonetic_gui.ui.shell.window import MainWindow
from tests.ui.driver import Driver


def windows():
    shown = (each for each in QApplication.topLevelWidgets() if isinstance(each, MainWindow) and each.isVisible())
    return {each.editor.file.name: each for each in shown}


@pytest.fixture
def files(app, tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.txt").write_text("Zorvikk wrold")
    yield tmp_path / "a.txt", tmp_path / "b.txt"
    for window in windows().values():
        if window is not app.window:
            window.close()


def test_each_of_several_files_gets_a_window_and_a_bad_one_stops_nothing(app, user, files, tmp_path):
    app.type("mine")
    user.will_answer("OK")
    app.drop(app.text.viewport(), files[0], tmp_path / "missing.txt", files[1])
    app.wait(lambda: windows().keys() == {"Untitled", "a.txt", "b.txt"})
    app.window.begin(files[0])
    assert (app.text.text(), len(windows()), "does not exist" in user.read[0]) == ("mine", 3, True)


def test_windows_share_personal_words(app, qtbot, files):
    app.window.begin(*files)
    app.wait(lambda: windows().keys() == {"a.txt", "b.txt"})
    other = Driver(windows()["b.txt"], qtbot)
    other.press("End")
    other.click_word("wrold")
    other.pick("Add to dictionary")
    app.press("End")
    app.wait(lambda: "wrold" not in app.underlined())


def test_open_is_for_the_tab_that_is_showing(app, user, tmp_path):
    (path := tmp_path / "pairs.csv").write_text("fone,phone\nwrold,world\n")
    app.open_tab("Evaluation")
    user.will_answer(path)
    app.press("Ctrl+O")
    assert (app.window.tabs.currentWidget(), app.text.text(), user.answers) == (app.window.evaluation, "", [])
    app.open_tab("Dictionary")
    user.will_answer(path)
    app.press("Ctrl+O")
    assert [each.name for each in app.window.workspace.word_lists()] == ["pairs.csv"]
