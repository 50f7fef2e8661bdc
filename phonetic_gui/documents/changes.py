"""Changes to a source, which are always in order and apart."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from phonetic_gui.documents.prose import Change


def within(changes: Sequence[Change], start: int, end: int) -> Sequence[Change]:
    first = bisect_left(changes, start, key=lambda change: change[0])
    return changes[first : bisect_right(changes, end, key=lambda change: change[1])]


def changed(text: str, changes: Sequence[Change], start: int = 0, end: int | None = None) -> str:
    """The text, or a stretch of it, with the changes made."""
    pieces, end = list[str](), len(text) if end is None else end
    for first, last, new in within(changes, start, end):
        pieces += text[start:first], new
        start = last
    return "".join([*pieces, text[start:end]])


def overridden(changes: Sequence[Change], wider: Sequence[Change]) -> list[Change]:
    """Each of the `wider` changes takes the place of those within it."""
    gone = {change for start, end, _ in wider for change in within(changes, start, end)}
    return [*(change for change in changes if change not in gone), *wider]
