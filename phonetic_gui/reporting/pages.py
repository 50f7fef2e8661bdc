"""A PDF written from top to bottom. Text goes straight onto the page, so nothing in it is read as markup."""

import io
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from reportlab.graphics import renderPDF
from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import A4, landscape
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from phonetic_gui.messages import Message
from phonetic_gui.reporting.charts import Chart, ChartStyle
from phonetic_gui.reporting.fonts import BOLD, REGULAR, register_fonts

INK, QUIET, RIGHT = "#1b2028", "#5b6472", "#14713d"
_RULE, _HEADER = "#d9dde3", "#eef1f5"
_MARGIN = 48
_CELL_SIZE = 8
_LEADING = 1.35
_PADDING = 3.5


class Cell(NamedTuple):
    text: str
    font: str = REGULAR
    colour: str = INK
    note: str = ""
    """A smaller line under the text."""


class Column(NamedTuple):
    title: str
    share: float
    numeric: bool = False


@lru_cache(maxsize=50_000)
def _width(text: str, font: str) -> float:
    return stringWidth(text, font, 1)


def wrap(text: str, font: str, room: float) -> list[str]:
    """Lines at most `room` wide at size 1. A word that is wider than that is cut."""
    lines, used, space = [""], 0.0, _width(" ", font)
    for word in unicodedata.normalize("NFC", text).encode(errors="replace").decode().split():
        if lines[-1] and used + space + _width(word, font) <= room:
            lines[-1] += f" {word}"
            used += space + _width(word, font)
            continue
        lines += [""] * bool(lines[-1])
        while len(word) > 1 and _width(word, font) > room:
            fits = next(end for end in range(1, len(word) + 1) if _width(word[: end + 1], font) > room)
            lines[-1:], word = [word[:fits], ""], word[fits:]
        lines[-1], used = word, _width(word, font)
    return lines


class Pages:
    def __init__(self, title: str, say: Callable[[str], str], wide: bool = False) -> None:
        register_fonts()
        self._say = say
        self._title = say(title)
        self._size = landscape(A4) if wide else A4
        self._output = io.BytesIO()
        self._canvas = Canvas(self._output, self._size, initialFontName=REGULAR)  # type: ignore[arg-type]
        self._canvas.setTitle(self._title)
        self._canvas.setAuthor("")
        self._canvas.setSubject("")
        self._canvas.setCreator("Phonetic Toolkit")
        self._pen: tuple[str, float, str] | None = None
        self.width = self._size[0] - 2 * _MARGIN
        self._y = self._size[1] - _MARGIN
        self.paragraph(title, size=18, font=BOLD)

    def _write(self, x: float, y: float, text: str, font: str, size: float, colour: str) -> None:
        if self._pen != (font, size, colour):
            self._pen = font, size, colour
            self._canvas.setFont(font, size)
            self._canvas.setFillColor(HexColor(colour))
        self._canvas.drawString(x, y, text)

    def _end_page(self) -> None:
        number = self._say(Message("Page {number}", number=self._canvas.getPageNumber()))
        self._write(_MARGIN, _MARGIN / 2, f"Phonetic Toolkit · {self._title}", REGULAR, 7.5, QUIET)
        self._write(_MARGIN + self.width - 7.5 * _width(number, REGULAR), _MARGIN / 2, number, REGULAR, 7.5, QUIET)
        self._canvas.showPage()
        self._pen, self._y = None, self._size[1] - _MARGIN

    def make_room(self, height: float) -> bool:
        """Returns whether that took a new page."""
        if full := self._y - height < _MARGIN:
            self._end_page()
        return full

    def paragraph(self, text: str, size: float = 9, font: str = REGULAR, colour: str = INK) -> None:
        for line in wrap(self._say(text), font, self.width / size):
            self.make_room(size * _LEADING)
            self._write(_MARGIN, self._y - size, line, font, size, colour)
            self._y -= size * _LEADING
        self._y -= 5

    def heading(self, text: str, followed_by: float = 60) -> None:
        if not self.make_room(36 + followed_by):
            self._y -= 10
        self.paragraph(text, size=12, font=BOLD)

    def charts(self, charts: Sequence[Chart], height: float) -> None:
        """Side by side."""
        self.make_room(height)
        width = (self.width - 14 * (len(charts) - 1)) / len(charts)
        self._y -= height
        for place, chart in enumerate(charts):
            renderPDF.draw(
                chart(width, height, ChartStyle(say=self._say)), self._canvas, _MARGIN + place * (width + 14), self._y
            )
        self._y -= 8

    def table(self, columns: Sequence[Column], groups: Iterable[Sequence[Sequence[Cell | str]]]) -> None:
        """A group's rows stay on one page where they fit, and the header repeats on each page."""
        widths = self._widths(columns)
        header = self._laid_out([Cell(column.title, BOLD) for column in columns], widths)
        needs_header = any(column.title for column in columns)
        for number, group in enumerate(groups):
            rows = [self._laid_out(cells, widths) for cells in group]
            for place, row in enumerate(rows):
                wanted = _height(row) if place else min(self._size[1] / 2, sum(map(_height, rows)))
                fresh = self.make_room(wanted + (0 if number else _height(header)) + _PADDING)
                if needs_header and (fresh or number == place == 0):
                    self._canvas.setFillColor(HexColor(_HEADER))
                    self._canvas.rect(_MARGIN, self._y, self.width, -_height(header) - _PADDING, stroke=0, fill=1)
                    self._pen = None
                    self._row(header, columns, widths)
                    self._y -= _PADDING
                self._row(row, columns, widths)
            self._y -= _PADDING
            self._canvas.setStrokeColor(HexColor(_RULE))
            self._canvas.setLineWidth(0.4)
            self._canvas.line(_MARGIN, self._y, _MARGIN + self.width, self._y)
        self._y -= 8

    def _widths(self, columns: Sequence[Column]) -> list[float]:
        """By their shares, but no column so narrow that a word of its title is cut."""
        unit = self.width / sum(column.share for column in columns)
        least = [
            2 * _PADDING + 1 + _CELL_SIZE * max(_width(word, BOLD) for word in self._say(column.title).split(" "))
            for column in columns
        ]
        spare = [max(0.0, unit * column.share - needed) for column, needed in zip(columns, least, strict=True)]
        return [
            needed + extra * (self.width - sum(least)) / sum(spare) for needed, extra in zip(least, spare, strict=True)
        ]

    def _laid_out(self, cells: Sequence[Cell | str], widths: Sequence[float]) -> list[list[tuple[str, Cell, float]]]:
        laid_out = []
        for given, width in zip(cells, widths, strict=True):
            cell = Cell(given) if isinstance(given, str) else given
            texts = wrap(self._say(cell.text), cell.font, (width - 2 * _PADDING) / _CELL_SIZE)
            lines = [(text, cell, float(_CELL_SIZE)) for text in texts]
            laid_out.append([*lines, (self._say(cell.note), Cell("", colour=QUIET), 6.5)] if cell.note else lines)
        return laid_out

    def _row(self, row: list[list[tuple[str, Cell, float]]], columns: Sequence[Column], widths: list[float]) -> None:
        x: float = _MARGIN
        for lines, column, width in zip(row, columns, widths, strict=True):
            for number, (text, cell, size) in enumerate(lines):
                indent = width - _PADDING - size * _width(text, cell.font) if column.numeric else _PADDING
                if text:
                    y = self._y - _PADDING - _CELL_SIZE * (1 + number * _LEADING)
                    self._write(x + indent, y, text, cell.font, size, cell.colour)
            x += width
        self._y -= _height(row)

    def finish(self) -> bytes:
        self._end_page()
        self._canvas.save()
        return self._output.getvalue()


def _height(row: Sequence[Sequence[object]]) -> float:
    return max(map(len, row)) * _CELL_SIZE * _LEADING + _PADDING
