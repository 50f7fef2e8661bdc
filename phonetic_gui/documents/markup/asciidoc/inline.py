"""The markup inside one paragraph of AsciiDoc."""

import re
from collections.abc import Iterator
from functools import lru_cache

from phonetic_gui.documents.markup.formulas import formula_spans
from phonetic_gui.documents.markup.html import entities, html_spans
from phonetic_gui.documents.prose import BREAK, OBJECT, Role, Span

_ROLE = r"(?:\[[^\[\]\n]{1,100}\])?"
_USUAL_MACRO = "(?:footnote|link|xref|image|https?|kbd|btn|menu|stem|latexmath)"
_MARKUP = re.compile(
    rf"""
      (?P<escape>\\[*_`\#+^~{{<\[|](?<!\\\[))
    | (?P<quote>["']`|`["'](?!\w)|(?<=\w)`'(?=\w))
    | (?P<code>{_ROLE}(?:``.{{1,1000}}?``|(?<![\w`])`(?=\S).{{1,1000}}?(?<=\S)`(?!\w)(?!["'](?<![\w)]`')))
        | \+\+\+.{{1,3000}}?\+\+\+ | {_ROLE}(?<!\w)\+\+(?=\S).{{1,1000}}?\+\+
        | {_ROLE}(?<![\w+])\+(?=\S)[^+]{{1,1000}}(?<=\S)\+(?![\w+])
        | \$\$.{{1,3000}}?\$\$ | \{{[\w:-]{{1,100}}\}}(?![^\s\[]{{0,500}}\[) )
    | (?P<unseen>\(\(\(.{{1,500}}?\)\)\) | \[\[\[?[\w:.-]{{1,200}}(?:,[^\[\]]{{0,300}})?\]\]\]? | (?<=\s)\+(?=\n|\Z))
    | \(\((?P<term>[^()]{{1,200}})\)\)
    | <<(?=[\w\#/.:{{])[^<>,]{{1,300}}+(?:,\s*(?P<title>[^<>]{{1,500}}))?>>
    | (?:(?P<macro>footnote(?:ref)?|indexterm2?|link
                 |(?<![\w.])[a-z][a-z\d]{{1,20}}+(?!:{_USUAL_MACRO}:)):|\{{[\w-]{{1,100}}\}})
      (?P<target>(?:[^\s\[]{{1,500}}+)?|(?<=image:)[^\s\[][^\n\[]{{1,200}}+|(?<=menu:)[^\s\[][^\n\[]{{1,100}}+)
      \[(?P<attributes>(?:\[[^\[\]]{{0,500}}\]|\\.|[^\]\\]){{0,3000}}+)\]
    | {_ROLE}(?P<doubled>\*\*|__|\#\#)(?=.{{1,1000}}?(?P=doubled))
    | {_ROLE}(?<![\w*\#])(?P<single>[*_\#])(?=\S.{{0,1000}}?(?<=\S)(?P=single)(?!\w))
    | (?P<raised>\^[^\s^]{{1,30}}\^|~[^\s~]{{1,30}}~)
    """,
    re.VERBOSE | re.DOTALL,
)
_CLOSING = {mark: re.compile(rf"(?<=\S){re.escape(mark)}(?!\w)") for mark in "*_#"}
_WITH_TEXT = frozenset(("", *"link http https ftp irc mailto xref indexterm2 btn footnote footnoteref image".split()))
_FORMULAS = ("stem", "latexmath", "asciimath")
_ATTRIBUTE = re.compile(
    r"""\s*(?:([\w-]+)\s*=\s*)?(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'(?=\s*(?:,|$))|([^,]*))\s*,?"""
)
_PROSE_ATTRIBUTES = ("alt", "title", "caption", "reftext", "attribution", "citetitle")
_NAMED_ATTRIBUTE = re.compile(r"""(?:^|,)\s*[\w-]+\s*=""")
_MAY_HAVE_MARKUP = re.compile(r"[\\`*_#+^~{\[<&$]|\(\(")
_DEEPEST = 5
_REFERENCES = str.maketrans({mark: f"&#{ord(mark)};" for mark in "*_`^~[]|{+"})


def attributes(text: str, start: int, end: int) -> Iterator[tuple[str, int, int]]:
    """The name of each in a list, or its position from 1, and where its value is."""
    for number, found in enumerate(_ATTRIBUTE.finditer(text, start, end), 1):
        if found[found.lastindex or 0]:
            yield found[1] or str(number), *found.span(found.lastindex or 0)


def prose_attributes(text: str, start: int, end: int, *positions: str) -> list[tuple[int, int]]:
    return [(a, b) for name, a, b in attributes(text, start, end) if name in (*_PROSE_ATTRIBUTES, *positions)]


def _macro(found: re.Match[str], depth: int) -> Iterator[Span]:
    text, name, (start, end), (first, last) = found.string, found["macro"] or "", found.span(), found.span("attributes")
    if name in _FORMULAS:
        yield from formula_spans(text, start, end)
    elif name == "pass" and "<" in found["attributes"]:
        html = (span.moved(first) for span in html_spans(found["attributes"]))
        yield from (Span(start, first), *html, Span(last, end))
    elif name not in _WITH_TEXT or first == last:
        is_unseen = name.startswith(("footnote", "indexterm", "anchor"))
        yield Span(start, end, " ") if is_unseen else Span(start, end, OBJECT, Role.CODE)
    else:
        texts, stand_in = [(first, last)], BREAK if name.startswith(("footnote", "image")) else ""
        if name == "footnoteref":
            texts = [(text.find(",", first, last) + 1 or last, last)]
        elif name == "image" or (name != "footnote" and _NAMED_ATTRIBUTE.search(found["attributes"])):
            texts, stand_in = prose_attributes(text, first, last, "1"), stand_in or " "
        for first, last in texts:
            yield from (Span(start, first, stand_in), *_spans(text, first, last, depth + 1))
            start = last
        yield Span(start, end, stand_in)


def _spans(text: str, done: int, end: int, depth: int = 0) -> Iterator[Span]:
    closings: dict[int, int] = {}
    """The start and end of each mark that closes one already seen."""
    yield from entities(text, done, end) if not depth else ()
    while depth < _DEEPEST and (found := _MARKUP.search(text, done, end)):
        start, done = found.span()
        if start in closings:
            done = closings[start]
        elif found["escape"]:
            yield Span(start, done, found[0][1], Role.CHARACTERS)
        elif found["quote"]:
            yield Span(start, done, "’" if "'" in found[0] else '"', Role.CHARACTERS)
        elif found["attributes"] is not None:
            yield from _macro(found, depth)
        elif inner := found["term"] or found["title"]:
            first, last = found.span("term" if found["term"] else "title")
            yield from (Span(start, first), *_spans(text, first, first + len(inner), depth + 1), Span(last, done))
        elif mark := found["doubled"] or found["single"]:
            closing = (_CLOSING.get(mark) or re.compile(re.escape(mark))).search(text, done + 1, end)
            if closing:
                closings[closing.start()] = closing.end()
                yield from (Span(start, done), Span(*closing.span()))
        elif found["unseen"] or found["raised"]:
            yield Span(start, done, " ")
        else:
            yield Span(start, done, OBJECT, Role.CODE)


@lru_cache(maxsize=20_000)
def inline_spans(text: str) -> tuple[Span, ...]:
    return tuple(_spans(text, 0, len(text))) if _MAY_HAVE_MARKUP.search(text) else ()


def escape(text: str, opening: str, _at: int) -> str:
    """A backslash is not dropped everywhere, but a character reference always works."""
    text = text.translate(_REFERENCES)
    return text.replace(opening[-1], f"&#{ord(opening[-1])};") if opening.endswith(("'", '"')) else text
