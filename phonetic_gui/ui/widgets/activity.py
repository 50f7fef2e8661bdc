"""A progress bar with a Cancel button, shown while workers have long work."""

from PySide6.QtWidgets import QProgressBar, QSizePolicy, QWidget

from phonetic_gui.ui.widgets.basics import button, delay, label, named, row
from phonetic_gui.ui.widgets.translation import said, tr
from phonetic_gui.ui.widgets.worker import Worker

_STEPS = 1000
_QUIET_MILLISECONDS = 250


class Activity(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._reports: dict[Worker, tuple[str, float]] = {}
        self.message = label()
        self.bar = named(QProgressBar(maximum=_STEPS, textVisible=False), tr("Progress"))
        self.bar.setFixedSize(160, 8)
        self.cancel_button = button(tr("Cancel"), self._cancel)
        self.setLayout(row(self.message, self.bar, self.cancel_button))
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Preferred)
        self._appear = delay(self, _QUIET_MILLISECONDS, self.show)
        self.hide()

    def watch(self, worker: Worker) -> None:
        worker.progressed.connect(lambda text, fraction: self._report(worker, text, fraction))
        worker.stopped.connect(lambda: self._forget(worker))

    def _report(self, worker: Worker, text: str, fraction: float) -> None:
        if not self._reports:
            self._appear.start()
        self._reports[worker] = text, fraction
        text, fraction = next(iter(self._reports.values()))
        self.message.setText(f"{said(text)}…")
        self.bar.setValue(round(fraction * _STEPS))

    def _forget(self, worker: Worker) -> None:
        self._reports.pop(worker, None)
        if not self._reports:
            self._appear.stop()
            self.hide()

    def _cancel(self) -> None:
        for worker in list(self._reports):
            worker.interrupt()
