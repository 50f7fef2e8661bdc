"""What the user has said of pairs of rows. It is stored by the rows' content, so their order does not matter."""

from collections import defaultdict
from itertools import combinations, pairwise

import numpy as np

from phonetic_gui.files.user_data import UserData
from phonetic_gui.names.fingerprints import Fingerprints
from phonetic_gui.names.matching.records import RecordPair, Records

LARGEST_GROUP_SPLIT = 200
"""Splitting a group stores each of its pairs."""


class Decisions:
    def __init__(self, user_data: UserData, records: Records) -> None:
        self._user_data, self._records = user_data, records
        self._fingerprints = [Fingerprints(people) for people in records.lists]
        self._earlier: list[dict[RecordPair, bool | None]] = []
        self._stored_as = defaultdict[RecordPair, set[tuple[str, str]]](set)
        self.made: dict[RecordPair, bool] = {}
        """Whether each pair is one person."""
        if stored := user_data.name_decisions():
            found = self.records_of({key for pair in stored for key in pair})
            for key, same in stored.items():
                for one, other in (key, key[::-1]):
                    if (
                        one in found[0]
                        and other in found[-1]
                        and (pair := (found[0][one], found[-1][other]))[0] < pair[1]
                    ):
                        self.made[pair] = same
                        self._stored_as[pair].add(key)

    def records_of(self, keys: set[str]) -> list[dict[str, int]]:
        """For each list."""
        return [self._records_of(side, keys) for side in range(len(self._fingerprints))]

    def _records_of(self, side: int, keys: set[str]) -> dict[str, int]:
        first = self._records.first_size * side
        record_at = np.argsort(self._records.places[first : first + len(self._records.lists[side].rows)]) + first
        return {key: int(record_at[row]) for key, row in self._fingerprints[side].rows_of(keys).items()}

    def prepare(self) -> None:
        for each in self._fingerprints:
            each.prepare()

    def key_of(self, record: int) -> str:
        return self._fingerprints[record >= self._records.first_size].key_of(self._records.row_of(record)[1])

    def _store(self, changes: dict[RecordPair, bool | None]) -> None:
        """In place of whatever was stored of these pairs under other keys."""
        key_of = {record: self.key_of(record) for record in {record for pair in changes for record in pair}}
        keys = {(a, b): (min(key_of[a], key_of[b]), max(key_of[a], key_of[b])) for a, b in changes}
        outdated: dict[tuple[str, str], bool | None] = {
            key: None for pair in changes for key in self._stored_as.get(pair, ())
        }
        self._user_data.save_name_decisions(outdated | {keys[pair]: same for pair, same in changes.items()})
        # A new dictionary, since a worker may be reading the old one.
        self.made = {pair: same for pair, same in (self.made | changes).items() if same is not None}

    def decide(self, pairs: list[RecordPair], same: bool | None) -> None:
        """On disk when it returns, and one step of undo. None forgets them."""
        before = {pair: self.made.get(pair) for pair in pairs}
        self._store(dict.fromkeys(pairs, same))
        self._earlier.append(before)

    def take_out(self, record: int, group: list[int]) -> None:
        self.decide([(min(record, other), max(record, other)) for other in group if other != record], False)

    def accept(self, group: list[int]) -> None:
        self.decide(list(pairwise(group)), True)

    def split(self, group: list[int]) -> None:
        self.decide(list(combinations(group, 2)), False)

    @property
    def can_undo(self) -> bool:
        return bool(self._earlier)

    def undo(self) -> list[RecordPair]:
        """Returns the pairs that it changed."""
        self._store(self._earlier[-1])
        return list(self._earlier.pop())
