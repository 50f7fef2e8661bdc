"""The paragraphs of a Word file's parts, with what Word fills in itself told from what the author wrote."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from phonetic_gui.documents.content import Content, Source
from phonetic_gui.documents.office import looks
from phonetic_gui.documents.office import paragraphs as shown
from phonetic_gui.documents.office.looks import Kind, Look
from phonetic_gui.documents.office.office_text import OfficeText
from phonetic_gui.documents.office.paragraphs import MAX_ELEMENTS, Collector, Note, Paragraph, match_copies
from phonetic_gui.documents.office.word.bindings import BoundControls
from phonetic_gui.documents.office.word.enclosures import CONTROL_ELEMENTS, FIELD_ELEMENTS, Enclosures
from phonetic_gui.documents.office.word.styles import PROPERTIES, Property, Styles, properties_of, value_of
from phonetic_gui.documents.office.word.syntax import WordSyntax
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
_DRAWINGS = (shown.DIAGRAM, shown.CHART, _DRAWN_DIAGRAM)
_EMBEDDED = ("aFChunk", "oleObject", "package", "subDocument")
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": shown.UNBREAKABLE_HYPHEN}
_OBJECTS = {"sym": shown.FIELD, "oMath": shown.FIELD, "rubyBase": shown.THIN_GAP}
# Text that was deleted or moved away, formulas, tab stops, and formatting that was replaced.
_NOT_SHOWN = frozenset("del moveFrom oMath tabs tabLst rPrChange pPrChange".split())
_NOTES = {"footnote": shown.FOOTNOTES, "endnote": shown.ENDNOTES}
_PART_PARAGRAPHS = "tc sdtContent customXml altChunk comment Choice".split()
_DELETED_END = Look(Kind.END, hidden=True)


@dataclass
class _Story:
    """The body, or a text box in it."""

    enclosures: Enclosures
    tables: list[str] = field(default_factory=lambda: [""])
    paragraph_style: str = ""
    links: int = 0


class _WordCollector(Collector):
    def __init__(self, name: str, styles: Styles) -> None:
        self.notes = defaultdict[tuple[str, str], Note](Note)
        self.bound = BoundControls()
        super().__init__(name)
        self.highest_revision = 0
        self._styles = styles
        self._properties: dict[tuple[object, ...], list[Property]] = {}
        self._text_start: int | None = None
        self._run: list[Property] | None = None
        self._is_in_instruction = self._is_in_properties = False
        self._alternatives: list[int] = []
        """How many paragraphs there were at the start of each open choice or fallback."""
        self._starts: dict[str, Callable[[str, str, Attributes], None]] = {
            **dict.fromkeys(PROPERTIES, self._start_property),
            **dict.fromkeys([*_SIGNS, *_OBJECTS, "symEx", "inline"], self._start_stand_in),
            **dict.fromkeys(("del", "moveFrom", "moveTo", "ins"), self._start_revision),
            **dict.fromkeys(("instrText", *FIELD_ELEMENTS, *CONTROL_ELEMENTS), self._start_enclosure),
            **dict.fromkeys([*_NOTES, "footnoteReference", "endnoteReference"], self._start_note),
            **dict.fromkeys(
                "p pPr pStyle sectPr drawing pict object hyperlink tbl tblStyle txbxContent AlternateContent Fallback "
                "tabs tabLst rPrChange pPrChange".split()
                + _PART_PARAGRAPHS,
                self._start_block,
            ),
        }
        self._ended = {"t", "r", "p", "pPr", "hyperlink", "tbl", "txbxContent", "AlternateContent", "Fallback"}
        self._ended |= {"fldSimple", "fld", "instrText", "sdt", *_NOTES, *_PART_PARAGRAPHS}

    def begin(self, part: str, label: str) -> None:
        super().begin(part, label)
        self._stories: list[_Story] = []
        self._begin_story()

    def _begin_story(self) -> None:
        self._story = _Story(Enclosures(self._new_enclosure, self.bound))
        self._stories.append(self._story)

    def _add_piece(self, text: str, look: Look | None, start: int, end: int) -> None:
        """Text has the look of its run."""
        story, enclosure, is_filled_in = self._story, 0, False
        if (story.enclosures.fields or story.enclosures.controls) and self._open:
            enclosure, is_filled_in = story.enclosures.hold_next_piece(self._open[-1], len(self._open))
        if look is None:
            is_link = bool(story.links or story.enclosures.is_in_a_link)
            look = self._styles.look(
                story.tables[-1], story.paragraph_style, tuple(self._run or ()), is_filled_in, is_link
            )
        elif is_filled_in:
            look = look._replace(kind=Kind.FIELD)
        self._add(text, look, start, end, enclosure)

    def _add_element(self, text: str, look: Look) -> None:
        self._add_piece(text, look, start := self.parser.CurrentByteIndex, start + 1)

    def _forbid_rebuilding(self) -> None:
        if self._open:
            self._open[-1].can_be_rebuilt = False

    def _start_property(self, element: str, name: str, attributes: Attributes) -> None:
        if self._run is not None:
            if (known := self._properties.get(key := (element, *attributes.items()))) is None:
                known = self._properties[key] = list(properties_of(element, name, attributes))
            self._run += known

    def _start_stand_in(self, element: str, name: str, attributes: Attributes) -> None:
        if name == "symEx":
            character = chr(int(value_of(element, attributes, "char", "25A1"), 16))
            self._add_element(character if character.isprintable() else shown.FIELD, looks.EMOJI)
        elif name == "inline":
            self._add_element(shown.FIELD, looks.PICTURE)
        elif value_of(element, attributes, "type") in ("page", "column"):
            self._add_element("\n", looks.OBJECT)
        else:
            self._add_element(*((_SIGNS[name], looks.SIGN) if name in _SIGNS else (_OBJECTS[name], looks.OBJECT)))
        if name == "rubyBase":
            self._forbid_rebuilding()

    def _start_revision(self, element: str, name: str, attributes: Attributes) -> None:
        number = value_of(element, attributes, "id")
        self.highest_revision = max(self.highest_revision, int(number) if number.isdecimal() else 0)
        is_end_deleted = self._is_in_properties and name in _NOT_SHOWN
        if is_end_deleted and self._open:
            self._open[-1].end_look = _DELETED_END
        if is_end_deleted or name == "moveTo":
            self._forbid_rebuilding()

    def _start_enclosure(self, element: str, name: str, attributes: Attributes) -> None:
        if name == "instrText":
            self._is_in_instruction = True
        elif name in FIELD_ELEMENTS:
            self._story.enclosures.hear_field(element, attributes)
        else:
            self._story.enclosures.hear_control(element, name, attributes, len(self._open))

    def _start_note(self, element: str, name: str, attributes: Attributes) -> None:
        kind = name.removesuffix("Reference")
        note = self.notes[kind, value_of(element, attributes, "id")]
        if name in _NOTES:
            self._note, self._last_closed = note, None
        else:
            self._add_element(self._mark_of(note, _NOTES[kind]), looks.NOTE)

    def _start_paragraph(self) -> None:
        paragraph, story = self._open_paragraph(), self._story
        story.paragraph_style, self._run = "", None
        paragraph.can_be_rebuilt = story.enclosures.allow_new_paragraphs and paragraph.label not in _DRAWINGS

    def _start_block(self, element: str, name: str, attributes: Attributes) -> None:
        story = self._story
        if name == "p":
            self._start_paragraph()
        elif name == "pPr":
            self._is_in_properties = True
        elif name == "pStyle":
            story.paragraph_style = value_of(element, attributes)
        elif name == "tblStyle":
            story.tables[-1] = value_of(element, attributes)
        elif name == "hyperlink":
            story.links += 1
        elif name in ("sectPr", "drawing", "pict", "object") and self._open:
            self._open[-1].can_be_joined = False
        elif name in ("AlternateContent", "Fallback"):
            self._alternatives.append(len(self.paragraphs))
            self._open += [Paragraph()] * (name == "Fallback")  # Takes the fallback's bare runs, which are not shown.
        elif name == "tbl":
            self._enter(shown.TABLE)
            story.tables.append("")
        elif name == "txbxContent":
            self._enter(shown.TEXT_BOX)
            self._begin_story()
        self._last_closed = None

    def start(self, name: str, attributes: Attributes) -> None:
        self.depth += 1
        if self._hidden_below:
            return
        if (local := self._names[name]) == "t":
            self._text_start = self.parser.CurrentByteIndex
        elif local == "r":
            self._run = []
        elif local in self._starts:
            self._starts[local](name, local, attributes)
            if local in _NOT_SHOWN:
                self._hidden_below = self.depth

    def _end_block(self, name: str) -> None:
        story = self._story
        if name == "Fallback":
            self._open.pop()
            first_copy = self._alternatives.pop()
            first = self._alternatives[-1] if self._alternatives else 0
            match_copies(self.paragraphs[first:first_copy], self.paragraphs[first_copy:])
            del self.paragraphs[first_copy:]
        elif name == "AlternateContent":
            self._alternatives.pop()
        elif name in ("tbl", "txbxContent"):
            self._labels.pop()
            (story.tables if name == "tbl" else self._stories).pop()
            self._story = self._stories[-1]
        elif name in ("fldSimple", "fld", "sdt"):
            story.enclosures.close(name)
        elif name in _NOTES:
            self._note = None
        story.links -= name == "hyperlink"
        self._is_in_instruction = self._is_in_properties = False
        self._last_closed = None

    def end(self, name: str) -> None:
        self.depth -= 1
        if self._hidden_below:
            self._hidden_below *= self._hidden_below <= self.depth
        elif (name := self._names[name]) not in self._ended:
            return
        elif name == "t":
            if self._heard and self._text_start is not None:
                self._add_piece("".join(self._heard), None, self._text_start, self.parser.CurrentByteIndex)
                if self._alternatives and self._alternatives[-1] == len(self.paragraphs):
                    self._forbid_rebuilding()
            self._heard, self._text_start = [], None
        elif name == "r":
            self._run = None
        elif name == "p":
            self._close_paragraph().can_be_rebuilt &= not self._story.enclosures.fields
        else:
            self._end_block(name)

    def text(self, text: str) -> None:
        if self._text_start is not None:
            self._heard.append(text)
            self._spend(len(text))
        elif self._is_in_instruction:
            self._story.enclosures.hear_instruction(text)


def read(source: Source) -> Content:
    package, styles = Package(source.data, source.name, source.progress, MAX_ELEMENTS), Styles()
    parts: list[tuple[str, str]] = [(package.main_part(), shown.BODY)]
    for relation in package.relations(parts[0][0]):
        if relation.kind == "styles" and relation.part in package:
            package.read(relation.part, styles)
    collector, seen, embedded = _WordCollector(source.name, styles), {parts[0][0].lower()}, set()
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
    syntax = partial(WordSyntax, collector.highest_revision, collector.bound)
    return OfficeText(source, paragraphs, read, syntax).content(len(embedded))
