"""The cells of an Excel workbook, as text and a row at a time.

openpyxl takes several times as long for each cell, and holds a sheet's shared strings before any limit can apply.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress

from phonetic_gui.files.packages import Attributes, LocalNames, Package, PartReader

NumberedRow = tuple[int, list[str]]

_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_BOOLEANS = {"0": "False", "1": "True"}
_ENDS_OF_FILLED_ROWS = (b"</v></c></row>", b"</is></c></row>")
_LAST_COLUMN = 16_384


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


class _Columns(dict[str, int]):
    """From a column's letters to its place, counted from 0."""

    def __missing__(self, letters: str) -> int:
        place = sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1
        if not 0 <= place < _LAST_COLUMN:
            raise ValueError(letters)
        self[letters] = place
        return place


class _Texts(PartReader):
    """Gathers values and strings, without formulas or the phonetic guides of Japanese text."""

    def __init__(self) -> None:
        self.names = LocalNames()
        self.pieces: list[str] = []
        self.listening = self.in_guide = False

    def text(self, text: str) -> None:
        if self.listening:
            self.pieces.append(text)


class _SharedStrings(_Texts):
    def __init__(self) -> None:
        super().__init__()
        self.strings: list[str] = []

    def start(self, name: str, attributes: Attributes) -> None:
        name = self.names[name]
        self.depth += 1
        self.listening = name == "t" and not self.in_guide
        if name == "rPh":
            self.in_guide = True

    def end(self, name: str) -> None:
        name = self.names[name]
        self.depth -= 1
        self.listening = False
        if name == "si":
            self.strings.append(_unescaped("".join(self.pieces)))
            self.pieces.clear()
        elif name == "rPh":
            self.in_guide = False


class _Rows(_Texts):
    def __init__(self, strings: list[str], show_number: Callable[[str, str], str]) -> None:
        super().__init__()
        self.finished: list[tuple[int, dict[int, str]]] = []
        self._strings = strings
        self._show_number = show_number
        self._columns = _Columns()
        self._number, self._column = 0, -1
        self._cell: Attributes = {}
        self._cells: dict[int, str] = {}

    def start(self, name: str, attributes: Attributes) -> None:
        name = self.names[name]
        self.depth += 1
        if name == "c":
            self._cell = attributes
            place = attributes.get("r")
            self._column = self._columns[place.rstrip("0123456789")] if place else self._column + 1
        elif name == "v" or name == "t":
            self.listening = not self.in_guide
        elif name == "row":
            self._number, self._column = int(attributes.get("r") or self._number + 1), -1
        elif name == "rPh":
            self.in_guide = True

    def end(self, name: str) -> None:
        name = self.names[name]
        self.depth -= 1
        self.listening = False
        if name == "c" and self.pieces:
            self._cells[self._column] = self._shown("".join(self.pieces))
            self.pieces.clear()
        elif name == "row" and self._cells:
            self.finished.append((self._number, self._cells))
            self._cells = {}
        elif name == "rPh":
            self.in_guide = False

    def _shown(self, value: str) -> str:
        kind = self._cell.get("t", "n")
        if kind == "s":
            return self._strings[int(value)]
        if kind == "n":
            return self._show_number(value, self._cell.get("s", "0"))
        return _BOOLEANS.get(value, value) if kind == "b" else _unescaped(value)


class Workbook:
    def __init__(self, package: Package) -> None:
        self._package = package
        relations = package.relations(package.main_part())
        self._parts = {each.identifier: each.part for each in relations if each.kind == "worksheet"}
        self.sheets: dict[str, str] = {}
        """The title and the part of each visible sheet."""
        self.hidden: list[str] = []
        self._counts_from_1904 = False
        package.scan(package.main_part(), self._hear_workbook)
        self._formats: dict[int, str] = {}
        self._styles: list[int] | None = None
        strings = _SharedStrings()
        for relation in relations:
            if relation.kind == "sharedStrings":
                package.read(relation.part, strings)
            elif relation.kind == "styles" and relation.part in package:
                package.scan(relation.part, self._hear_styles)
        self._strings = strings.strings
        self._date_styles = self._find_date_styles()
        padded = {number: len(code) for number, code in self._formats.items() if code and not code.strip("0")}
        styles: list[int] = self._styles or []
        self._digits = {str(style): padded[number] for style, number in enumerate(styles) if number in padded}
        """For the styles that show a number with leading zeros, as of a postcode."""

    def _hear_workbook(self, name: str, attributes: Attributes) -> None:
        if name == "workbookPr":
            self._counts_from_1904 = attributes.get("date1904") in ("1", "true")
        elif name == "sheet":
            part = self._parts.get(next((value for key, value in attributes.items() if key.endswith(" id")), ""))
            if part and attributes.get("state", "visible") == "visible":
                self.sheets[attributes["name"]] = part
            elif part:
                self.hidden.append(attributes["name"])

    def _hear_styles(self, name: str, attributes: Attributes) -> None:
        if name == "numFmt":
            self._formats.setdefault(int(attributes["numFmtId"]), attributes.get("formatCode", ""))
        elif name == "cellXfs":
            self._styles = []
        elif name == "xf" and self._styles is not None:
            self._styles.append(int(attributes.get("numFmtId", 0)))

    def _find_date_styles(self) -> set[str]:
        if not any(self._styles or ()):
            return set()
        # Imported late: it is slow to load.
        from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format

        formats = {**BUILTIN_FORMATS, **self._formats}
        dated = {number for number, code in formats.items() if is_date_format(code)}
        return {str(style) for style, number in enumerate(self._styles or ()) if number in dated}

    def _show_number(self, value: str, style: str) -> str:
        if style in self._date_styles:
            from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

            with suppress(OverflowError, ValueError):
                return str(
                    from_excel(float(value), MAC_EPOCH if self._counts_from_1904 else WINDOWS_EPOCH)
                ).removesuffix(" 00:00:00")
        if style in self._digits and value.isdecimal():
            return value.zfill(self._digits[style])
        return value if value.lstrip("-").isdecimal() or not value.strip() else str(float(value)).removesuffix(".0")

    def surely_longer_than(self, title: str, count: int) -> bool:
        return sum(self._package.count(self.sheets[title], end) for end in _ENDS_OF_FILLED_ROWS) > count

    def rows(self, title: str) -> Iterator[NumberedRow]:
        """Those with a value, each as far as its last value. Cells that are only formatted cost nothing."""
        reader = _Rows(self._strings, self._show_number)
        for _ in self._package.stream(self.sheets[title], reader):
            for number, values in reader.finished:
                cells = [""] * (max(values) + 1)
                for column, value in values.items():
                    cells[column] = value
                yield number, cells
            reader.finished.clear()
