"""Telling a running window's draft from one that a crash left behind."""

import os
import time
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile

RENEWAL_SECONDS = 20
_RENEWALS_MISSED = 3


class DraftLock:
    """Qt frees a lock whose process is gone from this machine. A window elsewhere shows life by renewing its lock."""

    def __init__(self, draft: Path) -> None:
        self._file = draft.with_suffix(".lock")
        self._lock = QLockFile(str(self._file))
        self._lock.setStaleLockTime(0)

    def hold(self) -> None:
        if not self._lock.isLocked():
            self._lock.tryLock(0)

    def renew(self) -> None:
        with suppress(OSError):
            os.utime(self._file)

    def release(self) -> None:
        self._lock.unlock()

    def _looks_dead(self) -> bool:
        """A lock is written before its draft, so an empty one is what a power cut leaves."""
        try:
            age = time.time() - self._file.stat().st_mtime
            return not self._file.read_bytes()[:1].isdigit() or abs(age) > _RENEWALS_MISSED * RENEWAL_SECONDS
        except OSError:
            return True

    def is_abandoned(self) -> bool:
        if self._lock.tryLock(0):
            self._lock.unlock()
            return True
        # Removal fails while a process of this machine has the file open, as one that is only asleep does.
        return self._looks_dead() and (self._lock.removeStaleLockFile() or not self._file.exists())
