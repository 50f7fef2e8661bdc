"""The paragraphs of an OpenDocument text, whose notes, comments and frames lie within the paragraphs that hold them."""

import re
from functools import partial
from typing import NamedTuple

from phonetic_gui.documents.content import Content, Source
from phonetic_gui.documents.office import looks
from phonetic_gui.documents.office import paragraphs as shown
from phonetic_gui.documents.office.looks import Kind, Look
from phonetic_gui.documents.office.office_text import OfficeText
from phonetic_gui.documents.office.open_document import styles
from phonetic_gui.documents.office.open_document.syntax import TEXT, OpenSyntax
from phonetic_gui.documents.office.paragraphs import MAX_ELEMENTS, Collector, Note
from phonetic_gui.files.packages import Attributes, Package, protected

_PARAGRAPHS = frozenset(("p", "h"))
# Any other element of a paragraph that holds text is a field, and the program that opens the file rewrites it.
_HOLD_PROSE = frozenset(("span", "a", "meta", "ruby-base", "ruby-text", "content-control", "text-input", *_PARAGRAPHS))
_STAND_INS = {"tab": ("\t", looks.SIGN), "line-break": ("\n", looks.SIGN), "ruby-text": (shown.THIN_GAP, looks.OBJECT)}
_NOT_SHOWN = frozenset(("tracked-changes", "note-citation", "number", "creator-initials", "sender-initials"))
_SHAPES = ("frame", "custom-shape", "rect", "ellipse", "caption")
_LABELS = {
    "table": shown.TABLE,
    "annotation": shown.COMMENTS,
    "note": shown.FOOTNOTES,
    **dict.fromkeys(_SHAPES, shown.TEXT_BOX),
    **dict.fromkeys(("header", "header-left", "header-first"), shown.HEADER),
    **dict.fromkeys(("footer", "footer-left", "footer-first"), shown.FOOTER),
}
_BETWEEN_NEIGHBOURS = frozenset(("list-item", "soft-page-break", *_PARAGRAPHS))
_FILLED_IN = ("showing-place-holder", "checkbox", "date", "dropdown", "combobox")
_CITATION = re.compile(r"ZOTERO_|CSL_|Mendeley|JR_cite|JABREF_")
_WHITE = re.compile(r"[ \t\r\n]+")


class _Element(NamedTuple):
    """An open one, with what the text in it inherits."""

    name: str = ""
    is_of_text: bool = False
    paragraph_style: str = ""
    span_styles: tuple[str, ...] = ()
    is_filled_in: bool = False
    is_link: bool = False
    enclosure: int = 0


class _OpenCollector(Collector):
    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.embedded = 0
        self.styles = styles.Styles()
        self._elements = [_Element()]
        self._last_tag = self._spaces = self._citation = 0
        self._after_space: list[bool] = []
        """For each open paragraph, whether white space would now be dropped."""

    def _look(self) -> Look:
        _, _, paragraph, spans, is_filled_in, is_link, enclosure = self._elements[-1]
        return self.styles.look(paragraph, spans, is_filled_in or bool(self._citation), is_link, bool(enclosure))

    def _take_text(self) -> None:
        """What was heard since the last tag."""
        position, element = self.parser.CurrentByteIndex, self._elements[-1]
        if self._heard:
            text, self._heard = _WHITE.sub(" ", "".join(self._heard)), []
            if element.name in _HOLD_PROSE and (element.is_of_text or element.enclosure):
                self._write(
                    text.removeprefix(" ") if self._after_space[-1] else text, self._look(), self._last_tag, position
                )
                self._after_space[-1] = text.endswith(" ")
            elif element.is_of_text and text.strip():
                self._write(shown.FIELD, looks.FIELD, self._last_tag, position)
        self._last_tag = position

    def _write(self, text: str, look: Look, start: int, end: int) -> None:
        if self._open:
            element = self._elements[-1]
            if look.kind is not Kind.OBJECT and (element.is_filled_in or self._citation):
                look = look._replace(kind=Kind.FIELD)
            self._add(text, look, start, end, self._citation or element.enclosure)
            self._after_space[-1] = False

    def _inheriting(self, name: str, local: str, attributes: Attributes) -> _Element:
        outer, is_of_text = self._elements[-1], name.startswith(TEXT)
        _, _, paragraph, spans, is_filled_in, is_link, enclosure = outer
        if local in _PARAGRAPHS:
            paragraph, spans, is_link, enclosure = attributes.get(f"{TEXT} style-name", ""), (), False, 0
        elif local == "span":
            spans += (attributes.get(f"{TEXT} style-name", ""),)
        elif local in ("content-control", "text-input"):
            enclosure = self._new_enclosure()
            is_filled_in |= any(key.endswith(_FILLED_IN) and value == "true" for key, value in attributes.items())
        elif local in ("index-body", "index-title"):
            is_filled_in = local == "index-body"
        return _Element(local, is_of_text, paragraph, spans, is_filled_in, is_link or local == "a", enclosure)

    def _start_part(self, local: str, attributes: Attributes) -> None:
        label = shown.ENDNOTES if attributes.get(f"{TEXT} note-class") == "endnote" else _LABELS[local]
        if local == "note":
            self._note = Note()
            self._write(self._mark_of(self._note, label), looks.NOTE, self._last_tag, self._last_tag + 1)
        elif local in _SHAPES and self._open:
            self._open[-1].can_be_joined = False
            if attributes.get(f"{TEXT} anchor-type") == "as-char":
                self._write(shown.FIELD, looks.PICTURE, self._last_tag, self._last_tag + 1)
        self._enter(label)

    def start(self, name: str, attributes: Attributes) -> None:
        self.depth += 1
        if self._hidden_below:
            return
        self._take_text()
        outer, local = self._elements[-1], self._names[name]
        self._elements.append(element := self._inheriting(name, local, attributes))
        if local not in _BETWEEN_NEIGHBOURS:
            self._last_closed = None
        if local in _NOT_SHOWN:
            self._hidden_below = self.depth
        elif local in _LABELS:
            self._start_part(local, attributes)
        elif local in styles.ELEMENTS:
            self.styles.hear(local, attributes)
        elif local in ("object", "object-ole"):
            self.embedded += 1
        elif local in ("fieldmark-start", "fieldmark-end"):
            is_generated = any(value.endswith(".UNHANDLED") for value in attributes.values())
            self._citation = self._new_enclosure() * is_generated
        elif not element.is_of_text:
            return
        elif local in _PARAGRAPHS:
            paragraph = self._open_paragraph()
            paragraph.is_list_item, paragraph.can_be_rebuilt = outer.name == "list-item", not element.is_filled_in
            self._after_space.append(True)
        elif local in _STAND_INS:
            self._write(*_STAND_INS[local], self._last_tag, self._last_tag + 1)
        elif local == "s":
            self._spaces = max(0, int(attributes.get(f"{TEXT} c", "1")))
            self._spend(self._spaces)
        elif local.startswith("reference-mark-") and _CITATION.match(attributes.get(f"{TEXT} name", "")):
            self._citation = self._new_enclosure() if local.endswith("start") else 0
        elif local in ("ruby", "meta-field") and self._open:
            self._open[-1].can_be_rebuilt = False

    def end(self, name: str) -> None:
        self.depth -= 1
        if self._hidden_below and self._hidden_below <= self.depth:
            return
        self._hidden_below, opened = 0, self._last_tag
        self._take_text()
        local, is_of_text = self._elements.pop()[:2]
        if local not in _BETWEEN_NEIGHBOURS:
            self._last_closed = None
        if local in _LABELS:
            self._labels.pop()
            self._note = None if local == "note" else self._note
        elif is_of_text and local in _PARAGRAPHS:
            self._close_paragraph()
            self._after_space.pop()
            self._citation = 0
        elif is_of_text and local == "s":
            self._write(" " * self._spaces, self._look(), opened, self._last_tag)

    def text(self, text: str) -> None:
        if self._open and not self._hidden_below:
            self._heard.append(text)
            self._spend(len(text))


def read(source: Source) -> Content:
    package, collector = Package(source.data, source.name, source.progress, MAX_ELEMENTS), _OpenCollector(source.name)
    if "encrypted-package" in package or b"encryption-data" in package.opening("META-INF/manifest.xml"):
        raise protected(source.name)
    for part, label in [*[("styles.xml", "")] * ("styles.xml" in package), ("content.xml", shown.BODY)]:
        collector.begin(part, label)
        package.read(part, collector)
    paragraphs = sorted((each for each in collector.paragraphs if each.label), key=lambda each: each.part)
    syntax = partial(OpenSyntax, package.opening("content.xml"), collector.styles.after_page_breaks())
    return OfficeText(source, paragraphs, read, syntax).content(collector.embedded)
