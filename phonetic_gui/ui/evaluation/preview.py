"""The pairs as they were understood, before anything is scored."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from phonetic_gui.evaluation.pairs.pair_set import PairSet
from phonetic_gui.ui.evaluation.pickers import Pickers
from phonetic_gui.ui.widgets.basics import button, column, heading, hint, row
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import said, tr


class Preview(QWidget):
    def __init__(self, swap: Callable[[], None], save: Callable[[], None]) -> None:
        super().__init__()
        self.title = heading()
        self.title.setWordWrap(True)
        self.remarks, self.pickers = hint(), Pickers()
        self.swap_button = button(tr("S&wap sides"), swap)
        self.save_button = button(tr("Save as files…"), save)
        self.pairs = Table(tr("Pairs"), [tr("Misspelling"), tr("Correct word")], [30])
        self.unpaired = Table(tr("Not paired"), [tr("Not paired"), tr("File"), tr("Line"), tr("Reason")], [30, 24, 8])
        top = row(self.title, self.swap_button, self.save_button)
        top.setStretch(0, 1)
        layout = column(top, self.pickers, self.remarks, self.pairs, self.unpaired, margin=10)
        layout.setStretch(3, 3)
        layout.setStretch(4, 1)
        self.setLayout(layout)

    def show_pairs(self, data: PairSet) -> None:
        self.title.setText(tr("{name} · pairs: {count}", name=data.title, count=len(data.pairs)))
        self.remarks.setText(" ".join(map(said, data.remarks())))
        self.remarks.setVisible(bool(data.remarks()))
        self.pickers.show_pairs(data)
        self.swap_button.setVisible(bool(data.typed_side))
        self.save_button.setVisible(not data.typed_side)
        self.pairs.show_rows(len(data.pairs), lambda at: (data.pairs[at].typed, data.pairs[at].correct))

        def unpaired(at: int) -> tuple[str, ...]:
            each = data.unpaired[at]
            return each.text[:200], each.file, str(each.line), each.reason

        self.unpaired.show_rows(len(data.unpaired), unpaired)
        self.unpaired.setVisible(bool(data.unpaired))
