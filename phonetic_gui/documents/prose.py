"""Prose, and where it sits in a text. Checking and correcting know no more of any format than this."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Enum, auto
from typing import NamedTuple

from phonetic_gui.documents.alignment import successors
from phonetic_gui.documents.declarations import NOTHING_DECLARED, Declarations

BREAK = "\n\n"
"""Stands for markup that no sentence runs across."""
OBJECT = "\ufffc"
"""Stands for code, a formula or a reference, which takes the place of a word in its sentence."""
_ENDING_OF_AN_OBJECT = re.compile(r"(?:['’]?(?:e?s|e?d|ing)|-?(?:th|st|nd|rd))\b")
_SENTENCE_END = re.compile(r"(?<=[.!?…]) +(?![a-z])|\n(?![a-z])")
_WORD = re.compile(r"\S+")
_WHITE = re.compile(r"\s+")

Change = tuple[int, int, str]
"""A start and an end in the source, and what to put between them."""
Escape = Callable[[str, str, int], str]
"""Writes new prose in a format, given the last markup before its place, and that place in the source."""
Adjust = Callable[[Sequence[Change]], list[Change]]
"""Adds to some changes those that keep the syntax whole, such as a longer line under a longer heading."""


class Role(Enum):
    MARKUP = auto()
    CHARACTERS = auto()
    """A way of writing prose, such as an entity. A correction may replace it."""
    CODE = auto()
    BLOCK = auto()
    FIELD = auto()


class Span(NamedTuple):
    """A stretch of the source that is not prose as it stands."""

    start: int
    end: int
    stand_in: str = ""
    role: Role = Role.MARKUP

    def moved(self, by: int) -> "Span":
        return Span(self.start + by, self.end + by, self.stand_in, self.role)


def _tidied(source: str, spans: Iterable[Span]) -> list[Span]:
    """In order. Of two that overlap, the first is kept, and the longer if they start together."""
    kept, done = list[Span](), 0
    for span in sorted(spans, key=lambda each: (each.start, -each.end)):
        if span.start < done or span.start == span.end:
            continue
        if span.stand_in == OBJECT and (ending := _ENDING_OF_AN_OBJECT.match(source, span.end)):
            span = span._replace(end=ending.end())
        if kept and span.start == done and span.role is kept[-1].role is Role.MARKUP and OBJECT not in span.stand_in:
            last = kept.pop()
            stand_in = last.stand_in if span.stand_in in last.stand_in else last.stand_in + span.stand_in
            span = Span(last.start, span.end, stand_in)
        # Two labels that a page sets apart, and not one word.
        if (
            not span.stand_in
            and source[span.start - 1 : span.start].islower()
            and source[span.end : span.end + 1].isupper()
        ):
            span = span._replace(stand_in=BREAK)
        kept.append(span)
        done = span.end
    return kept


class Prose:
    """Whatever no span covers is prose, so a format that is misunderstood gets false marks and hides nothing."""

    def __init__(
        self,
        source: str,
        spans: Iterable[Span] = (),
        escape: Escape | None = None,
        declared: Declarations = NOTHING_DECLARED,
        adjustments: Sequence[Adjust] = (),
        lines_are_paragraphs: bool = False,
    ) -> None:
        self._lines_are_paragraphs = lines_are_paragraphs
        self.source = source
        self.adjustments = adjustments
        self.declared = declared
        self.spans = _tidied(source, spans)
        self.escape = escape
        self._starts: list[int] = []
        """Of each span's stand-in, in `text`."""
        pieces, done, length = list[str](), 0, 0
        for start, end, stand_in, _ in self.spans:
            pieces += source[done:start], stand_in
            self._starts.append(length := length + start - done)
            done, length = end, length + len(stand_in)
        self.text = "".join([*pieces, source[done:]]) if pieces else source

    def is_same_as(self, other: "Prose") -> bool:
        return self.source == other.source and self.spans == other.spans and self.declared == other.declared

    def _written(self, offset: int) -> tuple[int, int]:
        """The stretch of the source that one character comes from."""
        if number := bisect_right(self._starts, offset):
            span = self.spans[number - 1]
            beyond = offset - self._starts[number - 1] - len(span.stand_in)
            return (span.start, span.end) if beyond < 0 else (span.end + beyond, span.end + beyond + 1)
        return offset, offset + 1

    def in_source(self, start: int, end: int) -> tuple[int, int]:
        return (self._written(start)[0], self._written(end - 1)[1]) if self.spans else (start, end)

    def offset_of(self, in_source: int) -> int:
        if not (number := bisect_right(self.spans, in_source, key=lambda span: span.start)):
            return in_source
        span = self.spans[number - 1]
        return self._starts[number - 1] + len(span.stand_in) + max(0, in_source - span.end)

    def code(self) -> Iterator[tuple[int, int, Role]]:
        """Where the stand-ins of code, formulas and fields are."""
        for start, span in zip(self._starts, self.spans, strict=True):
            if span.role in (Role.CODE, Role.BLOCK, Role.FIELD):
                yield start, start + len(span.stand_in), span.role

    def _spans_within(self, start: int, end: int) -> range:
        first, last = (bisect_left(self.spans, at, key=lambda span: span.start) for at in self.in_source(start, end))
        return range(first, last)

    def can_rewrite(self, start: int, end: int) -> bool:
        """Not across markup that parts words, since that stays, nor across the end of a paragraph."""
        if self._lines_are_paragraphs and "\n" in self.text[start:end].replace("-\n", ""):
            return False
        spans = map(self.spans.__getitem__, self._spans_within(start, end))
        return all(span.role is Role.CHARACTERS or not span.stand_in for span in spans)

    def is_uncertain(self, offset: int) -> bool:
        stretches, at = self.declared.uncertain, self._written(offset)[0]
        number = bisect_right(stretches, at, key=lambda stretch: stretch[0])
        return bool(number) and at < stretches[number - 1][1]

    def has_word_set_off(self, start: int, end: int) -> bool:
        """Whether markup encloses one of its words, as in “the tag *tag*”, where that word is a name."""
        words = (self.in_source(*word.span()) for word in _WORD.finditer(self.text, start, end))
        near = self._spans_within(max(0, start - 1), min(len(self.text), end + 1))
        spans = [each for each in self.spans[max(0, near.start - 1) : near.stop + 1] if each.role is Role.MARKUP]
        starts, ends = {each.start for each in spans}, {each.end for each in spans if not each.stand_in}
        return any(first in ends and last in starts for first, last in words)

    def rewritten(self, start: int, end: int, new: str) -> str:
        """What takes the place of `in_source(start, end)` for the prose there to be `new`. Markup in it stays."""
        if not self.spans and not self.escape:
            return new
        old, written = self.text[start:end], [self._written(offset) for offset in range(start, end)]
        heirs, kept = successors(old, new), len(old) - len(new)
        if new and old.endswith(f" {new}") and written[kept - 1][1] < written[kept][0]:
            heirs = [""] * kept + list(new)  # Of a repeated word, the copy that markup opens is the one to keep.
        earlier = (self.spans[number] for number in reversed(range(self._spans_within(start, end).start)))
        opening = next((self.source[span.start : span.end] for span in earlier if span.role is Role.MARKUP), "")
        units: dict[tuple[int, int], tuple[str, str]] = {}
        for place, character, heir in zip(written, old, heirs, strict=True):
            was, becomes = units.get(place, ("", ""))
            units[place] = was + character, becomes + heir
        pieces, done = list[str](), written[0][0]
        for (first, last), (was, becomes) in units.items():
            escaped = self.escape(becomes, opening, first) if self.escape else becomes
            pieces += self.source[done:first], self.source[first:last] if was == becomes else escaped
            done = last
        return "".join(pieces)

    def adjusted(self, changes: Sequence[Change]) -> list[Change]:
        """All that must change in the source for these changes, which are in order, to harm nothing."""
        for adjust in self.adjustments:
            changes = sorted(adjust(changes), key=lambda change: change[:2])
        return list(changes)


class Excerpt(NamedTuple):
    """A stretch of prose, such as a misspelled word."""

    prose: Prose
    start: int
    end: int

    @property
    def written(self) -> str:
        start, end = self.prose.in_source(self.start, self.end)
        return self.prose.source[start:end]

    def with_its_sentence(self, reach: int) -> tuple[str, str, str]:
        """What comes before it, itself, and what comes after, on one line and cut to whole words within `reach`."""
        text, start, end = self.prose.text, self.start, self.end
        *earlier, before = _SENTENCE_END.split(text[max(0, start - reach) : start])
        after, *later = _SENTENCE_END.split(text[end : end + reach])
        if not earlier and start > reach:
            before = "…" + before.partition(" ")[2]
        if not later and end + reach < len(text):
            after = (after.rpartition(" ")[0] or after) + "…"
        before, word, after = (_WHITE.sub(" ", each).replace(OBJECT, "…") for each in (before, text[start:end], after))
        return before.lstrip(), word, after.rstrip()


Markup = Callable[[str], Prose]
"""Finds the prose in one format's source. `Prose` itself does so for plain text."""
