"""Collecting the paragraphs of an XML part, with where each piece of their text is written."""

from array import array
from collections import defaultdict, deque
from collections.abc import Iterable

from phonetic_gui.documents.content import MAX_CHARACTERS, too_much_text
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
NOWHERE = -1


class Paragraph:
    __slots__ = ("copies", "label", "part", "pieces", "places")

    def __init__(self, part: str = "", label: str = "") -> None:
        self.part = part
        self.label = label
        self.pieces: list[str] = []
        self.places = array("q")
        """Two byte offsets for each piece: of the tag before it, and of its end. `NOWHERE` for a stand-in."""
        self.copies: tuple[Paragraph, ...] = ()
        """The same paragraph, written again for other programs."""

    @property
    def text(self) -> str:
        return "".join(self.pieces)


def match_copies(shown: Iterable[Paragraph], copies: Iterable[Paragraph]) -> None:
    by_text = defaultdict[str, deque[Paragraph]](deque)
    for copy in copies:
        by_text[copy.text].append(copy)
    for paragraph in shown:
        if same := by_text.get(paragraph.text):
            paragraph.copies += (same.popleft(),)


class Collector(PartReader):
    """Hears one part after another. A paragraph inside another, as in a text box, comes after it."""

    def __init__(self, name: str) -> None:
        self.paragraphs: list[Paragraph] = []
        self._name = name
        self._names = LocalNames()
        self._room, self._paragraphs_left = MAX_CHARACTERS, MAX_PARAGRAPHS
        self.begin("", BODY)

    def begin(self, part: str, label: str) -> None:
        self._part = part
        self._labels = [label]
        self._open: list[Paragraph] = []
        self._heard: list[str] = []
        self._hidden_below = 0

    def _enter(self, label: str) -> None:
        """A table in a header is still the header."""
        self._labels.append(self._labels[-1] if self._labels[-1] in OUTSIDE_THE_BODY else label)

    def _open_paragraph(self) -> None:
        self._open.append(paragraph := Paragraph(self._part, self._labels[-1]))
        self.paragraphs.append(paragraph)
        self._paragraphs_left -= 1
        if self._paragraphs_left < 0:
            raise PhoneticError(
                "{name} has more than the limit of {limit} paragraphs.", name=self._name, limit=MAX_PARAGRAPHS
            )

    def _spend(self, characters: int) -> None:
        self._room -= characters
        if self._room < 0:
            raise too_much_text(self._name)

    def _add(self, text: str, start: int = NOWHERE, end: int = NOWHERE) -> None:
        if self._open:
            paragraph = self._open[-1]
            paragraph.pieces.append(text)
            paragraph.places.extend((start, end))
