"""A tab that is made when it is first shown, so that it costs nothing at launch."""

from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from phonetic_gui.ui.widgets.basics import column

Content = TypeVar("Content", bound=QWidget)


class LazyPage(QWidget, Generic[Content]):
    def __init__(self, make: Callable[[], Content]) -> None:
        super().__init__()
        self._make = make
        self._layout = column()
        self.setLayout(self._layout)
        self._content: Content | None = None

    def content(self) -> Content:
        if self._content is None:
            self._content = self._make()
            self._layout.addWidget(self._content)
        return self._content

    def showEvent(self, event: QShowEvent) -> None:
        self.content().show()
        if not event.spontaneous():
            self.content().setFocus()
