"""Going from one misspelling to the next by keyboard."""

from collections import deque
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt, Signal
from PySide6.QtGui import QFocusEvent, QInputMethodEvent, QKeyEvent, QTextCursor

from phonetic_gui.spelling.editing.marks import Mark
from phonetic_gui.ui.editor.checking.corrections import Corrections
from phonetic_gui.ui.editor.checking.live_check import LiveCheck
from phonetic_gui.ui.editor.panel.word_pane import WordPane
from phonetic_gui.ui.editor.text.text_edit import TextEdit

_KEYS_THAT_NEED_SUGGESTIONS = (Qt.Key.Key_Up, Qt.Key.Key_Down)


def _copy(event: QKeyEvent | QInputMethodEvent) -> QEvent:
    if isinstance(event, QKeyEvent):
        return QKeyEvent(event.type(), event.key(), event.modifiers(), event.text())
    copy = QInputMethodEvent()
    copy.setCommitString(event.commitString())
    return copy


class Navigator(QObject):
    """People type faster than a check runs. What they press meanwhile is held, and done in order once it can be."""

    chosen_changed = Signal()
    began = Signal()
    """The pane is about to take the keyboard, so it must be on show."""

    def __init__(self, text: TextEdit, check: LiveCheck, corrections: Corrections, pane: WordPane) -> None:
        super().__init__(pane)
        self._text = text
        self._check = check
        self._corrections = corrections
        self._pane = pane
        self._word = ""
        self._place = QTextCursor()
        self._origin = QTextCursor()
        self._after_check: Callable[[], Mark | None] | None = None
        self._after_search = False
        self._held: deque[Callable[[], object]] = deque()
        pane.replacement.installEventFilter(self)
        pane.change_wanted.connect(self.change)
        pane.change_all_wanted.connect(self.change_all)
        pane.ignore_wanted.connect(self.ignore)
        pane.ignore_once_wanted.connect(self.ignore_once)
        pane.add_wanted.connect(self.add)
        pane.undo_wanted.connect(partial(self._in_turn, partial(self._travel, text.history.undo)))
        pane.redo_wanted.connect(partial(self._in_turn, partial(self._travel, text.history.redo)))
        pane.search_ended.connect(self._resume_after_search)
        check.finished.connect(self._follow_check)
        check.state_changed.connect(self._give_up_if_interrupted)
        pane.hide()

    @property
    def chosen(self) -> Mark | None:
        marks = self._text.marks.of_word(self._word) if self._word else []
        return next((mark for mark in marks if mark.end > self._place.position()), next(iter(marks), None))

    @property
    def _waiting(self) -> bool:
        return self._after_check is not None or self._after_search

    def _in_turn(self, do: Callable[[], object]) -> None:
        if self._waiting:
            self._held.append(do)
        else:
            do()

    def _release_held(self) -> None:
        while self._held and not self._waiting:
            self._held.popleft()()

    def _wait_for_search(self, then: Callable[[], object]) -> None:
        self._after_search = True
        self._held.appendleft(then)

    def _resume_after_search(self) -> None:
        self._after_search = False
        self._release_held()

    def _abandon(self) -> None:
        self._held.clear()
        if self._waiting:
            self._after_check, self._after_search = None, False
            self.choose(self.chosen)

    def _give_up_if_interrupted(self) -> None:
        if self._check.interrupted:
            self._abandon()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFocusEvent) and event.lostFocus() and event.reason() == Qt.FocusReason.MouseFocusReason:
            self._abandon()
        if not isinstance(event, QKeyEvent | QInputMethodEvent):
            return False
        if event.type() not in (QEvent.Type.KeyPress, QEvent.Type.InputMethod):
            return False
        key = event.key() if isinstance(event, QKeyEvent) else None
        if self._waiting and key != Qt.Key.Key_Escape:
            self._held.append(partial(self._replay, _copy(event)))
        elif key in _KEYS_THAT_NEED_SUGGESTIONS and self._pane.searching:
            self._wait_for_search(partial(self._replay, _copy(event)))
        else:
            return False
        return True

    def _replay(self, event: QEvent) -> None:
        QCoreApplication.sendEvent(self._text.window().focusWidget() or self._text, event)

    def choose(self, mark: Mark | None) -> None:
        """Show a word in the pane, or close it."""
        self._word = mark.word if mark else ""
        if mark:
            self._place = self._text.selecting(mark.start, mark.start)
        elif self._pane.isAncestorOf(self._text.window().focusWidget() or self._text):
            self._text.setFocus()
        self._pane.show_mark(mark)
        self._pane.setVisible(mark is not None)
        self.chosen_changed.emit()

    def visit(self, mark: Mark) -> None:
        self._text.show_selected(mark.start, mark.end)
        self.choose(mark)

    def leave(self) -> None:
        """Back to the text, with nothing selected for the next key to replace."""
        self._abandon()
        self._text.put_caret(self._text.textCursor().selectionEnd())
        self._text.setFocus()

    def step(self, backwards: bool = False) -> None:
        """Go to the next misspelling, with the keyboard ready to deal with it."""
        self._in_turn(partial(self._go, self._previous if backwards else self._next))

    def _next(self) -> Mark | None:
        cursor, marks = self._text.textCursor(), self._text.marks
        under_caret = None if cursor.hasSelection() else marks.at(cursor.position() + 1)
        return under_caret or marks.following(cursor.selectionEnd())

    def _previous(self) -> Mark | None:
        return self._text.marks.preceding(self._text.textCursor().selectionStart())

    def _go(self, find: Callable[[], Mark | None]) -> None:
        self._text.finish_word()
        if not self._pane.replacement.hasFocus():
            caret = self._text.textCursor().selectionEnd()
            self._origin = self._text.selecting(caret, caret)
        self._after_check = find
        self._pane.show_mark(None)
        self.began.emit()
        self._pane.show()
        self._pane.setFocus()
        if self._check.up_to_date:
            self._follow_check()
        else:
            self.chosen_changed.emit()
            self._check.resume()

    def _follow_check(self) -> None:
        if self._after_check is None:
            if self._word and self.chosen is None:
                self.choose(None)
        elif self._check.up_to_date:
            mark, self._after_check = self._after_check(), None
            if mark:
                self.visit(mark)
            else:
                self._finish()
            self._release_held()

    def _finish(self) -> None:
        """The caret goes back to where the writer was."""
        self.choose(None)
        if not self._origin.isNull():
            self._text.setTextCursor(self._origin)
        self._text.expect_a_stray_enter()

    def _travel(self, through_history: Callable[[], None]) -> None:
        through_history()
        self._go(lambda: self._text.marks.at(self._text.textCursor().position()) or self._next())

    def _replace(self, change: Callable[[Mark, str], None]) -> None:
        new, mark = self._pane.replacement.text().strip(), self.chosen
        if mark and new:
            change(mark, new)
            self._go(self._next)
        elif mark and self._pane.searching:
            self._wait_for_search(partial(self._replace, change))

    def change(self) -> None:
        self._in_turn(partial(self._replace, self._corrections.change))

    def change_all(self) -> None:
        self._in_turn(partial(self._replace, self._corrections.change_all))

    def _dismiss(self, act: Callable[[Mark], None]) -> None:
        """In the text, it is for the word at the caret, and the writer stays there."""
        in_the_text = self._text.hasFocus() or self._text.pointed_out
        if in_the_text and (mark := self._text.mark_at(self._text.textCursor().position())):
            act(mark)
        elif mark := self.chosen:
            act(mark)
            if self._text.marks.at(mark.start) != mark:
                self._go(self._next)

    def ignore(self) -> None:
        self._in_turn(partial(self._dismiss, self._corrections.ignore))

    def ignore_once(self) -> None:
        self._in_turn(partial(self._dismiss, self._corrections.ignore_once))

    def add(self) -> None:
        self._in_turn(partial(self._dismiss, self._corrections.add))
