"""The side panel: how the check stands, every misspelled word, and the chosen one."""

from collections import Counter

from PySide6.QtCore import QModelIndex, QStringListModel, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QListView, QWidget

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH
from phonetic_gui.spelling.surroundings import on_one_line
from phonetic_gui.ui.editor.asides import Aside
from phonetic_gui.ui.editor.corrections import Corrections
from phonetic_gui.ui.editor.live_check import LiveCheck
from phonetic_gui.ui.editor.text_edit import TextEdit
from phonetic_gui.ui.editor.tour import Tour
from phonetic_gui.ui.editor.word_pane import WordPane
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import button, column, heading, hint, named
from phonetic_gui.ui.widgets.translation import tr
from phonetic_gui.ui.widgets.typing import forward_typing


class SpellingPanel(QWidget):
    sure_fixes_wanted = Signal()

    def __init__(self, text: TextEdit, check: LiveCheck, corrections: Corrections, workspace: Workspace) -> None:
        super().__init__()
        self._text = text
        self._check = check
        self._listed: list[str] = []
        self._rows: list[str] = []
        self._just_visited = False

        self.title = heading(tr("Spelling"))
        self.advice = hint()
        self.resume_button = button(tr("Check again"), check.resume)
        self._model = QStringListModel(self)
        self.words = named(QListView(uniformItemSizes=True, spacing=1), tr("Misspelled words"))
        self.words.setModel(self._model)
        self.words.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.words.setLayoutMode(QListView.LayoutMode.Batched)
        self.words.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.pane = WordPane(corrections, workspace)
        self.sure_button = button(tr("Apply sure fixes"), self.sure_fixes_wanted.emit)
        self.names, self.unchecked = Aside.of_names(text), Aside.of_skipped(text)
        above, below = (self.title, self.advice, self.resume_button), (self.names, self.unchecked)
        layout = column(*above, self.words, self.sure_button, self.pane, *below, margin=12)
        layout.setStretchFactor(self.words, 2)
        layout.setStretchFactor(self.pane, 5)
        self.setLayout(layout)
        self.tour = Tour(text, check, corrections, self.pane)

        self.words.selectionModel().currentChanged.connect(self._visit_if_another)
        self.words.pressed.connect(self._visit_again)
        self.words.activated.connect(lambda: self.pane.setFocus())
        forward_typing(self.words, lambda: text if self.pane.isHidden() else self.pane.replacement)
        check.finished.connect(self._refresh)
        check.state_changed.connect(self._advise)
        self.tour.chosen_changed.connect(self._highlight_chosen)
        workspace.algorithm_changed.connect(lambda: self.tour.choose(self.tour.chosen))
        self._refresh()

    def _refresh(self) -> None:
        counts = self._text.marks.counts()
        if unfinished := self._text.unfinished():
            counts -= Counter([unfinished.word])
        self._listed = list(counts)
        rows = [
            on_one_line(word)[:MAX_WORD_LENGTH] + (f"  ×{count}" if count > 1 else "") for word, count in counts.items()
        ]
        if rows != self._rows:
            self._rows = rows
            scrolled = self.words.verticalScrollBar().value()
            self._model.setStringList(rows)
            self.words.verticalScrollBar().setValue(scrolled)
        self.title.setText(tr("Misspelled words: {count}", count=counts.total()) if counts else tr("Spelling"))
        self.sure_button.setVisible(bool(counts))
        self.names.show_marks(self._text.names, tr("Probable names: {count}", count=len(self._text.names)))
        self.unchecked.show_marks(self._text.skipped, tr("Not checked: {count}", count=len(self._text.skipped)))
        self._highlight_chosen()

    def _advice(self) -> str:
        if self._check.interrupted:
            return tr("The check was stopped before the end, so there may be more misspellings than are marked.")
        if self._listed:
            return tr("Choose a word to see suggestions, or press F7 to go through them.")
        if self._text.document().isEmpty() or self._text.unfinished():
            return tr("Misspelled words are listed here as you write.")
        if not self._check.up_to_date:
            return tr("Checking…")
        all_clear = tr("No misspelled words in what was checked.") if self._text.skipped else tr("No misspelled words.")
        ignored = len(self._check.ignored)
        return f"{all_clear} {tr('Words ignored: {count}.', count=ignored)}" if ignored else all_clear

    def _advise(self) -> None:
        self.advice.setText(self._advice())
        self.advice.setVisible(self.pane.isHidden() or self._check.interrupted)
        self.resume_button.setVisible(self._check.interrupted)

    def _highlight_chosen(self) -> None:
        self._advise()
        if (chosen := self.tour.chosen) and chosen.word in self._listed:
            self.words.setCurrentIndex(self._model.index(self._listed.index(chosen.word)))

    def _visit_if_another(self, index: QModelIndex) -> None:
        chosen = self.tour.chosen
        self._just_visited = index.isValid() and (not chosen or self._listed[index.row()] != chosen.word)
        if self._just_visited:
            self._visit(self._listed[index.row()], 0)

    def _visit_again(self, index: QModelIndex) -> None:
        """A click on the chosen word goes on to its next place in the text."""
        if not self._just_visited:
            self._visit(self._listed[index.row()], self._text.textCursor().selectionEnd())
        self._just_visited = False

    def _visit(self, word: str, position: int) -> None:
        if marks := self._text.marks.of_word(word):
            self.tour.visit(next((mark for mark in marks if mark.start >= position), marks[0]))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.tour.leave()
        else:
            super().keyPressEvent(event)
