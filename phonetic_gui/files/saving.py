"""Replacing a file so that it is always either the old one or the whole new one."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import chain, count
from pathlib import Path

from phonetic_gui.files.reading import reason
from phonetic_gui.messages import PhoneticError

DRAFT_SUFFIX = ".part"


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield an empty file beside `path`, which takes its place if the block ends well."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name[:40]}.{secrets.token_hex(4)}{DRAFT_SUFFIX}")
    try:
        draft.touch(mode=0o600 if target.exists() else 0o666, exist_ok=False)
        yield draft
        with draft.open("rb+") as stream:
            os.fsync(stream.fileno())
        if target.exists():
            _copy_permissions(target, draft)
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()


def _copy_permissions(original: Path, draft: Path) -> None:
    if hasattr(os, "chown"):
        owner = original.stat()
        with suppress(OSError):
            os.chown(draft, -1, owner.st_gid)
            os.chown(draft, owner.st_uid, -1)
    # File systems without permissions, as on many USB sticks, refuse this.
    with suppress(OSError):
        shutil.copymode(original, draft)


def save_bytes(path: Path, data: bytes) -> None:
    try:
        if path.exists() and not os.access(path, os.W_OK):
            raise PhoneticError("{path} is read-only.", path=path)
        with replacing(path) as draft:
            draft.write_bytes(data)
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
    copy = unused_path(path)
    try:
        with replacing(copy) as draft:
            shutil.copy(path, draft)
    except OSError as error:
        raise PhoneticError("Cannot save {path}: {reason}.", path=copy, reason=reason(error)) from None
    return copy
