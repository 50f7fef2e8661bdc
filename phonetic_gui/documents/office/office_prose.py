"""From how a text is set to what in it is prose, and in which language."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain

from phonetic_gui.documents.declarations import NO_LANGUAGE, Declarations, Passage
from phonetic_gui.documents.office.listings import listings
from phonetic_gui.documents.office.looks import END, Kind, Look
from phonetic_gui.documents.prose import BREAK, OBJECT, Prose, Role, Span

Run = tuple[Look, int]
"""A look, and how many characters have it."""

_WORD = re.compile(r"[^\W\d_]{4}")
_LINE = re.compile(r"\S(?:[^\n]*\S)?")
_LARGEST_SHARE_UNTAGGED = 0.05


def _stretches(runs: Iterable[Run], length: int) -> Iterator[tuple[int, int, Look]]:
    """Without the ordinary ends of paragraphs."""
    start = end = 0
    last = END
    for look, count in chain(runs, [(END, 0)]):
        if look is not last and look != last:
            if last is not END and start < min(end, length):
                yield start, min(end, length), last
            start, last = end, look
        end += count


def _spans(text: str, start: int, end: int, look: Look) -> Iterator[Span]:
    if look.hidden:
        yield Span(start, end)
    elif look.kind is Kind.NOTE or (look.shift and not _WORD.search(text, start, end)):
        is_within_words = text[start - 1 : start].strip() and text[end : end + 1].isalnum()
        yield Span(start, end, " " if is_within_words or text[start:end] != text[start:end].strip() else "")
    elif look.kind is Kind.FIELD or look.code or look.symbols:
        role = Role.FIELD if look.kind is Kind.FIELD else Role.CODE if look.code else Role.MARKUP
        yield from (Span(*line.span(), OBJECT, role) for line in _LINE.finditer(text, start, end))
    elif look.shift and text[start - 1 : start].isalpha():
        yield Span(start - 1, start, f"{text[start - 1]} ", Role.CHARACTERS)


def _joined(text: str, spans: Iterable[Span]) -> list[Span]:
    """A field is one thing, however many runs it has."""
    kept: list[Span] = []
    for span in spans:
        if (
            kept
            and span.stand_in == OBJECT
            and kept[-1][2:] == span[2:]
            and not text[kept[-1].end : span.start].strip(" \t")
        ):
            span = span._replace(start=kept.pop().start)
        kept.append(span)
    return kept


def prose_of(text: str, runs: Iterable[Run]) -> Prose:
    """The document's default language is the one that most of its text has, whatever its styles begin with."""
    spans, passages, capitals, amounts = list[Span](), list[Passage](), list[tuple[int, int]](), Counter[str]()
    for start, end, look in _stretches(runs, len(text)):
        spans += _spans(text, start, end, look)
        if look.kind is Kind.TEXT and not look.hidden:
            if look.unchecked or look.language:
                passages.append(Passage(start, end, NO_LANGUAGE if look.unchecked else look.language))
            amounts[look.language] += (end - start) * (not look.unchecked)
            capitals += [(start, end)] * look.capitals
    # Text with no language of its own must not fall under that of some long quotation.
    is_untagged = amounts[""] > _LARGEST_SHARE_UNTAGGED * amounts.total()
    default = "" if is_untagged else max(amounts, key=amounts.__getitem__, default="")
    spans = _joined(text, spans)
    spans += (Span(*each, BREAK, Role.BLOCK) for each in listings(text))
    own = tuple(each for each in passages if each.language != default)
    return Prose(text, spans, declared=Declarations(default, own, capitals=tuple(capitals)), lines_are_paragraphs=True)
