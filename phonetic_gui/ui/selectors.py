"""The toolbar: which language, and which algorithm."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QSizePolicy, QToolBar

from phonetic_gui.dictionary.languages import LANGUAGES
from phonetic_gui.spelling.catalogue import DEFAULT_ALGORITHM, algorithms_for
from phonetic_gui.ui.translation import said, tr
from phonetic_gui.ui.widgets import hint, label
from phonetic_gui.ui.workspace import Workspace


class Selectors(QToolBar):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(tr("Language and algorithm"), movable=False)
        self.toggleViewAction().setVisible(False)
        self._workspace = workspace
        self.language = QComboBox()
        self.language.addItems([said(language.title) for language in LANGUAGES])
        self.algorithm = QComboBox(maxVisibleItems=30)
        self.algorithm.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.summary = hint(wrap=False)
        self.summary.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.summary.setMinimumWidth(1)
        self.summary.setIndent(6)
        algorithm_label = label(tr("Algo&rithm"), buddy=self.algorithm)
        algorithm_label.setIndent(12)
        language_label = label(tr("&Language"), buddy=self.language)
        for widget in (language_label, self.language, algorithm_label, self.algorithm, self.summary):
            self.addWidget(widget)
        self.language.activated.connect(lambda number: workspace.set_language(LANGUAGES[number]))
        self.algorithm.activated.connect(lambda: workspace.set_algorithm(self.algorithm.currentData()))
        workspace.language_changed.connect(self._show_language)
        workspace.algorithm_changed.connect(self._show_algorithm)
        self._show_language()

    def _show_language(self) -> None:
        self.language.setCurrentIndex(LANGUAGES.index(self._workspace.language))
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
            self.algorithm.setItemData(self.algorithm.count() - 1, said(algorithm.summary), Qt.ItemDataRole.ToolTipRole)
        self._show_algorithm()

    def _show_algorithm(self) -> None:
        self.algorithm.setCurrentIndex(self.algorithm.findData(self._workspace.algorithm.name))
        self.summary.setText(said(self._workspace.algorithm.summary))
