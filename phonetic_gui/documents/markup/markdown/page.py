"""From the blocks that the parser finds to the prose of a page."""

import re
from collections.abc import Callable, Sequence
from itertools import pairwise

from markdown_it.token import Token

from phonetic_gui.documents.changes import changed, overridden
from phonetic_gui.documents.declarations import Passage
from phonetic_gui.documents.markup import restructured_text, sphinx
from phonetic_gui.documents.markup.builder import JoinedLines, ProseBuilder, Quote, Stretch
from phonetic_gui.documents.markup.formulas import formula_spans
from phonetic_gui.documents.markup.html import escape_html, html_declarations, html_spans
from phonetic_gui.documents.markup.markdown import extensions, templates
from phonetic_gui.documents.markup.markdown.block_rules import DIRECTIVE, OPTION, block_parser
from phonetic_gui.documents.markup.markdown.front_matter import Settings, read_front_matter
from phonetic_gui.documents.markup.markdown.inline import inline_markup, titled
from phonetic_gui.documents.markup.markdown.strings import String, prose_parameters, with_backslashes
from phonetic_gui.documents.markup.ruled_tables import RuledTable
from phonetic_gui.documents.markup.wrapping import LINE_END, wrap, wraps
from phonetic_gui.documents.prose import BREAK, Change, Prose, Span

_SPECIAL, _SPECIAL_IN_MDX = re.compile(r"[\\`*_\[\]<$|]"), re.compile(r"[\\`*_\[\]<$|{}]")
_CHUNK_OPTIONS = re.compile(r"(?:[ \t>]*(?:#|//|%%|--)\|[^\r\n]*(?:\r\n|[\r\n]))+")
_MARGIN_OF_AN_OPTION = re.compile(r"(?<![^\r\n])[ \t>]*(?:#|//|%%|--)\|")
_TITLE_OF_A_MARKER = re.compile(r":::+[ \t]*[a-zA-Z-]+(?:\[(.+)\]|[ \t]+([^{\s].*))|///+[^|]*\|[ \t]*(.+)")
_COLUMNS = re.compile(r" *-{2,}(?: +-{2,})+")
_COMMENTED_OUT = re.compile(r"\[[^\]]*\]:\s*(?:#|<>)\s")
_MYST_COMMENT = re.compile(r"(?<![^\r\n])[ \t]*%[^\r\n]*")
_LINK_TARGET = re.compile(r"\]\([^\s()<>]{1,500}\)")


class _Page:
    def __init__(self, source: str, is_mdx: bool) -> None:
        self.built, self._source, self._is_mdx = ProseBuilder(source), source, is_mdx
        self._line_starts = [0, *(end.end() for end in LINE_END.finditer(source)), len(source)]
        self._settings = Settings(source)
        self._html: list[Stretch] = []
        self._labels: list[Stretch] = []
        self._tables: list[RuledTable] = []
        self._ruled_until = 0
        self._open_divisions: list[tuple[int, str]] = []
        front_matter = read_front_matter(source, self._settings)
        self.built.language, self.built.comments = front_matter.language, list(front_matter.comments)
        known: dict[str, dict[str, object]] = {}
        blanked = "\n" * len(LINE_END.findall(source, 0, front_matter.end)) + source[front_matter.end :]
        tokens = block_parser(is_mdx).parse(blanked, known)
        self._references = frozenset(known.get("references", ()))
        for token in tokens:
            if token.map and token.type in _READERS:
                _READERS[token.type](self, token, *self._extent(*token.map))
        for string in self._settings.strings:
            self._string(string)
        if self._html:
            declared = html_declarations(source, self._html)
            self.built.passages += declared.passages
            self.built.comments += declared.comments
        if self._settings.strings:
            self.built.adjustments.append(self._settings.requote)
        self.built.adjustments += [self._keep_links] * bool(self._labels) + [each.adjust for each in self._tables]

    def _extent(self, first_line: int, end_line: int) -> Stretch:
        first, last = (self._line_starts[min(line, len(self._line_starts) - 1)] for line in (first_line, end_line))
        return first, first + len(self._source[first:last].rstrip())

    def _lines_of(self, token: Token) -> list[Stretch]:
        """The parser gives its lines without what opens them, such as a list's indent or a quotation's sign."""
        lines = []
        for number, line in enumerate(token.content.split("\n"), token.map[0] if token.map else 0):
            start, end = self._extent(number, number + 1)
            found = self._source.rfind(line := line.strip(), start, end)
            lines.append((found, found + len(line)) if found >= 0 else (start, end))
        return lines

    def _paragraph(self, lines: Sequence[Stretch], quote: Quote | None = None) -> None:
        source, joined = self._source, JoinedLines(self._source, lines)
        found = inline_markup(joined.text, self._references, self._is_mdx)
        spans = list(joined.spans(found.spans))
        for (_, end), (start, _) in pairwise(lines):
            spans.append(Span(end, start, "\n") if source.startswith("  ", end) else wrap(source, end, start))
        self.built.text(lines[0][0], lines[-1][1], spans, quote)
        self._html += (joined.stretch(*each) for each in found.html)
        self._labels += (joined.stretch(*each) for each in found.labels)
        self.built.comments += (joined.stretch(*each) for each in found.comments)
        self.built.passages += (Passage(*joined.stretch(start, end), tag) for start, end, tag in found.passages)
        if "%" in joined.text:
            self.built.comments += (each.span() for each in _MYST_COMMENT.finditer(source, lines[0][0], lines[-1][1]))

    def _string(self, string: String) -> None:
        """Most programs read it as Markdown, or put it in a page as it is."""
        start, end, escapes, quote = string
        margins = (Span(*each.span(), " ") for each in _MARGIN_OF_AN_OPTION.finditer(self._source, start, end))
        syntax = [*escapes, *margins, *wraps(self._source, start, end, blank_line_parts=True)]
        value = Prose(self._source[start:end], (span.moved(-start) for span in syntax))
        markup = [span for span in inline_markup(value.text, self._references, False).spans if span.start < span.end]
        placed = (Span(*value.in_source(*span[:2]), span.stand_in, span.role).moved(start) for span in markup)
        self.built.text(start, end, [*placed, *syntax], quote)

    def _read_inline(self, token: Token, *_: int) -> None:
        if token.content.strip():
            self._paragraph(self._lines_of(token))

    def _read_grid(self, token: Token, *_: int) -> None:
        self._paragraph(lines := self._lines_of(token))
        self._tables.append(RuledTable.grid(self._source, lines))

    def _read_rule(self, token: Token, start: int, end: int) -> None:
        """Dashes for each column make a table of Pandoc's out of the lines round them."""
        if not _COLUMNS.fullmatch(self._source, start, end) or not token.map:
            return
        first, last = token.map[0], token.map[1]
        if first and self._source[slice(*self._extent(first - 1, first))].strip():
            first -= 1
        while self._source[slice(*self._extent(last, last + 1))].strip():
            last += 1
        if token.map[0] >= self._ruled_until:
            lines = [self._extent(line, line + 1) for line in range(first, last)]
            self._tables.append(RuledTable.simple(self._source, lines, (start, end)))
            self._ruled_until = last

    def _read_html_block(self, _: Token, start: int, end: int) -> None:
        """Writers put Markdown in it, and several programs read that."""
        source = self._source
        spans = [span.moved(start) for span in html_spans(source[start:end])]
        spans += (Span(*each.span(), " ") for each in _LINK_TARGET.finditer(source, start, end))
        for tag in templates.TAG.finditer(source, start, end):
            spans += templates.tag_spans(source, *tag.span())
        self.built.text(start, end, spans)
        self._html.append((start, end))

    def _read_definition(self, _: Token, start: int, end: int) -> None:
        if _COMMENTED_OUT.search(self._source, start, end):
            self.built.comments.append((start, end))
        else:
            self.built.text(start, end, titled(self._source, start, end, BREAK))

    def _read_code_block(self, _: Token, start: int, end: int) -> None:
        self.built.code(start, end)

    def _read_template(self, token: Token, start: int, end: int) -> None:
        self.built.code(start, end)
        self.built.comments += [(start, end)] * templates.is_comment(token.content)

    def _read_formula(self, _: Token, start: int, end: int) -> None:
        self.built.text(start, end, formula_spans(self._source, start, end))

    def _parameters(self, start: int, end: int) -> None:
        self._settings.strings += (
            with_backslashes(self._source, *at) for at in prose_parameters(self._source, start, end)
        )

    def _read_fence(self, token: Token, start: int, end: int) -> None:
        """Code, but for its caption."""
        source, (first, last) = self._source, token.map or (0, 0)
        if "{math}" in token.content:
            self._read_formula(token, start, end)
            return
        self.built.code(start, end)
        self._parameters(*self._extent(first, first + 1))
        if options := _CHUNK_OPTIONS.match(source, self._extent(first + 1, last)[0], end):
            self._parameters(*options.span())
            self._settings.read_yaml(
                *options.span(), _MARGIN_OF_AN_OPTION.sub(lambda each: " " * len(each[0]), options[0])
            )
        for line in range(first + 1, last if DIRECTIVE.match(token.content) else 0):
            if not self._read_option(token, *self._extent(line, line + 1)):
                break

    def _read_rst(self, token: Token, *_: int) -> None:
        first, last = token.map or (0, 0)
        start, end = self._extent(first + 1, last - 1)
        self.built.embed(start, restructured_text.read(self._source[start:end]))

    def _read_option(self, _: Token, start: int, end: int) -> bool:
        option = OPTION.match(self._source, end - len(self._source[start:end].lstrip(" \t>")), end)
        if option and option[1] in sphinx.PROSE_OPTIONS and option.end() < end:
            self._paragraph([(option.end(), end)])
        return bool(option)

    def _read_options(self, _: Token, start: int, end: int) -> None:
        self._settings.read_yaml(start, end)

    def _read_directive(self, token: Token, *_: int) -> None:
        ((start, end),) = self._lines_of(token)
        self._open_divisions += [(start, "")] * token.content.startswith(":")
        if not (directive := DIRECTIVE.match(token.content)):
            return
        self._parameters(start, start := start + directive.end())
        kind = sphinx.argument_of(directive[1], argument := self._source[start:end])
        start += sphinx.length_of_versions(argument) * (kind is sphinx.Argument.VERSION)
        if start < end and kind is not sphinx.Argument.CODE:
            self._paragraph([(start, end)])

    def _read_marker(self, token: Token, *_: int) -> None:
        ((start, end),) = self._lines_of(token)
        if title := _TITLE_OF_A_MARKER.match(token.content):
            self._paragraph([(start + title.start(title.lastindex or 0), start + title.end(title.lastindex or 0))])
        else:
            self._parameters(start, end)
        if token.content.startswith(":") and token.content.strip(": "):
            self._open_divisions.append((start, extensions.language_of(token.content)))
        elif token.content.startswith(":") and self._open_divisions:
            opened, language = self._open_divisions.pop()
            self.built.passages += [Passage(opened, end, language)] * bool(language)

    def _keep_links(self, changes: Sequence[Change]) -> list[Change]:
        """A link whose text was its target's name is given that name in brackets of its own."""
        source, named = self._source, list[Change]()
        for start, end in self._labels:
            if changed(source, changes, start, end).lower() != source[start:end].lower():
                named.append((end, end + (3 if source.startswith("][]", end) else 1), f"][{source[start:end]}]"))
        return overridden(changes, named)


_READERS: dict[str, Callable[[_Page, Token, int, int], object]] = {
    "inline": _Page._read_inline,
    "grid": _Page._read_grid,
    "hr": _Page._read_rule,
    "html_block": _Page._read_html_block,
    "definition": _Page._read_definition,
    "code_block": _Page._read_code_block,
    "template": _Page._read_template,
    "formula": _Page._read_formula,
    "fence": _Page._read_fence,
    "rst": _Page._read_rst,
    "directive": _Page._read_directive,
    "option": _Page._read_option,
    "options": _Page._read_options,
    "marker": _Page._read_marker,
}


def read(source: str, is_mdx: bool = False) -> Prose:
    def escape(text: str, opening: str, _at: int) -> str:
        if opening.endswith(("'", '"')):
            return escape_html(text, opening)
        return (_SPECIAL_IN_MDX if is_mdx else _SPECIAL).sub(r"\\\g<0>", text)

    return _Page(source, is_mdx).built.build(escape)
