"""Sharing long work with other processes. Threads would only take turns."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from typing import Generic, TypeVar

from phonetic_gui.messages import PhoneticError

Job = TypeVar("Job")
Result = TypeVar("Result")

_WAITING_FOR_EACH = 2


def _end_with_the_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _begin() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the first process to answer.
    threading.Thread(target=_end_with_the_parent, daemon=True).start()
    gc.disable()


class ProcessPool(Generic[Job, Result]):
    """Starts on an empty job at once, to load what it needs. Whatever its processes cannot do is done in this one."""

    def __init__(self, work: Callable[[Job], Result], most: int, empty: Job) -> None:
        self._work = work
        self._size = min(most, (os.cpu_count() or 1) - 1)
        self._pool: ProcessPoolExecutor | None = None
        if self._size:
            with suppress(OSError, NotImplementedError):  # Some sandboxes allow no processes or semaphores.
                pool = ProcessPoolExecutor(self._size, multiprocessing.get_context("spawn"), _begin)
                for _ in range(self._size):
                    pool.submit(work, empty)
                self._pool = pool

    def _handed_out(self, job: Job) -> Future[Result] | None:
        with suppress(BrokenProcessPool):
            return self._pool.submit(self._work, job) if self._pool else None
        return None

    def share(self, jobs: Iterable[Job], here: Callable[[Job], Result]) -> Iterator[Result]:
        """In any order."""
        out = deque[tuple[Job, Future[Result]]]()

        def taken_back() -> Result:
            job, future = out.popleft()
            with suppress(BrokenProcessPool, PhoneticError):
                return future.result()
            return here(job)

        for job in jobs:
            while out and out[0][1].done():
                yield taken_back()
            if len(out) < _WAITING_FOR_EACH * self._size and (future := self._handed_out(job)):
                out.append((job, future))
            else:
                yield here(job)
        while out:
            yield taken_back()

    def close(self) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
