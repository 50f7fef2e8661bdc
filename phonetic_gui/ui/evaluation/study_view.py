"""The thesis's study: its charts, and the table behind them."""

from PySide6.QtWidgets import QScrollArea

from phonetic_gui.evaluation import summaries
from phonetic_gui.evaluation.reports.charts import study_bars
from phonetic_gui.evaluation.study import SIZES, Study
from phonetic_gui.ui.evaluation.chart_view import ChartView
from phonetic_gui.ui.widgets.basics import column, hint, holding, named
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import said, tr

_CHARTS = [(measure, size) for measure in ("recall", "f_measure") for size in SIZES]


class StudyView(QScrollArea):
    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        named(self, tr("Study")).setFrameShape(QScrollArea.Shape.NoFrame)
        self.charts = [ChartView(tr("Chart")) for _ in _CHARTS]
        self.table = Table(tr("Study"), summaries.STUDY_HEADER, [16, 5, 17, 14, 7, 14, 7, 14])
        self.table.setMinimumHeight(380)
        self.setWidget(holding(column(hint(said(summaries.ABOUT_SPREAD)), *self.charts, self.table, margin=10)))

    def show_study(self, study: Study) -> None:
        for view, (measure, size) in zip(self.charts, _CHARTS, strict=True):
            view.show_chart(study_bars(study, measure, size), max(190, 40 + 14 * len(study.algorithms)))
        self.table.show_list(summaries.study_rows(study))
