"""The menu of suggestions under a marked word."""

import time
from functools import partial

from PySide6.QtCore import QCoreApplication, QEvent, QPoint, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QApplication

from phonetic_gui.spelling.editing.marks import Mark
from phonetic_gui.spelling.suggestions.explained import ExplainedSuggestions, why_marked
from phonetic_gui.ui.editor.checking.corrections import Corrections
from phonetic_gui.ui.editor.checking.suggestion_menu import SuggestionMenu
from phonetic_gui.ui.editor.checking.suggestion_text import spoken_finding
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.announcing import announce
from phonetic_gui.ui.widgets.basics import action, menu_text, named
from phonetic_gui.ui.widgets.translation import said, tr
from phonetic_gui.ui.widgets.typing import ENTER_KEYS

_KEY = Qt.Key
_MENU_KEYS = (
    *(_KEY.Key_Up, _KEY.Key_Down, _KEY.Key_Return, _KEY.Key_Enter, _KEY.Key_Escape, _KEY.Key_Tab),
    *(_KEY.Key_Shift, _KEY.Key_Control, _KEY.Key_Meta, _KEY.Key_Alt, _KEY.Key_AltGr),
)


class SuggestionPopup(SuggestionMenu):
    """Opens at once and fills in when the suggestions are ready."""

    def __init__(self, text: TextEdit, corrections: Corrections, workspace: Workspace) -> None:
        super().__init__(text)
        named(self, tr("Suggestions"))
        self._text = text
        self._corrections = corrections
        self._workspace = workspace
        self._worker = workspace.worker()
        self.aboutToHide.connect(self._worker.cancel)
        self._clicked_at, self._clicked_point = 0.0, QPoint()
        self._enter_waits = False
        text.mark_clicked.connect(self._open_on_click)
        text.menu_wanted.connect(self._open_context_menu)

    def open_at_caret(self) -> None:
        """For the word at the caret, or else the nearest misspelling before it."""
        self._text.finish_word()
        position = self._text.textCursor().position()
        if mark := self._text.mark_at(position) or self._text.marks.preceding(position):
            first, last = self._text.visible_range()
            if not first <= mark.start <= last:
                self._text.put_caret(mark.end)
            self.open_for(mark, preselect=True)

    def _open_on_click(self, mark: Mark, point: QPoint) -> None:
        self._clicked_at, self._clicked_point = time.monotonic(), point
        self.open_for(mark)

    def open_for(self, mark: Mark, preselect: bool = False) -> None:
        self._text.finish_word()
        self._enter_waits = False
        self._fill(mark, None)
        corner = self._text.cursorRect(self._text.selecting(mark.start, mark.start)).bottomLeft()
        self._place = self._text.viewport().mapToGlobal(corner + QPoint(0, 4))
        self.popup(self._place)
        self._corrections.look_up(mark, self._worker, partial(self._show_suggestions, mark, preselect))

    def _open_context_menu(self, mark: Mark | None, place: QPoint) -> None:
        if mark and self._text.textCursor().selectedText() in ("", mark.excerpt.written):
            self.open_for(mark)
        else:
            menu = self._text.createStandardContextMenu()
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            menu.popup(place)

    def _show_suggestions(self, mark: Mark, preselect: bool, offered: ExplainedSuggestions) -> None:
        suggestions = [each.text for each in offered.suggestions]
        self._fill(mark, offered)
        announce(self, spoken_finding(mark.word, offered))
        # The menu has grown: keep it on the screen, and off the word.
        size, screen = self.sizeHint().expandedTo(self.minimumSize()), self.screen().availableGeometry()
        x, y = max(screen.left(), min(self._place.x(), screen.right() - size.width())), self._place.y()
        if y + size.height() > screen.bottom():
            y = max(screen.top(), y - size.height() - self._text.fontMetrics().height() - 6)
        self.move(x, y)
        if mark.is_unconfirmed:
            return  # It is probably right, so Enter alone does not replace it.
        if preselect and suggestions:
            self.setActiveAction(self.actions()[0])
        if self._enter_waits and suggestions:
            self.close()
            self._corrections.change(mark, suggestions[0])

    def _fill(self, mark: Mark, offered: ExplainedSuggestions | None) -> None:
        self.clear()
        for word in offered.suggestions if offered else ():
            self.add_word(action(self, menu_text(word.text), partial(self._corrections.change, mark, word.text)), word)
        if not (offered and offered.suggestions):
            self.addAction(tr("No suggestions") if offered else tr("Searching…")).setEnabled(False)
        if offered and offered.written:
            self.addSeparator()
            self.addAction(tr("You wrote:")).setEnabled(False)
            self.add_word(action(self, menu_text(offered.written.text), self.close), offered.written)
        if remark := offered.remark if offered else why_marked(mark.located):
            self.addAction(menu_text(said(remark))).setEnabled(False)
        self.addSeparator()
        self.addAction(action(self, tr("Ignore once"), partial(self._corrections.ignore_once, mark)))
        self.addAction(action(self, tr("Ignore all"), partial(self._corrections.ignore, mark)))
        if mark.is_unknown:
            self.addAction(action(self, tr("Add to dictionary"), partial(self._corrections.add, mark)))
        else:
            self.addAction(action(self, tr("Stop checking in context"), partial(self._workspace.set_reading, False)))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """The first click of a double click has opened the menu, which now gets the second."""
        viewport, place = self._text.viewport(), event.globalPosition()
        soon = 1000 * (time.monotonic() - self._clicked_at) < QApplication.doubleClickInterval()
        near = (place.toPoint() - self._clicked_point).manhattanLength() <= QApplication.startDragDistance()
        if not (soon and near and event.button() == Qt.MouseButton.LeftButton):
            super().mousePressEvent(event)
            return
        self.setAttribute(Qt.WidgetAttribute.WA_NoMouseReplay)
        self.close()
        for kind, held in (
            (QEvent.Type.MouseButtonDblClick, event.buttons()),
            (QEvent.Type.MouseButtonRelease, Qt.MouseButton.NoButton),
        ):
            second = QMouseEvent(kind, viewport.mapFromGlobal(place), place, event.button(), held, event.modifiers())
            QCoreApplication.sendEvent(viewport, second)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Someone who clicked a word to retype it just carries on."""
        if event.key() in ENTER_KEYS:
            self._text.expect_a_stray_enter()
        if event.key() in ENTER_KEYS and self._worker.busy and not self.activeAction():
            self._enter_waits = True
        elif event.key() in _MENU_KEYS:
            super().keyPressEvent(event)
        else:
            self.close()
            QCoreApplication.sendEvent(self._text, event)
