"""A strip that tells the user something without interrupting them."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame

from phonetic_gui.ui.widgets.basics import button, label, menu_text, named, row
from phonetic_gui.ui.widgets.translation import said, tr


class Notice(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("notice")
        self.message = label(wrap=True)
        self._act: Callable[[], Any] = self.hide
        self.offer = button("", self._accept)
        self.offer.hide()
        self.dismiss = button(tr("Dismiss"), self.hide)
        for each in (self.offer, self.dismiss):
            # A click here must not take the keyboard from the text.
            each.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        layout = row(self.message, self.offer, self.dismiss, margin=6)
        layout.setStretch(0, 1)
        layout.setContentsMargins(12, 6, 6, 6)
        self.setLayout(layout)
        self.hide()

    def tell(self, text: str, offer: str = "", act: Callable[[], Any] | None = None) -> None:
        self.message.setText(said(text))
        named(self.offer, offer).setText(menu_text(offer))
        self.offer.setVisible(act is not None)
        self._act = act or self.hide
        self.show()

    def _accept(self) -> None:
        self.hide()
        self._act()
