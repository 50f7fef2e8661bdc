"""OpenDocument texts (.odt) and their templates."""

import re
from html import escape

from phonetic_gui.documents.content import Content, Source, unread_files
from phonetic_gui.documents.office import paragraphs as shown
from phonetic_gui.documents.office.office_text import TAG, OfficeText, tag_before
from phonetic_gui.documents.office.paragraphs import MAX_ELEMENTS, Collector
from phonetic_gui.files.packages import Attributes, Package, protected

_TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0"
_PARAGRAPHS = frozenset(("p", "h"))
# Any other element of a paragraph that holds text is a field, and the program that opens the file rewrites it.
_HOLD_PROSE = frozenset(("span", "a", "meta", "ruby-base", "ruby-text", *_PARAGRAPHS))
_STAND_INS = {"tab": "\t", "line-break": "\n", "ruby-text": shown.THIN_GAP}
_NOT_SHOWN = frozenset(("tracked-changes", "note-citation", "number", "creator-initials", "sender-initials"))
_LABELS = {
    "table": shown.TABLE,
    "annotation": shown.COMMENTS,
    "note": shown.FOOTNOTES,
    **dict.fromkeys(("frame", "custom-shape", "rect", "ellipse", "caption"), shown.TEXT_BOX),
    **dict.fromkeys(("header", "header-left", "header-first"), shown.HEADER),
    **dict.fromkeys(("footer", "footer-left", "footer-first"), shown.FOOTER),
}
_WHITE = re.compile(r"[ \t\r\n]+")
_SPACES = re.compile(r"<([\w.-]+):s[\s/>]")
_PREFIX = re.compile(rf"""xmlns:([\w.-]+)\s*=\s*["']{re.escape(_TEXT)}""".encode())


class _OpenCollector(Collector):
    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.embedded = 0
        self._elements = [""]
        self._last_tag = 0
        self._spaces = 0
        self._after_space: list[bool] = []
        """For each open paragraph, whether white space would now be dropped."""

    def _take_text(self) -> None:
        """What was heard since the last tag."""
        position = self.parser.CurrentByteIndex
        if self._heard:
            text, self._heard = _WHITE.sub(" ", "".join(self._heard)), []
            if self._elements[-1].removeprefix(f"{_TEXT} ") in _HOLD_PROSE:
                self._write(text.removeprefix(" ") if self._after_space[-1] else text, self._last_tag, position)
                self._after_space[-1] = text.endswith(" ")
            elif self._elements[-1].startswith(_TEXT) and text.strip():
                self._write(shown.FIELD)
        self._last_tag = position

    def _write(self, text: str, start: int = shown.NOWHERE, end: int = shown.NOWHERE) -> None:
        if self._open:
            self._add(text, start, end)
            self._after_space[-1] = False

    def start(self, name: str, attributes: Attributes) -> None:
        self.depth += 1
        if self._hidden_below:
            return
        self._take_text()
        self._elements.append(name)
        local, is_of_text = self._names[name], name.startswith(_TEXT)
        if local in _NOT_SHOWN:
            self._hidden_below = self.depth
        elif local in _LABELS:
            is_endnote = attributes.get(f"{_TEXT} note-class") == "endnote"
            self._enter(shown.ENDNOTES if is_endnote else _LABELS[local])
        elif local in ("object", "object-ole"):
            self.embedded += 1
        elif is_of_text and local in _PARAGRAPHS:
            self._open_paragraph()
            self._after_space.append(True)
        elif is_of_text and local in _STAND_INS:
            self._write(_STAND_INS[local])
        elif is_of_text and local == "s":
            self._spaces = max(0, int(attributes.get(f"{_TEXT} c", "1")))
            self._spend(self._spaces)

    def end(self, name: str) -> None:
        self.depth -= 1
        if self._hidden_below and self._hidden_below <= self.depth:
            return
        self._hidden_below, opened = 0, self._last_tag
        self._take_text()
        self._elements.pop()
        local, is_of_text = self._names[name], name.startswith(_TEXT)
        if local in _LABELS:
            self._labels.pop()
        elif is_of_text and local in _PARAGRAPHS:
            self._open.pop()
            self._after_space.pop()
        elif is_of_text and local == "s":
            self._write(" " * self._spaces, opened, self._last_tag)

    def text(self, text: str) -> None:
        if self._open and not self._hidden_below:
            self._heard.append(text)
            self._spend(len(text))


class _Writer:
    def __init__(self, opening: bytes) -> None:
        prefix = found[1].decode() if (found := _PREFIX.search(opening)) else None
        self._space = f"<{prefix}:s/>" if prefix else f'<s xmlns="{_TEXT}"/>'

    def __call__(self, xml: str, old: str, new: str, before: str) -> str | None:
        """A space that opens a paragraph or follows another is dropped, unless it is written as an element."""
        opening = self._space if new.startswith(" ") and before in ("", " ") else ""
        written = opening + re.sub("(?<= ) ", self._space, escape(new, quote=False))[bool(opening) :]
        if (spaces := _SPACES.match(xml)) and TAG.fullmatch(xml):
            # One that has an end tag must stay for its sake, and holds no space any more.
            emptied = "" if xml.endswith("/>") else f'<{spaces[1]}:s {spaces[1]}:c="0">'
            return None if new == old else written + emptied
        tag = tag_before(xml)
        is_exact = not opening and xml[len(tag) :].count(" ") == old.count(" ") and not re.search("[\t\r\n]", xml)
        return None if new == old and is_exact else tag + written


def read(source: Source) -> Content:
    package, collector = Package(source.data, source.name, source.progress, MAX_ELEMENTS), _OpenCollector(source.name)
    if "encrypted-package" in package or b"encryption-data" in package.opening("META-INF/manifest.xml"):
        raise protected(source.name)
    for part, label in [("content.xml", shown.BODY), *[("styles.xml", "")] * ("styles.xml" in package)]:
        collector.begin(part, label)
        package.read(part, collector)
    paragraphs = [each for each in collector.paragraphs if each.label]
    office_text = OfficeText(source, paragraphs, read, _Writer(package.opening("content.xml")))
    return Content(office_text.text, warnings=unread_files(collector.embedded), structured=office_text)
