"""One dictionary: its words, and the indexes that are built from them on first use."""

import sqlite3
import threading
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any, NamedTuple, TypeVar, cast

from phonetic_gui.dictionary.index.database import Index, Tables
from phonetic_gui.dictionary.index.overlapping import one_ahead
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, batches, silent

Part = TypeVar("Part")
Entries = Callable[[Progress], Iterable[tuple[str, float]]]
"""Yields each word as it is written, with its frequency on the Zipf scale."""

COMMON_ZIPF = 3.0
"""Once in a million words."""

_BATCH = 2000
_LOOKUPS_AT_ONCE = 500
_COLUMNS = 3

# `forms` holds a key's spellings between tabs, commonest first; an empty one is the key itself.
_ADD_FORMS = """
INSERT INTO words VALUES {rows} ON CONFLICT (key) DO UPDATE SET
    forms = CASE WHEN excluded.zipf > zipf OR (excluded.zipf = zipf AND excluded.forms = '')
        THEN excluded.forms || char(9) || forms ELSE forms || char(9) || excluded.forms END,
    zipf = max(zipf, excluded.zipf)
"""
# As one row of long strings, which SQLite makes without the interpreter.
_JOINED_COLUMNS = """
SELECT group_concat(key, char(10)), group_concat(substr(forms, 1, instr(forms || char(9), char(9)) - 1), char(10)),
    group_concat(zipf, char(10))
FROM (SELECT * FROM words WHERE key > ? ORDER BY key LIMIT ?)
"""
_LIST_COMMON = """
INSERT INTO common SELECT group_concat(key, char(10))
FROM words WHERE zipf >= ? AND substr(forms, 1, 1) IN ('', char(9))
"""


class Batch(NamedTuple):
    """Parallel columns for some of the words."""

    keys: Sequence[str]
    capitalised: Sequence[str]
    """The usual spelling where it has capitals, else an empty string."""
    centizipfs: Sequence[int]


class _Building:
    """Lets threads that wait for an index show the progress of the one that builds it."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.latest: tuple[str, float] = (Message("Loading the dictionary"), 0.0)


class Lexicon:
    accepts_by_rule = False
    """Whether `accepted_among` decides what is right, and not the list."""
    _words_in_memory = True

    def __init__(self, title: str, language: Language, entries: Entries, index: Index) -> None:
        self.title = title
        self.language = language
        self.index = index
        self._entries = entries
        self._parts: dict[str, object] = {}
        self._building: dict[str, _Building] = {}

    def part(self, name: str, load: Callable[[Progress], Part], progress: Progress) -> Part:
        """The result of `load`, which runs once however many threads ask."""
        if name not in self._parts:
            building = self._building.setdefault(name, _Building())
            while not building.lock.acquire(timeout=0.03):
                progress(*building.latest)

            def relay(label: str, fraction: float) -> None:
                building.latest = label, fraction
                progress(label, fraction)

            try:
                if name not in self._parts:
                    self._parts[name] = load(relay)
            finally:
                building.lock.release()
        return cast(Part, self._parts[name])

    def _words(self, progress: Progress = silent) -> Tables:
        def load(relay: Progress) -> Tables:
            return self.index.tables("words", lambda database: self._build(database, relay), self._words_in_memory)

        return self.part("words", load, progress)

    def _build(self, database: sqlite3.Connection, progress: Progress) -> None:
        database.execute("CREATE TABLE words (key TEXT PRIMARY KEY, forms TEXT, zipf INTEGER) WITHOUT ROWID")
        entries = iter(self._entries(progress))

        def next_values() -> list[str | int]:
            batch = islice(entries, _BATCH)
            rows = [((key := form.lower()), "" if form == key else form, round(100 * zipf)) for form, zipf in batch]
            return list(chain.from_iterable(rows))

        most = database.getlimit(sqlite3.SQLITE_LIMIT_VARIABLE_NUMBER) // _COLUMNS * _COLUMNS
        for values in one_ahead(iter(next_values, [])):
            for some in batches(values, "", silent, most):
                database.execute(_ADD_FORMS.format(rows=",".join(["(?,?,?)"] * (len(some) // _COLUMNS))), some)
        database.execute("CREATE TABLE totals AS SELECT count(*) AS words FROM words")
        database.execute("CREATE TABLE common (keys TEXT)")
        database.execute(_LIST_COMMON, [round(100 * COMMON_ZIPF)])

    def size(self, progress: Progress = silent) -> int:
        """How many words there are, not counting differences of case. Loads them if need be."""
        return int(self._words(progress).rows("SELECT words FROM totals")[0][0])

    def load(self, progress: Progress) -> None:
        """What checking words needs."""
        self.size(progress)

    def accepted_among(self, words: Collection[str]) -> set[str]:
        """By rule."""
        return set()

    @property
    def word_signs(self) -> str:
        """What may stand within its words, besides letters, digits, apostrophes and hyphens."""
        return ""

    def is_elision(self, opening: str) -> bool:
        """Whether it may stand before an apostrophe and a word."""
        return False

    def known_among(self, keys: Sequence[str]) -> set[str]:
        return set(self.zipfs(keys))

    def common_words(self) -> list[str]:
        """Without names."""
        return str(self._words().rows("SELECT keys FROM common")[0][0] or "").split()

    def commoner_than(self, zipf: float, progress: Progress) -> list[tuple[str, float]]:
        return self._words(progress).rows("SELECT key, zipf / 100.0 FROM words WHERE zipf >= ?", round(100 * zipf))

    def forms(self, keys: Sequence[str]) -> dict[str, list[str]]:
        """The spellings of those lower-case `keys` that are words, commonest first."""
        return {
            key: [form or key for form in dict.fromkeys(forms.split("\t"))]
            for key, forms in self._select("forms", keys)
        }

    def zipfs(self, keys: Sequence[str]) -> dict[str, float]:
        """The frequency of the usual spelling of those `keys` that are words."""
        return dict(self._select("zipf / 100.0", keys))

    def _select(self, column: str, keys: Sequence[str]) -> Iterator[tuple[str, Any]]:
        words = self._words()
        for start in range(0, len(keys), _LOOKUPS_AT_ONCE):
            some = keys[start : start + _LOOKUPS_AT_ONCE]
            yield from words.rows(f"SELECT key, {column} FROM words WHERE key IN ({','.join('?' * len(some))})", *some)

    def batches(self, label: str, progress: Progress) -> Iterator[Batch]:
        """All the words in the order of their keys."""
        words, size = self._words(progress), self.size()
        done = 0

        def joined_columns() -> Iterator[list[str]]:
            last = ""
            while (columns := words.rows(_JOINED_COLUMNS, last, _BATCH)[0])[0] is not None:
                yield list(columns)
                last = columns[0].rpartition("\n")[2]

        for columns in one_ahead(joined_columns()):
            progress(label, done / size)
            keys, usual_forms, centizipfs = (column.split("\n") for column in columns)
            yield Batch(keys, usual_forms, list(map(int, centizipfs)))
            done += len(keys)
