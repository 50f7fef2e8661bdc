"""What the user has said of pairs of rows. It is stored by the rows' content, so their order does not matter."""

from phonetic_gui.files.user_data import UserData
from phonetic_gui.names.matching.records import RecordPair, Records


class Decisions:
    def __init__(self, user_data: UserData, records: Records) -> None:
        self._user_data, self._records = user_data, records
        self._earlier: list[dict[RecordPair, bool | None]] = []
        self.made: dict[RecordPair, bool] = {}
        """Whether each pair is one person."""
        if stored := user_data.name_decisions():
            second = records.first_size * records.is_linking
            own = dict(zip(records.fingerprints[: records.first_size], range(records.first_size), strict=True))
            others = dict(zip(records.fingerprints[second:], range(second, records.size), strict=True))
            for key, same in stored.items():
                for one, other in (key, key[::-1]):
                    if one in own and other in others and own[one] < others[other]:
                        self.made[own[one], others[other]] = same

    def _key(self, pair: RecordPair) -> tuple[str, str]:
        first, second = sorted(self._records.fingerprints[record] for record in pair)
        return first, second

    def _store(self, changes: dict[RecordPair, bool | None]) -> None:
        self._user_data.save_name_decisions({self._key(pair): same for pair, same in changes.items()})
        # A new dictionary, since a worker may be reading the old one.
        self.made = {pair: same for pair, same in (self.made | changes).items() if same is not None}

    def decide(self, pairs: list[RecordPair], same: bool | None) -> None:
        """On disk when it returns, and one step of undo. None forgets them."""
        before = {pair: self.made.get(pair) for pair in pairs}
        self._store(dict.fromkeys(pairs, same))
        self._earlier.append(before)

    def take_out(self, record: int, group: list[int]) -> None:
        self.decide([(min(record, other), max(record, other)) for other in group if other != record], False)

    @property
    def can_undo(self) -> bool:
        return bool(self._earlier)

    def undo(self) -> list[RecordPair]:
        """Returns the pairs that it changed."""
        self._store(self._earlier[-1])
        return list(self._earlier.pop())
