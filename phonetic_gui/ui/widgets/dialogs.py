"""Questions, errors, and waiting for work that the user must see finish."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QCoreApplication, QEventLoop, QMimeData, Qt
from PySide6.QtWidgets import QMessageBox, QProgressDialog, QPushButton, QWidget

from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import Cancelled, Progress
from phonetic_gui.ui.widgets.basics import label
from phonetic_gui.ui.widgets.message_box import MessageBox
from phonetic_gui.ui.widgets.translation import tr

Result = TypeVar("Result")

_TICK_SECONDS = 0.01
_QUIET_TICKS = 30


def warn(parent: QWidget, text: str) -> None:
    box = MessageBox(parent, QMessageBox.Icon.Warning, text)
    box.addButton(QMessageBox.StandardButton.Ok)
    box.exec()
    box.deleteLater()


def _answer(parent: QWidget, text: str, choices: tuple[str, ...], enter_cancels: bool) -> str | None:
    box = MessageBox(parent, QMessageBox.Icon.Question, text)
    buttons = [box.addButton(choice, QMessageBox.ButtonRole.AcceptRole) for choice in choices]
    box.setEscapeButton(cancel := box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.setDefaultButton(cancel if enter_cancels else buttons[0])
    box.exec()
    box.deleteLater()
    return next((choice for choice, made in zip(choices, buttons, strict=True) if box.clickedButton() is made), None)


def ask(parent: QWidget, text: str, *choices: str) -> str | None:
    """The choice that the user made, or None for Cancel. Enter takes the first, which must destroy nothing."""
    return _answer(parent, text, choices, enter_cancels=False)


def confirm(parent: QWidget, text: str, action_name: str) -> bool:
    """For an action that destroys something: Enter cancels."""
    return _answer(parent, text, (action_name,), enter_cancels=True) is not None


@contextmanager
def reporting_errors(parent: QWidget) -> Iterator[None]:
    """End the block with a dialog on a `PhoneticError`, and quietly on Cancel."""
    try:
        yield
    except PhoneticError as error:
        warn(parent, error.message)
    except Cancelled:
        pass


def wait_for(parent: QWidget, text: str, work: Callable[[Progress], Result]) -> Result:
    """Run `work` on a thread while the window keeps painting. If it takes a while, show progress and Cancel."""
    fraction, cancelled = 0.0, False

    def progress(_: str, done: float) -> None:
        nonlocal fraction
        fraction = done
        if cancelled:
            raise Cancelled

    with ThreadPoolExecutor(1) as thread:
        future = thread.submit(work, progress)
        for _ in range(_QUIET_TICKS):
            if wait([future], _TICK_SECONDS).done:
                return future.result()
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        dialog = QProgressDialog(parent, autoReset=False)
        dialog.setMinimumWidth(340)
        dialog.setLabel(label(f"{text}…"))
        dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
        dialog.setCancelButton(cancel := QPushButton(tr("Cancel"), autoDefault=False))
        cancel.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # Escape cancels; a typed space does not.
        dialog.show()
        while not wait([future], _TICK_SECONDS).done:
            cancelled = dialog.wasCanceled()
            if cancelled:
                QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            else:
                dialog.setMaximum(100 if fraction else 0)
                dialog.setValue(round(100 * fraction))
                QCoreApplication.processEvents()
        dialog.hide()
        dialog.deleteLater()
        return future.result()


def dropped_files(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
