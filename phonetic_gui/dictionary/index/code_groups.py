"""A dictionary's words grouped by one encoder's codes."""

import sqlite3
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.algorithms.encoder import Encoder, split_codes
from phonetic_gui.dictionary.index.database import Tables
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress

# A group is two parallel strings, its words between line breaks and one character of frequency for each,
# so that reading even a thousand words is one row and one split.
_EXTEND_GROUP = """
INSERT INTO codes VALUES (?, ?, ?) ON CONFLICT (code) DO UPDATE SET
    words = words || char(10) || excluded.words, zipfs = zipfs || excluded.zipfs
"""
ZIPF_OFFSET = 32


def _build(database: sqlite3.Connection, lexicon: Lexicon, encoder: Encoder, progress: Progress) -> None:
    database.execute("CREATE TABLE codes (code TEXT PRIMARY KEY, words TEXT, zipfs TEXT)")
    for batch in lexicon.batches(Message("Indexing for {algorithm}", algorithm=encoder.title), progress):
        groups: dict[str, list[int]] = {}
        for position, joined in enumerate(encoder.encode_all(batch.keys)):
            groups.setdefault(joined, []).append(position)
        rows = []
        for joined, positions in groups.items():
            words = "\n".join([batch.keys[position] for position in positions])
            zipfs = "".join([chr(ZIPF_OFFSET + batch.centizipfs[position]) for position in positions])
            rows += [(code, words, zipfs) for code in split_codes(joined)]
        database.executemany(_EXTEND_GROUP, rows)
    # Growing groups leave gaps, which every launch would copy.
    database.commit()
    database.execute("VACUUM")


class CodeGroups:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables

    def words(self, codes: tuple[str, ...]) -> tuple[list[str], str]:
        """The words that have any of `codes`, and their frequencies as characters."""
        query = "SELECT words, zipfs FROM codes WHERE code = ?"
        groups = [(words.split("\n"), zipfs) for code in codes for words, zipfs in self._tables.rows(query, code)]
        if len(groups) == 1:
            return groups[0]
        merged = {word: zipf for words, zipfs in groups for word, zipf in zip(words, zipfs, strict=True)}
        return list(merged), "".join(merged.values())

    @cached_property
    def _codes(self) -> NDArray[np.bytes_]:
        return np.array([code for (code,) in self._tables.rows("SELECT code FROM codes")], np.bytes_)

    def nearest(self, code: str) -> tuple[str, ...]:
        """The other codes with most characters in the same places. For codes of one length."""
        if not len(self._codes):
            return ()
        shared = (self._codes.view(np.uint8).reshape(-1, len(code)) == list(code.encode())).sum(1) % len(code)
        return tuple(map(bytes.decode, self._codes[shared == max(1, shared.max())].tolist()))

    def with_codes_starting(self, prefix: str) -> list[str]:
        """Whatever the case of `prefix`. Words come in the order of their codes."""
        query = "SELECT words FROM codes WHERE upper(substr(code, 1, ?)) = upper(?) ORDER BY code"
        groups = self._tables.rows(query, len(prefix), prefix)
        return list({word: None for (words,) in groups for word in words.split("\n")})


def code_groups(lexicon: Lexicon, encoder: Encoder, progress: Progress) -> CodeGroups:
    def load(relay: Progress) -> CodeGroups:
        # A search reads a row or two, and the Compare tab has every encoder's table open at once.
        tables = lexicon.index.tables(encoder.name, lambda db: _build(db, lexicon, encoder, relay), in_memory=False)
        return CodeGroups(tables)

    return lexicon.part(encoder.name, load, progress)
