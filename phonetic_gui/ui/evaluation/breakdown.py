"""The scores by edit distance, word length, or any other column of the file."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QWidget

from phonetic_gui.evaluation import summaries
from phonetic_gui.evaluation.groupings import BUILT_IN
from phonetic_gui.evaluation.metrics import TITLES
from phonetic_gui.evaluation.results import Results, Score
from phonetic_gui.progress import Progress
from phonetic_gui.ui.widgets.basics import STRETCH, column, label, row
from phonetic_gui.ui.widgets.choice import Choice
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import said, tr
from phonetic_gui.ui.widgets.worker import Worker


def _with_intervals(group: str, scores: list[Score], measure: str) -> list[str]:
    texts = summaries.breakdown_row(group, scores, measure), summaries.breakdown_intervals(scores, measure)
    return [f"{said(text)} ({said(interval)})" if interval else text for text, interval in zip(*texts, strict=True)]


class Breakdown(QWidget):
    regrouped = Signal(object)
    """With results that have one more grouping, which the report will have too."""

    def __init__(self, worker: Worker) -> None:
        super().__init__()
        self.worker = worker
        self._results: Results | None = None
        self._groupings: list[str] = []
        self.grouping, self.measure = Choice(), Choice()
        self.measure.addItems([said(title) for title in TITLES.values()])
        self.measure.setCurrentIndex(list(TITLES).index("top1"))
        self.table = Table(tr("Groups"), [], [])
        choices = (
            label(tr("Show"), buddy=self.measure),
            self.measure,
            label(tr("by"), buddy=self.grouping),
            self.grouping,
        )
        self.setLayout(column(row(*choices, STRETCH), self.table, margin=10))
        self.grouping.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        for box in (self.grouping, self.measure):
            box.activated.connect(self._fill)

    def show_results(self, results: Results) -> None:
        self._results, self._groupings = results, list(dict.fromkeys([*BUILT_IN, *results.data.labels]))
        chosen = self.grouping.currentText()
        self.grouping.clear()
        self.grouping.addItems([said(summaries.grouping_title(each, results)) for each in self._groupings])
        self.grouping.setCurrentText(chosen)
        self._fill()

    def _fill(self) -> None:
        if not (results := self._results):
            return
        grouping, measure = self._groupings[self.grouping.currentIndex()], list(TITLES)[self.measure.currentIndex()]

        def count(_: Progress) -> tuple[Results, list[tuple[str, list[Score]]]]:
            regrouped = results.grouped_also_by(grouping)
            return regrouped, list(regrouped.breakdown(grouping).items())

        def show(found: tuple[Results, list[tuple[str, list[Score]]]]) -> None:
            self._results, groups = found
            self.table.set_header(
                summaries.breakdown_header(results, grouping), [18, 7, *[18] * len(results.algorithms)]
            )
            self.table.show_rows(len(groups), lambda at: _with_intervals(*groups[at], measure))
            self.regrouped.emit(self._results)

        self.worker.run(count, show)
