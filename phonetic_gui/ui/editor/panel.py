"""The side panel: every misspelled word, and the code and suggestions of the chosen one."""

from collections import Counter

from PySide6.QtCore import QModelIndex, QStringListModel, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGridLayout, QLineEdit, QListView, QListWidget, QSizePolicy, QWidget

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH
from phonetic_gui.spelling.marks import Mark
from phonetic_gui.ui.editor.corrections import Corrections
from phonetic_gui.ui.editor.live_check import LiveCheck
from phonetic_gui.ui.editor.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import button, column, heading, hint, holding, named
from phonetic_gui.ui.widgets.translation import said, tr


class SpellingPanel(QWidget):
    def __init__(self, text: TextEdit, check: LiveCheck, corrections: Corrections, workspace: Workspace) -> None:
        super().__init__()
        self._text = text
        self._check = check
        self._corrections = corrections
        self._workspace = workspace
        self._worker = workspace.worker()
        self._listed: list[str] = []
        self._rows: list[str] = []
        self._chosen = ""
        self._just_visited = False
        self._step_when_checked = False

        self.title = heading(tr("Spelling"))
        self.advice = hint()
        self._model = QStringListModel(self)
        self.words = named(QListView(uniformItemSizes=True, spacing=1), tr("Misspelled words"))
        self.words.setModel(self._model)
        self.words.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.words.setLayoutMode(QListView.LayoutMode.Batched)
        self.words.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.details = self._make_details()
        layout = column(self.title, self.advice, self.words, self.details, margin=12)
        layout.setStretch(2, 2)
        layout.setStretch(3, 5)
        self.setLayout(layout)

        self.words.selectionModel().currentChanged.connect(self._visit_if_another)
        self.words.pressed.connect(self._visit_again)
        self.words.activated.connect(lambda: self.suggestions.setFocus())
        check.finished.connect(self._refresh)
        workspace.algorithm_changed.connect(lambda: self._choose(self._chosen))
        self._refresh()

    def _make_details(self) -> QWidget:
        self.word = heading(scale=1.3)
        self.code = hint(wrap=False)
        for line in (self.word, self.code):
            line.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.suggestions = named(QListWidget(), tr("Suggestions"))
        self.suggestions.setSpacing(1)
        self.replacement = named(QLineEdit(placeholderText=tr("Change to")), tr("Change to"))
        self.suggestions.currentTextChanged.connect(self.replacement.setText)
        self.suggestions.itemDoubleClicked.connect(self._change)
        self.change_button = button(tr("&Change"), self._change, primary=True)
        self.change_all_button = button(tr("Change &all"), self._change_all)
        self.ignore_button = button(tr("&Ignore"), self._ignore)
        self.add_button = button(tr("Add to &dictionary"), self._add)
        self.replacement.textChanged.connect(self._enable_changes)
        buttons = QGridLayout()
        for place, each in enumerate((self.change_button, self.change_all_button, self.ignore_button, self.add_button)):
            buttons.addWidget(each, *divmod(place, 2))
        return holding(column(self.word, self.code, self.suggestions, self.replacement, buttons))

    def _enable_changes(self) -> None:
        for each in (self.change_button, self.change_all_button):
            each.setEnabled(bool(self.replacement.text()))

    def _refresh(self) -> None:
        counts = self._text.marks.counts()
        if unfinished := self._text.unfinished():
            counts -= Counter([unfinished.word])
        self._listed = list(counts)
        rows = [word[:MAX_WORD_LENGTH] + (f"  ×{count}" if count > 1 else "") for word, count in counts.items()]
        if rows != self._rows:
            self._rows = rows
            scrolled = self.words.verticalScrollBar().value()
            self._model.setStringList(rows)
            self.words.verticalScrollBar().setValue(scrolled)
        self.title.setText(tr("Misspelled words: {count}", count=counts.total()) if counts else tr("Spelling"))
        if self._chosen not in counts:
            self._choose("")
        self._highlight_chosen()
        if self._step_when_checked and self._check.up_to_date:
            self.step()

    def _advice(self) -> str:
        if self._listed:
            return tr("Choose a word to see suggestions, or press F7 to go through them.")
        if self._check.up_to_date and not self._text.document().isEmpty():
            return tr("No misspelled words.")
        return tr("Misspelled words are listed here as you write.")

    def _highlight_chosen(self) -> None:
        if self._chosen in self._listed:
            self.words.setCurrentIndex(self._model.index(self._listed.index(self._chosen)))

    def _choose(self, word: str) -> None:
        self._chosen = word
        if not word and self.details.isAncestorOf(self.focusWidget() or self) and not self._step_when_checked:
            self._text.setFocus()
        self.details.setVisible(bool(word) or (self._step_when_checked and self.details.isVisible()))
        self.advice.setText(self._advice())
        self.advice.setVisible(self.details.isHidden())
        self.suggestions.clear()
        self.replacement.clear()
        self._enable_changes()
        self._worker.cancel()
        if word:
            algorithm = self._workspace.algorithm
            code = algorithm.code_of(word[:MAX_WORD_LENGTH], self._workspace.language)
            self.word.setText(word[:MAX_WORD_LENGTH])
            name = said(algorithm.title) if algorithm.encoder or not code else tr("Sound key")
            self.code.setText(f"{name}: {code}" if code else name)
            self.replacement.setPlaceholderText(tr("Searching…"))
            self._corrections.look_up(word, self._worker, self._show_suggestions)

    def _show_suggestions(self, suggestions: list[str]) -> None:
        self.replacement.setPlaceholderText(tr("Change to") if suggestions else tr("No suggestions: type the word"))
        self.suggestions.addItems(suggestions)
        if not self.replacement.text():
            self.suggestions.setCurrentRow(0)

    def _visit_if_another(self, index: QModelIndex) -> None:
        self._just_visited = index.isValid() and self._listed[index.row()] != self._chosen
        if self._just_visited:
            self._visit(self._listed[index.row()], 0)

    def _visit_again(self, index: QModelIndex) -> None:
        """A click on the chosen word goes on to its next place in the text."""
        if not self._just_visited:
            self._visit(self._listed[index.row()], self._text.textCursor().selectionEnd())
        self._just_visited = False

    def _visit(self, word: str, position: int) -> None:
        if marks := self._text.marks.of_word(word):
            self._go_to(next((mark for mark in marks if mark.start >= position), marks[0]))

    def _go_to(self, mark: Mark) -> None:
        self._text.show_selected(mark.start, mark.end)
        if mark.word != self._chosen:
            self._choose(mark.word)
            self._highlight_chosen()

    def step(self, backwards: bool = False) -> None:
        """Go to the next misspelling, with the keyboard ready to deal with it."""
        self._text.finish_word()
        self._step_when_checked = not self._check.up_to_date
        if self._step_when_checked:
            self._check.check_now()
            return
        cursor, marks = self._text.textCursor(), self._text.marks
        if backwards:
            mark = marks.preceding(cursor.selectionStart())
        else:
            mark = (None if cursor.hasSelection() else marks.at(cursor.position() + 1)) or marks.following(
                cursor.selectionEnd()
            )
        if mark:
            self._go_to(mark)
            self.suggestions.setFocus()
        else:
            self._choose("")
            self._text.setFocus()

    def _change(self) -> None:
        cursor, marks = self._text.textCursor(), self._text.marks.of_word(self._chosen)
        if not marks or not self.replacement.text() or self._step_when_checked:
            return
        mark = next((mark for mark in marks if mark.end >= cursor.selectionStart()), marks[0])
        self._corrections.change(mark, self.replacement.text())
        self.step()

    def _change_all(self) -> None:
        self._corrections.change_all(self._chosen, self.replacement.text())
        self.step()

    def _ignore(self) -> None:
        if self._chosen:
            self._corrections.ignore(self._chosen)
            self.step()

    def _add(self) -> None:
        if self._chosen:
            self._corrections.add(self._chosen)
            self.step()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        entering = self.suggestions.hasFocus() or self.replacement.hasFocus()
        if event.key() == Qt.Key.Key_Escape:
            self._text.setFocus()
        elif entering and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._change()
        else:
            super().keyPressEvent(event)
