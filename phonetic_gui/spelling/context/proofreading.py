"""A whole text's findings, as programs are given them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from phonetic_gui.spelling.checker import Lines
from phonetic_gui.spelling.context.advice import Advice
from phonetic_gui.spelling.context.findings import Found, Why


@dataclass(frozen=True)
class Finding:
    """Not a tuple, so that it can gain fields."""

    word: str
    """The whole span, as it stands in the text. A suggestion replaces all of it."""
    line: int
    column: int
    kind: str
    suggestions: list[str]
    sure: bool


def without_names(found: Sequence[Found]) -> list[Found]:
    return [each for each in found if each[2].why is not Why.NAME]


def findings(text: str, found: Sequence[Found], advice: Sequence[Advice]) -> Iterator[Finding]:
    lines = Lines(text)
    for (start, end, doubt), (suggestions, sure) in zip(found, advice, strict=True):
        yield Finding(text[start:end], *lines.place(start), doubt.why.kind, suggestions, sure)
