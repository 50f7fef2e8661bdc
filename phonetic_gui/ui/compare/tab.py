"""The Compare tab: what every algorithm makes of a word, and how."""

from functools import partial

from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QHeaderView, QLineEdit, QSplitter, QStackedWidget, QTableWidget, QTableWidgetItem, QWidget

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH
from phonetic_gui.matching.catalogue import Algorithm, algorithms_for
from phonetic_gui.matching.comparison import WordComparison, compare
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import (
    STRETCH,
    button,
    column,
    delay,
    empty_state,
    heading,
    hint,
    holding,
    label,
    plain_tooltip,
    row,
)
from phonetic_gui.ui.widgets.tables import Table, style_table
from phonetic_gui.ui.widgets.translation import said, tr
from phonetic_gui.ui.widgets.typing import forward_typing
from phonetic_gui.ui.widgets.worker import Job

_NAME, _CODE, _OTHER_CODE, _ALIKE, _SUGGESTIONS = range(5)
_PAUSE_MILLISECONDS = 120


class CompareTab(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._algorithms: list[Algorithm] = []
        self._lookup = workspace.worker()
        # A worker of its own, so that typing does not throw away a half-built index.
        self._indexer = workspace.worker()
        self.word, self.other = (QLineEdit(maxLength=MAX_WORD_LENGTH, clearButtonEnabled=True) for _ in range(2))
        self.other.setPlaceholderText(tr("optional"))
        self.verdict = label()
        self.example_button = button(tr("Show an example"), self._show_example, primary=True)
        self._pages = QStackedWidget()
        instructions = tr(
            "Type a word to see each algorithm's code and suggestions. Add a second to ask if they sound alike."
        )
        self._pages.addWidget(empty_state(tr("How does it sound?"), instructions, self.example_button))
        self._pages.addWidget(self._make_tables())
        first, second = label(tr("&Word"), buddy=self.word), label(tr("&Compare with"), buddy=self.other)
        self.setLayout(column(row(first, self.word, second, self.other, self.verdict, STRETCH), self._pages, margin=10))
        self.setFocusProxy(self.word)

        for table in (self.table, self.steps):
            forward_typing(table, lambda: self.word)
        pause = delay(self, _PAUSE_MILLISECONDS, self._look_up)
        for field in (self.word, self.other):
            field.setMinimumWidth(200)
            field.textChanged.connect(lambda: pause.start())
        self.table.itemSelectionChanged.connect(self._show_steps)
        workspace.speller_changed.connect(self._list_algorithms)
        workspace.algorithm_changed.connect(lambda: self._look_up() if self.isVisible() else None)
        self._list_algorithms()

    def _make_tables(self) -> QWidget:
        self.table = QTableWidget(0, 5)
        style_table(self.table, tr("Algorithms"))
        self.table.setHorizontalHeaderLabels(
            [tr("Algorithm"), tr("Code"), tr("Second code"), tr("Alike?"), tr("Suggestions")]
        )
        self.table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.steps_title, self.summary = heading(), hint()
        self.steps = Table(tr("Steps"), [tr("Result"), tr("Rule")], [])
        self.steps.setWordWrap(True)
        self.steps.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self.steps.horizontalHeader().setMaximumSectionSize(170)
        self.steps.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.steps.verticalHeader().setMinimumSectionSize(self.steps.verticalHeader().defaultSectionSize())
        splitter = QSplitter(childrenCollapsible=False, handleWidth=10)
        splitter.addWidget(self.table)
        splitter.addWidget(holding(column(self.steps_title, self.summary, self.steps)))
        splitter.setSizes([800, 310])
        return splitter

    def _show_example(self) -> None:
        for field, word in zip((self.word, self.other), self._workspace.language.example, strict=True):
            field.setText(word)
        self.word.setFocus()

    def _set(self, place: int, column: int, text: str) -> None:
        item = QTableWidgetItem(text)
        item.setToolTip(plain_tooltip(text))
        self.table.setItem(place, column, item)

    def _list_algorithms(self) -> None:
        self._indexer.cancel()
        self._algorithms = algorithms_for(self._workspace.language)
        self.table.setRowCount(len(self._algorithms))
        for place, algorithm in enumerate(self._algorithms):
            self._set(place, _NAME, said(algorithm.title))
        if not self.table.selectedItems():
            self.table.selectRow(1)
        if self.isVisible():
            self._look_up()

    def showEvent(self, event: QShowEvent) -> None:
        self._look_up()

    def hideEvent(self, event: QHideEvent) -> None:
        self._indexer.cancel()

    def _look_up(self) -> None:
        word, other, speller = self.word.text().strip(), self.other.text().strip(), self._workspace.speller
        algorithms = self._algorithms
        self._pages.setCurrentIndex(bool(word))
        self.verdict.clear()
        self._lookup.cancel()
        if not word:
            return
        for place, algorithm in enumerate(algorithms):
            self._set(place, _SUGGESTIONS, "…" if speller.is_ready_for(algorithm) else self._why_not_ready(algorithm))

        def look_up(job: Job) -> None:
            job.send(self._show_codes, [compare(each, speller.language, word, other) for each in algorithms])
            for place, algorithm in enumerate(algorithms):
                if speller.is_ready_for(algorithm):
                    job.send(partial(self._show_suggestions, place), speller.suggest(word, algorithm))

        self._lookup.stream(look_up, lambda _: self._index_next())

    def _is_wanted(self, algorithm: Algorithm) -> bool:
        return not (algorithm.encoder and algorithm.encoder.slow_to_index) or algorithm is self._workspace.algorithm

    def _why_not_ready(self, algorithm: Algorithm) -> str:
        return tr("Waiting for its index…") if self._is_wanted(algorithm) else tr("Choose it above to index it.")

    def _index_next(self) -> None:
        speller = self._workspace.speller
        waiting = [each for each in self._algorithms if not speller.is_ready_for(each) and self._is_wanted(each)]
        if waiting and not self._indexer.busy and self.isVisible():
            self._indexer.run(partial(speller.matchers, waiting[0]), lambda _: self._look_up())

    def _show_codes(self, rows: list[WordComparison]) -> None:
        comparing = any(each.other_code or each.distance is not None for each in rows)
        for place, each in enumerate(rows):
            self._set(place, _CODE, each.code)
            self._set(place, _OTHER_CODE, each.other_code)
            verdict = f"✓ {tr('Yes')}" if each.alike else tr("No")
            self._set(place, _ALIKE, verdict if each.distance is None else tr("distance {count}", count=each.distance))
        for place in (_NAME, _CODE, _OTHER_CODE, _ALIKE):
            self.table.setColumnHidden(place, place > _CODE and not comparing)
            self.table.resizeColumnToContents(place)
            self.table.setColumnWidth(place, min(170, self.table.columnWidth(place) + 12))
        if comparing:
            votes = [each.alike for each in rows if each.distance is None]
            self.verdict.setText(tr("Alike by {count} of {total} codes", count=sum(votes), total=len(votes)))
        self._show_steps()

    def _show_suggestions(self, place: int, suggestions: list[str]) -> None:
        self._set(place, _SUGGESTIONS, ", ".join(suggestions) or "–")

    def _show_steps(self) -> None:
        if not 0 <= self.table.currentRow() < len(self._algorithms):
            return
        algorithm = self._algorithms[self.table.currentRow()]
        encoder = algorithm.shown_encoder(self._workspace.language)
        note = (
            ""
            if algorithm.encoder
            else tr("This is its sound key, one of its clues.")
            if encoder
            else tr("It has no code.")
        )
        self.steps_title.setText(said(algorithm.title))
        self.summary.setText(f"{said(algorithm.summary)}. {note}")
        self.steps.show_list(
            [(step.result, step.rule) for step in encoder.explain(self.word.text())] if encoder else []
        )
