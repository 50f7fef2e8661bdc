"""The steps of the job, down the side of the tab, with the next one standing out."""

from collections.abc import Sequence

from PySide6.QtWidgets import QLayout, QPushButton, QWidget

from phonetic_gui.ui.widgets.basics import STRETCH, column, heading


class Steps(QWidget):
    def __init__(self, steps: Sequence[tuple[str, Sequence[QWidget | QLayout]]], others: Sequence[QWidget]) -> None:
        """Each step is a title and its controls. `others` go at the foot."""
        super().__init__()
        self._titles = [title for title, _ in steps]
        self.headings = [heading(scale=1) for _ in steps]
        self._next: QPushButton | None = None
        layout = column()
        for title, (_, controls) in zip(self.headings, steps, strict=True):
            layout.addLayout(step := column(title, *controls))
            step.setSpacing(3)
            layout.addSpacing(3)
        self.setLayout(column(layout, STRETCH, *others))
        self.show_next(0, None)
        self.setFixedWidth(max(self.sizeHint().width(), 200) + 10)

    def show_next(self, step: int, button: QPushButton | None) -> None:
        for number, (label, title) in enumerate(zip(self.headings, self._titles, strict=True)):
            label.setText(f"{number + 1}. {title}" + " ✓" * (number < step))
            label.setEnabled(number <= step)
        for each in filter(None, {self._next, button}):
            each.setProperty("primary", each is button)
            each.style().unpolish(each)
            each.style().polish(each)
        self._next = button
