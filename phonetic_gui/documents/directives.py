"""The comments that exempt a passage or a word from checking: ours, cspell's and codespell's."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import zip_longest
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
_LINE_END = re.compile(r"\r\n?|\n")
_LETTERS = re.compile(r"[^\W\d_]+")
_WORD = re.compile(r"\w+(?:['’-]\w+)*")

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
        directives = list(_DIRECTIVE.finditer(source, start, end))
        for found, following in zip_longest(directives, directives[1:]):
            checker = name if (name := found["checker"].lower()) in _ORDERS else "cspell"
            if order := _ORDERS[checker].get(found["order"].lower()):
                arguments = _REST_OF_LINE.match(source, found.end(), following.start() if following else end)
                yield _Directive(start, end, checker, order, arguments[0] if arguments else "")


class _Lines:
    """The lines of a source, and which of them hold prose."""

    def __init__(self, prose: Prose) -> None:
        self._prose = prose
        self._starts = [0, *(found.end() for found in _LINE_END.finditer(prose.source)), len(prose.source)]
        self._word_starts = [found.start() for found in _LETTERS.finditer(prose.text)]

    def meant_by(self, directive: _Directive) -> Stretch:
        """A comment that has its line to itself means the next, since some formats allow it no other place."""
        start, end = self._at(directive.start)[0], self._at(directive.end - 1)[1]
        is_alone = self._next_word(start) >= directive.start and self._next_word(directive.end) >= end
        if directive.order == "next line" or (is_alone and directive.checker == "phonetic"):
            return self._at(self._next_word(end))
        return start, end

    def _at(self, offset: int) -> Stretch:
        following = bisect_right(self._starts, offset)
        return self._starts[following - 1], self._starts[min(following, len(self._starts) - 1)]

    def _next_word(self, offset: int) -> int:
        """Where the first word of prose from here on starts in the source."""
        index = bisect_left(self._word_starts, self._prose.offset_of(offset))
        if index == len(self._word_starts):
            return len(self._prose.source)
        return self._prose.in_source(self._word_starts[index], self._word_starts[index] + 1)[0]


def _exempted_in_lines(prose: Prose, directives: list[_Directive]) -> Iterator[Stretch]:
    lines, named = _Lines(prose), defaultdict[Stretch, set[str]](set)
    for directive in directives:
        line = lines.meant_by(directive)
        if directive.checker == "codespell" and (words := _LISTED_WORD.findall(directive.arguments)):
            named[line].update(map(str.lower, words))
        else:
            yield line
    for line, names in named.items():
        for found in _WORD.finditer(prose.source, *line):
            if not names.isdisjoint([found[0].lower(), *_LETTERS.findall(found[0].lower())]):
                yield found.span()


def exemptions_in(prose: Prose) -> Exemptions:
    stretches, words, for_lines, off_since = list[Stretch](), list[str](), list[_Directive](), None
    for directive in _directives(prose):
        stretches.append((directive.start, directive.end))
        if directive.order == "words":
            words += _LISTED_WORD.findall(directive.arguments)
        elif directive.order == "off":
            off_since = directive.start if off_since is None else off_since
        elif directive.order != "on":
            for_lines.append(directive)
        elif off_since is not None:
            stretches.append((off_since, directive.end))
            off_since = None
    if off_since is not None:
        stretches.append((off_since, len(prose.source)))
    if for_lines:
        stretches += _exempted_in_lines(prose, for_lines)
    return Exemptions(stretches, words)
