"""The markup inside one paragraph of Markdown. The parser's tokens have no positions, so its rules are watched."""

import html
import re
from collections.abc import Iterator
from functools import cache, lru_cache

from markdown_it import MarkdownIt, rules_inline
from markdown_it.parser_inline import RuleFuncInlineType as Rule
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from phonetic_gui.documents.markup.html import TEMPLATE, html_spans
from phonetic_gui.documents.prose import BREAK, OBJECT, Role, Span

# By Pandoc's rule, which leaves "$5 or $10" alone.
_FORMULA = re.compile(
    r"\$\$[^$]{1,5000}\$\$|\$(?=\S)[^$]{1,500}(?<=[^\s\\])\$(?!\d)|\\\([^\n]{1,500}?\\\)"
    r"|\\begin\{(\w+\*?)\}.{1,5000}?\\end\{\1\}",
    re.DOTALL,
)
_TITLE = re.compile(r"""\s(?:"([^"]*)"|'([^']*)')\s*\)?\Z""")
_EXTENSIONS = {
    r"\[\^[^\s\]]{1,100}\]|\^\[": " ",  # Footnotes
    r"\|": BREAK,  # Cells
    r"\[![A-Za-z]+\][+-]?|\[TOC\]|(?m:^:::+.*)": BREAK,  # Alerts and containers
    r"\{:? ?[#.][^{}\n]{1,200}\}|(?<=\))\{[^{}\n]{1,200}\}": " ",  # Attributes
    r"(?<![\w:]):[a-z][\w+-]{1,40}:(?![\w:])": " ",  # Emoji
    r"(?<=\])\[[^\[\]\n]{0,200}\]|!?\[\[[^\[\]|\n]{1,200}(?:\||\]\])": " ",  # The targets of references and wiki links
}
_EXTENSION = re.compile("|".join(f"({pattern})" for pattern in _EXTENSIONS))
_CODE_ELEMENT = re.compile(r"<(code|kbd|samp|tt|var)\b[^<>]*>.{0,1000}?</\1>", re.DOTALL | re.IGNORECASE)
_MAY_HAVE_MARKUP = re.compile(r"[\\`*_~\[<&$|{:]")
_NESTING = 20


def titled(source: str, start: int, end: int, stand_in: str) -> list[Span]:
    """A link's target, around the title that it may end in."""
    if title := _TITLE.search(source, start, end):
        first, last = title.span(title.lastindex or 0)
        return [Span(start, first, BREAK), Span(last, end, BREAK)]
    return [Span(start, end, stand_in)]


def _spans_of(kind: str, state: StateInline, start: int) -> list[Span]:
    end, written = state.pos, state.src[start : state.pos]
    if kind == "link":
        label_end = state.md.helpers.parseLinkLabel(state, start, True)
        return [Span(start, start + 1), *titled(state.src, label_end, end, "")]
    if kind == "html_inline":
        code = _CODE_ELEMENT.match(state.src, start)
        return [Span(*code.span(), OBJECT, Role.CODE)] if code else [span.moved(start) for span in html_spans(written)]
    if kind == "entity":
        return [Span(start, end, html.unescape(written) or " ", Role.CHARACTERS)]
    if kind == "escape":
        return [] if written[-1].isalnum() else [Span(start, end, written[1:2], Role.CHARACTERS)]
    return [Span(start, end, OBJECT, Role.CODE)] if written.strip("`") else []


def _watched(kind: str, rule: Rule) -> Rule:
    def watch(state: StateInline, silent: bool) -> bool:
        start = state.pos
        if (matched := rule(state, silent)) and not silent:
            state.env["spans"] += _spans_of(kind, state, start)
        return matched

    return watch


def _watched_delimiters(rule: Rule, width: int) -> Rule:
    """Each gets a token. Only when the paragraph ends is it known which of them pair up."""

    def watch(state: StateInline, silent: bool) -> bool:
        start = state.pos
        if (matched := rule(state, silent)) and not silent:
            for number in range(1, (state.pos - start) // width + 1):
                end = state.pos - (number - 1) * width
                state.env["delimiters"].append((state.tokens[-number], Span(end - width, end)))
        return matched

    return watch


def _formula(state: StateInline, silent: bool) -> bool:
    found = _FORMULA.match(state.src, state.pos, state.posMax)
    state.pos = found.end() if found else state.pos
    return bool(found)


def _image(state: StateInline, silent: bool) -> bool:
    """Read as a link, since the parser's own rule reads the description apart from its paragraph."""
    start = state.pos
    if not state.src.startswith("![", start):
        return False
    state.pos += 1
    if not _watched("link", rules_inline.link)(state, silent):
        state.pos = start
    elif not silent:
        state.env["spans"].append(Span(start, start + 1, " "))
    return state.pos > start


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": _NESTING}).enable("strikethrough").disable("fragments_join")
    parser.validateLink = lambda url: True  # type: ignore[method-assign]
    rules = parser.inline.ruler
    rules.at("backticks", _watched("code", rules_inline.backtick))
    for name in ("link", "autolink", "html_inline", "entity", "escape"):
        rules.at(name, _watched(name, getattr(rules_inline, name)))
    rules.at("emphasis", _watched_delimiters(rules_inline.emphasis.tokenize, 1))
    rules.at("strikethrough", _watched_delimiters(rules_inline.strikethrough.tokenize, 2))
    rules.at("image", _image)
    rules.before("escape", "formula", _watched("code", _formula))
    return parser


def _spans(content: str, labels: frozenset[str]) -> Iterator[Span]:
    spans, delimiters = list[Span](), list[tuple[Token, Span]]()
    references = {label: {"href": "", "title": ""} for label in labels}
    _parser().inline.parse(content, _parser(), {"spans": spans, "delimiters": delimiters, "references": references}, [])
    yield from spans
    yield from (span for token, span in delimiters if token.type != "text" or not token.content)
    yield from (Span(*found.span(), OBJECT, Role.CODE) for found in TEMPLATE.finditer(content))
    stand_ins = list(_EXTENSIONS.values())
    yield from (Span(*found.span(), stand_ins[(found.lastindex or 1) - 1]) for found in _EXTENSION.finditer(content))


@lru_cache(maxsize=20_000)
def _remembered(content: str, labels: frozenset[str]) -> tuple[Span, ...]:
    return tuple(_spans(content, labels))


def inline_spans(content: str, labels: frozenset[str]) -> tuple[Span, ...]:
    """`labels` are those of the document's link references. As someone types, only one paragraph is parsed again."""
    if not _MAY_HAVE_MARKUP.search(content):
        return ()
    return _remembered(content, labels if "[" in content else frozenset())
