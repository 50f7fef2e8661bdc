import pytest
from PySide6.QtCore import QTimer
from PySide6.QtGui import qt_set_sequence_auto_mnemonic
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit, QMessageBox

from phonetic_gui.files.user_data import UserData
from phonetic_gui.ui.shell.application import open_window
from tests.ui.driver import Driver


@pytest.fixture(scope="session", autouse=True)
def access_keys(qapp, pytestconfig):
    if pytestconfig.getoption("--no-access-keys"):
        qt_set_sequence_auto_mnemonic(False)


@pytest.fixture
def launch(qapp, qtbot, user):
    """Opens a window, as a new start of the app does."""
    windows = []

    def start(**settings):
        if not UserData().settings() or settings:
            UserData().save_settings(**({"language": "en", "interface": "en"} | UserData().settings() | settings))
        windows.append(open_window(qapp))
        with qtbot.waitActive(windows[-1]):
            windows[-1].activateWindow()
        return Driver(windows[-1], qtbot)

    yield start
    for window in windows:
        window.editor.text.document().setModified(False)
        window.editor.popup.close()
        window.close()
        window.deleteLater()


@pytest.fixture
def app(launch):
    return launch()


class User:
    """Answers real dialogs: with a button's text or a function for a message, or a path for a file chooser."""

    def __init__(self):
        self.answers, self.read, self.surprises = [], [], []

    def will_answer(self, *answers):
        self.answers += answers

    def look(self):
        dialog = QApplication.activeModalWidget()
        if not isinstance(dialog, QMessageBox | QFileDialog):
            return
        if not self.answers:
            self.surprises.append(dialog.text() if isinstance(dialog, QMessageBox) else dialog.windowTitle())
            dialog.done(0)
        elif isinstance(dialog, QFileDialog):
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(self.answers.pop(0)))
            dialog.accept()
        else:
            self.read.append(dialog.text())
            wanted = self.answers.pop(0)
            if callable(wanted):
                wanted(dialog)
                return
            next(button for button in dialog.buttons() if button.text().replace("&", "") == wanted).click()


@pytest.fixture
def user(qapp):
    user = User()
    timer = QTimer(interval=10)
    timer.timeout.connect(user.look)
    timer.start()
    yield user
    timer.stop()
    assert (user.surprises, user.answers) == ([], [])
