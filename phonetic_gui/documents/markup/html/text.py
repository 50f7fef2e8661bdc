"""The prose of a web page, with its `alt` and `title` texts."""

import html
import re
from collections.abc import Iterable, Iterator
from html.entities import codepoint2name

from phonetic_gui.documents.markup.html.languages import declared_in
from phonetic_gui.documents.markup.html.tokens import Token, tokens_of
from phonetic_gui.documents.markup.wrapping import wraps
from phonetic_gui.documents.prose import BREAK, OBJECT, Prose, Role, Span

_WITHIN_A_WORD = frozenset(
    "a abbr acronym b bdi bdo big cite data del dfn em font i ins mark nobr s small span strike strong "
    "time u wbr".split()
)
_BETWEEN_WORDS = frozenset("sub sup q img".split())
_NOT_PROSE = {
    **dict.fromkeys("code kbd samp tt var math".split(), (OBJECT, Role.CODE)),
    **dict.fromkeys("pre xmp listing".split(), (BREAK, Role.BLOCK)),
    **dict.fromkeys("script style".split(), (BREAK, Role.MARKUP)),
}
_ATTRIBUTE = re.compile(r"""([^\s=/>]++)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))""")
_ENTITY = re.compile(r"&(?:#\d{1,8};?|#[xX][\da-fA-F]{1,8};?|[a-zA-Z]\w{1,31};?)")
TEMPLATE = re.compile(r"\{\{[^{}]{0,500}\}\}\}?|\{%[^%]{0,500}%\}|<%[^%]{0,500}%>")
_FORMULA = re.compile(r"\\\([^\n]{1,500}?\\\)|\\\[.{1,2000}?\\\]|\$\$[^$]{1,2000}\$\$", re.DOTALL)
_DECLARES_UTF8 = re.compile(r"""(?:charset|encoding)\s*=\s*["']?utf-?8""", re.IGNORECASE)
_ENDING_OF_A_NUMBER = re.compile(r"(?<=\d<sup>)(?:st|nd|rd|th|e?r|[oa]s?)</sup>", re.IGNORECASE)


def entities(source: str, start: int, end: int) -> Iterator[Span]:
    for found in _ENTITY.finditer(source, start, end):
        if (meant := html.unescape(found[0])) != found[0]:
            yield Span(*found.span(), meant or " ", Role.CHARACTERS)


def _in_text(source: str, start: int, end: int) -> Iterator[Span]:
    yield from entities(source, start, end)
    yield from wraps(source, start, end, blank_line_parts=False)
    for pattern in (TEMPLATE, _FORMULA):
        yield from (Span(*found.span(), OBJECT, Role.CODE) for found in pattern.finditer(source, start, end))


def _of_tag(source: str, start: int, end: int, name: str) -> Iterator[Span]:
    stand_in = "" if name in _WITHIN_A_WORD else " " if name in _BETWEEN_WORDS else BREAK
    if name == "a" and source.endswith("</a>", 0, start):
        stand_in = BREAK
    if name == "sup" and (ending := _ENDING_OF_A_NUMBER.match(source, end)):
        end = ending.end()
    for attribute in _ATTRIBUTE.finditer(source, start, end):
        first, last = attribute.span(attribute.lastindex or 0)
        if attribute[1].lower() in ("alt", "title") and first < last:
            yield Span(start, first, BREAK)
            yield from _in_text(source, first, last)
            start, stand_in = last, BREAK
    yield Span(start, end, stand_in)


def html_spans(source: str) -> Iterator[Span]:
    return _spans(source, tokens_of(source))


def _spans(source: str, tokens: Iterable[Token]) -> Iterator[Span]:
    """An element of code that is never closed hides nothing."""
    opened: dict[str, int] = {}
    for start, end, kind, name, _ in tokens:
        if kind == "text":
            yield from _in_text(source, start, end)
        elif kind in ("comment", "other"):
            if source.endswith(">", start, end):
                yield Span(start, end, " ")
        elif kind == "close" and name in opened:
            yield Span(opened.pop(name), end, *_NOT_PROSE[name])
        else:
            yield from _of_tag(source, start, end, name)
            if kind == "open" and name in _NOT_PROSE:
                opened[name] = start


def _as_entity(character: str) -> str:
    name = codepoint2name.get(ord(character))
    return character if character.isascii() else f"&{name};" if name else f"&#{ord(character)};"


def escape_html(text: str, opening: str) -> str:
    text = html.escape(text, quote=False)
    if opening.endswith(("'", '"')):
        return text.replace(opening[-1], f"&#{ord(opening[-1])};")
    return re.sub(r"""['" ]""", lambda found: f"&#{ord(found[0])};", text) if opening.endswith("=") else text


def read(source: str) -> Prose:
    # A browser would have to guess the encoding of the page's first letter outside ASCII.
    needs_entities = source.isascii() and not _DECLARES_UTF8.search(source)

    def escape(text: str, opening: str, _at: int) -> str:
        text = escape_html(text, opening)
        return "".join(map(_as_entity, text)) if needs_entities else text

    tokens = tokens_of(source)
    return Prose(source, _spans(source, tokens), escape, declared_in(source, tokens, [len(source)]))
