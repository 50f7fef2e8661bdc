"""A whole text's findings, as programs are given them."""

from collections.abc import Iterator, Sequence

from phonetic_gui.documents.lines import Lines
from phonetic_gui.documents.prose import Prose
from phonetic_gui.spelling.context.advice import Advice
from phonetic_gui.spelling.context.findings import Finding, Found, Why


def errors_among(found: Sequence[Found], prose: Prose) -> list[Found]:
    """Not probable names, nor words that only seem to be repeated or split because markup was taken out."""
    return [
        (start, end, doubt)
        for start, end, doubt in found
        if doubt.why is not Why.NAME and (doubt.why not in (Why.REPEAT, Why.SPLIT) or prose.can_rewrite(start, end))
    ]


def findings(prose: Prose, found: Sequence[Found], advice: Sequence[Advice]) -> Iterator[Finding]:
    lines = Lines(prose)
    for (start, end, doubt), (suggestions, sure) in zip(found, advice, strict=True):
        yield Finding(prose.text[start:end], *lines.place(start), doubt.why.kind, suggestions, sure)
