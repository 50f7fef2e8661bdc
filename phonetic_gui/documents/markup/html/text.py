"""The prose of a web page, with that in attributes such as `alt` and `title`."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from phonetic_gui.documents.markup.formulas import formula_spans
from phonetic_gui.documents.markup.html.charset import writing_encoding
from phonetic_gui.documents.markup.html.languages import declared_in
from phonetic_gui.documents.markup.html.references import entities, escape_html, within_encoding
from phonetic_gui.documents.markup.html.tokens import Token, tokens_of
from phonetic_gui.documents.markup.html.vocabulary import as_code, is_prose_attribute, stand_in_for
from phonetic_gui.documents.markup.wrapping import wraps
from phonetic_gui.documents.prose import BREAK, OBJECT, Prose, Role, Span

_ATTRIBUTE = re.compile(r"""([^\s=/>]++)(?:\s*+=\s*+(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?""")
TEMPLATE = re.compile(r"\{\{[^{}]{0,500}\}\}\}?|\{%[^%]{0,500}%\}|<%[^%]{0,500}%>")
_FORMULA = re.compile(
    r"\\\((?:(?!\\\()[^\n]){1,500}?\\\)|\\\[(?:\\\\|(?!\\\[).){1,2000}?\\\]|\$\$[^$]{1,2000}\$\$"
    r"|\\begin\{(\w{1,20}\*?)\}(?:(?!\\begin\{\1\}).){1,5000}?\\end\{\1\}",
    re.DOTALL,
)
# The ending of an ordinal or an abbreviation, or the index of a variable.
_RAISED_OR_LOWERED = re.compile(
    r"(?:(?<=\d<sup>)(?:st|nd|rd|th|e?re?|[eè]me|[oa]s?)|(?<=\b[a-z]<su[bp]>)\w{1,12})</su[bp]>", re.IGNORECASE
)
_INLINE_TAGS = r"(?:<[^<>]{0,300}>){1,4}"
_NUMBER_AFTER_TAGS = re.compile(rf"(?<=[^\W\d_]){_INLINE_TAGS}\d")
_WORD_AFTER_TAGS = re.compile(rf"(?<=\d){_INLINE_TAGS}[^\W\d_]{{3}}")
_ENDS_BEFORE_A_NEW_WORD = {"a": ("</a>",), "ins": ("</del>", "</s>"), "del": ("</ins>",)}
# XML knows no names for letters, unless a DTD is read.
_IS_XML = re.compile(r"\A<\?xml|<html\s[^<>]{0,500}xmlns")


def _in_text(source: str, start: int, end: int, in_attribute: bool = False) -> Iterator[Span]:
    yield from entities(source, start, end, in_attribute)
    yield from wraps(source, start, end, blank_line_parts=False)
    yield from (Span(*found.span(), OBJECT, Role.CODE) for found in TEMPLATE.finditer(source, start, end))
    for found in _FORMULA.finditer(source, start, end):
        yield from formula_spans(source, *found.span())


def _of_tag(source: str, tag: Token, stand_in: str) -> Iterator[Span]:
    start, end = tag.start, tag.end
    if tag.kind == "open" and source.endswith(_ENDS_BEFORE_A_NEW_WORD.get(tag.name, ()), 0, start):
        stand_in = BREAK
    elif not stand_in and (_NUMBER_AFTER_TAGS.match(source, start) or _WORD_AFTER_TAGS.match(source, start)):
        stand_in = " "  # A citation's number, raised by a style sheet.
    for attribute in _ATTRIBUTE.finditer(source, start, end) if tag.attributes else ():
        first, last = attribute.span(attribute.lastindex or 0)
        if attribute.lastindex != 1 and first < last and is_prose_attribute(tag, attribute[1].lower()):
            yield Span(start, first, BREAK)
            yield from _in_text(source, first, last, in_attribute=True)
            start, stand_in = last, BREAK
    if tag.name in ("sub", "sup") and (ending := _RAISED_OR_LOWERED.match(source, end)):
        end = ending.end()
    yield Span(start, end, stand_in)


def html_spans(source: str) -> Iterator[Span]:
    return _spans(source, tokens_of(source))


def _spans(source: str, tokens: Iterable[Token]) -> Iterator[Span]:
    """An element of code that is never closed hides nothing."""
    opened = defaultdict[str, list[Token]](list)
    for token in tokens:
        start, end, kind, name, _ = token
        if kind == "text":
            yield from _in_text(source, start, end)
        elif kind in ("comment", "other"):
            if source.endswith(">", start, end):
                yield Span(start, end, " ")
        elif kind == "close" and opened[name]:
            opening = opened[name].pop()
            if code := as_code(opening):
                yield Span(opening.start, end, *code)
            else:
                yield from _of_tag(source, token, stand_in_for(opening))
        else:
            yield from _of_tag(source, token, stand_in_for(token))
            if kind == "open":
                opened[name].append(token)


def read(source: str) -> Prose:
    tokens = tokens_of(source)
    encoding, may_use_names = writing_encoding(source, tokens), not _IS_XML.search(source)

    def escape(text: str, opening: str, _at: int) -> str:
        return within_encoding(escape_html(text, opening), encoding, may_use_names)

    return Prose(source, _spans(source, tokens), escape, declared_in(source, tokens, [len(source)]))
