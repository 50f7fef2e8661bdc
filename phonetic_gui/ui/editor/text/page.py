"""How the text looks: a centred column of spaced lines, with a label over each part of a document."""

from collections.abc import Mapping

from PySide6.QtCore import QCoreApplication, QEvent, QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPalette,
    QResizeEvent,
    QTextCursor,
    QTextDocument,
    QWheelEvent,
)
from PySide6.QtWidgets import QFrame, QPlainTextEdit, QWidget

from phonetic_gui.ui.editor.text.spacing import SpacedLayout
from phonetic_gui.ui.widgets.theme import colours, page_colour

PARAGRAPH_END = "\u2029"
_MARGIN = 28
_CHARACTERS_A_LINE = 76
_TYPICAL_TEXT = "The quick brown fox jumps over the lazy dog, and then it is tired. "
_LABEL_SIZE = 0.72


class _Margins(QWidget):
    """Behind the column. The wheel and a click do here what they would beside the text."""

    def __init__(self, page: "Page") -> None:
        super().__init__(page)
        self._page = page
        self.setCursor(Qt.CursorShape.IBeamCursor)
        self.lower()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), self._page.palette().color(QPalette.ColorRole.Base))

    def wheelEvent(self, event: QWheelEvent) -> None:
        QCoreApplication.sendEvent(self._page.viewport(), event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        page = self._page
        page.setFocus()
        page.setTextCursor(page.cursorForPosition(page.on_a_line(page.viewport().mapFrom(page, event.pos()))))


class Page(QPlainTextEdit):
    def __init__(self) -> None:
        super().__init__()
        document = QTextDocument(self)
        document.setDocumentMargin(_MARGIN)
        document.clearUndoRedoStacks()  # Qt counts the margin as an edit.
        document.setModified(False)
        self.has_formats = False
        self._tint = ""
        self._layout = SpacedLayout(document)
        document.setDocumentLayout(self._layout)
        self._margins = _Margins(self)
        self.setDocument(document)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setCursorWidth(2)
        # A scroll bar that comes and goes makes Qt lay the text out again.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    @property
    def labels(self) -> Mapping[int, str]:
        """By the number of the line, from 0."""
        return self._layout.labels

    def set_labels(self, labels: Mapping[int, str]) -> None:
        if labels != (old := self._layout.labels):
            self._layout.labels = labels
            if bool(old) != bool(labels):
                self._lay_out_again()
            # The room above a label has moved with its line, except where the edit was.
            shift, document = max(labels, default=0) - max(old, default=0), self.document()
            for line in {*labels, *old, *(line + shift for line in old)}:
                if (block := document.findBlockByNumber(line)).isValid():
                    block.clearLayout()
            self._layout.requestUpdate()

    def set_look(self, font: QFont, extra_leading: float, tint: str) -> None:
        self._tint = tint
        self._follow_theme()
        if extra_leading != self._layout.extra_leading:
            self._layout.extra_leading = extra_leading
            self._lay_out_again()
        self.setFont(font)

    def _follow_theme(self) -> None:
        if (colour := page_colour(self._tint)) != self.palette().color(QPalette.ColorRole.Base):
            palette = QPalette()
            palette.setColor(QPalette.ColorRole.Base, colour)
            self.setPalette(palette)

    def scroll_to(self, position: int) -> None:
        """Near the top, with the caret left where it is."""
        block = self.document().findBlock(position)
        self.blockBoundingGeometry(block)  # Lays it out.
        line = block.layout().lineForTextPosition(position - block.position())
        self.verticalScrollBar().setValue(block.firstLineNumber() + (line.lineNumber() if line.isValid() else 0) - 1)

    def raw_text(self) -> str:
        """Unlike `toPlainText`, this keeps no-break spaces."""
        return self.document().toRawText().replace(PARAGRAPH_END, "\n")

    def selecting(self, start: int, end: int) -> QTextCursor:
        cursor = QTextCursor(self.document())
        cursor.setPosition(start)
        cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _lay_out_again(self) -> None:
        self._layout.measure()
        self._layout.documentChanged(0, 0, self.document().characterCount())
        self._layout.requestUpdate()

    def _centre(self) -> None:
        character = self.fontMetrics().horizontalAdvance(_TYPICAL_TEXT) / len(_TYPICAL_TEXT)
        room = self.width() - self.verticalScrollBar().sizeHint().width()
        side = max(0, round((room - _CHARACTERS_A_LINE * character) / 2) - _MARGIN)
        self._margins.resize(self.size())
        if side != self.viewportMargins().left():
            self.setViewportMargins(side, 0, side, 0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._centre()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange):
            self._follow_theme()
        elif event.type() == QEvent.Type.FontChange:
            self._lay_out_again()
            self._centre()
            self.setTabStopDistance(4 * self.fontMetrics().horizontalAdvance("n"))

    def on_a_line(self, point: QPoint) -> QPoint:
        """Qt takes a point between two lines for the end of the first."""
        cursor = self.cursorForPosition(point)
        block, layout = cursor.block(), cursor.block().layout()
        top = self.blockBoundingGeometry(block).translated(self.contentOffset()).top()
        near = layout.lineForTextPosition(cursor.positionInBlock()).lineNumber()
        middles = (top + layout.lineAt(number).rect().center().y() for number in {max(0, near - 1), near})
        middle = min(middles, key=lambda each: abs(each - point.y()))
        reach = self._layout.line_height + self._layout.padding
        is_between = abs(middle - point.y()) < reach and self.viewport().rect().contains(1, point.y())
        return QPoint(point.x(), round(middle)) if is_between else point

    def _aimed(self, event: QMouseEvent) -> QMouseEvent:
        place = QPointF(self.on_a_line(event.position().toPoint()))
        return QMouseEvent(
            event.type(), place, event.globalPosition(), event.button(), event.buttons(), event.modifiers()
        )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(self._aimed(event))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(self._aimed(event))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(self._aimed(event))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        super().mouseDoubleClickEvent(self._aimed(event))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        block = self.firstVisibleBlock()
        while self.labels and block.isValid():
            area = self.blockBoundingGeometry(block).translated(self.contentOffset())
            if area.top() > event.rect().bottom():
                break
            if label := self.labels.get(block.blockNumber()):
                self._draw_label(label, area.top() + block.layout().lineAt(0).y() - self._layout.padding)
            block = block.next()

    def _draw_label(self, label: str, bottom: float) -> None:
        font, height = self.window().font(), self._layout.line_height
        font.setPointSizeF(_LABEL_SIZE * self.font().pointSizeF())
        font.setBold(True)
        area = QRectF(_MARGIN, bottom - height, self.viewport().width() - 2 * _MARGIN, height)
        with QPainter(self.viewport()) as painter:
            painter.setFont(font)
            painter.setPen(QColor(colours().quiet))
            painter.drawText(area, Qt.AlignmentFlag.AlignVCenter, label)
            left = area.left() + painter.fontMetrics().horizontalAdvance(label) + height / 2
            painter.fillRect(QRectF(left, round(area.center().y()), area.right() - left, 1), QColor(colours().border))
