"""Choosing encoders."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QListWidget, QListWidgetItem, QWidget

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.registry import ENCODERS
from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.ui.widgets.basics import column, label
from phonetic_gui.ui.widgets.translation import said, tr

IN_ORDER = sorted(ENCODERS, key=lambda each: (each.language, each.title))


def title_of(encoder: Encoder) -> str:
    is_usual = encoder.language == IN_ORDER[0].language
    return said(encoder.title) + ("" if is_usual else f" ({said(find_language(encoder.language).title)})")


class CodesDialog(QDialog):
    def __init__(self, parent: QWidget, usual: Encoder) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Add code columns"))
        self.encoders = QListWidget()
        for encoder in IN_ORDER:
            item = QListWidgetItem(title_of(encoder), self.encoders)
            item.setToolTip(said(encoder.summary))
            item.setCheckState(Qt.CheckState.Checked if encoder is usual else Qt.CheckState.Unchecked)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Save | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        save = buttons.button(QDialogButtonBox.StandardButton.Save)
        self.encoders.itemChanged.connect(lambda: save.setEnabled(bool(self.chosen())))
        instructions = label(tr("Save a copy of the list, with these codes of each name:"), buddy=self.encoders)
        self.setLayout(column(instructions, self.encoders, buttons, margin=12))
        self.resize(self.sizeHint().width(), 480)

    def chosen(self) -> list[Encoder]:
        return [
            each
            for place, each in enumerate(IN_ORDER)
            if self.encoders.item(place).checkState() == Qt.CheckState.Checked
        ]
