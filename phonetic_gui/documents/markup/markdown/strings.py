"""Prose within a quoted string of another syntax: YAML, TOML, R or a template's parameter."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from phonetic_gui.documents.markup.builder import Quote
from phonetic_gui.documents.prose import Role, Span

_ESCAPE = re.compile(r"\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(000[\da-fA-F]{5})|(\r?\n\s*)|(.))", re.DOTALL)
_PROSE_KEY = re.compile(
    r"(?:title|description|summary|abstract|excerpt|caption|tagline|heading|headline|[-_.](?:sub|s)?cap|[-_.]alt"
    r"|sidebar_label)$|^(?:alt|alttext|lead|intro|blurb|teaser|synopsis|thanks|acknowledge?ments|dedication)$",
    re.IGNORECASE,
)
_PARAMETER = re.compile(r"""(?<![\w.-])([\w.-]++)\s?=\s?(?:"((?:\\.|[^"\\])*+)"|'((?:\\.|[^'\\])*+)')""")
_ALSO_PROSE_AS_A_PARAMETER = ("content", "text", "label", "header", "placeholder", "aria-label", "message")
_PHRASE = re.compile(r"\w\W*\s+\W*\w|^[A-Z][a-z]+$")


class String(NamedTuple):
    """What stands between the quotes."""

    start: int
    end: int
    escapes: list[Span]
    quote: Quote


def is_prose_key(key: str) -> bool:
    return bool(_PROSE_KEY.search(key))


def _meaning(escape: re.Match[str]) -> str:
    if number := escape[1] or escape[2] or escape[3]:
        return character if (character := chr(int(number, 16))).isprintable() else " "
    return "" if escape[4] else " " if escape[5].isalnum() else escape[5]


def with_backslashes(source: str, start: int, end: int) -> String:
    mark = source[start - 1]
    escapes = [Span(*each.span(), _meaning(each), Role.CHARACTERS) for each in _ESCAPE.finditer(source, start, end)]
    return String(start, end, escapes, lambda text: text.replace("\\", "\\\\").replace(mark, f"\\{mark}"))


def with_doubled_quotes(source: str, start: int, end: int) -> String:
    escapes = [Span(*each.span(), "'", Role.CHARACTERS) for each in re.compile("''").finditer(source, start, end)]
    return String(start, end, escapes, lambda text: text.replace("'", "''"))


def parameters(source: str, start: int, end: int) -> Iterator[tuple[str, int, int]]:
    """The name of each, and where its quoted value is."""
    for found in _PARAMETER.finditer(source, start, end):
        yield found[1], *found.span(found.lastindex or 0)


def prose_parameters(source: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    """A title is as often a file's name, so it must read as words."""
    for name, first, last in parameters(source, start, end):
        if (is_prose_key(name) or name in _ALSO_PROSE_AS_A_PARAMETER) and _PHRASE.search(source[first:last]):
            yield first, last
