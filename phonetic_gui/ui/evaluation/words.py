"""What one algorithm made of each word."""

import numpy as np
from PySide6.QtWidgets import QComboBox, QWidget

from phonetic_gui.evaluation.scoring import Results
from phonetic_gui.ui.widgets.basics import STRETCH, column, hint, named, row
from phonetic_gui.ui.widgets.choice import Choice
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import said, tr


class Words(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._results: Results | None = None
        self.algorithm = named(Choice(), tr("Algorithm"))
        self.algorithm.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.filter = named(Choice(), tr("Which words"))
        self.filter.addItems([tr("All words"), tr("Misses"), tr("Correct word not first")])
        self.count = hint(wrap=False)
        header = tr("Misspelling"), tr("Correct word"), tr("Rank"), tr("Set size"), tr("Suggestions")
        self.table = Table(tr("Words"), header, [17, 17, 6, 6])
        self.setLayout(column(row(self.algorithm, self.filter, self.count, STRETCH), self.table, margin=10))
        self.algorithm.activated.connect(self._fill)
        self.filter.activated.connect(self._fill)

    def show_results(self, results: Results) -> None:
        self._results = results
        chosen = self.algorithm.currentText()
        self.algorithm.clear()
        self.algorithm.addItems([said(score.algorithm.title) for score in results.scores])
        self.algorithm.setCurrentText(chosen)
        self._fill()

    def _fill(self) -> None:
        if self._results is None:
            return
        score, pairs = self._results.scores[self.algorithm.currentIndex()], self._results.data.pairs
        shown = np.flatnonzero((score.ranks >= 0, ~score.hits, score.ranks != 1)[self.filter.currentIndex()])

        def cells(place: int) -> tuple[str, ...]:
            at = int(shown[place])
            return (
                pairs[at].typed,
                pairs[at].correct,
                str(score.ranks[at] or "–"),
                str(score.set_sizes[at]),
                score.listing(at),
            )

        self.table.show_rows(len(shown), cells)
        self.count.setText(tr("{shown} of {total}", shown=len(shown), total=len(pairs)))
