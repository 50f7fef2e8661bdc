"""How long work reports progress and is stopped."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

Item = TypeVar("Item")

Progress = Callable[[str, float], None]
"""Receives a label and the fraction done. It stops the work by raising `Cancelled`."""


class Cancelled(Exception):
    """The user stopped the work."""


def silent(label: str, fraction: float) -> None:
    """The `Progress` of callers that show none."""


def portion(progress: Progress, part: int, parts: int) -> Progress:
    """Report into one of `parts` equal stretches of the bar."""
    return lambda label, fraction: progress(label, (part + fraction) / parts)


def batches(items: Sequence[Item], label: str, progress: Progress, size: int = 2000) -> Iterator[Sequence[Item]]:
    """Slices small enough that no single call on one keeps the interpreter from the window."""
    for start in range(0, len(items), size):
        progress(label, start / len(items))
        yield items[start : start + size]
