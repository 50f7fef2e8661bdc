"""The sortable table of scores, and its charts."""

from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QFont, QPainter
from PySide6.QtWidgets import (
    QGridLayout,
    QHeaderView,
    QScrollArea,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
)

from phonetic_gui.evaluation import summaries
from phonetic_gui.evaluation.main_findings import main_findings
from phonetic_gui.evaluation.metrics import ABOUT_INTERVALS, DEFINITIONS, TITLES
from phonetic_gui.evaluation.reports.charts import main_chart, result_charts
from phonetic_gui.evaluation.results import Results
from phonetic_gui.ui.evaluation.chart_view import ChartView
from phonetic_gui.ui.widgets.basics import column, heading, hint, holding, label, named
from phonetic_gui.ui.widgets.tables import Index, style_table
from phonetic_gui.ui.widgets.translation import said, tr


class _Number(QTableWidgetItem):
    def __init__(self, figure: str, interval: str) -> None:
        super().__init__("\n".join(map(said, filter(None, (figure, interval)))))
        self.setData(Qt.ItemDataRole.UserRole, float(figure))

    def __lt__(self, other: QTableWidgetItem) -> bool:
        return bool(self.data(Qt.ItemDataRole.UserRole) < other.data(Qt.ItemDataRole.UserRole))


class _WithInterval(QStyledItemDelegate):
    """Draws a cell's second line, the interval, small and quiet."""

    def displayText(self, value: object, locale: QLocale | QLocale.Language) -> str:
        return str(value).split("\n")[0]

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        option.displayAlignment = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        font = QFont(option.font)
        font.setPointSizeF(0.82 * font.pointSizeF())
        selected = option.state & QStyle.StateFlag.State_Selected
        painter.save()
        painter.setFont(font)
        painter.setPen((option.palette.highlightedText() if selected else option.palette.placeholderText()).color())
        interval = str(index.data()).partition("\n")[2]
        painter.drawText(option.rect.adjusted(3, 0, 0, -3), Qt.AlignmentFlag.AlignBottom, interval)
        painter.restore()


class Scores(QScrollArea):
    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        named(self, tr("Scores")).setFrameShape(QScrollArea.Shape.NoFrame)
        self.chart = ChartView(tr("Right word first"))
        self.headline = hint()
        self.verdicts = label(wrap=True)
        self.table = QTableWidget(0, len(summaries.SCORE_HEADER))
        style_table(self.table, tr("Scores"))
        self.table.setHorizontalHeaderLabels([said(title) for title in summaries.SCORE_HEADER])
        self.table.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().height() + 2)
        self.table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.table.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        header = self.table.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        header.setMinimumSectionSize(self.fontMetrics().horizontalAdvance("0.000–0.000"))
        self.table.setMinimumWidth(round(9.6 * header.minimumSectionSize()))
        self.table.setItemDelegate(_WithInterval(self.table))
        header.setSortIndicator(-1, Qt.SortOrder.DescendingOrder)
        for place, definition in enumerate(DEFINITIONS.values(), 1):
            if title := self.table.horizontalHeaderItem(place):
                title.setToolTip(said(definition))
        names = [*(said(TITLES[name]) for name in ("recall", "precision", "f_measure")), tr("Top-k curve")]
        self.charts = [ChartView(name) for name in names]
        grid = QGridLayout()
        for place, chart in enumerate(self.charts):
            grid.addWidget(chart, *divmod(place, 2))
        opening = self.chart, heading(tr("Main findings")), self.verdicts
        self.setWidget(
            holding(column(*opening, self.headline, self.table, hint(said(ABOUT_INTERVALS)), grid, margin=10))
        )

    def show_results(self, results: Results) -> None:
        settings = (f"{said(name)}: {said(value)}." for name, value in summaries.settings_rows(results.settings)[1:])
        self.headline.setText(" ".join([said(summaries.headline(results)), *settings]))
        self.verdicts.setText("\n".join(f"{at}. {said(each)}" for at, each in enumerate(main_findings(results), 1)))
        self.chart.show_chart(main_chart(results), max(110, 60 + 19 * len(results.scores)))
        self.table.setSortingEnabled(False)
        self.table.setRowCount(len(results.scores))
        for row, score in enumerate(results.scores):
            title, *values = summaries.score_row(score)
            self.table.setItem(row, 0, QTableWidgetItem(said(title)))
            for place, texts in enumerate(zip(values, summaries.interval_row(score)[1:], strict=True), 1):
                self.table.setItem(row, place, _Number(*texts))
        self.table.setSortingEnabled(True)
        self.table.setFixedHeight(
            self.table.verticalHeader().length() + self.table.horizontalHeader().sizeHint().height() + 4
        )
        for view, chart in zip(self.charts, result_charts(results), strict=True):
            view.show_chart(chart, max(180, 60 + 19 * len(results.scores)))
