"""What writing needs to know of a format, and a paragraph's XML taken apart into leaves that can be reordered."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple, Protocol

from phonetic_gui.documents.office.pieces import Pieces
from phonetic_gui.files.packages import Package

if TYPE_CHECKING:
    from phonetic_gui.documents.office.tracing import TracedText

_ATTRIBUTES = r"""[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*)*"""
TAG = re.compile(rf"<(?![!?]){_ATTRIBUTES}>")
_TOKEN = re.compile(rf"(?:[^<]+|<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>)+|<{_ATTRIBUTES}>", re.DOTALL)
_LONGEST_END_TAG = 1000
_NAME = re.compile(r"</?(?:[\w.-]+:)?([\w.-]+)")


def tag_before(xml: str) -> str:
    """Empty where the piece follows an empty element, whose end is all that the parser tells."""
    return found[0] if (found := TAG.match(xml)) else ""


def local_name(tag: str) -> str:
    return found[1] if (found := _NAME.match(tag)) else ""


def attribute(xml: str, name: str) -> str:
    """Of its first tag, as it is written."""
    found = re.search(rf"""\s(?:[\w.-]+:)?{name}\s*=\s*(?:"([^"]*)"|'([^']*)')""", tag_before(xml))
    return found[1] or found[2] or "" if found else ""


@dataclass(eq=False)
class Wrapper:
    """A paragraph, or an element in it that sets the look of what it holds."""

    name: str
    opening: str
    """With its properties."""
    closing: str = ""


class Leaf(NamedTuple):
    """Text, or an element that is kept whole."""

    start: int
    end: int
    name: str
    """Empty for text."""
    xml: str
    path: tuple[Wrapper, ...]


class Syntax(Protocol):
    wrappers: frozenset[str]
    properties: frozenset[str]
    """The elements that belong to the wrapper that they open."""
    text_leaves: frozenset[str]
    holds_bare_text: bool

    def in_place(self, xml: str, old: str, new: str, before: str) -> str | None:
        """Given a piece's XML from the tag before it, its text, its new text and the character before: its new XML.

        None leaves it as it is.
        """

    def text(self, text: str, before: str, paragraph: Wrapper) -> str: ...

    def path_of_moved(self, path: Sequence[Wrapper], is_same_part: bool) -> tuple[Wrapper, ...]: ...

    def path_of_bare(self, paragraph: Wrapper) -> tuple[Wrapper, ...]:
        """For text that is typed into an empty paragraph."""

    def repeated(self, opening: str) -> str:
        """Without what may occur only once in a document."""

    def paragraph(self, opening: str, is_first: bool, has_own_end: bool) -> str:
        """The opening of one of several that are made from a paragraph."""

    def between(self, paragraph: Wrapper, is_list_item: bool) -> str: ...

    def left_between(self, xml: str) -> str:
        """What is kept of the XML between two paragraphs that are joined."""

    def ranges(self, leaves: Sequence[Leaf]) -> list[str]:
        """For each leaf, the name of the bookmark, comment or link whose start or end it is, if any."""

    def clings(self, leaf: Leaf) -> bool:
        """Whether it belongs with what comes before it."""

    def completed(
        self, package: Package, parts: dict[str, bytes], pieces: Pieces, text: "TracedText"
    ) -> dict[str, bytes]:
        """The edited parts, and any others that must follow suit."""


@dataclass
class TakenApart:
    wrapper: Wrapper
    end: int = 0
    leaves: list[Leaf] = field(default_factory=list)


def _tokens(xml: bytes, start: int, end: int, encoding: str) -> Iterator[tuple[int, int, str]]:
    for token in _TOKEN.findall(xml[start:end].decode(encoding, "ignore")):
        yield start, (start := start + len(token.encode(encoding))), token


def _depth_change(token: str) -> int:
    return 0 if not local_name(token) or token.endswith("/>") else -1 if token.startswith("</") else 1


def _whole(first: tuple[int, int, str], tokens: Iterator[tuple[int, int, str]]) -> tuple[int, str]:
    """The end and the XML of the element that a token opens."""
    (_, end, token), pieces = first, [first[2]]
    depth = _depth_change(token)
    while depth:
        _, end, token = next(tokens)
        pieces.append(token)
        depth += _depth_change(token)
    return end, "".join(pieces)


def taken_apart(xml: bytes, start: int, heard_end: int, encoding: str, syntax: Syntax) -> TakenApart:
    tokens = _tokens(xml, start, heard_end + _LONGEST_END_TAG, encoding)
    _, end, tag = next(tokens)
    if tag.endswith("/>"):
        return TakenApart(Wrapper(local_name(tag), f"{tag[:-2]}>", f"</{tag[1:-2].split()[0]}>"), end)
    opened, counts = [Wrapper(local_name(tag), tag)], [(start, 0)]
    found = TakenApart(opened[0])
    for token in tokens:
        start, end, tag = token
        name, path = local_name(tag), tuple(opened[1:])
        if _depth_change(tag) < 0:
            (wrapper := opened.pop()).closing, found.end = tag, end
            if not opened:
                break
            began, count = counts.pop()
            if count == len(found.leaves):
                found.leaves.append(Leaf(began, end, "empty", wrapper.opening + tag, path[:-1]))
        elif name in syntax.wrappers and _depth_change(tag):
            opened.append(Wrapper(name, tag))
            counts.append((start, len(found.leaves)))
        elif name or syntax.holds_bare_text:
            end, whole = _whole(token, tokens)
            if name in syntax.properties:
                opened[-1].opening += whole
            else:
                found.leaves.append(Leaf(start, end, "" if name in syntax.text_leaves else name, whole, path))
    return found
