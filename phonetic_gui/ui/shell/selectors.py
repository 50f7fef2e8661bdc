"""The toolbar: which language, and which algorithm."""

from collections.abc import Collection
from enum import Enum, auto

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QComboBox, QSizePolicy, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QToolBar

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.matching.catalogue import DEFAULT_ALGORITHM, algorithms_for
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import hint, label, named
from phonetic_gui.ui.widgets.choice import Choice
from phonetic_gui.ui.widgets.tables import Index
from phonetic_gui.ui.widgets.theme import colours
from phonetic_gui.ui.widgets.translation import said, tr

_SUMMARY = Qt.ItemDataRole.StatusTipRole


class Selector(Enum):
    LANGUAGE = auto()
    SECOND_LANGUAGE = auto()
    ALGORITHM = auto()


class _WithSummary(QStyledItemDelegate):
    """In the open list, each algorithm's name is followed by what it is good for."""

    def __init__(self, box: QComboBox) -> None:
        super().__init__(box)
        self._name_width = 20 * box.fontMetrics().horizontalAdvance("n")

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        summary, metrics = index.data(_SUMMARY), option.fontMetrics
        return (
            QSize(self._name_width + metrics.horizontalAdvance(summary) + 16, metrics.height() + 7)
            if summary
            else QSize(0, 9)
        )

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        area, selected = option.rect, option.state & QStyle.StateFlag.State_Selected
        painter.save()
        if summary := index.data(_SUMMARY):
            painter.setPen(QColor(colours().on_accent if selected else colours().quiet))
            painter.drawText(area.adjusted(self._name_width, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, summary)
        else:
            painter.setPen(QColor(colours().border))
            painter.drawLine(area.left(), area.center().y(), area.right(), area.center().y())
        painter.restore()


class Selectors(QToolBar):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(tr("Language and algorithm"), movable=False)
        self.toggleViewAction().setVisible(False)
        self._workspace = workspace
        self.language, self.second = Choice(), named(Choice(), tr("Second language"))
        self.second.setToolTip(tr("For a text that mixes two languages"))
        self._seconds: list[Language | None] = []
        for box in (self.language, self.second):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.algorithm = Choice()
        self.algorithm.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.algorithm.setItemDelegate(_WithSummary(self.algorithm))
        self.summary = hint(wrap=False)
        self.summary.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.summary.setMinimumWidth(1)
        self.summary.setIndent(6)
        algorithm_label = label(tr("Algo&rithm"), buddy=self.algorithm)
        algorithm_label.setIndent(12)
        language_label = label(tr("&Language"), buddy=self.language)
        parts = {
            Selector.LANGUAGE: (language_label, self.language),
            Selector.SECOND_LANGUAGE: (self.second,),
            Selector.ALGORITHM: (algorithm_label, self.algorithm, self.summary),
        }
        self._items = {self.addWidget(widget): selector for selector, widgets in parts.items() for widget in widgets}
        self.language.activated.connect(lambda number: workspace.set_language(workspace.available[number]))
        self.second.activated.connect(lambda number: workspace.set_second(self._seconds[number]))
        workspace.languages_changed.connect(self._list_languages)
        self.algorithm.activated.connect(lambda: workspace.set_algorithm(self.algorithm.currentData()))
        workspace.language_changed.connect(self._show_language)
        workspace.algorithm_changed.connect(self._show_algorithm)
        self._show_language()

    def show_only(self, wanted: Collection[Selector]) -> None:
        """The bar keeps its height, or the tabs would move from under the pointer."""
        self.setMinimumHeight(max(self.minimumHeight(), self.sizeHint().height()))
        for item, selector in self._items.items():
            item.setVisible(selector in wanted)

    def _list_languages(self) -> None:
        workspace = self._workspace
        self._seconds = [None, *(each for each in workspace.available if each is not workspace.language)]
        self.language.clear()
        self.language.addItems([said(each.title) for each in workspace.available])
        self.language.setCurrentText(said(workspace.language.title))
        self.second.clear()
        self.second.addItems(
            [tr("and {language}", language=each.title) if each else tr("no second language") for each in self._seconds]
        )
        self.second.setCurrentIndex(self._seconds.index(workspace.second) if workspace.second in self._seconds else 0)

    def _show_language(self) -> None:
        self._list_languages()
        self.algorithm.clear()
        group = 0
        for algorithm in algorithms_for(self._workspace.language):
            previous, group = (
                group,
                0 if algorithm.name == DEFAULT_ALGORITHM else 1 if algorithm.in_thesis else 2,
            )
            if group != previous:
                self.algorithm.insertSeparator(self.algorithm.count())
            self.algorithm.addItem(said(algorithm.title), algorithm.name)
            self.algorithm.setItemData(self.algorithm.count() - 1, said(algorithm.summary), _SUMMARY)
        self.algorithm.view().setMinimumWidth(self.algorithm.view().sizeHintForColumn(0))
        self._show_algorithm()

    def _show_algorithm(self) -> None:
        self.algorithm.setCurrentIndex(self.algorithm.findData(self._workspace.algorithm.name))
        self.summary.setText(said(self._workspace.algorithm.summary))
