"""Choosing the sheet and the two columns that pairs are read from."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QWidget

from phonetic_gui.evaluation.pairs.columns import ColumnChoice
from phonetic_gui.evaluation.pairs.pair_set import PairSet
from phonetic_gui.ui.widgets.basics import STRETCH, label, row
from phonetic_gui.ui.widgets.choice import Choice
from phonetic_gui.ui.widgets.translation import said, tr


class Pickers(QWidget):
    picked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._data = PairSet("")
        self.sheet, self.wrong, self.right = Choice(), Choice(), Choice()
        self._labels = {
            box: label(text, buddy=box)
            for box, text in (
                (self.sheet, tr("Sheet")),
                (self.wrong, tr("Misspellings")),
                (self.right, tr("Correct words")),
            )
        }
        self.setLayout(row(*(each for box, text in self._labels.items() for each in (text, box)), STRETCH))
        for box in self._labels:
            box.setMinimumContentsLength(11)
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.sheet.activated.connect(lambda place: self.picked.emit(ColumnChoice(str(place + 1))))
        self.wrong.activated.connect(lambda place: self._pick(wrong=place))
        self.right.activated.connect(lambda place: self._pick(right=place))

    def show_pairs(self, data: PairSet) -> None:
        """Several columns of misspellings are one more choice, after the single ones."""
        self._data, titles = data, data.layout.titles if data.layout else []
        for box, items in ((self.sheet, data.sheets), (self.wrong, titles), (self.right, titles)):
            box.clear()
            box.addItems([said(each) or "–" for each in items])
            for each in (box, self._labels[box]):
                each.setVisible(len(items) > 1)
        self.sheet.setCurrentIndex(data.sheets.index(data.sheet) if data.sheets else -1)
        if data.layout:
            for box, columns in ((self.wrong, data.layout.wrong), (self.right, data.layout.right)):
                box.addItems([", ".join(titles[at] for at in columns)] * (len(columns) > 1))
                box.setCurrentIndex(len(titles) if columns[1:] else columns[0])
        self.setVisible(len(titles) > 1 or len(data.sheets) > 1)

    def _pick(self, wrong: int | None = None, right: int | None = None) -> None:
        """Taking the other side's column swaps the two."""
        if not (layout := self._data.layout) or len(layout.titles) in (wrong, right):
            return
        if wrong is not None:
            columns = [wrong], layout.wrong[0] if wrong == layout.right[0] else layout.right[0]
        elif right is not None:
            columns = [at for at in layout.wrong if at != right] or layout.right[:1], right
        sheet = str(self.sheet.currentIndex() + 1)
        self.picked.emit(ColumnChoice(sheet, [str(at + 1) for at in columns[0]], str(columns[1] + 1)))
