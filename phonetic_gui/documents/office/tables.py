"""The tables of a Word or OpenDocument file, as rows."""

from phonetic_gui.documents.office.paragraphs import MAX_ELEMENTS
from phonetic_gui.files.kinds import FileKind
from phonetic_gui.files.packages import Attributes, LocalNames, Package, PartReader
from phonetic_gui.files.tables.rows import Row, Sheet, sheet_of_rows
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress

_TABLES, _ROWS, _CELLS = ("tbl", "table"), ("tr", "table-row"), ("tc", "table-cell", "covered-table-cell")
_NOT_SHOWN = ("del", "moveFrom", "instrText", "Fallback", "annotation", "note", "tabs")
_GAPS = {"p": "\n", "h": "\n", "br": "\n", "line-break": "\n", "tab": " ", "s": " ", "noBreakHyphen": "-"}
_WIDEST_SPAN = 64


class _Tables(PartReader):
    def __init__(self) -> None:
        self.tables: list[list[list[str]]] = []
        self._open: list[list[list[str]]] = []
        self._names = LocalNames()
        self._hidden = self._spanned = 0
        self._pieces: list[str] = []

    def start(self, name: str, attributes: Attributes) -> None:
        self.depth += 1
        self._hidden += (name := self._names[name]) in _NOT_SHOWN
        if name in _TABLES:
            self._open.append([])
            self.tables.append(self._open[-1])
        elif name in _ROWS and self._open:
            self._open[-1].append([])
        elif name in _CELLS:
            self._pieces, self._spanned = [], 0
        elif name == "gridSpan":
            self._spanned = min(_WIDEST_SPAN, int(next(iter(attributes.values()), "1"))) - 1
        elif name in _GAPS:
            self.text(_GAPS[name])

    def end(self, name: str) -> None:
        self.depth -= 1
        self._hidden -= (name := self._names[name]) in _NOT_SHOWN
        if name in _TABLES:
            self._open.pop()
        elif name in _CELLS and self._open and self._open[-1]:
            self._open[-1][-1] += ["".join(self._pieces).strip(), *[""] * self._spanned]
            self._pieces = []

    def text(self, text: str) -> None:
        if self._open and not self._hidden:
            self._pieces.append(text)


def table_sheets(data: bytes, name: str, kind: FileKind, progress: Progress) -> list[Sheet]:
    """Tables that are equally wide are taken for one, as on the pages of a long list."""
    package, reader = Package(data, name, progress, MAX_ELEMENTS), _Tables()
    package.read(package.main_part() if kind is FileKind.WORD else "content.xml", reader)
    by_width: dict[int, tuple[int, list[list[str]]]] = {}
    for number, rows in enumerate(reader.tables, 1):
        if any(map(any, rows)):
            by_width.setdefault(max(map(len, rows)), (number, []))[1].extend(rows)
    return [
        sheet_of_rows(Message("Table {number}", number=number), [Row(*each) for each in enumerate(rows, 1)])
        for width, (number, rows) in by_width.items()
        if width > 1
    ]
