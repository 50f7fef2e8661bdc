"""Running work off the GUI thread."""

import threading
import time
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Cancelled, Progress

Result = TypeVar("Result")

_SECONDS_BETWEEN_REPORTS = 0.04
_LONGEST_WAIT_FOR_THE_WINDOW = 0.03

window_is_idle = threading.Event()
"""Work stands aside while the window paints or takes a key, since only one thread at a time can run Python."""
window_is_idle.set()


def give_way_to_the_window(*_: object) -> None:
    window_is_idle.wait(_LONGEST_WAIT_FOR_THE_WINDOW)


class Job:
    """What running work uses to talk to the window. Nothing it says arrives once it is cancelled."""

    def __init__(self, worker: "Worker") -> None:
        self.cancelled = threading.Event()
        self._worker = worker
        self._last_report = 0.0

    def send(self, receive: Callable[[Result], Any], value: Result) -> None:
        """Call `receive(value)` on the GUI thread."""
        if self.cancelled.is_set():
            raise Cancelled
        self._worker.sent.emit(self, lambda: receive(value))

    def progress(self, label: str, fraction: float) -> None:
        give_way_to_the_window()
        if self.cancelled.is_set():
            raise Cancelled
        if time.monotonic() - self._last_report > _SECONDS_BETWEEN_REPORTS:
            self._last_report = time.monotonic()
            self.send(lambda report: self._worker.progressed.emit(*report), (label, fraction))


def as_user_error(error: BaseException) -> PhoneticError:
    if isinstance(error, PhoneticError):
        return error
    traceback.print_exception(error)
    return PhoneticError(
        "Something went wrong that should not have: {reason}",
        reason=Message("out of memory") if isinstance(error, MemoryError) else repr(error),
    )


class Worker(QObject):
    """One thread and one job at a time: a new job cancels the last, whose results are dropped."""

    progressed = Signal(object, float)
    failed = Signal(object)
    stopped = Signal()
    interrupted = Signal()
    """The user cancelled the job, or it failed."""
    sent = Signal(object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread = ThreadPoolExecutor(1)
        self._job: Job | None = None
        self._closed = False
        self.sent.connect(self._receive, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return self._job is not None

    def run(self, work: Callable[[Progress], Result], done: Callable[[Result], Any]) -> None:
        self.stream(lambda job: work(job.progress), done)

    def stream(self, work: Callable[[Job], Result], done: Callable[[Result], Any]) -> None:
        """Like `run`, for work that sends results as it goes."""
        self.cancel()
        if not self._closed:
            self._job = Job(self)
            self._thread.submit(self._perform, self._job, work, done)

    def cancel(self) -> None:
        if self._job:
            self._job.cancelled.set()
            self._job = None
            self.stopped.emit()

    def interrupt(self) -> None:
        if self._job:
            self.cancel()
            self.interrupted.emit()

    def close(self) -> None:
        self._closed = True
        self.cancel()
        self._thread.shutdown()

    def _perform(self, job: Job, work: Callable[[Job], Result], done: Callable[[Result], Any]) -> None:
        if job.cancelled.is_set():
            return
        try:
            result = work(job)
        except Cancelled:
            return
        except Exception as error:
            problem = as_user_error(error)
            self.sent.emit(job, lambda: self._finish(self._fail, problem))
        else:
            self.sent.emit(job, lambda: self._finish(done, result))

    def _finish(self, receive: Callable[[Result], Any], value: Result) -> None:
        self._job = None
        self.stopped.emit()
        receive(value)

    def _fail(self, problem: PhoneticError) -> None:
        self.interrupted.emit()
        self.failed.emit(problem)

    def _receive(self, job: Job, action: Callable[[], None]) -> None:
        if job is self._job:
            action()
