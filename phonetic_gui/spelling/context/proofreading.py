"""A whole text's findings, as programs are given them."""

from collections.abc import Iterator, Sequence

from phonetic_gui.spelling.checker import Lines
from phonetic_gui.spelling.context.advice import Advice
from phonetic_gui.spelling.context.findings import Finding, Found, Why


def without_names(found: Sequence[Found]) -> list[Found]:
    return [each for each in found if each[2].why is not Why.NAME]


def findings(text: str, found: Sequence[Found], advice: Sequence[Advice]) -> Iterator[Finding]:
    lines = Lines(text)
    for (start, end, doubt), (suggestions, sure) in zip(found, advice, strict=True):
        yield Finding(text[start:end], *lines.place(start), doubt.why.kind, suggestions, sure)
