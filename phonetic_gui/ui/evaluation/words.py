"""What one algorithm made of each word."""

import numpy as np
from PySide6.QtWidgets import QComboBox, QWidget

from phonetic_gui.evaluation.results import Results
from phonetic_gui.ui.widgets.basics import STRETCH, column, hint, named, row
from phonetic_gui.ui.widgets.choice import Choice
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import said, tr

_CONTRAST = 3


class Words(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._results: Results | None = None
        self.algorithm, self.other = named(Choice(), tr("Algorithm")), named(Choice(), tr("The other algorithm"))
        self.filter = named(Choice(), tr("Which words"))
        self.filter.addItems([tr("All words"), tr("Misses"), tr("Correct word not first"), tr("First, but not by…")])
        self.count = hint(wrap=False)
        header = tr("Misspelling"), tr("Correct word"), tr("Rank"), tr("Set size"), tr("Suggestions")
        self.table = Table(tr("Words"), header, [17, 17, 6, 6])
        self.setLayout(column(row(self.algorithm, self.filter, self.other, self.count, STRETCH), self.table, margin=10))
        for box in (self.algorithm, self.filter, self.other):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
            box.activated.connect(self._fill)

    def show_results(self, results: Results) -> None:
        self._results = results
        for place, box in enumerate((self.algorithm, self.other)):
            chosen = box.currentText()
            box.clear()
            box.addItems([said(each.title) for each in results.algorithms])
            box.setCurrentIndex(min(place, box.count() - 1))
            box.setCurrentText(chosen)
        self._fill()

    def _fill(self) -> None:
        if (results := self._results) is None:
            return
        pairs, kind = results.data.pairs, self.filter.currentIndex()
        own, other = (results.predictions[box.currentIndex()] for box in (self.algorithm, self.other))
        if kind == _CONTRAST:
            shown = results.got_only_by(self.algorithm.currentIndex(), self.other.currentIndex())
        else:
            shown = np.flatnonzero((own.ranks >= 0, ~own.hits, own.ranks != 1)[kind]).tolist()
        predictions = other if kind == _CONTRAST else own

        def cells(place: int) -> tuple[str, ...]:
            at = shown[place]
            return (
                pairs[at].typed,
                pairs[at].correct,
                str(predictions.ranks[at] or "–"),
                str(predictions.set_sizes[at]),
                predictions.listing(at),
            )

        self.table.show_rows(len(shown), cells)
        self.other.setVisible(kind == _CONTRAST)
        count = tr("{shown} of {total}", shown=len(shown), total=len(pairs))
        self.count.setText(
            tr("{count}, with the suggestions of {algorithm}", count=count, algorithm=self.other.currentText())
            if kind == _CONTRAST
            else count
        )
