"""The comments that exempt a passage or a word from checking: ours, cspell's and codespell's."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from phonetic_gui.documents.declarations import NOTHING_DECLARED
from phonetic_gui.documents.prose import Prose

_CHECKER = r"(?:phonetic|cspell|spell-?checker|codespell)"
_DIRECTIVE = re.compile(rf"\b(?P<checker>{_CHECKER})[ \t]*::?[ \t]*(?P<order>[a-z-]*[a-z])\b", re.IGNORECASE)
# Plain text has no comments of its own, so any of the usual openings will do.
_PLAIN_COMMENT = re.compile(
    rf"(?:^|(?<![^\s])(?:#|//|/\*|<!--|%|;|--|\.\.|\[))[ \t]*{_CHECKER}[ \t]*:[^\r\n]*", re.I | re.M
)
_LISTED_WORD = re.compile(r"[^\W\d_][^\s,;*<>{}\[\]()\"]*(?<![-.])")
_REST_OF_LINE = re.compile(r"[^\r\n]*")
_LETTER = re.compile(r"[^\W\d_]")
_LONGEST_LINE = 100_000

_ORDERS = {
    "phonetic": {"off": "off", "on": "on", "ignore-line": "line", "ignore-next-line": "next line"},
    "cspell": {
        "disable": "off",
        "enable": "on",
        "disable-line": "line",
        **dict.fromkeys(["disable-next", "disable-next-line"], "next line"),
        **dict.fromkeys(["word", "words", "ignore", "ignoreword", "ignorewords", "ignore-words"], "words"),
    },
    "codespell": {"ignore": "line", "ignore-next-line": "next line", "ignore-begin": "off", "ignore-end": "on"},
}

Stretch = tuple[int, int]


class Exemptions(NamedTuple):
    stretches: list[Stretch]
    """Of the source, in any order. They may overlap."""
    words: list[str]
    """Right wherever they stand in this document."""


class _Directive(NamedTuple):
    start: int
    end: int
    """Of its comment."""
    checker: str
    order: str
    arguments: str


def _directives(prose: Prose) -> Iterator[_Directive]:
    source, comments = prose.source, prose.declared.comments
    if prose.declared is NOTHING_DECLARED:
        lowered = source.lower()
        may_have_one = any(name in lowered for name in ("phonetic", "cspell", "checker:", "codespell"))
        comments = [found.span() for found in _PLAIN_COMMENT.finditer(source)] if may_have_one else []
    for start, end in sorted(comments):
        for found in _DIRECTIVE.finditer(source, start, end):
            checker = name if (name := found["checker"].lower()) in _ORDERS else "cspell"
            if order := _ORDERS[checker].get(found["order"].lower()):
                line_end = _line_at(source, found.end())[1]
                yield _Directive(start, end, checker, order, source[found.end() : min(end, line_end)])


def _line_at(source: str, offset: int) -> Stretch:
    earliest = max(0, offset - _LONGEST_LINE)
    start = max(earliest, *(source.rfind(end, earliest, offset) + 1 for end in "\r\n"))
    rest = _REST_OF_LINE.match(source, offset, offset + _LONGEST_LINE)
    return start, rest.end() if rest else offset


def _next_line_of_prose(prose: Prose, after: int) -> Stretch:
    if letter := _LETTER.search(prose.text, prose.offset_of(after)):
        return _line_at(prose.source, prose.in_source(*letter.span())[0])
    return after, after


def _has_prose(prose: Prose, start: int, end: int) -> bool:
    return bool(_LETTER.search(prose.text, prose.offset_of(start), prose.offset_of(end)))


def _exempted_in_a_line(prose: Prose, directive: _Directive) -> list[Stretch]:
    """A comment that has its line to itself means the next, since some formats allow it no other place."""
    start, end = _line_at(prose.source, directive.start)[0], _line_at(prose.source, directive.end - 1)[1]
    is_alone = not (_has_prose(prose, start, directive.start) or _has_prose(prose, directive.end, end))
    if directive.order == "next line" or (is_alone and directive.checker == "phonetic"):
        start, end = _next_line_of_prose(prose, end)
    if directive.checker == "codespell" and (words := _LISTED_WORD.findall(directive.arguments)):
        named = re.compile(rf"\b(?:{'|'.join(map(re.escape, words))})\b", re.IGNORECASE)
        return [found.span() for found in named.finditer(prose.source, start, end)]
    return [(start, end)]


def exemptions_in(prose: Prose) -> Exemptions:
    stretches, words, off_since = list[Stretch](), list[str](), None
    for directive in _directives(prose):
        stretches.append((directive.start, directive.end))
        if directive.order == "words":
            words += _LISTED_WORD.findall(directive.arguments)
        elif directive.order == "off":
            off_since = directive.start if off_since is None else off_since
        elif directive.order != "on":
            stretches += _exempted_in_a_line(prose, directive)
        elif off_since is not None:
            stretches.append((off_since, directive.end))
            off_since = None
    if off_since is not None:
        stretches.append((off_since, len(prose.source)))
    return Exemptions(stretches, words)
