"""How OpenDocument writes text, and what in it may not be repeated."""

import re
from collections.abc import Mapping, Sequence
from html import escape

from phonetic_gui.documents.office.pieces import Pieces
from phonetic_gui.documents.office.syntax import TAG, Leaf, Wrapper, attribute, local_name, tag_before
from phonetic_gui.files.packages import Package

TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0"
_SPACES = re.compile(r"<([\w.-]+):s[\s/>]")
_PREFIX = re.compile(rf"""xmlns:([\w.-]+)\s*=\s*["']{re.escape(TEXT)}""".encode())
_ONLY_ONCE = re.compile(r"""\s+[\w.-]+:(?:id|restart-numbering|start-value)\s*=\s*(?:"[^"]*"|'[^']*')""")
_STYLE = re.compile(r"""(:style-name\s*=\s*["'])([^"']*)""")
_RANGE = re.compile(r"(bookmark|reference-mark)-(?:start|end)|(annotation)(?:-end)?")


class OpenSyntax:
    wrappers = frozenset(("span", "a", "meta", "content-control", "text-input"))
    properties = frozenset(("event-listeners", "list-item"))
    text_leaves = frozenset(("s",))
    holds_bare_text = True

    def __init__(self, opening: bytes, after_page_breaks: Mapping[str, str]) -> None:
        self._prefix = found[1].decode() if (found := _PREFIX.search(opening)) else None
        self._after_page_breaks = after_page_breaks

    def _tag(self, name: str, ending: str = "/>") -> str:
        return f"<{self._prefix}:{name}{ending}" if self._prefix else f'<{name} xmlns="{TEXT}"{ending}'

    def _spaced(self, text: str, before: str) -> str:
        """A space that opens a paragraph or follows another is dropped, unless it is written as an element."""
        opening = self._tag("s") if text.startswith(" ") and before in ("", " ") else ""
        return opening + re.sub("(?<= ) ", self._tag("s"), escape(text, quote=False))[bool(opening) :]

    def in_place(self, xml: str, old: str, new: str, before: str) -> str | None:
        written = self._spaced(new, before)
        if (spaces := _SPACES.match(xml)) and TAG.fullmatch(xml):
            # One that has an end tag must stay for its sake, and holds no space any more.
            emptied = "" if xml.endswith("/>") else f'<{spaces[1]}:s {spaces[1]}:c="0">'
            return None if new == old else written + emptied
        tag = tag_before(xml)
        is_exact = not written.startswith("<") and xml[len(tag) :].count(" ") == old.count(" ")
        return None if new == old and is_exact and not re.search("[\t\r\n]", xml) else tag + written

    def text(self, text: str, before: str, paragraph: Wrapper) -> str:
        return self._spaced(text, before).replace("\t", self._tag("tab"))

    def path_of_moved(self, path: Sequence[Wrapper], is_same_part: bool) -> tuple[Wrapper, ...]:
        """Each part has automatic styles of its own."""
        return tuple(each for each in path if each.name in ("span", "a") and is_same_part)

    def path_of_bare(self, paragraph: Wrapper) -> tuple[Wrapper, ...]:
        return ()

    def repeated(self, opening: str) -> str:
        return _ONLY_ONCE.sub("", opening)

    def paragraph(self, opening: str, is_first: bool, has_own_end: bool) -> str:
        if is_first:
            return opening
        return _STYLE.sub(
            lambda found: found[1] + self._after_page_breaks.get(found[2], found[2]), self.repeated(opening)
        )

    def between(self, paragraph: Wrapper, is_list_item: bool) -> str:
        closing = f"</{self._prefix}:list-item>" if self._prefix else "</list-item>"
        return closing + self._tag("list-item", ">") if is_list_item else ""

    def left_between(self, xml: str) -> str:
        return TAG.sub(lambda tag: "" if local_name(tag[0]) == "list-item" else tag[0], xml)

    def ranges(self, leaves: Sequence[Leaf]) -> list[str]:
        kinds = (_RANGE.fullmatch(leaf.name) for leaf in leaves)
        names = (attribute(leaf.xml, "name") for leaf in leaves)
        return [
            f"{kind[1] or kind[2]} {name}" if kind and name else "" for kind, name in zip(kinds, names, strict=True)
        ]

    def clings(self, leaf: Leaf) -> bool:
        return leaf.name.endswith("-end") or (leaf.name == "annotation" and not attribute(leaf.xml, "name"))

    def completed(self, package: Package, parts: dict[str, bytes], pieces: Pieces, text: str) -> dict[str, bytes]:
        return parts
