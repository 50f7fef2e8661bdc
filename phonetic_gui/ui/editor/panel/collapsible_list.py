"""A count in the panel, with its list shown on request."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from phonetic_gui.ui.widgets.basics import button, column, hint, row
from phonetic_gui.ui.widgets.translation import tr


class CollapsibleList(QWidget):
    toggled = Signal(bool)

    def __init__(self, name: str, body: QWidget) -> None:
        super().__init__()
        self._body = body
        self.summary = hint()
        self.toggle = button(tr("Show"), lambda: self.set_open(not self.is_open))
        self.toggle.setAccessibleDescription(name)
        body.hide()
        top = row(self.summary, self.toggle)
        top.setStretch(0, 1)
        self.setLayout(column(top, body))

    @property
    def is_open(self) -> bool:
        return not self._body.isHidden()

    def set_open(self, is_open: bool) -> None:
        self._body.setVisible(is_open)
        self.toggle.setText(tr("Hide") if is_open else tr("Show"))
        self.toggled.emit(is_open)
