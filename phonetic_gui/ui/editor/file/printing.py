"""Printing the text as the editor shows it, without its marks."""

from collections.abc import Iterator, Mapping
from functools import partial

from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPageLayout, QPainter, QTextLayout, QTextLine, QTextOption
from PySide6.QtPrintSupport import QAbstractPrintDialog, QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import Cancelled, Progress
from phonetic_gui.ui.editor.text.typeface import TextStyle
from phonetic_gui.ui.widgets import dialogs
from phonetic_gui.ui.widgets.translation import tr

_MARGINS = QMarginsF(25, 20, 25, 15)
"""In millimetres."""
_LINE_SPACING = 1.3
# Paper is read from nearer than a screen.
_SMALLER_ON_PAPER = 0.85


def _lines(text: str, font: QFont, printer: QPrinter, width: float) -> Iterator[QTextLine]:
    layout, options = QTextLayout(text, font, printer), QTextOption()
    options.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout.setTextOption(options)
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
    layout.endLayout()
    for number in range(layout.lineCount()):  # The layout must outlive its lines.
        yield layout.lineAt(number)


def _paint(
    painter: QPainter, printer: QPrinter, text: str, labels: Mapping[int, str], style: TextStyle, progress: Progress
) -> None:
    font = style.font_at(_SMALLER_ON_PAPER * style.size, printer.logicalDpiX())
    bold, width = QFont(font), printer.width()
    bold.setBold(True)
    pitch = (_LINE_SPACING + style.extra_leading) * QFontMetricsF(font, printer).height()
    rows = max(1, int(printer.height() / pitch) - 2)
    painter.setFont(font)
    ranges, paragraphs, done, has_begun = printer.pageRanges(), text.split("\n"), 0, False
    for number, paragraph in enumerate(paragraphs):
        progress("", number / len(paragraphs))
        label = [("", font)] * bool(number) + [(labels[number], bold)] if number in labels else []
        for line in (line for each in (*label, (paragraph, font)) for line in _lines(*each, printer, width)):
            (page, row), done = divmod(done, rows), done + 1
            if not ranges.isEmpty() and not ranges.contains(page + 1):
                continue
            if row == 0:
                if has_begun:
                    printer.newPage()
                has_begun, foot = True, QRectF(0, printer.height() - pitch, width, pitch)
                painter.drawText(foot, Qt.AlignmentFlag.AlignCenter, str(page + 1))
            line.draw(painter, QPointF(0, row * pitch))


def print_on(printer: QPrinter, text: str, labels: Mapping[int, str], style: TextStyle, progress: Progress) -> None:
    """Qt lets any thread paint on a printer."""
    painter = QPainter()
    if not painter.begin(printer):
        raise PhoneticError("Cannot print to {name}.", name=printer.outputFileName() or printer.printerName())
    try:
        _paint(painter, printer, text, labels, style, progress)
    except Cancelled:
        printer.abort()
        raise
    finally:
        painter.end()


def ask_and_print(
    parent: QWidget, name: str, style: TextStyle, text: str, labels: Mapping[int, str], selection: str = ""
) -> None:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(name)
    printer.setPageMargins(_MARGINS, QPageLayout.Unit.Millimeter)
    dialog = QPrintDialog(printer, parent)
    dialog.setOption(QAbstractPrintDialog.PrintDialogOption.PrintSelection, bool(selection))
    if dialog.exec():
        given = (selection, {}) if printer.printRange() == QPrinter.PrintRange.Selection else (text, labels)
        with dialogs.reporting_errors(parent):
            dialogs.wait_for(parent, tr("Printing"), partial(print_on, printer, *given, style))
    dialog.deleteLater()
