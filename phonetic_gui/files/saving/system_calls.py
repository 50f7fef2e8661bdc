"""Each system's way to get a file onto the disk, and to put it in another's place."""

import ctypes
import os
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

if sys.platform == "darwin":
    import fcntl

_ACCESS_DENIED, _SHARING_VIOLATION, _LOCK_VIOLATION = 5, 32, 33
_UNABLE_TO_REMOVE_REPLACED, _UNABLE_TO_MOVE_REPLACEMENT, _REPLACED_LEFT_AS_BACKUP = 1175, 1176, 1177
_WHILE_HELD = (
    *(_ACCESS_DENIED, _SHARING_VIOLATION, _LOCK_VIOLATION),
    *(_UNABLE_TO_REMOVE_REPLACED, _UNABLE_TO_MOVE_REPLACEMENT, _REPLACED_LEFT_AS_BACKUP),
)
# A virus scanner or an indexer holds a file that was just written for a moment.
_SECONDS_BEFORE_EACH_TRY = (0, 0.02, 0.05, 0.1, 0.2, 0.4, 0.8)

ReplaceFile = Callable[[Path, Path, Path], int]
"""Takes the target, the new file and a name for the old one. Returns Windows' error code, or 0."""


def flush(descriptor: int) -> None:
    if sys.platform == "darwin":
        # There `fsync` stops at the drive's cache. Network and USB volumes may refuse the full kind.
        with suppress(OSError):
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
            return
    os.fsync(descriptor)


def replace_patiently(target: Path, new: Path, replace_file: ReplaceFile) -> int:
    """Without a name for the old file, ReplaceFileW can fail with the target already deleted."""
    old = new.with_suffix(".old")
    for seconds in _SECONDS_BEFORE_EACH_TRY:
        time.sleep(seconds)
        code = replace_file(target, new, old)
        if code == _REPLACED_LEFT_AS_BACKUP:
            old.rename(target)
        if code not in _WHILE_HELD:
            break
    if not code:
        with suppress(OSError):
            old.unlink()
    return code


if sys.platform == "win32":

    def _replace_file(target: Path, new: Path, old: Path) -> int:
        replace = ctypes.WinDLL("kernel32", use_last_error=True).ReplaceFileW
        return 0 if replace(str(target), str(new), str(old), 0, None, None) else ctypes.get_last_error()

    def swap(new: Path, target: Path) -> None:
        """ReplaceFileW keeps the access list, the attributes and the alternate streams."""
        if not target.exists():
            new.replace(target)
        elif code := replace_patiently(target, new, _replace_file):
            raise ctypes.WinError(code)

else:

    def swap(new: Path, target: Path) -> None:
        new.replace(target)
        # The new name is on the disk only once its folder is. Some file systems cannot be asked.
        with suppress(OSError):
            folder = os.open(target.parent, os.O_RDONLY)
            try:
                flush(folder)
            finally:
                os.close(folder)
