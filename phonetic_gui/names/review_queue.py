"""The order in which doubtful pairs are put to the user."""

from collections import deque

from phonetic_gui.names.matching.outcome import Match
from phonetic_gui.names.matching.records import RecordPair


class ReviewQueue:
    def __init__(self, to_review: list[Match]) -> None:
        self._waiting = deque(to_review)
        self._finished: dict[tuple[int, ...], Match] = {}
        self._skips = 0
        """Since the last decision."""

    def __len__(self) -> int:
        return len(self._waiting)

    @property
    def current(self) -> Match | None:
        return self._waiting[0] if self._waiting else None

    @property
    def has_just_skipped(self) -> bool:
        return self._skips > 0

    def skip(self) -> None:
        """It comes round again."""
        self._skips += len(self._waiting) > 1
        self._waiting.rotate(-1)

    def unskip(self) -> None:
        self._skips -= 1
        self._waiting.rotate(1)

    def finish(self, rivals_too: bool) -> None:
        done, self._skips = self._waiting.popleft(), 0
        self._finished[tuple(done.members)] = done
        if rivals_too:
            rows = set(done.members)
            self._waiting = deque(each for each in self._waiting if rows.isdisjoint(each.members))

    def put_back(self, pairs: list[RecordPair]) -> None:
        self._waiting.extendleft(self._finished.pop(pair) for pair in pairs if pair in self._finished)

    def follow(self, to_review: list[Match]) -> None:
        """Take up what is doubtful now. The pair on show stays, so that no key meant for it falls on another."""
        places = {tuple(each.members): place for place, each in enumerate(self._waiting)}
        shown = [self._waiting[0]] if self._waiting else []
        others = (each for each in to_review if places.get(tuple(each.members)) != 0)
        self._waiting = deque(shown + sorted(others, key=lambda each: places.get(tuple(each.members), 0)))
