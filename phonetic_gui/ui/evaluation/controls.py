"""The side bar's settings: which dictionary, which algorithms, and how far a match may be."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QListWidget, QListWidgetItem, QWidget

from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.files.user_data import StoredList
from phonetic_gui.matching.catalogue import Algorithm, algorithms_for, chosen_algorithms
from phonetic_gui.progress import Progress
from phonetic_gui.ui.shell.file_chooser import FileChooser, word_list_files
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import column, label
from phonetic_gui.ui.widgets.choice import Choice
from phonetic_gui.ui.widgets.translation import said, tr

_LIMITS = (None, 0, 1, 2, 3, 4, 5)


class Controls(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._chooser = FileChooser(self, workspace, "word lists")
        self._workspace = workspace
        self._file: Path | None = None
        self._sources: list[StoredList | Path | None] = []
        self._source: StoredList | Path | None = None
        self.dictionary = Choice()
        self.dictionary.setMinimumContentsLength(12)
        self.dictionary.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.algorithms = QListWidget()
        self.algorithms.setSpacing(1)
        self.limit = Choice()
        self.limit.addItems([tr("As published"), tr("None"), *(tr("{count} for all", count=n) for n in _LIMITS[2:])])
        self.limit.setToolTip(
            tr("The most edits between a word and its match by code. As published, only Meta-Soundex has a limit: 3.")
        )
        layout = column()
        layout.setSpacing(4)
        for text, control in (
            (tr("&Dictionary"), self.dictionary),
            (tr("Al&gorithms"), self.algorithms),
            (tr("Distance li&mit"), self.limit),
        ):
            layout.addSpacing(4)
            layout.addWidget(label(text, buddy=control))
            layout.addWidget(control)
        self.setLayout(layout)
        self.dictionary.activated.connect(self._choose_dictionary)
        workspace.speller_changed.connect(self._list_dictionaries)
        workspace.language_changed.connect(self._list_algorithms)
        self._list_dictionaries()
        self._list_algorithms()

    def _list_dictionaries(self) -> None:
        stored = self._workspace.word_lists()
        self._sources = [None, *stored, *filter(None, [self._file])]
        self._source = self._source if self._source in self._sources else None
        self.dictionary.clear()
        self.dictionary.addItems(
            [each.name if each else said(self._workspace.language.title) for each in self._sources]
        )
        self.dictionary.addItem(tr("Other word list…"))
        self.dictionary.setCurrentIndex(self._sources.index(self._source))

    def _choose_dictionary(self, place: int) -> None:
        if place < len(self._sources):
            self._source = self._sources[place]
        elif path := self._chooser.to_open(tr("Choose a word list"), word_list_files()):
            self._source = self._file = path
        self._list_dictionaries()

    def _list_algorithms(self) -> None:
        self._offered = algorithms_for(self._workspace.language)
        usual = chosen_algorithms([], self._workspace.language)
        self.algorithms.clear()
        for algorithm in self._offered:
            item = QListWidgetItem(said(algorithm.title), self.algorithms)
            item.setToolTip(said(algorithm.summary))
            item.setCheckState(Qt.CheckState.Checked if algorithm in usual else Qt.CheckState.Unchecked)

    def chosen(self) -> list[Algorithm]:
        ticks = (self.algorithms.item(place).checkState() for place in range(self.algorithms.count()))
        return [each for each, tick in zip(self._offered, ticks, strict=True) if tick == Qt.CheckState.Checked]

    def max_distance(self) -> int | None:
        return _LIMITS[self.limit.currentIndex()]

    def lexicon(self) -> Callable[[Progress], Lexicon]:
        """What a worker calls to open the chosen dictionary."""
        library, language, source = self._workspace.library, self._workspace.language, self._source
        if isinstance(source, Path):
            return lambda progress: library.from_file(source, language, progress)
        return lambda _: library.imported(source, language) if source else library.bundled(language)
