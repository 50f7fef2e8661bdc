"""The chosen word: its suggestions, the field for its replacement, and the buttons that deal with it."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QFont, QKeyEvent
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QWidget

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH
from phonetic_gui.matching.catalogue import DEFAULT_ALGORITHM
from phonetic_gui.spelling.editing.marks import Mark
from phonetic_gui.spelling.suggestions.explained import ExplainedSuggestions, why_marked
from phonetic_gui.spelling.text.line_breaks import on_one_line
from phonetic_gui.spelling.text.shortening import opening_words
from phonetic_gui.ui.editor.checking.corrections import Corrections
from phonetic_gui.ui.editor.checking.suggestion_text import spoken, spoken_finding
from phonetic_gui.ui.editor.panel.suggestion_list import SuggestionList
from phonetic_gui.ui.editor.speech.voice import has_voice
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.announcing import announce
from phonetic_gui.ui.widgets.basics import button, column, hint, label, named, row, with_keys
from phonetic_gui.ui.widgets.translation import said, tr
from phonetic_gui.ui.widgets.typing import ENTER_KEYS, Field, is_typing, type_into

# Real shortcuts, since macOS has no access keys.
CHANGE_ALL_KEYS, IGNORE_KEYS, ADD_KEYS = "Ctrl+Return", "Ctrl+Shift+I", "Ctrl+Shift+D"
IGNORE_ONCE_KEYS, READ_ALOUD_KEYS = "Ctrl+I", "Ctrl+R"
_REACH = 55
_STEPS = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}


class WordPane(QWidget):
    """The keyboard stays in the field: typing replaces the suggestion, and the arrows choose another."""

    change_wanted = Signal()
    change_all_wanted = Signal()
    ignore_wanted = Signal()
    ignore_once_wanted = Signal()
    add_wanted = Signal()
    speech_wanted = Signal(str)
    undo_wanted = Signal()
    redo_wanted = Signal()
    search_ended = Signal()

    def __init__(self, corrections: Corrections, workspace: Workspace) -> None:
        super().__init__()
        self._corrections = corrections
        self._workspace = workspace
        self._worker = workspace.worker()
        self.word = label()
        self.code = hint(wrap=False)
        self.code.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.meaning, self.sentence, self.why = hint(), label(wrap=True), hint()
        self.sentence.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._mark: Mark | None = None
        for line in (self.word, self.code):
            line.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.replacement = named(Field(self.undo_wanted.emit, self.redo_wanted.emit), tr("Change to"))
        self.suggestions = SuggestionList()
        self.change_button = with_keys(button(tr("&Change"), self.change_wanted.emit, primary=True), "Return")
        self.change_all_button = with_keys(button(tr("Change &all"), self.change_all_wanted.emit), CHANGE_ALL_KEYS)
        self.ignore_button = with_keys(button(tr("I&gnore all"), self.ignore_wanted.emit), IGNORE_KEYS)
        self.ignore_once_button = with_keys(button(tr("&Ignore once"), self.ignore_once_wanted.emit), IGNORE_ONCE_KEYS)
        self.listen_button = with_keys(
            button(tr("Listen"), lambda: self.speech_wanted.emit(self.replacement.text())), READ_ALOUD_KEYS
        )
        self.add_button = with_keys(button(tr("Add to &dictionary"), self.add_wanted.emit), ADD_KEYS)
        buttons = QGridLayout()
        for place, each in enumerate(
            (self.change_button, self.change_all_button, self.ignore_once_button, self.ignore_button)
        ):
            buttons.addWidget(each, *divmod(place, 2))
        buttons.addWidget(self.add_button, 2, 0, 1, 2)
        self.setLayout(
            column(
                row(self.word, self.code),
                self.meaning,
                self.sentence,
                self.why,
                row(self.replacement, self.listen_button),
                self.suggestions,
                buttons,
            )
        )
        self.listen_button.setVisible(has_voice())
        self.setFocusProxy(self.replacement)

        self.suggestions.currentTextChanged.connect(self._propose)
        self.suggestions.pressed.connect(self._take_clicked)
        self.suggestions.itemDoubleClicked.connect(self.change_wanted)
        self.replacement.textEdited.connect(lambda: self.suggestions.selectionModel().clear())
        self.replacement.textChanged.connect(self._enable_changes)
        self._worker.interrupted.connect(lambda: self._show_suggestions(ExplainedSuggestions([])))

    @property
    def searching(self) -> bool:
        return self._worker.busy

    def set_fonts(self, of_words: QFont, of_meanings: QFont) -> None:
        self.suggestions.set_fonts(of_words, of_meanings)
        self.replacement.setFont(of_words)
        for line in (self.meaning, self.sentence):
            line.setFont(of_meanings)
        bold = QFont(of_words)
        bold.setBold(True)
        self.word.setFont(bold)

    def _enable_changes(self) -> None:
        for each in (self.change_button, self.change_all_button, self.listen_button):
            each.setEnabled(bool(self.replacement.text()) or self.searching)

    def _propose(self, suggestion: str) -> None:
        if suggestion:
            self.replacement.setText(suggestion)
            self.replacement.selectAll()

    def _take_clicked(self) -> None:
        self._propose(self.suggestions.currentItem().text())
        self.setFocus()

    def show_mark(self, mark: Mark | None) -> None:
        self._worker.cancel()
        self.suggestions.show_words([])
        self.meaning.hide()
        announce(self.replacement, "")
        self.replacement.setText("")
        self.replacement.setPlaceholderText(tr("Searching…"))
        self._mark, in_context = mark, bool(mark and not mark.is_unknown)
        self.word.setText(on_one_line(mark.word)[:MAX_WORD_LENGTH] if mark else "")
        self.code.setText(self._code_of(mark) if mark and not in_context else "")
        self.code.setVisible(bool(self.code.text()))
        self._remark(why_marked(mark.located) if mark else "")
        self.sentence.setText(
            opening_words("".join(mark.excerpt.with_its_sentence(_REACH)), 3 * _REACH) if mark else ""
        )
        self.add_button.setEnabled(not in_context)
        if mark:
            self._corrections.look_up(mark, self._worker, self._show_suggestions)
        self._enable_changes()

    def _code_of(self, mark: Mark) -> str:
        """Only for someone who has chosen an algorithm."""
        if (algorithm := self._workspace.algorithm).name == DEFAULT_ALGORITHM:
            return ""
        code = algorithm.code_of(mark.word[:MAX_WORD_LENGTH], self._workspace.language)
        return f"{said(algorithm.title)}: {code}" if code else said(algorithm.title)

    def _remark(self, remark: str) -> None:
        self.why.setText(said(remark))
        self.why.setVisible(bool(remark))

    def _show_suggestions(self, offered: ExplainedSuggestions) -> None:
        has_any = bool(offered.suggestions)
        self._remark(offered.remark or self.why.text())
        self.meaning.setText(offered.written.meaning if offered.written else "")
        self.meaning.setVisible(bool(offered.written))
        self.replacement.setPlaceholderText(tr("Change to") if has_any else tr("No suggestions: type the word"))
        self.suggestions.show_words(offered.suggestions)
        announce(self.replacement, spoken_finding(self.word.text(), offered))
        if not self.replacement.text():
            self.suggestions.setCurrentRow(0)
        self._enable_changes()
        self.search_ended.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER_KEYS and self.replacement.hasFocus():
            self.change_wanted.emit()
        elif step := _STEPS.get(Qt.Key(event.key())):
            last = self.suggestions.count() - 1
            self.suggestions.setCurrentRow(min(last, max(0, self.suggestions.currentRow() + step)))
            if last >= 0:
                announce(self.replacement, spoken(self.suggestions.words[self.suggestions.currentRow()]))
        elif is_typing(event) and not self.replacement.hasFocus():
            type_into(self.replacement, event)
        else:
            super().keyPressEvent(event)
