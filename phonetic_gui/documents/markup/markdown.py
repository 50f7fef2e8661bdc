"""The prose of Markdown: CommonMark, with the usual extensions."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate

from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.admon import admon_plugin
from mdit_py_plugins.footnote import footnote_plugin
from mdit_py_plugins.front_matter import front_matter_plugin

from phonetic_gui.documents.markup.html import escape_html, html_spans
from phonetic_gui.documents.markup.markdown_inline import inline_spans, titled
from phonetic_gui.documents.markup.wrapping import LINE_END, wrap
from phonetic_gui.documents.prose import BREAK, Prose, Role, Span

_TOML_FRONT_MATTER = re.compile(r"\+\+\+\s*[\r\n].*?[\r\n]\+\+\+", re.DOTALL)
_PROSE_OF_FRONT_MATTER = re.compile(r"(?m)(?:^|\r)(?:title|subtitle|description|summary) ?[:=] +([^\r\n]+)")
_SPECIAL = re.compile(r"[\\`*_\[\]<$]")


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"inline_definitions": True, "maxNesting": 100})
    parser.use(front_matter_plugin).use(admon_plugin).use(footnote_plugin, inline=False, move_to_end=False)
    parser.core.ruler.disable(["inline", "text_join"])
    return parser


class _Page:
    def __init__(self, source: str) -> None:
        self._source = source
        self._line_starts = [0, *(end.end() for end in LINE_END.finditer(source)), len(source)]

    def _extent(self, lines: Sequence[int]) -> tuple[int, int]:
        first, last = (self._line_starts[min(line, len(self._line_starts) - 1)] for line in lines)
        return first, first + len(self._source[first:last].rstrip())

    def _paragraph(self, token: Token, first_line: int, labels: frozenset[str]) -> tuple[int, int, list[Span]]:
        """The parser gives its lines without what opens them, such as a list's indent or a quotation's sign."""
        source, lines, starts = self._source, [line.strip() for line in token.content.split("\n")], []
        for number, line in enumerate(lines, first_line):
            start, end = self._extent((number, number + 1))
            if (found := source.rfind(line, start, end)) < 0:
                return *self._extent((first_line, first_line + len(lines))), []
            starts.append(found)
        offsets = list(accumulate((len(line) + 1 for line in lines), initial=0))

        def placed(offset: int) -> int:
            line = min(bisect_right(offsets, offset), len(lines)) - 1
            return starts[line] + offset - offsets[line]

        spans = [
            span._replace(start=placed(span.start), end=placed(span.end))
            for span in inline_spans("\n".join(lines), labels)
        ]
        ends = [start + len(line) for start, line in zip(starts, lines, strict=True)]
        for end, start in zip(ends, starts[1:], strict=False):
            spans.append(Span(end, start, "\n") if source.startswith("  ", end) else wrap(source, end, start))
        return starts[0], ends[-1], spans

    def _front_matter(self, start: int, end: int) -> Iterator[Span]:
        for found in _PROSE_OF_FRONT_MATTER.finditer(self._source, start, end):
            yield Span(start, found.start(1), BREAK)
            start = found.end(1)
        yield Span(start, end, BREAK)

    def _block(self, token: Token, labels: frozenset[str]) -> tuple[int, int, list[Span]] | None:
        """Its start and end, and its markup. None for one that holds only other blocks, or nothing."""
        if not token.map:
            return None
        if token.type == "inline":
            return self._paragraph(token, token.map[0], labels) if token.content else None
        if token.type not in ("fence", "code_block", "html_block", "definition", "front_matter"):
            return None
        start, end = self._extent(token.map)
        if token.type == "html_block":
            return start, end, [span.moved(start) for span in html_spans(self._source[start:end])]
        if token.type == "definition":
            return start, end, titled(self._source, start, end, BREAK)
        if token.type == "front_matter":
            return start, end, list(self._front_matter(start, end))
        is_open = token.type == "fence" and len(token.content.splitlines()) + 1 == token.map[1] - token.map[0]
        # A fence that is never closed hides nothing.
        return (
            start,
            end,
            [Span(start, self._extent((token.map[0], token.map[0] + 1))[1] if is_open else end, BREAK, Role.BLOCK)],
        )

    def spans(self) -> Iterator[Span]:
        known: dict[str, dict[str, object]] = {}
        tokens = _parser().parse(self._source, known)
        labels, done = frozenset(known.get("references", ())), 0
        if front_matter := _TOML_FRONT_MATTER.match(self._source):
            yield from self._front_matter(0, done := front_matter.end())
        for start, end, spans in filter(None, (self._block(token, labels) for token in tokens)):
            if end > done:
                yield Span(done, max(done, start), BREAK)
                yield from (span for span in spans if span.start >= done)
                done = end
        yield Span(done, len(self._source), BREAK)


def _escape(text: str, opening: str, _at: int) -> str:
    if opening.endswith(("'", '"')):
        return escape_html(text, opening)
    return _SPECIAL.sub(r"\\\g<0>", text)


def read(source: str) -> Prose:
    return Prose(source, _Page(source).spans(), _escape)
