"""Room between lines, and above the first line of a document's part.

`QPlainTextEdit` ignores line height, and `QTextEdit`, which heeds it, lays a whole book out before it can scroll.
"""

from collections.abc import Mapping

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QFontMetricsF, QTextBlock, QTextDocument
from PySide6.QtWidgets import QPlainTextDocumentLayout

# All in heights of a line.
_ABOVE_AND_BELOW = 0.2
_AFTER_A_PARAGRAPH = 0.45
_FOR_A_LABEL = 1.5


class SpacedLayout(QPlainTextDocumentLayout):
    def __init__(self, document: QTextDocument) -> None:
        super().__init__(document)
        self.labels: Mapping[int, str] = {}
        """By the number of the block. A text that has some is made of paragraphs, with no blank lines between."""
        self.extra_leading = 0.0
        self.measure()

    def measure(self) -> None:
        self.line_height = QFontMetricsF(self.document().defaultFont()).height()
        self.padding = max(1, round((_ABOVE_AND_BELOW + self.extra_leading / 2) * self.line_height))

    def blockBoundingRect(self, block: QTextBlock) -> QRectF:
        """Qt asks this before it uses a block's lines, and has just put the first at 0 if they are new."""
        rect = super().blockBoundingRect(block)
        if rect.isEmpty():
            return rect
        layout = block.layout()
        if (line := layout.lineAt(0)).y() == 0:
            top = round(_FOR_A_LABEL * self.line_height) if block.blockNumber() in self.labels else 0
            left, pitch = line.x(), round(self.line_height) + 2 * self.padding
            for number in range(layout.lineCount()):
                layout.lineAt(number).setPosition(QPointF(left, top + self.padding + number * pitch))
            rect = super().blockBoundingRect(block)
        return rect.adjusted(0, 0, 0, self.padding + bool(self.labels) * round(_AFTER_A_PARAGRAPH * self.line_height))
