"""Asking which synthetic errors to make."""

from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QSpinBox, QWidget

from phonetic_gui.evaluation.pairs.pair_set import MAX_PAIRS
from phonetic_gui.evaluation.pairs.synthetic import KINDS
from phonetic_gui.ui.widgets.basics import hint, label
from phonetic_gui.ui.widgets.translation import said, tr


class GenerateDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Generate errors"))
        self.kind = QComboBox()
        for name, title in KINDS.items():
            self.kind.addItem(said(title), name)
        self.count = QSpinBox(minimum=1, maximum=MAX_PAIRS, singleStep=100, value=500)
        self.seed = QSpinBox(maximum=999_999, value=1)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow(hint(tr("An error is a substitution, a deletion or a swap. The same seed gives the same errors.")))
        for text, control in ((tr("&Kind"), self.kind), (tr("&Words"), self.count), (tr("&Seed"), self.seed)):
            form.addRow(label(text, buddy=control), control)
        form.addRow(buttons)
        self.setMinimumWidth(360)
