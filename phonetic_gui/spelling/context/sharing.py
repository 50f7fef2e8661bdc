"""Sharing the sentences of a very long text with other processes. Threads would only take turns."""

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
from functools import cache

from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.dictionary.library import Library
from phonetic_gui.messages import PhoneticError
from phonetic_gui.spelling.context.findings import Sentence
from phonetic_gui.spelling.context.judging import SentenceJudge, Verdicts
from phonetic_gui.spelling.speller import Speller

WORTH_SHARING = 1_000_000
"""Characters. For fewer, another process would not have loaded the models in time to help."""
_MOST_PROCESSES = 3
_WAITING_FOR_EACH = 2


def _end_with_the_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _begin() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the first process to answer.
    threading.Thread(target=_end_with_the_parent, daemon=True).start()
    gc.disable()


@cache
def _judge(language: str) -> SentenceJudge:
    return SentenceJudge(Speller.of(Library(lambda _: None), find_language(language)))


def _verdicts(language: str, sentences: list[Sentence]) -> Verdicts:
    judge = _judge(language)
    return judge.judge(sentences) if sentences else {}


class Crew:
    """Starts loading at once. Whatever its processes cannot do is done in this one."""

    def __init__(self, language: str) -> None:
        self._language = language
        self._size = min(_MOST_PROCESSES, (os.cpu_count() or 1) - 1)
        self._pool: ProcessPoolExecutor | None = None
        if self._size:
            with suppress(OSError, NotImplementedError):  # Some sandboxes allow no processes or semaphores.
                pool = ProcessPoolExecutor(self._size, multiprocessing.get_context("spawn"), _begin)
                for _ in range(self._size):
                    pool.submit(_verdicts, language, [])
                self._pool = pool

    def _handed_out(self, batch: list[Sentence]) -> Future[Verdicts] | None:
        with suppress(BrokenProcessPool):
            return self._pool.submit(_verdicts, self._language, batch) if self._pool else None
        return None

    def judge(
        self, batches: Iterable[list[Sentence]], judge: Callable[[list[Sentence]], Verdicts]
    ) -> Iterator[Verdicts]:
        """In any order."""
        out = deque[tuple[list[Sentence], Future[Verdicts]]]()

        def taken_back() -> Verdicts:
            batch, future = out.popleft()
            with suppress(BrokenProcessPool, PhoneticError):
                return future.result()
            return judge(batch)

        for batch in batches:
            while out and out[0][1].done():
                yield taken_back()
            if len(out) < _WAITING_FOR_EACH * self._size and (future := self._handed_out(batch)):
                out.append((batch, future))
            else:
                yield judge(batch)
        while out:
            yield taken_back()

    def close(self) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
