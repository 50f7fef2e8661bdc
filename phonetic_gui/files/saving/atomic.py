"""Replacing a file's content and nothing else, so that the old content or the whole new one is always on the disk."""

import errno
import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import chain, count
from pathlib import Path

from phonetic_gui.files.locations import data_folder
from phonetic_gui.files.reading import reason
from phonetic_gui.files.saving.attributes import carry_over
from phonetic_gui.files.saving.system_calls import flush, swap
from phonetic_gui.messages import PhoneticError

DRAFT_SUFFIX = ".part"
_PRIVATE, _AS_THE_FOLDER_SAYS = 0o600, 0o666
_NAME_KEPT = 40  # Leaves room for a suffix within any file system's limit.
# The folder is closed to us, or the file is a mount point of its own.
_SWAP_REFUSED = (errno.EACCES, errno.EPERM, errno.EBUSY, errno.EXDEV, errno.EROFS)


class HalfWritten(PhoneticError):
    """A write in place failed, and the old content could not be put back."""


@contextmanager
def _draft_beside(target: Path, mode: int) -> Iterator[Path]:
    draft = target.with_name(f".{target.name[:_NAME_KEPT]}.{secrets.token_hex(4)}{DRAFT_SUFFIX}")
    try:
        draft.touch(mode, exist_ok=False)
        yield draft
    finally:
        with suppress(OSError):
            draft.unlink()


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield an empty file that takes the place of `path` if the block ends well. For files of our own."""
    with _draft_beside(path, _AS_THE_FOLDER_SAYS) as draft:
        yield draft
        with draft.open("rb+") as stream:
            flush(stream.fileno())
        swap(draft, path)


def _overwrite(path: Path, data: bytes) -> None:
    """What lies beyond the old end goes first, so that a full disk stops us before anything is lost."""
    with path.open("rb+") as stream:
        old_size = stream.seek(0, os.SEEK_END)
        stream.write(data[old_size:])
        stream.seek(0)
        stream.write(data[:old_size])
        stream.truncate(len(data))
        flush(stream.fileno())


def _swapped_in(target: Path, data: bytes) -> bool:
    """False, with nothing changed, if a new file could not be all that the old one is."""
    if target.stat().st_nlink > 1:
        return False
    try:
        with _draft_beside(target, _PRIVATE) as draft:
            _overwrite(draft, data)
            if not carry_over(target, draft):
                return False
            swap(draft, target)
    except OSError as error:
        if error.errno not in _SWAP_REFUSED:
            raise
        return False
    return True


def _back_up(target: Path, content: bytes) -> Path:
    """Beside the file, where someone would look after a crash; failing that, among the user's data."""
    name = f"{target.stem[:_NAME_KEPT]} (backup){target.suffix[:_NAME_KEPT]}"
    try:
        (backup := unused_path(target.with_name(name))).touch(_PRIVATE, exist_ok=False)
    except OSError:
        make_folder(folder := data_folder() / "backups", private=True)
        (backup := unused_path(folder / name)).touch(_PRIVATE, exist_ok=False)
    try:
        _overwrite(backup, content)
    except OSError:
        backup.unlink()
        raise
    return backup


def _write_in_place(target: Path, data: bytes) -> None:
    old = target.read_bytes()
    backup = _back_up(target, old)
    try:
        _overwrite(target, data)
    except OSError as error:
        try:
            if target.read_bytes() != old:
                _overwrite(target, old)
        except OSError:
            raise HalfWritten(
                "Saving {path} stopped halfway: {reason}. What it held before is in {backup}.",
                path=target,
                reason=reason(error),
                backup=backup,
            ) from None
        backup.unlink()
        raise
    with suppress(OSError):
        backup.unlink()


def save_bytes(path: Path, data: bytes) -> None:
    """An existing file keeps its owner, permissions, access list, extended attributes and links."""
    target = Path(os.path.realpath(path))
    try:
        if not target.exists():
            with replacing(target) as draft:
                draft.write_bytes(data)
        elif not target.is_file():
            raise PhoneticError("{path} is a folder or a device, not a file.", path=path)
        elif not os.access(target, os.W_OK):
            raise PhoneticError("{path} is read-only.", path=path)
        elif not _swapped_in(target, data):
            _write_in_place(target, data)
    except OSError as error:
        raise PhoneticError("Cannot save {path}: {reason}.", path=path, reason=reason(error)) from None


def make_folder(path: Path, private: bool = False) -> None:
    try:
        path.mkdir(0o700 if private else 0o777, parents=True, exist_ok=True)
    except OSError as error:
        raise PhoneticError("Cannot create the folder {path}: {reason}.", path=path, reason=reason(error)) from None


def unused_path(path: Path) -> Path:
    """`path`, or else the first free name like `notes (2).txt`."""
    numbered = (path.with_name(f"{path.stem} ({number}){path.suffix}") for number in count(2))
    return next(name for name in chain([path], numbered) if not name.exists())


def keep_copy(path: Path) -> Path:
    """A copy beside the file, open to no one that the file is closed to."""
    copy = unused_path(path)
    try:
        with _draft_beside(copy, _PRIVATE) as draft:
            _overwrite(draft, path.read_bytes())
            carry_over(path, draft)
            swap(draft, copy)
    except OSError as error:
        raise PhoneticError("Cannot save {path}: {reason}.", path=copy, reason=reason(error)) from None
    return copy
