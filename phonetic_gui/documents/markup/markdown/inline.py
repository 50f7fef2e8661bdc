"""The markup inside one paragraph of Markdown. The parser's tokens have no positions, so its rules are watched."""

import html
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache

from markdown_it import MarkdownIt, rules_inline
from markdown_it.parser_inline import RuleFuncInlineType as Rule
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from phonetic_gui.documents.declarations import Passage
from phonetic_gui.documents.markup.builder import Stretch
from phonetic_gui.documents.markup.formulas import formula_spans
from phonetic_gui.documents.markup.html import html_spans
from phonetic_gui.documents.markup.markdown import extensions, jsx, templates
from phonetic_gui.documents.markup.sphinx import role_spans
from phonetic_gui.documents.prose import BREAK, OBJECT, Role, Span

# By Pandoc's rule, which leaves "$5 or $10" alone.
_FORMULA = re.compile(
    r"\$\$(?:\\(?:text|mbox)\{[^{}]{0,200}\}|[^$]){1,5000}+\$\$|\$(?=\S)[^$]{1,500}(?<=[^\s\\])\$(?!\d)"
    r"|\\\((?:(?!\\\().){1,500}?\\\)|\\\[(?=[^\]]{0,500}(?:\\[a-z]|[=^]))(?:(?!\\\[).){1,2000}?\\\]"
    r"|\\begin\{(\w+\*?)\}(?:(?!\\begin\{\1\}).){1,5000}?\\end\{\1\}",
    re.DOTALL,
)
_TITLE = re.compile(r"""\s(?:"([^"]*)"|'([^']*)')\s*\)?\Z""")
_ROLE = re.compile(r"\{([a-zA-Z][\w:+.-]{0,60})\}(`+)(.{1,1000}?)(?<!`)\2(?!`)", re.DOTALL)
_CODE_ELEMENT = re.compile(r"<(code|kbd|samp|tt|var)\b[^<>]*>.{0,1000}?</\1>", re.DOTALL | re.IGNORECASE)
_MAY_HAVE_MARKUP = re.compile(r"[\\`*_~\[<&$|{:@^]|==|\+\+")
_NESTING = 20


@dataclass
class Inline:
    spans: list[Span] = field(default_factory=list)
    html: list[Stretch] = field(default_factory=list)
    comments: list[Stretch] = field(default_factory=list)
    passages: list[Passage] = field(default_factory=list)
    labels: list[Stretch] = field(default_factory=list)
    """The text of each link that is also the name of its target."""


def titled(source: str, start: int, end: int, stand_in: str) -> list[Span]:
    """A link's target, around the title that it may end in."""
    if title := _TITLE.search(source, start, end):
        first, last = title.span(title.lastindex or 0)
        return [Span(start, first, BREAK), Span(last, end, BREAK)]
    return [Span(start, end, stand_in)]


_Note = Callable[[Inline, StateInline, int], None]
"""Takes note of what a rule has just read, from that offset."""


def _link(found: Inline, state: StateInline, start: int) -> None:
    label_end = state.md.helpers.parseLinkLabel(state, start, True)
    found.spans += Span(start, start + 1), *titled(state.src, label_end, state.pos, "")
    if state.src[label_end : state.pos] in ("]", "][]"):
        found.labels.append((start + 1, label_end))


def _html(found: Inline, state: StateInline, start: int) -> None:
    found.html.append((start, state.pos))
    if code := _CODE_ELEMENT.match(state.src, start):
        found.spans.append(Span(*code.span(), OBJECT, Role.CODE))
    else:
        found.spans += (span.moved(start) for span in html_spans(state.src[start : state.pos]))


def _entity(found: Inline, state: StateInline, start: int) -> None:
    found.spans.append(Span(start, state.pos, html.unescape(state.src[start : state.pos]) or " ", Role.CHARACTERS))


def _escape(found: Inline, state: StateInline, start: int) -> None:
    if not state.src[state.pos - 1].isalnum():
        found.spans.append(Span(start, state.pos, state.src[start + 1 : start + 2], Role.CHARACTERS))


def _code(found: Inline, state: StateInline, start: int) -> None:
    if state.src[start : state.pos].strip("`"):
        found.spans.append(Span(start, state.pos, OBJECT, Role.CODE))


def _watched(note: _Note, rule: Rule) -> Rule:
    def watch(state: StateInline, silent: bool) -> bool:
        start = state.pos
        if (matched := rule(state, silent)) and not silent:
            note(state.env["found"], state, start)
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


def _take(state: StateInline, silent: bool, end: int, spans: Iterator[Span]) -> bool:
    if not silent:
        state.env["found"].spans += spans
    state.pos = end
    return True


def _formula(state: StateInline, silent: bool) -> bool:
    found = _FORMULA.match(state.src, state.pos, state.posMax)
    if found and state.src.startswith("|") and " | " in found[0]:
        return False  # Its ends are in different cells of a table.
    return found is not None and _take(state, silent, found.end(), formula_spans(state.src, *found.span()))


def _role(state: StateInline, silent: bool) -> bool:
    """MyST's, as in ``{ref}`title <label>` ``."""
    role = _ROLE.match(state.src, state.pos, state.posMax)
    return role is not None and _take(
        state, silent, role.end(), role_spans(role[1], state.src, role.span(), role.span(3))
    )


def _template(state: StateInline, silent: bool) -> bool:
    if not (tag := templates.TAG.match(state.src, start := state.pos, state.posMax)):
        return False
    if start < (end := state.env["templates"].end_of_code(start)) <= state.posMax:
        state.env["found"].comments += [(start, end)] * (not silent and templates.is_comment(tag[0]))
        return _take(state, silent, end, iter([Span(start, end, OBJECT, Role.CODE)]))
    return _take(state, silent, tag.end(), templates.tag_spans(state.src, *tag.span()))


def _jsx(state: StateInline, silent: bool) -> bool:
    start = state.pos
    if state.src[start] not in "<{" or not start < (end := state.env["jsx"].end_of(start)) <= state.posMax:
        return False
    if not silent:
        found, written = state.env["found"], state.src[start:end]
        found.comments += [(start, end)] * jsx.is_comment(written)
        found.html += [(start, end)] * jsx.is_html(written)
    return _take(state, silent, end, jsx.jsx_spans(state.src, start, end))


def _image(state: StateInline, silent: bool) -> bool:
    """Read as a link, since the parser's own rule reads the description apart from its paragraph."""
    start = state.pos
    if not state.src.startswith("![", start):
        return False
    state.pos += 1
    if not _watched(_link, rules_inline.link)(state, silent):
        state.pos = start
    elif not silent:
        state.env["found"].spans.append(Span(start, start + 1, " "))
    return state.pos > start


@cache
def _parser(is_mdx: bool) -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": _NESTING}).enable("strikethrough").disable("fragments_join")
    parser.validateLink = lambda url: True  # type: ignore[method-assign]
    rules = parser.inline.ruler
    rules.at("backticks", _watched(_code, rules_inline.backtick))
    for name, note in {
        "link": _link,
        "autolink": _code,
        "html_inline": _html,
        "entity": _entity,
        "escape": _escape,
    }.items():
        rules.at(name, _watched(note, getattr(rules_inline, name)))
    rules.at("emphasis", _watched_delimiters(rules_inline.emphasis.tokenize, 1))
    rules.at("strikethrough", _watched_delimiters(rules_inline.strikethrough.tokenize, 2))
    rules.at("image", _image)
    for rule in (_formula, _jsx) if is_mdx else (_formula, _role, _template):
        rules.before("escape", rule.__name__, rule)
    return parser


@lru_cache(maxsize=20_000)
def _remembered(content: str, labels: frozenset[str], is_mdx: bool) -> Inline:
    found, delimiters, parser = Inline(), list[tuple[Token, Span]](), _parser(is_mdx)
    known = {"references": _References(labels), "templates": templates.Templates(content), "jsx": jsx.Jsx(content)}
    parser.inline.parse(content, parser, {"found": found, "delimiters": delimiters, **known}, [])
    found.spans += (span for token, span in delimiters if token.type != "text" or not token.content)
    outside = extensions.outside(content, found.spans)
    found.spans += extensions.spans(outside)
    found.passages += extensions.passages(content, outside)
    return found


class _References:
    """What the parser asks of the document's link definitions, without a copy for each paragraph."""

    def __init__(self, labels: frozenset[str]) -> None:
        self._labels = labels

    def get(self, label: str, _default: None = None) -> dict[str, str] | None:
        return {"href": "", "title": ""} if label in self._labels else None


def inline_markup(content: str, labels: frozenset[str], is_mdx: bool) -> Inline:
    """`labels` are those of the document's link references. As someone types, only one paragraph is parsed again."""
    if not _MAY_HAVE_MARKUP.search(content):
        return Inline()
    return _remembered(content, labels if "[" in content else frozenset(), is_mdx)
