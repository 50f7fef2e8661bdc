"""The tags, text and comments of a page, and where each is."""

from collections.abc import Iterable, Mapping
from html.parser import HTMLParser
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple

_Kind = Literal["open", "empty", "close", "text", "comment", "other"]
_Attributes = Iterable[tuple[str, str | None]]


class Token(NamedTuple):
    start: int
    end: int
    kind: _Kind
    name: str
    attributes: Mapping[str, str]


def _without_open_ends(source: str) -> str:
    """What opens a tag or a comment that never ends is text. The parser would search to the end for each."""
    for opening, ending in (("<!--", "-->"), ("<", ">")):
        closed, last, rest = source.rpartition(ending)
        source = closed + last + rest.replace(opening, " " * len(opening))
    return source


class _Parser(HTMLParser):
    """Notes where each thing starts, and so where the one before it ends."""

    def __init__(self, source: str) -> None:
        super().__init__()
        self._lines = [0, *accumulate(len(line) + 1 for line in source.split("\n"))]
        self._last_php_end = source.rfind("?>")
        self.found: list[tuple[int, _Kind, str, dict[str, str]]] = []
        self.feed(_without_open_ends(source))
        self.close()
        self.found.append((len(source), "other", "", {}))

    def _note(self, kind: _Kind, name: str = "", attributes: _Attributes = ()) -> None:
        line, column = self.getpos()
        values = {key: value or "" for key, value in reversed(list(attributes))}  # The first of a name counts.
        self.found.append((self._lines[line - 1] + column, kind, name, values))

    def handle_starttag(self, tag: str, attrs: _Attributes) -> None:
        self._note("open", tag, attrs)

    def handle_startendtag(self, tag: str, attrs: _Attributes) -> None:
        self._note("empty", tag, attrs)

    def handle_endtag(self, tag: str) -> None:
        self._note("close", tag)

    def handle_data(self, data: str) -> None:
        self._note("text")

    def handle_comment(self, data: str) -> None:
        self._note("comment")

    def handle_decl(self, decl: str) -> None:
        self._note("other")

    handle_pi = unknown_decl = handle_decl  # type: ignore[assignment]

    def parse_pi(self, i: int) -> int:
        """PHP runs to `?>`, past any `>` in its code."""
        is_php = i + 2 <= self._last_php_end and self.rawdata.startswith(("<?php", "<?="), i)
        if is_php and (end := self.rawdata.find("?>", i + 2)) >= 0:
            self._note("other")
            return end + 2
        return super().parse_pi(i)

    def parse_marked_section(self, i: int, report: int = 1) -> int:
        """As browsers do. Some versions of Python fail an assertion here."""
        return self.parse_bogus_comment(i, bool(report))


def tokens_of(source: str) -> list[Token]:
    return [
        Token(start, end, kind, name, attributes)
        for (start, kind, name, attributes), (end, *_) in pairwise(_Parser(source).found)
    ]
