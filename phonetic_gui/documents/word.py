"""The text of a Word file: .docx, .docm or a template, Transitional or Strict."""

from phonetic_gui.documents.prose import MAX_CHARACTERS, Prose, too_much_text, with_asides
from phonetic_gui.files.packages import Attributes, LocalNames, Package, PartReader
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress

_ASIDES = ("header", "footer", "footnotes", "endnotes", "comments", "diagramData", "chart")
_EMBEDDED = ("aFChunk", "oleObject", "package", "subDocument")
_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "sym": " ", "rubyBase": " "}
# Text that was moved away, a second copy for old programs, formulas, and tab stops. Deleted text and field codes
# have elements of their own, which are simply not listened to.
_NOT_SHOWN = frozenset(("moveFrom", "Fallback", "oMath", "tabs", "tabLst"))


class _Paragraphs(PartReader):
    """A paragraph in a text box comes after the paragraph that holds the box."""

    def __init__(self, name: str, room: int) -> None:
        self.lines: list[str] = []
        self.room = room
        self._name = name
        self._names = LocalNames()
        self._open: list[tuple[int, list[str]]] = []
        self._hidden_below = 0
        self._listening = False

    def start(self, name: str, attributes: Attributes) -> None:
        self.depth += 1
        if self._hidden_below:
            return
        name = self._names[name]
        if name == "t":
            self._listening = bool(self._open)
        elif name == "p":
            self._open.append((len(self.lines), []))
            self.lines.append("")
        elif name in _NOT_SHOWN:
            self._hidden_below = self.depth
        elif name in _CHARACTERS and self._open:
            self._open[-1][1].append(_CHARACTERS[name])

    def end(self, name: str) -> None:
        self._listening = False
        if self._hidden_below:
            if self._hidden_below == self.depth:
                self._hidden_below = 0
        elif self._names[name] == "p":
            place, pieces = self._open.pop()
            self.lines[place] = "".join(pieces)
        self.depth -= 1

    def text(self, text: str) -> None:
        if self._listening:
            self._open[-1][1].append(text)
            self.room -= len(text)
            if self.room < 0:
                raise too_much_text(self._name)


def read_word(data: bytes, name: str, progress: Progress) -> Prose:
    package = Package(data, name, progress)
    parts, texts, embedded, room = [package.main_part()], [], set(), MAX_CHARACTERS
    for part in parts:
        paragraphs = _Paragraphs(name, room)
        package.read(part, paragraphs)
        texts.append("\n".join(paragraphs.lines))
        room, relations = paragraphs.room, package.relations(part)
        asides = [each for each in relations if each.kind in _ASIDES]
        asides.sort(key=lambda each: (_ASIDES.index(each.kind), each.part))
        parts += dict.fromkeys(each.part for each in asides if each.part not in parts)
        if "charts/" not in part:  # A chart's own workbook holds only its numbers.
            embedded |= {each.part for each in relations if each.kind in _EMBEDDED}
    unread = Message("Other files embedded in it were not read: {count}.", count=len(embedded))
    return with_asides(texts[0], texts[1:], [unread] if embedded else [])
