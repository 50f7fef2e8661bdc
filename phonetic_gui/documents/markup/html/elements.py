"""Where each element ends, by the HTML standard's rules for void elements and optional end tags."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from phonetic_gui.documents.markup.html.tokens import Token

_VOID = frozenset("area base basefont br col embed frame hr img input link meta param source track wbr".split())
_HEADINGS = "h1 h2 h3 h4 h5 h6".split()
_BLOCKS = [
    *_HEADINGS,
    *"address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form "
    "header hgroup hr li listing main menu nav ol p pre search section summary table ul xmp".split(),
]
_SCOPES = "table td th caption button object template".split()
_IMPLIED_ENDS = [
    # The start tags, the open elements that they end, and those that they do not reach out of.
    (frozenset(starts), ended.split(), limits)
    for starts, ended, limits in (
        (_BLOCKS, "p", _SCOPES),
        (["li"], "li", ["ul", "ol", "menu", "dir", *_SCOPES]),
        (["dt", "dd"], "dt dd", ["dl", *_SCOPES]),
        ("td th tr thead tbody tfoot".split(), "td th caption colgroup", ["table"]),
        ("tr thead tbody tfoot".split(), "tr", ["table"]),
        ("thead tbody tfoot".split(), "thead tbody tfoot", ["table"]),
        (["option", "optgroup"], "option", ["select"]),
        (["optgroup"], "optgroup", ["select"]),
        (["rt", "rp"], "rt rp", ["ruby"]),
        (["a"], "a", _SCOPES),
        (["body", *_BLOCKS], "head", []),
    )
]
_END_IS_OPTIONAL = frozenset(name for _, ended, _ in _IMPLIED_ENDS for name in ended) - {"a"} | {"html", "body"}

Element = tuple[Token, int]
"""A start tag, and where its element ends."""


class _OpenElements:
    def __init__(self) -> None:
        self.tags: list[Token] = []
        self._depths = defaultdict[str, list[int]](list)

    def push(self, tag: Token) -> None:
        self._depths[tag.name].append(len(self.tags))
        self.tags.append(tag)

    def innermost(self, names: Iterable[str]) -> int:
        return max((depths[-1] for name in names if (depths := self._depths[name])), default=-1)

    def close(self, depth: int, at: int, end: int) -> Iterator[Element]:
        """The element at `depth` ends at `end`, and those still open in it at `at`."""
        while len(self.tags) > depth:
            self._depths[(tag := self.tags.pop()).name].pop()
            yield tag, end if len(self.tags) == depth else at


def elements(tokens: Iterable[Token], ends: Sequence[int]) -> Iterator[Element]:
    """One that needs an end tag, and is open when the page ends, is left out as half typed.

    Any other runs to the next of `ends`, which are those of the stretches of HTML.
    """
    opened = _OpenElements()
    for tag in tokens:
        if tag.kind == "close" and tag.name not in ("body", "html"):
            if (depth := opened.innermost(_HEADINGS if tag.name in _HEADINGS else [tag.name])) >= 0:
                yield from opened.close(depth, tag.start, tag.end)
        elif tag.kind in ("open", "empty"):
            for starts, ended, limits in _IMPLIED_ENDS:
                if tag.name in starts and 0 <= (depth := opened.innermost(ended)) > opened.innermost(limits):
                    yield from opened.close(depth, tag.start, tag.start)
            if tag.kind == "empty" or tag.name in _VOID:
                yield tag, tag.end
            else:
                opened.push(tag)
    yield from ((tag, ends[bisect_right(ends, tag.start)]) for tag in opened.tags if tag.name in _END_IS_OPTIONAL)
