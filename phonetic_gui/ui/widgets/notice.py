"""A strip that tells the user something without interrupting them."""

from collections.abc import Callable
from typing import Any

from PySide6.QtWidgets import QFrame, QPushButton

from phonetic_gui.ui.widgets.basics import button, label, menu_text, named, row
from phonetic_gui.ui.widgets.translation import said, tr


class Notice(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("notice")
        self.message = label(wrap=True)
        self._acts: dict[QPushButton, Callable[[], Any]] = {}
        self.offer = button("", lambda: self._accept(self.offer))
        self.other_offer = button("", lambda: self._accept(self.other_offer))
        self.dismiss = button(tr("Dismiss"), self.hide)
        layout = row(self.message, self.offer, self.other_offer, self.dismiss, margin=6)
        layout.setStretch(0, 1)
        layout.setContentsMargins(12, 6, 6, 6)
        self.setLayout(layout)
        self.tell("")

    def _set_offer(self, offer: QPushButton, text: str, act: Callable[[], Any] | None) -> None:
        named(offer, text).setText(menu_text(text))
        offer.setHidden(act is None)
        self._acts[offer] = act or self.hide

    def tell(self, text: str, offer: str = "", act: Callable[[], Any] | None = None) -> None:
        self.message.setText(said(text))
        self._set_offer(self.offer, offer, act)
        self.also_offer("", None, tr("Dismiss"))
        self.setHidden(not text)

    def also_offer(self, offer: str, act: Callable[[], Any] | None, instead_of_dismiss: str) -> None:
        self._set_offer(self.other_offer, offer, act)
        named(self.dismiss, instead_of_dismiss).setText(instead_of_dismiss)

    def _accept(self, offer: QPushButton) -> None:
        self.hide()
        self._acts[offer]()
