"""Find and replace."""

from collections.abc import Callable
from functools import cache, partial

from PySide6.QtCore import QRegularExpression, Qt
from PySide6.QtGui import QKeyEvent, QTextCursor, QTextDocument
from PySide6.QtWidgets import QCheckBox, QGridLayout, QWidget

from phonetic_gui.spelling.editing.find_and_replace import occurrences, search_pattern, with_capitals_of
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.widgets.basics import STRETCH, button, hint, holding, named, row
from phonetic_gui.ui.widgets.translation import tr
from phonetic_gui.ui.widgets.typing import ENTER_KEYS, Field

_FLAG = QTextDocument.FindFlag
_OPTION = QRegularExpression.PatternOption
_LONGEST_SEED = 100


class FindBar(QWidget):
    def __init__(self, text: TextEdit) -> None:
        super().__init__()
        self._text = text
        self.wanted, self.replacement = (self._field(title) for title in (tr("Find"), tr("Replace with")))
        self.match_case, self.whole_words = (
            named(QCheckBox(each), each) for each in (tr("Match case"), tr("Whole words"))
        )
        for box in (self.match_case, self.whole_words):
            box.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.outcome = hint(wrap=False)
        self.replace_button = button(tr("Replace"), self._replace)
        self.replace_all_button = button(tr("Replace all"), self._replace_all)
        close = button("✕", self._leave)
        named(close, tr("Close")).setToolTip(tr("Close"))
        grid = QGridLayout(self)
        grid.setContentsMargins(10, 8, 10, 8)
        grid.addWidget(self.wanted, 0, 0)
        grid.addWidget(button(tr("Next"), self.find_next), 0, 1)
        grid.addWidget(button(tr("Previous"), lambda: self.find_next(backwards=True)), 0, 2)
        grid.addWidget(close, 0, 3)
        self._replacing = (self.replacement, self.replace_button, self.replace_all_button)
        for place, widget in enumerate(self._replacing):
            grid.addWidget(widget, 1, place)
        grid.addWidget(holding(row(self.match_case, self.whole_words, STRETCH, self.outcome)), 2, 0, 1, 4)
        self.setTabOrder(self.wanted, self.replacement)
        self.wanted.textEdited.connect(lambda: self._find_from(text.textCursor().selectionStart()))
        self.hide()

    def _field(self, title: str) -> Field:
        field = named(Field(self._text.undo, self._text.redo), title)
        field.setPlaceholderText(title)
        return field

    def _let_undo_reach_the_text(self) -> None:
        self.wanted.forget_typing()
        self.replacement.forget_typing()

    def open(self, replacing: bool = False) -> None:
        selected = self._text.textCursor().selectedText()
        if 0 < len(selected) <= _LONGEST_SEED and selected.isprintable():
            self.wanted.setText(selected)
        for widget in self._replacing:
            widget.setVisible(replacing)
        self.outcome.clear()
        self.show()
        self.wanted.selectAll()
        self.wanted.setFocus()

    def _leave(self) -> None:
        self.hide()
        self._text.setFocus()

    def _pattern(self) -> str:
        return search_pattern(self.wanted.text(), self.whole_words.isChecked())

    def _match(self, position: int, backwards: bool = False) -> QTextCursor:
        options = _OPTION.UseUnicodePropertiesOption
        flags = _FLAG.FindBackward if backwards else _FLAG(0)
        # Some versions of Qt go by the option and some by the flag.
        if self.match_case.isChecked():
            flags |= _FLAG.FindCaseSensitively
        else:
            options |= _OPTION.CaseInsensitiveOption
        return self._text.document().find(QRegularExpression(self._pattern(), options), position, flags)

    def _find_from(self, position: int, backwards: bool = False) -> None:
        found, outcome = self._match(position, backwards), ""
        if found.isNull():
            found = self._match(self._text.document().characterCount() - 1 if backwards else 0, backwards)
            outcome = tr("Not found") if found.isNull() else tr("Went round the end of the text")
        if not found.isNull():
            self._text.show_selected(found.selectionStart(), found.selectionEnd())
        self.outcome.setText(outcome if self.wanted.text() else "")

    def find_next(self, backwards: bool = False) -> None:
        if not self.wanted.text():
            self.open()
        cursor = self._text.textCursor()
        self._find_from(cursor.selectionStart() if backwards else cursor.selectionEnd(), backwards)

    def _respelling(self) -> Callable[[str], str]:
        """From a match to what replaces it."""
        new = self.replacement.text()
        if self.match_case.isChecked():
            return lambda _: new
        return cache(partial(with_capitals_of, new=new, wanted=self.wanted.text()))

    def _replace(self) -> None:
        """The first press only finds, so that nothing unseen is replaced."""
        cursor = self._text.textCursor()
        found = self._match(cursor.selectionStart())
        if (found.selectionStart(), found.selectionEnd()) == (
            cursor.selectionStart(),
            cursor.selectionEnd(),
        ) and not found.isNull():
            self._text.replace(
                [(found.selectionStart(), found.selectionEnd(), self._respelling()(found.selectedText()))]
            )
            self._let_undo_reach_the_text()
        self.find_next()

    def _replace_all(self) -> None:
        search, respell = (self._pattern(), self.match_case.isChecked()), self._respelling()
        count = self._text.replace_all(
            lambda text: ((start, end, respell(text[start:end])) for start, end in occurrences(text, *search))
        )
        self._let_undo_reach_the_text()
        self.outcome.setText(tr("Replaced: {count}", count=count))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._leave()
        elif event.key() not in ENTER_KEYS:
            super().keyPressEvent(event)
        elif self.replacement.hasFocus():
            self._replace()
        else:
            self.find_next(backwards=bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))
