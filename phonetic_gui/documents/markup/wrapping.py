"""Line ends that only wrap a paragraph."""

import re
from collections.abc import Iterator

from phonetic_gui.documents.prose import Role, Span

LINE_END = re.compile(r"\r\n|[\n\r]")
_WHITE = re.compile(r"(?! [^ \t\r\n\f])[ \t\r\n\f]+")


def wraps(source: str, start: int, end: int, blank_line_parts: bool) -> Iterator[Span]:
    """Any run of white space reads as one space."""
    for white in _WHITE.finditer(source, start, end):
        if white[0] != " " and not (blank_line_parts and len(LINE_END.findall(white[0])) > 1):
            yield wrap(source, *white.span())


def wrap(source: str, start: int, end: int) -> Span:
    """After a hyphen it stays a line end, so that a word broken there is judged whole."""
    is_broken = source[start - 1 : start] == "-" and source[start] in "\r\n"
    return Span(start, end, "\n" if is_broken else " ", Role.CHARACTERS)
