"""Collecting the paragraphs of an XML part, with where each piece of their text is written."""

from array import array
from collections import Counter, defaultdict, deque
from collections.abc import Iterable

from phonetic_gui.documents.content import MAX_CHARACTERS, too_much_text
from phonetic_gui.documents.office import looks
from phonetic_gui.documents.office.looks import Look
from phonetic_gui.documents.superscripts import raised
from phonetic_gui.files.packages import LocalNames, PartReader
from phonetic_gui.messages import Message, PhoneticError

# Each element costs two calls into Python. This many hold some thousands of pages.
MAX_ELEMENTS = 3_000_000
MAX_PARAGRAPHS = 500_000

BODY, TABLE, TEXT_BOX = Message("Body"), Message("Table"), Message("Text box")
HEADER, FOOTER, FOOTNOTES, ENDNOTES, COMMENTS, DIAGRAM, CHART = OUTSIDE_THE_BODY = (
    Message("Header"),
    Message("Footer"),
    Message("Footnotes"),
    Message("Endnotes"),
    Message("Comments"),
    Message("Diagram"),
    Message("Chart"),
)

FIELD, THIN_GAP, UNBREAKABLE_HYPHEN = "□", "\u200a", "\u2011"
"""What the text shows for elements that are not letters. A formula or a symbol is shown as a field is."""


class Note:
    """A footnote or an endnote."""

    def __init__(self) -> None:
        self.mark: tuple[Paragraph, int] | None = None
        """The paragraph, and the place of the piece in it."""


class Paragraph:
    __slots__ = (
        "can_be_joined", "can_be_rebuilt", "copies", "depth", "end", "end_look", "follows", "is_list_item",
        "label", "looks", "note", "part", "pieces", "places", "start",
    )  # fmt: skip

    def __init__(self, part: str = "", label: str = "", start: int = 0) -> None:
        self.part, self.label = part, label
        self.start = self.end = start
        """The byte offsets at which the parser heard it begin and end."""
        self.depth = 0
        """How many others it lies within."""
        self.pieces: list[str] = []
        self.looks: list[Look] = []
        self.places = array("q")
        """For each piece, the byte offsets of the tag before it and of its end, and the number of the field or the
        content control that it is in, or 0."""
        self.end_look = looks.END
        self.copies: tuple[Paragraph, ...] = ()
        """The same paragraph, written again for other programs."""
        self.follows: Paragraph | None = None
        """The one before it, unless a table's edge or the like lies between."""
        self.note: Note | None = None
        self.can_be_rebuilt = bool(part)
        """Whether more than the letters in its pieces may change."""
        self.can_be_joined = True
        self.is_list_item = False

    @property
    def text(self) -> str:
        return "".join(self.pieces)


def match_copies(shown: Iterable[Paragraph], copies: Iterable[Paragraph]) -> None:
    by_text = defaultdict[str, deque[Paragraph]](deque)
    for copy in copies:
        by_text[copy.text].append(copy)
    for paragraph in shown:
        paragraph.can_be_rebuilt = False
        if same := by_text.get(paragraph.text):
            paragraph.copies += (same.popleft(),)


class Collector(PartReader):
    """Hears one part after another. A paragraph inside another, as in a text box, comes after it."""

    def __init__(self, name: str) -> None:
        self.paragraphs: list[Paragraph] = []
        self._name = name
        self._names = LocalNames()
        self._room, self._paragraphs_left = MAX_CHARACTERS, MAX_PARAGRAPHS
        self._marks = Counter[str]()
        self._enclosures = 0
        self._single_looks: dict[Look, list[Look]] = {}
        """Shared between paragraphs, of which there may be half a million."""
        self.begin("", BODY)

    def begin(self, part: str, label: str) -> None:
        self._part = part
        self._labels = [label]
        self._open: list[Paragraph] = []
        self._heard: list[str] = []
        self._hidden_below = 0
        self._note: Note | None = None
        self._last_closed: Paragraph | None = None
        """Forgotten at any element that parts two paragraphs."""

    def _enter(self, label: str) -> None:
        """A table in a header is still the header."""
        self._labels.append(self._labels[-1] if self._labels[-1] in OUTSIDE_THE_BODY else label)

    def _open_paragraph(self) -> Paragraph:
        self._open.append(paragraph := Paragraph(self._part, self._labels[-1], self.parser.CurrentByteIndex))
        paragraph.follows, paragraph.note, self._last_closed = self._last_closed, self._note, None
        paragraph.depth = len(self._open) - 1
        self.paragraphs.append(paragraph)
        self._paragraphs_left -= 1
        if self._paragraphs_left < 0:
            raise PhoneticError(
                "{name} has more than the limit of {limit} paragraphs.", name=self._name, limit=MAX_PARAGRAPHS
            )
        return paragraph

    def _close_paragraph(self) -> Paragraph:
        self._last_closed = paragraph = self._open.pop()
        paragraph.end = self.parser.CurrentByteIndex
        if len(paragraph.looks) == 1:
            paragraph.looks = self._single_looks.setdefault(paragraph.looks[0], paragraph.looks)
        return paragraph

    def _new_enclosure(self) -> int:
        self._enclosures += 1
        return self._enclosures

    def _spend(self, characters: int) -> None:
        self._room -= characters
        if self._room < 0:
            raise too_much_text(self._name)

    def _add(self, text: str, look: Look, start: int, end: int, enclosure: int = 0) -> None:
        if self._open:
            paragraph = self._open[-1]
            paragraph.pieces.append(text)
            paragraph.looks.append(look)
            paragraph.places.extend((start, end, enclosure))

    def _mark_of(self, note: Note, label: str) -> str:
        """Its number in order, for the next piece. An endnote's is in brackets."""
        self._marks[label] += 1
        note.mark = (self._open[-1], len(self._open[-1].pieces)) if self._open else None
        number = raised("", str(self._marks[label]), "")
        return f"⁽{number}⁾" if label == ENDNOTES else number
