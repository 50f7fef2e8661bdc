"""What the user owns: personal words, imported lists, chosen fixes, decisions and settings, in one SQLite file.

SQLite makes every change atomic and lets two processes share the file. A file that is damaged or comes
from a newer release is reported and never replaced.
"""

import json
import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager
from typing import Any, NamedTuple

from phonetic_gui.files.locations import data_folder
from phonetic_gui.files.saving.atomic import make_folder
from phonetic_gui.messages import PhoneticError

# Entry N takes a file from format N to N + 1. Released entries never change; add a new one.
_MIGRATIONS = (
    (
        "CREATE TABLE personal_words (language TEXT, word TEXT, PRIMARY KEY (language, word)) WITHOUT ROWID",
        "CREATE TABLE settings (name TEXT PRIMARY KEY, json TEXT NOT NULL)",
        "CREATE TABLE word_lists (language TEXT, name TEXT, digest TEXT NOT NULL, size INTEGER NOT NULL,"
        " enabled INTEGER NOT NULL, content BLOB NOT NULL, PRIMARY KEY (language, name))",
    ),
    ("CREATE TABLE chosen_fixes (language TEXT, typed TEXT, fix TEXT NOT NULL, PRIMARY KEY (language, typed))",),
    ("CREATE TABLE name_decisions (first TEXT, second TEXT, same INTEGER NOT NULL, PRIMARY KEY (first, second))",),
    (
        "CREATE TABLE fix_counts (language TEXT, typed TEXT, fix TEXT, times INTEGER NOT NULL,"
        " PRIMARY KEY (language, typed, fix))",
        "INSERT INTO fix_counts SELECT language, typed, fix, 1 FROM chosen_fixes",
    ),
)


class StoredList(NamedTuple):
    language: str
    name: str
    digest: str
    size: int
    enabled: bool


class CountedFix(NamedTuple):
    language: str
    typed: str
    fix: str
    times: int


class UserData:
    def __init__(self) -> None:
        self.path = data_folder() / "user-data.sqlite"

    @contextmanager
    def _transaction(self, writing: bool) -> Iterator[sqlite3.Connection]:
        if writing:
            make_folder(self.path.parent)
        try:
            # Reading creates nothing, so it works where the folder cannot be written.
            location = self.path if writing or self.path.exists() else ":memory:"
            with closing(sqlite3.connect(location, timeout=10, isolation_level=None)) as database:
                database.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
                self._migrate(database, writing)
                yield database
                database.execute("COMMIT")
        except (sqlite3.Error, OSError) as error:
            raise PhoneticError(
                "Cannot use your words and settings in {path}: {reason}.", path=self.path, reason=error
            ) from None

    def _migrate(self, database: sqlite3.Connection, writing: bool) -> None:
        (version,) = database.execute("PRAGMA user_version").fetchone()
        if version > len(_MIGRATIONS):
            raise PhoneticError("{path} was written by a newer Phonetic Toolkit. Please upgrade.", path=self.path)
        if version and not writing:
            return  # An older file may be read-only, and all that it holds can be read as it is.
        for number, statements in enumerate(_MIGRATIONS[version:], version + 1):
            for statement in statements:
                database.execute(statement)
            database.execute(f"PRAGMA user_version = {number}")

    def _read(self, query: str, *values: object) -> list[Any]:
        with self._transaction(writing=False) as database:
            return database.execute(query, values).fetchall()

    def _write(self, statement: str, rows: Iterable[tuple[object, ...]]) -> int:
        with self._transaction(writing=True) as database:
            return database.executemany(statement, rows).rowcount

    def change_counter(self) -> bytes:
        """The field of SQLite's header that changes with every write."""
        try:
            with self.path.open("rb") as stream:
                return stream.read(28)[24:]
        except OSError:
            return b""

    def personal_words(self, language: str) -> list[str]:
        return [word for (word,) in self._read("SELECT word FROM personal_words WHERE language = ?", language)]

    def add_words(self, language: str, words: Iterable[str]) -> int:
        """Returns how many were new."""
        return self._write("INSERT OR IGNORE INTO personal_words VALUES (?, ?)", ((language, w) for w in words))

    def remove_words(self, language: str, words: Iterable[str]) -> None:
        self._write("DELETE FROM personal_words WHERE language = ? AND word = ?", ((language, w) for w in words))

    def settings(self) -> dict[str, Any]:
        return {name: json.loads(value) for name, value in self._read("SELECT name, json FROM settings")}

    def save_settings(self, **settings: object) -> None:
        rows = ((name, json.dumps(value)) for name, value in settings.items())
        self._write("INSERT OR REPLACE INTO settings VALUES (?, ?)", rows)

    def _has(self, table: str) -> bool:
        return bool(self._read("SELECT 1 FROM sqlite_master WHERE name = ?", table))

    def name_decisions(self) -> dict[tuple[str, str], bool]:
        """Whether two rows of lists of people, known by their fingerprints, are one person."""
        rows = self._read("SELECT * FROM name_decisions") if self._has("name_decisions") else []
        return {(first, second): bool(same) for first, second, same in rows}

    def save_name_decisions(self, decisions: Mapping[tuple[str, str], bool | None]) -> None:
        """None forgets one."""
        with self._transaction(writing=True) as database:
            database.executemany("DELETE FROM name_decisions WHERE first = ? AND second = ?", decisions)
            made = ((*pair, same) for pair, same in decisions.items() if same is not None)
            database.executemany("INSERT INTO name_decisions VALUES (?, ?, ?)", made)

    def chosen_fixes(self, language: str) -> dict[str, str]:
        if not self._has("chosen_fixes"):
            return {}
        return dict(self._read("SELECT typed, fix FROM chosen_fixes WHERE language = ?", language))

    def save_fix(self, language: str, typed: str, fix: str) -> None:
        self.count_fix(CountedFix(language, typed, fix, 1), fix)

    def count_fix(self, counted: CountedFix, first: str | None) -> None:
        """Adds its times, which may be below zero. `first` is the suggestion to put first from now on, if any."""
        with self._transaction(writing=True) as database:
            adding = "ON CONFLICT (language, typed, fix) DO UPDATE SET times = times + excluded.times"
            database.execute(f"INSERT INTO fix_counts VALUES (?, ?, ?, ?) {adding}", counted)
            database.execute("DELETE FROM fix_counts WHERE times <= 0")
            database.execute("DELETE FROM chosen_fixes WHERE language = ? AND typed = ?", counted[:2])
            if first:
                database.execute("INSERT INTO chosen_fixes VALUES (?, ?, ?)", (*counted[:2], first))

    def counted_fixes(self) -> list[CountedFix]:
        """The most frequent first."""
        if self._has("fix_counts"):
            rows = self._read("SELECT * FROM fix_counts")
        else:
            rows = self._read("SELECT *, 1 FROM chosen_fixes") if self._has("chosen_fixes") else []
        return sorted(map(CountedFix._make, rows), key=lambda each: (-each.times, each.typed, each.fix))

    def forget_fix(self, counted: CountedFix) -> None:
        with self._transaction(writing=True) as database:
            for table in ("chosen_fixes", "fix_counts"):
                database.execute(f"DELETE FROM {table} WHERE language = ? AND typed = ? AND fix = ?", counted[:3])

    def forget_fixes(self) -> None:
        with self._transaction(writing=True) as database:
            database.execute("DELETE FROM chosen_fixes")
            database.execute("DELETE FROM fix_counts")

    def word_lists(self, language: str) -> list[StoredList]:
        query = "SELECT name, digest, size, enabled FROM word_lists WHERE language = ? ORDER BY name"
        return [StoredList(language, n, d, size, bool(on)) for n, d, size, on in self._read(query, language)]

    def word_list_content(self, stored: StoredList) -> bytes:
        for (content,) in self._read("SELECT content FROM word_lists WHERE digest = ?", stored.digest):
            return bytes(content)
        raise PhoneticError("The word list {name} has been removed.", name=stored.name)

    def add_word_list(self, stored: StoredList, content: bytes) -> None:
        self._write("INSERT INTO word_lists VALUES (?, ?, ?, ?, ?, ?)", [(*stored, content)])

    def enable_word_list(self, stored: StoredList, enabled: bool) -> None:
        statement = "UPDATE word_lists SET enabled = ? WHERE language = ? AND name = ?"
        self._write(statement, [(enabled, stored.language, stored.name)])

    def remove_word_list(self, stored: StoredList) -> None:
        self._write("DELETE FROM word_lists WHERE language = ? AND name = ?", [(stored.language, stored.name)])
