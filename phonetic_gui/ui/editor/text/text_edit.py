"""The text itself: plain, exact, and underlined where it is misspelled."""

import time
from collections.abc import Callable, Iterable

from PySide6.QtCore import QMimeData, QPoint, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QDragLeaveEvent,
    QDropEvent,
    QFocusEvent,
    QInputMethodEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPaintEvent,
    QTextCursor,
    QWheelEvent,
)

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH
from phonetic_gui.documents.office.office_text import OfficeText
from phonetic_gui.documents.prose import Change, Markup, Prose
from phonetic_gui.files.text.line_ends import unify
from phonetic_gui.progress import Cancelled, Progress
from phonetic_gui.spelling.editing.find_and_replace import Edit, adjusted_edits, in_characters, joined_edits
from phonetic_gui.spelling.editing.marks import Mark, Marks, Stretches
from phonetic_gui.spelling.editing.recheck import MarkedText, Typing
from phonetic_gui.ui.editor.text.formatting import show_looks
from phonetic_gui.ui.editor.text.history import History
from phonetic_gui.ui.editor.text.page import Page
from phonetic_gui.ui.editor.text.structure_guard import StructureGuard
from phonetic_gui.ui.editor.text.underline import draw_dimming, draw_shading, draw_underlines
from phonetic_gui.ui.widgets.basics import delay, named
from phonetic_gui.ui.widgets.dialogs import dropped_files, wait_for
from phonetic_gui.ui.widgets.theme import colours
from phonetic_gui.ui.widgets.translation import tr
from phonetic_gui.ui.widgets.typing import ENTER_KEYS, is_redo, is_typing

_WHEEL_NOTCH = 120
_MOST_SEPARATE_EDITS = 200
# Enters that follow a stray one this closely belong to the same run of presses.
_RUN_OF_PRESSES_SECONDS = 0.7
# Longer than a slow typist takes to find a key.
_PAUSE_MILLISECONDS = 2000


class TextEdit(Page):
    mark_clicked = Signal(object, QPoint)
    menu_wanted = Signal(object, QPoint)
    files_dropped = Signal(object)
    zoom_wanted = Signal(int)
    escaped = Signal()
    writing_begins = Signal()
    """Something is about to be typed or pasted."""
    edited = Signal()
    edit_ended = Signal()
    """A key or a command has done all that it does, and the text may be changed again."""
    paused = Signal()
    """The writer has stopped, so what was held back is now marked."""

    def __init__(self) -> None:
        super().__init__()
        named(self, tr("Text"))
        self.setPlaceholderText(tr("Start writing, or open a file. Spell it the way it sounds."))
        self.marks, self.skipped, self.unconfirmed = Marks(), Marks(), Marks()
        self.held_back = Marks()
        """Wrong only if no more words follow. They join `marks` when the writer stops."""
        self.pointed_out: Mark | None = None
        self.being_read: tuple[int, int] | None = None
        self.markup = Stretches()
        self.history = History(self)
        self.guard = StructureGuard(self, self.history)
        self.edit_ended.connect(self.guard.judge_changes)
        self.guard.labels_moved.connect(self.set_labels)
        self._shading = False
        self._enter_is_stray_until = 0.0
        self._wheel_turned = 0
        self.typing_at: int | None = None
        self._pause = delay(self, _PAUSE_MILLISECONDS, self._note_pause)
        self.document().contentsChange.connect(self._follow_edit)
        self.cursorPositionChanged.connect(self._leave_typed_word)
        self.cursorPositionChanged.connect(self.stop_pointing)

    def text(self) -> str:
        """That of a Word or OpenDocument file knows where each of its characters comes from."""
        return self.guard.text() if self.guard.structured else self.raw_text()

    def show_text(self, text: str, structured: OfficeText | None) -> None:
        self.guard.watch(None)
        self.has_formats = False
        self._enter_is_stray_until = 0
        self.history.clear()
        self.setPlainText(text)
        self.guard.watch(structured, text)

    def selected_text(self) -> str:
        return unify(self.textCursor().selectedText())

    def set_marks(self, marked: MarkedText) -> None:
        self.marks, self.held_back, self.unconfirmed = marked.wrong, marked.held_back, marked.unconfirmed
        self.skipped, self.markup = marked.skipped, marked.markup
        if not self._pause.isActive():
            self._release()
        self.viewport().update()

    def mark_at(self, position: int) -> Mark | None:
        """An error or an unconfirmed word."""
        return self.marks.at(position) or self.unconfirmed.at(position)

    def shade_skipped(self, shading: bool) -> None:
        self._shading = shading
        self.viewport().update()

    def undo(self) -> None:
        self.history.undo()

    def redo(self) -> None:
        self.history.redo()

    def expect_a_stray_enter(self) -> None:
        """Enter has just been taking suggestions. Until another key or a click, one more does not split a line."""
        self._enter_is_stray_until = float("inf")

    def _typed_word_at(self, caret: int) -> int:
        in_contraction = self.document().characterAt(caret - 1) in ("'", "’")
        return caret - in_contraction

    def typing(self) -> Typing | None:
        if (caret := self.typing_at) is None:
            return None
        near = self.marks.between(caret - 2 * MAX_WORD_LENGTH, caret)
        return Typing(
            caret, self._typed_word_at(caret), [(each.start, each.word) for each in near if not each.is_unknown]
        )

    def unfinished(self) -> Mark | None:
        """The marked word that the user is still typing, which is not shown as wrong yet.

        A pause finishes a real word, but not `beauti`: its writer may be thinking how it goes on.
        """
        mark = None if self.typing_at is None else self.mark_at(self._typed_word_at(self.typing_at))
        return mark if mark and (mark.is_unknown or self._pause.isActive()) else None

    def finish_word(self) -> None:
        if self.typing_at is not None:
            self.typing_at = None
            self._pause.stop()
            self._release()
            self.edited.emit()

    def _note_typing(self) -> None:
        self.typing_at = self.textCursor().position()
        self._pause.start()

    def _note_pause(self) -> None:
        self._release()
        self.paused.emit()

    def _release(self) -> None:
        if held := self.held_back:
            self.marks.take_stretch(held, held[0].start, held[0].end)
            self.held_back = Marks()
        self.viewport().update()

    def put_caret(self, position: int) -> None:
        self.setTextCursor(self.selecting(position, position))

    def show_selected(self, start: int, end: int) -> None:
        first, last = self.visible_range()
        self.setTextCursor(self.selecting(start, end))
        if not first <= start <= last:
            self.centerCursor()

    def point_out(self, mark: Mark) -> None:
        """Shade a word and put the caret after it. Were it selected, the next key would replace it."""
        self.show_selected(mark.end, mark.end)
        self.pointed_out = mark
        self.viewport().update()

    def stop_pointing(self) -> None:
        if self.pointed_out:
            self.pointed_out = None
            self.viewport().update()

    def show_being_read(self, sentence: tuple[int, int] | None) -> None:
        self.being_read, (first, last) = sentence, self.visible_range()
        is_cut_off = sentence and self.cursorRect(self.selecting(*sentence)).bottom() > self.viewport().height()
        if sentence and (sentence[0] < first or sentence[1] > last or is_cut_off):
            self.scroll_to(sentence[0])
        self.viewport().update()

    def replace(self, changes: list[Edit]) -> bool:
        """Put new text in place of stretches given in order, as one step of undo. False if it was taken back."""
        self.guard.expect(changes)
        cursor = QTextCursor(self.document())
        if changes:
            cursor.setPosition(changes[0][0])
        cursor.beginEditBlock()
        for start, end, new in reversed(changes):
            cursor.setPosition(start)
            cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
            cursor.insertText(new)
        cursor.endEditBlock()
        revision = self.document().revision()
        self.edit_ended.emit()
        return self.document().revision() == revision

    def replace_all(self, find: Callable[[str], Iterable[Change]]) -> int:
        """Make the changes that `find` yields, which runs off the GUI thread. Returns how many places changed."""
        text, caret = self.text(), self.textCursor().position()

        def join(progress: Progress) -> tuple[list[Edit], int]:
            return joined_edits(
                text, (each for each in find(text) if self.guard.may_change(*each[:2])), caret, progress
            )

        try:
            edits, count = wait_for(self, tr("Replacing"), join)
        except Cancelled:
            return 0
        return count * self.replace(edits)

    def replace_many(self, changes: list[Edit]) -> int:
        """Like `replace`, for any number of changes. Returns how many were made."""
        if len(changes) > _MOST_SEPARATE_EDITS:
            return self.replace_all(lambda text: in_characters(text, changes))
        return len(changes) * self.replace(changes)

    def correct(self, prose: Prose, edits: list[Edit], markup: Markup) -> bool:
        """Like `replace_many`, with whatever else the markup then needs. `prose` may be of an earlier text."""
        if prose.adjustments:
            text = self.text()
            try:
                edits = wait_for(self, tr("Replacing"), lambda _: adjusted_edits(text, edits, prose, markup))
            except Cancelled:
                return False
        return bool(self.replace_many(edits))

    def visible_range(self) -> tuple[int, int]:
        corner = self.viewport().rect().bottomRight()
        return self.cursorForPosition(QPoint(0, 0)).position(), self.cursorForPosition(corner).position()

    def mark_under(self, point: QPoint) -> Mark | None:
        mark = self.mark_at(self.cursorForPosition(point := self.on_a_line(point)).position())
        if mark is None:
            return None
        left, right = (self.cursorRect(self.selecting(at, at)) for at in (mark.start, mark.end))
        return mark if left.top() != right.top() or left.united(right).contains(point) else None

    def _follow_edit(self, position: int, removed: int, added: int) -> None:
        self.held_back = Marks()
        self.stop_pointing()
        for marks in (self.marks, self.skipped, self.unconfirmed, self.markup):
            marks.follow_edit(position, removed, added)
        self.edited.emit()

    def _leave_typed_word(self) -> None:
        if self.typing_at != self.textCursor().position():
            self.finish_word()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self.edit_ended.emit()
        if event.key() in ENTER_KEYS and time.monotonic() < self._enter_is_stray_until:
            self._enter_is_stray_until = time.monotonic() + _RUN_OF_PRESSES_SECONDS
            return
        self._enter_is_stray_until = 0
        if event.matches(QKeySequence.StandardKey.Undo):
            self.undo()
        elif is_redo(event):
            self.redo()
        elif event.key() == Qt.Key.Key_Escape and self.being_read:
            self.escaped.emit()
        else:
            self._take_key(event)
        self.edit_ended.emit()

    def _take_key(self, event: QKeyEvent) -> None:
        if is_typing(event):
            self.writing_begins.emit()
        revision = self.document().revision()
        if event.key() in ENTER_KEYS:
            # Shift+Enter would insert U+2028, which other programs do not read as a line end.
            event.setModifiers(event.modifiers() & ~Qt.KeyboardModifier.ShiftModifier)
        super().keyPressEvent(event)
        command = event.modifiers() == Qt.KeyboardModifier.ControlModifier
        typed = (event.text() and event.text().isprintable() and not command) or event.key() == Qt.Key.Key_Backspace
        if typed and self.document().revision() != revision:
            self._note_typing()

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        """Accents typed with dead keys arrive here."""
        if event.commitString() or event.preeditString():
            self.writing_begins.emit()
        super().inputMethodEvent(event)
        if event.commitString() or event.preeditString():
            self._enter_is_stray_until = 0
            self._note_typing()
        self.edit_ended.emit()

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self.stop_pointing()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.finish_word()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        self._enter_is_stray_until = 0
        plain_click = event.button() == Qt.MouseButton.LeftButton and not self.textCursor().hasSelection()
        if plain_click and (mark := self.mark_under(event.position().toPoint())):
            self.mark_clicked.emit(mark, event.globalPosition().toPoint())

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            super().wheelEvent(event)
            return
        # A touchpad sends a notch in many small parts.
        self._wheel_turned += event.angleDelta().y()
        if notches := int(self._wheel_turned / _WHEEL_NOTCH):
            self._wheel_turned = 0
            self.zoom_wanted.emit(notches)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        mark = self.mark_under(event.pos()) if by_mouse else self.mark_at(self.textCursor().position())
        self.menu_wanted.emit(mark, event.globalPos())

    def createMimeDataFromSelection(self) -> QMimeData:
        data = super().createMimeDataFromSelection()
        data.text()  # Makes Qt fill it in now, and not later over what is set here.
        data.clear()
        data.setText(self.selected_text())
        self.guard.note_copy(data)
        return data

    def insertFromMimeData(self, source: QMimeData) -> None:
        self.writing_begins.emit()
        self._enter_is_stray_until = 0
        self.guard.expect_paste(source)
        super().insertFromMimeData(source)

    def dropEvent(self, event: QDropEvent) -> None:
        if files := dropped_files(event.mimeData()):
            # Qt keeps its drop caret on show until it hears that the drag has left.
            self.dragLeaveEvent(QDragLeaveEvent())
            event.acceptProposedAction()
            self.files_dropped.emit(files)
        else:
            super().dropEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        show_looks(self, self.guard)
        super().paintEvent(event)
        if self.being_read:
            draw_shading(self, [self.being_read], colours().accent)
        if not (self.marks or self.unconfirmed or self.pointed_out or self.markup or self._shading):
            return
        # An underline reaches into the room below its line.
        area, unfinished = event.rect().adjusted(0, -self.fontMetrics().height(), 0, 0), self.unfinished()
        first = self.cursorForPosition(QPoint(0, area.top())).position()
        last = self.cursorForPosition(QPoint(self.viewport().width(), area.bottom())).position()
        if self.markup:
            draw_dimming(self, self.markup.within(first, last))
        marks = (*self.marks.between(first, last), *self.unconfirmed.between(first, last))
        draw_underlines(self, [mark for mark in marks if mark != unfinished])
        if self._shading:
            draw_shading(self, self.skipped.within(first, last), colours().quiet)
        if self.pointed_out:
            draw_shading(self, [self.pointed_out[:2]], colours().accent)
