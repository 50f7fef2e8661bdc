"""Word files: .docx, .docm or a template, Transitional or Strict."""

import re
from html import escape

from phonetic_gui.documents.content import Content, Source, unread_files
from phonetic_gui.documents.office import paragraphs as shown
from phonetic_gui.documents.office.office_text import OfficeText, tag_before
from phonetic_gui.documents.office.paragraphs import MAX_ELEMENTS, Collector, Paragraph, match_copies
from phonetic_gui.files.packages import Attributes, Package

_DRAWN_DIAGRAM = "diagramDrawing"
_PARTS = {
    "header": shown.HEADER,
    "footer": shown.FOOTER,
    "footnotes": shown.FOOTNOTES,
    "endnotes": shown.ENDNOTES,
    "comments": shown.COMMENTS,
    "diagramData": shown.DIAGRAM,
    "chart": shown.CHART,
    _DRAWN_DIAGRAM: _DRAWN_DIAGRAM,
}
_EMBEDDED = ("aFChunk", "oleObject", "package", "subDocument")
_STAND_INS = {
    **{"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": shown.UNBREAKABLE_HYPHEN},
    **{"sym": shown.FIELD, "oMath": shown.FIELD, "rubyBase": shown.THIN_GAP},
}
# Text that was deleted or moved away, formulas, and tab stops. Field codes have an element that is not listened to.
_NOT_SHOWN = frozenset(("del", "moveFrom", "oMath", "tabs", "tabLst"))
_LABELS = {"tbl": shown.TABLE, "txbxContent": shown.TEXT_BOX}
_HEEDED = frozenset(("t", "p", "AlternateContent", "Fallback", *_STAND_INS, *_NOT_SHOWN, *_LABELS))
_SPACE_SETTING = re.compile(r"""\s+xml:space\s*=\s*["']\w*["']""")


class _WordCollector(Collector):
    def __init__(self, name: str) -> None:
        super().__init__(name)
        self._text_start: int | None = None
        self._alternatives: list[int] = []
        """How many paragraphs there were at the start of each open choice or fallback."""

    def start(self, name: str, attributes: Attributes) -> None:
        self.depth += 1
        if (name := self._names[name]) not in _HEEDED or self._hidden_below:
            return
        if name == "t":
            self._text_start = self.parser.CurrentByteIndex
        elif name == "p":
            self._open_paragraph()
        elif name in _LABELS:
            self._enter(_LABELS[name])
        elif name == "AlternateContent":
            self._alternatives.append(len(self.paragraphs))
        elif name == "Fallback":
            self._alternatives.append(len(self.paragraphs))
            self._open.append(Paragraph())  # Takes the fallback's bare runs, which are not shown.
        else:
            if name in _STAND_INS:
                self._add(_STAND_INS[name])
            if name in _NOT_SHOWN:
                self._hidden_below = self.depth

    def end(self, name: str) -> None:
        self.depth -= 1
        if (name := self._names[name]) not in _HEEDED:
            return
        if self._hidden_below:
            self._hidden_below *= self._hidden_below <= self.depth
        elif name == "t":
            if self._heard and self._text_start is not None:
                self._add("".join(self._heard), self._text_start, self.parser.CurrentByteIndex)
            self._heard, self._text_start = [], None
        elif name == "p":
            self._open.pop()
        elif name in _LABELS:
            self._labels.pop()
        elif name == "AlternateContent":
            self._alternatives.pop()
        elif name == "Fallback":
            self._open.pop()
            first_copy = self._alternatives.pop()
            first = self._alternatives[-1] if self._alternatives else 0
            match_copies(self.paragraphs[first:first_copy], self.paragraphs[first_copy:])
            del self.paragraphs[first_copy:]

    def text(self, text: str) -> None:
        if self._text_start is not None:
            self._heard.append(text)
            self._spend(len(text))


def _write(xml: str, old: str, new: str, _: str) -> str | None:
    if new == old:
        return None
    tag = tag_before(xml)
    # Word drops the spaces at either end unless told not to. Drawings keep them, and allow no such setting.
    if (new != new.strip() or "  " in new) and "preserve" not in tag and not tag.startswith("<a:"):
        tag = _SPACE_SETTING.sub("", tag)[:-1] + ' xml:space="preserve">'
    return tag + escape(new, quote=False).replace("\r", "&#13;")


def read(source: Source) -> Content:
    package, collector = Package(source.data, source.name, source.progress, MAX_ELEMENTS), _WordCollector(source.name)
    parts: list[tuple[str, str]] = [(package.main_part(), shown.BODY)]
    seen, embedded = {parts[0][0].lower()}, set()
    for part, label in parts:
        collector.begin(part, label)
        package.read(part, collector)
        for relation in sorted(relations := package.relations(part), key=lambda each: each.part):
            if relation.kind in _PARTS and relation.part.lower() not in seen:
                seen.add(relation.part.lower())
                parts.append((relation.part, _PARTS[relation.kind]))
        if label != shown.CHART:  # A chart's own workbook holds only its numbers.
            embedded |= {each.part for each in relations if each.kind in _EMBEDDED}
    paragraphs = [each for each in collector.paragraphs if each.label != _DRAWN_DIAGRAM]
    drawn = (each for each in collector.paragraphs if each.label == _DRAWN_DIAGRAM)
    match_copies((each for each in paragraphs if each.label == shown.DIAGRAM), drawn)
    office_text = OfficeText(source, paragraphs, read, _write)
    return Content(office_text.text, warnings=unread_files(len(embedded)), structured=office_text)
