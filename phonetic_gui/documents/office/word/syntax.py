"""How WordprocessingML writes text, and what in it may not be repeated."""

import re
from collections.abc import Sequence
from html import escape
from itertools import count
from typing import TYPE_CHECKING

from phonetic_gui.documents.office.pieces import Pieces
from phonetic_gui.documents.office.syntax import Leaf, Wrapper, attribute, tag_before
from phonetic_gui.documents.office.word.bindings import BoundControls
from phonetic_gui.documents.office.word.notes import with_notes_in_order
from phonetic_gui.files.packages import Package

if TYPE_CHECKING:
    from phonetic_gui.documents.office.tracing import TracedText

_SPACE_SETTING = re.compile(r"""\s+xml:space\s*=\s*["']\w*["']""")
_PARAGRAPH_IDENTIFIERS = re.compile(r"""\s+[\w.-]+:(?:paraId|textId)\s*=\s*["']\w*["']""")
_REVISION = re.compile(r"""(<[\w.-]+:(?:ins|del|\w+PrChange)\b[^<>]*?:id\s*=\s*["'])-?\d+""")
_SECTION = re.compile(r"<([\w.-]+:)?sectPr\b(?:[^<>]*/>|.*</(?:\1)?sectPr>)", re.DOTALL)
_PAGE_BREAK = re.compile(r"<(?:[\w.-]+:)?pageBreakBefore\s*/>")
_OWN_PROPERTIES = re.compile(r"<([\w.-]+:|)rPr>.*?</\1rPr>", re.DOTALL)
_OF_THE_MARK_ALONE = re.compile(r"<(?:[\w.-]+:)?(?:ins|del|moveTo|moveFrom|vanish|specVanish)\b[^<>]*/>")
_RANGES = {
    "bookmarkStart": "b",
    "bookmarkEnd": "b",
    "commentRangeStart": "c",
    "commentRangeEnd": "c",
    "commentReference": "c",
}
_CLINGING = (
    "bookmarkEnd",
    "commentRangeEnd",
    "commentReference",
    "footnoteRef",
    "endnoteRef",
    "annotationRef",
    "permEnd",
)
# Far above the numbers that Word gives its revisions.
_FIRST_NEW_REVISION = 1_000_000_000


def _prefix(paragraph: Wrapper) -> str:
    return paragraph.closing[2:].rstrip("> \t\r\n").removesuffix("p")


def _bare_run(paragraph: str, prefix: str) -> Wrapper:
    own = None if "PrChange" in paragraph else _OWN_PROPERTIES.search(paragraph)
    return Wrapper("r", f"<{prefix}r>{_OF_THE_MARK_ALONE.sub('', own[0]) if own else ''}", f"</{prefix}r>")


class WordSyntax:
    wrappers = frozenset("r hyperlink ins smartTag sdt sdtContent fldSimple customXml dir bdo".split())
    properties = frozenset("pPr rPr sdtPr sdtEndPr smartTagPr customXmlPr fldData".split())
    text_leaves = frozenset(("t",))
    holds_bare_text = False

    def __init__(self, highest_revision: int, bound: BoundControls) -> None:
        self._bound = bound
        self._revisions = count(max(_FIRST_NEW_REVISION, highest_revision + 1))

    def in_place(self, xml: str, old: str, new: str, before: str) -> str | None:
        if new == old:
            return None
        tag = tag_before(xml)
        # Word drops the spaces at either end unless told not to. Drawings keep them, and allow no such setting.
        if (new != new.strip() or "  " in new) and "preserve" not in tag and not tag.startswith("<a:"):
            tag = _SPACE_SETTING.sub("", tag)[:-1] + ' xml:space="preserve">'
        return tag + escape(new, quote=False).replace("\r", "&#13;")

    def text(self, text: str, before: str, paragraph: Wrapper) -> str:
        prefix = _prefix(paragraph)
        cells = (
            cell and f'<{prefix}t xml:space="preserve">{cell}</{prefix}t>'
            for cell in escape(text, quote=False).split("\t")
        )
        return f"<{prefix}tab/>".join(cells)

    def path_of_moved(self, path: Sequence[Wrapper], is_same_part: bool) -> tuple[Wrapper, ...]:
        """A link's address is kept by its part."""
        return tuple(each for each in path if each.name in ("r", "ins") or (is_same_part and each.name == "hyperlink"))

    def path_of_bare(self, paragraph: Wrapper) -> tuple[Wrapper, ...]:
        return (_bare_run(paragraph.opening, _prefix(paragraph)),)

    def repeated(self, opening: str) -> str:
        return _REVISION.sub(lambda found: f"{found[1]}{next(self._revisions)}", opening)

    def paragraph(self, opening: str, is_first: bool, has_own_end: bool) -> str:
        opening = opening if is_first else _PAGE_BREAK.sub("", opening)
        return opening if has_own_end else self.repeated(_SECTION.sub("", _PARAGRAPH_IDENTIFIERS.sub("", opening)))

    def between(self, paragraph: Wrapper, is_list_item: bool) -> str:
        return ""

    def left_between(self, xml: str) -> str:
        return xml

    def ranges(self, leaves: Sequence[Leaf]) -> list[str]:
        names, depth, fields = list[str](), 0, 0
        for leaf in leaves:
            kind = attribute(leaf.xml, "fldCharType") if leaf.name == "fldChar" else ""
            fields += kind == "begin" and not depth
            depth += (kind == "begin") - (kind == "end")
            if leaf.name in _RANGES:
                names.append(_RANGES[leaf.name] + attribute(leaf.xml, "id"))
            else:
                names.append(f"f{fields}" if kind or leaf.name == "instrText" else "")
        return names

    def clings(self, leaf: Leaf) -> bool:
        return leaf.name in _CLINGING or (leaf.name == "fldChar" and attribute(leaf.xml, "fldCharType") == "end")

    def completed(
        self, package: Package, parts: dict[str, bytes], pieces: Pieces, text: "TracedText"
    ) -> dict[str, bytes]:
        return with_notes_in_order(package, parts) | self._bound.updated(package, pieces, text)
