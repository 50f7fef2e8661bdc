"""The index: SQLite files in the cache folder, one for each dictionary and use.

A file is written under another name and renamed when whole, so a kill or a second process leaves no half
of one. Its header carries a checksum of its content, its word list and the code that built it; a file
that fails the check is rebuilt. Readers work on a private copy, out of reach of later damage.
"""

import sqlite3
import sys
import threading
import time
import zlib
from collections.abc import Callable
from contextlib import closing, suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from phonetic_gui.files.locations import PACKAGE
from phonetic_gui.files.saving.atomic import DRAFT_SUFFIX, replacing
from phonetic_gui.messages import Message
from phonetic_gui.version import __version__

if TYPE_CHECKING:
    from phonetic_gui.dictionary.index.stored_arrays import Arrays

Loaded = TypeVar("Loaded")

USER_LIST_PREFIX = "list-"
_STAMP_OFFSET = 68  # SQLite's application id
_PIECE = 1 << 20
_CACHED_KILOBYTES = 256
_HOUR = 3600
_LIFETIMES = {f".*{DRAFT_SUFFIX}": _HOUR, f"{USER_LIST_PREFIX}*.sqlite": 30 * 24 * _HOUR}


class Tables:
    """A private database that any thread may query. It is in memory, or else in a nameless temporary file."""

    def __init__(self, in_memory: bool = True) -> None:
        self.connection = sqlite3.connect(":memory:" if in_memory else "", check_same_thread=False)
        self.connection.execute(f"PRAGMA cache_size = -{_CACHED_KILOBYTES}")
        self.connection.execute("PRAGMA journal_mode = OFF")
        # A full disk must not fail a sort.
        self.connection.execute("PRAGMA temp_store = MEMORY")
        self._lock = threading.Lock()

    def rows(self, query: str, *values: object) -> list[Any]:
        with self._lock:
            return self.connection.execute(query, values).fetchall()

    def __del__(self) -> None:
        self.connection.close()


def _filled(fill: Callable[[sqlite3.Connection], None], in_memory: bool) -> Tables:
    tables = Tables(in_memory)
    try:
        fill(tables.connection)
        tables.connection.commit()
    except sqlite3.OperationalError:
        if in_memory:
            raise
        return _filled(fill, in_memory=True)  # The disk is full, or has no folder for temporary files.
    return tables


@cache
def _code_version() -> str:
    """Changes with any code that could change what an index holds."""
    if getattr(sys, "frozen", False):
        built = Path(sys.executable).with_name("phonetic" + Path(sys.executable).suffix).stat()
        return f"{__version__} {built.st_size} {built.st_mtime}"
    sources = (path for part in ("algorithms", "dictionary", "matching") for path in (PACKAGE / part).rglob("*.py"))
    return str(zlib.crc32(b"".join(path.read_bytes() for path in sorted(sources))))


class Index:
    """One dictionary's files. With no folder, it builds in memory and keeps nothing."""

    def __init__(self, folder: Path | None, name: str, digest: str, warn: Callable[[str], None]) -> None:
        self._folder = folder
        self.name = name
        self.digest = digest
        self._warn = warn

    def files(self) -> list[Path]:
        """Those that have been built."""
        return (
            [path for path in self._folder.glob("*.sqlite") if path.name.startswith(f"{self.name}.")]
            if self._folder
            else []
        )

    def tables(self, part: str, build: Callable[[sqlite3.Connection], None], in_memory: bool = True) -> Tables:
        if loaded := self._load(part, lambda stored: _filled(stored.backup, in_memory)):
            return loaded
        built = _filled(build, in_memory)
        self._save(part, built.connection.backup)
        return built

    def arrays(self, part: str, build: Callable[[], "Arrays"]) -> "Arrays":
        # Checking words needs no NumPy, which takes as long to load as a book takes to check.
        from phonetic_gui.dictionary.index.stored_arrays import read_arrays, write_arrays

        if loaded := self._load(part, read_arrays):
            return loaded
        built = build()
        self._save(part, lambda database: write_arrays(database, built))
        return built

    def _checksum(self, path: Path) -> tuple[bytes, bytes]:
        """The stamp that the file has, and the one that it should have."""
        with path.open("rb") as stream:
            total = zlib.crc32(f"{self.digest} {_code_version()}".encode() + stream.read(_STAMP_OFFSET))
            stamp = stream.read(4)
            while piece := stream.read(_PIECE):
                total = zlib.crc32(piece, total)
        return stamp, total.to_bytes(4)

    def _load(self, part: str, load: Callable[[sqlite3.Connection], Loaded]) -> Loaded | None:
        if self._folder is None:
            return None
        path = self._folder.absolute() / f"{self.name}.{part}.sqlite"
        with suppress(OSError, sqlite3.Error):
            found, expected = self._checksum(path)
            if found == expected:
                with closing(sqlite3.connect(path)) as stored:
                    return load(stored)
        return None

    def _save(self, part: str, write: Callable[[sqlite3.Connection], None]) -> None:
        if self._folder is None:
            return
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            _remove_leftovers(self._folder)
            with replacing(self._folder / f"{self.name}.{part}.sqlite") as draft:
                with closing(sqlite3.connect(draft)) as database:
                    database.execute("PRAGMA journal_mode = OFF")
                    database.execute("PRAGMA synchronous = OFF")
                    write(database)
                    database.commit()
                stamp = self._checksum(draft)[1]
                with draft.open("rb+") as stream:
                    stream.seek(_STAMP_OFFSET)
                    stream.write(stamp)
        except (OSError, sqlite3.Error) as error:
            self._warn(
                Message(
                    "Cannot keep the index in {path}: {reason}. It will be built again next time.",
                    path=self._folder,
                    reason=getattr(error, "strerror", None) or error,
                )
            )


def _remove_leftovers(folder: Path) -> None:
    for pattern, lifetime in _LIFETIMES.items():
        for path in folder.glob(pattern):
            with suppress(OSError):
                if time.time() - path.stat().st_mtime > lifetime:
                    path.unlink()
