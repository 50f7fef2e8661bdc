"""What a search for duplicates or links has found."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from phonetic_gui.messages import Message
from phonetic_gui.names.matching.model import LinkageModel
from phonetic_gui.names.matching.records import RecordPair, Records
from phonetic_gui.progress import Progress


class Match(NamedTuple):
    members: list[int]
    """Records, in order. A link has two."""
    score: float
    """From 0 to 1. It ranks matches, and is only roughly a probability."""
    reason: str = ""
    """The pass that linked it, or that the user did."""


def decided_links(decisions: dict[RecordPair, bool]) -> list[Match]:
    """The user's word holds even where it gives a row two partners."""
    reason = Message("You said that they are the same.")
    return [Match(list(pair), 1.0, reason) for pair, same in sorted(decisions.items()) if same]


class Outcome(NamedTuple):
    model: LinkageModel
    method: str
    matches: list[Match]
    """The least sure first."""
    to_review: list[Match]
    """Pairs to review, the likeliest first."""
    passes: Sequence[tuple[str, int]] = ()
    """Each with how many it linked."""

    @property
    def records(self) -> Records:
        return self.model.records


Resolve = Callable[[dict[RecordPair, bool], Progress], Outcome]
"""The quick last part of a run, which is repeated when the user has decided on more pairs."""
