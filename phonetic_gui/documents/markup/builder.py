"""Putting a `Prose` together, for the formats that are read block by block."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from phonetic_gui.documents.declarations import Declarations, Passage
from phonetic_gui.documents.markup.wrapping import wrap
from phonetic_gui.documents.prose import BREAK, Adjust, Escape, Prose, Role, Span

Stretch = tuple[int, int]
Quote = Callable[[str], str]
"""Writes new prose in a place with a syntax of its own, such as a string."""


class JoinedLines:
    """Stretches of a source as the lines of one text, without their indents and whatever else opens them."""

    def __init__(self, source: str, lines: Sequence[Stretch]) -> None:
        self.lines = lines
        self.text = "\n".join([source[start:end] for start, end in lines])
        self._offsets = list(accumulate((end - start + 1 for start, end in lines[:-1]), initial=0))

    def placed(self, offset: int) -> int:
        line = bisect_right(self._offsets, offset) - 1
        return self.lines[line][0] + offset - self._offsets[line]

    def stretch(self, start: int, end: int) -> Stretch:
        return self.placed(start), self.placed(end)

    def spans(self, spans: Iterable[Span]) -> Iterator[Span]:
        return (Span(*self.stretch(start, end), stand_in, role) for start, end, stand_in, role in spans)

    def spans_by_line(self, spans: Iterable[Span]) -> list[list[Span]]:
        """Each is cut at the ends of its lines."""
        found: list[list[Span]] = [[] for _ in self.lines]
        for span in spans:
            first, last = (bisect_right(self._offsets, offset) - 1 for offset in span[:2])
            start, end = self.stretch(span.start, span.end)
            for line in range(first, last + 1):
                found[line].append(
                    span._replace(start=max(start, self.lines[line][0]), end=min(end, self.lines[line][1]))
                )
        return found


class _Block(NamedTuple):
    start: int
    end: int
    spans: Sequence[Span]
    quote: Quote | None = None


class ProseBuilder:
    """It is told of text and code, in any order. All else is markup."""

    def __init__(self, source: str) -> None:
        self.source = source
        self.language = ""
        self.passages: list[Passage] = []
        self.comments: list[Stretch] = []
        self.adjustments: list[Adjust] = []
        self._blocks: list[_Block] = []

    def text(self, start: int, end: int, spans: Iterable[Span] = (), quote: Quote | None = None) -> None:
        self._blocks.append(_Block(start, end, list(spans), quote))

    def paragraph(self, joined: JoinedLines, spans: Iterable[Span], quote: Quote | None = None) -> None:
        """`spans` count in the joined text."""
        wraps = (wrap(self.source, end, start) for (_, end), (start, _) in pairwise(joined.lines))
        self.text(joined.lines[0][0], joined.lines[-1][1], [*joined.spans(spans), *wraps], quote)

    def cell(self, joined: JoinedLines, spans: Iterable[Span]) -> None:
        """A paragraph with the text of other cells between its lines."""
        for (start, end), own in zip(joined.lines, joined.spans_by_line(spans), strict=True):
            self.text(start, end, own)

    def code(self, start: int, end: int) -> None:
        """Text may lie within it, as a caption does."""
        self._blocks.append(_Block(start, end, [Span(start, end, BREAK, Role.BLOCK)]))

    def embed(self, start: int, prose: Prose) -> None:
        """A stretch in another format."""
        self.text(start, start + len(prose.source), (span.moved(start) for span in prose.spans))
        self.comments += ((start + first, start + last) for first, last in prose.declared.comments)
        self.passages += (Passage(start + first, start + last, tag) for first, last, tag in prose.declared.passages)

    def _spans(self) -> Iterator[Span]:
        done = code_until = 0
        for start, end, spans, _ in [*self._blocks, _Block(len(self.source), len(self.source), ())]:
            if start < done:
                continue
            if done < (code_end := min(code_until, start)):
                yield Span(done, code_end, BREAK, Role.BLOCK)
                done = code_end
            yield Span(done, start, BREAK)
            if len(spans) == 1 and spans[0] == (start, end, BREAK, Role.BLOCK):
                done, code_until = start, max(end, code_until)
            else:
                yield from spans
                done = end

    def build(self, escape: Escape) -> Prose:
        self._blocks.sort(key=lambda block: (block.start, -block.end))
        quoted = [block for block in self._blocks if block.quote]

        def escape_in_its_place(text: str, opening: str, at: int) -> str:
            number = bisect_right(quoted, at, key=lambda block: block.start)
            quote = quoted[number - 1].quote if number and at < quoted[number - 1].end else None
            return quote(text) if quote else escape(text, opening, at)

        declared = Declarations(self.language, tuple(self.passages), tuple(sorted(self.comments)))
        return Prose(self.source, self._spans(), escape_in_its_place, declared, self.adjustments)
