"""Following each edit of a Word or OpenDocument text, and taking back at once one that could not be saved."""

import uuid
from collections.abc import Sequence
from contextlib import suppress

import numpy as np
from PySide6.QtCore import QMimeData, QObject, Signal
from PySide6.QtGui import QTextDocument
from PySide6.QtWidgets import QApplication, QPlainTextEdit
from rapidfuzz.distance import Postfix, Prefix

from phonetic_gui.documents.changes import changed
from phonetic_gui.documents.office.looks import Kind
from phonetic_gui.documents.office.office_text import OfficeText
from phonetic_gui.documents.office.tracing import TracedText
from phonetic_gui.documents.prose import Change
from phonetic_gui.progress import Cancelled
from phonetic_gui.spelling.editing.find_and_replace import Edit, in_characters
from phonetic_gui.spelling.editing.marks import character_offset, utf16_length
from phonetic_gui.ui.editor.text.history import History
from phonetic_gui.ui.editor.text.origin_history import OriginHistory, Step
from phonetic_gui.ui.editor.text.page import Page
from phonetic_gui.ui.widgets.basics import delay
from phonetic_gui.ui.widgets.dialogs import wait_for
from phonetic_gui.ui.widgets.translation import said, tr

_OWN_COPY = "application/x-phonetic-copy"
_TRACED_AT_ONCE = 50_000


class StructureGuard(QObject):
    """Text can change in too many ways to stop each beforehand, so every change is judged before it is painted."""

    refused = Signal(object)
    note_removed = Signal(bool)
    labels_moved = Signal(object)

    def __init__(self, page: Page, history: History) -> None:
        super().__init__(page)
        self._page, self._history = page, history
        self._soon = delay(self, 0, self.judge_changes)
        self._selection = 0, 0
        self.structured: OfficeText | None = None
        self._on_the_clipboard = b""
        self.watch(None)
        QApplication.clipboard().dataChanged.connect(self._note_clipboard)
        page.document().contentsChange.connect(self._note_change)
        page.cursorPositionChanged.connect(self._note_selection)
        page.selectionChanged.connect(self._note_selection)
        history.moved.connect(self.judge_changes)
        history.stepped.connect(self._follow_step)

    def watch(self, structured: OfficeText | None, text: str = "") -> None:
        self.structured = structured
        self._accepted = structured.tracer.traced(text) if structured else TracedText("", np.zeros(1, np.int32))
        self._unchanged: tuple[int, int] | None = None
        """Since the last judgement, how many UTF-16 units at the start and at the end."""
        self._expected: Sequence[Edit] = ()
        self._copies: dict[bytes, TracedText] = {}
        self._origins = OriginHistory()
        self._copied_from = self.missing_notes = 0
        self._typing_on: tuple[int, int] | None = None
        """The place and origin of a piece that has been typed over, which what is typed next still belongs to."""
        self._note_selection()
        self._tell_structure()

    @property
    def is_up_to_date(self) -> bool:
        return self._unchanged is None and not self._history.is_stepping

    def text(self) -> TracedText:
        """The last that could be written back."""
        return self._accepted

    def expect(self, edits: Sequence[Edit]) -> None:
        """Qt tells only the extent of several edits together."""
        self.judge_changes()
        self._expected = edits if self.structured else ()

    def note_copy(self, data: QMimeData) -> None:
        if self.structured:
            self.judge_changes()
            cursor, text, key = self._page.textCursor(), self._accepted, uuid.uuid4().bytes
            start, end = (character_offset(text, at) for at in (cursor.selectionStart(), cursor.selectionEnd()))
            # Merely selecting makes a copy too, on Linux. So the one on the clipboard is kept beside the newest.
            self._copies = {each: copy for each, copy in self._copies.items() if each == self._on_the_clipboard}
            self._copies[key] = TracedText(text[start:end], text.origins[start:end].copy())
            self._copied_from = cursor.selectionStart()
            data.setData(_OWN_COPY, key)

    def _note_clipboard(self) -> None:
        data = QApplication.clipboard().mimeData() if self._copies else None
        if data and data.hasFormat(_OWN_COPY):
            self._on_the_clipboard = bytes(data.data(_OWN_COPY).data())

    def expect_paste(self, data: QMimeData) -> None:
        cursor, copy = self._page.textCursor(), self._copies.get(bytes(data.data(_OWN_COPY).data()))
        if not (self.structured and copy and self._unchanged is None):
            return
        start, end = cursor.selectionStart(), cursor.selectionEnd()
        # A drag has by now taken its words from their old place, and Qt has not yet told of that.
        if (gone := utf16_length(self._accepted) + 1 - self._page.document().characterCount()) > 0:
            start += gone * (start > self._copied_from)
            self._expected = sorted([(self._copied_from, self._copied_from + gone, ""), (start, start, copy)])
        else:
            self._expected = [(start, end, copy)]

    def may_change(self, start: int, end: int) -> bool:
        """Whether a stretch, counted in characters, is free of fields. Any thread may ask."""
        looks = self.structured.tracer.looks_in(self._accepted, start, end) if self.structured else ()
        return all(look.kind is not Kind.FIELD for look, _ in looks)

    def _note_change(self, position: int, _removed: int, added: int) -> None:
        if self.structured and not self._history.is_stepping:
            rest = max(0, self._page.document().characterCount() - 1 - position - added)
            first, last = self._unchanged or (position, rest)
            self._unchanged = min(first, position), min(last, rest)
            self._soon.start()

    def _note_selection(self) -> None:
        if self.structured and self._unchanged is None:
            self._selection = self._page.textCursor().anchor(), self._page.textCursor().position()

    def _changes(self, now: str, unchanged: tuple[int, int]) -> list[Change]:
        old, expected, self._expected = self._accepted, self._expected, ()
        if expected and changed(old, changes := list(in_characters(old, expected))) == now:
            return changes
        start = character_offset(old, unchanged[0])
        rest = len(old) - character_offset(old, max(unchanged[0], utf16_length(old) - unchanged[1]))
        return [(start, len(old) - rest, now[start : len(now) - rest])]

    def judge_changes(self) -> None:
        if not (structured := self.structured) or (unchanged := self._unchanged) is None:
            return
        old, changes = self._accepted, self._changes(self._page.raw_text(), unchanged)
        self._unchanged, new = None, None
        if sum(end - start for start, end, words in changes if words) < _TRACED_AT_ONCE:
            new = structured.tracer.changed(old, changes)
        else:
            with suppress(Cancelled):
                new = wait_for(self._page, tr("Replacing"), lambda _: structured.tracer.changed(old, changes))
        if new is None:
            self._take_back()
            return
        start, end = changes[0][0], changes[-1][1]
        new_end = end + len(new) - len(old)
        self._go_on_typing(structured, old, new, start, end)
        step = Step(self._undo_steps(), start, old.origins[start:end].copy(), new.origins[start:new_end].copy())
        is_typing = structured.obstacles.are_letters(np.concatenate(step[2:]), new[start:new_end])
        if not is_typing and (obstacle := structured.obstacle(new)):
            # Whole lines can as well go with the end of the line before them, which may be free to.
            are_lines = start and new_end == start and old[start - 1] == old[end - 1] == "\n"
            if not are_lines or structured.obstacle(new := structured.tracer.changed(old, [(start - 1, end - 1, "")])):
                self._take_back()
                self.refused.emit(obstacle)
                return
            step = step._replace(start=start - 1, before=old.origins[start - 1 : end - 1].copy())
        self._accepted = new
        self._origins.record(step)
        self._note_selection()
        if not is_typing:
            self._tell_structure()

    def _go_on_typing(self, structured: OfficeText, old: TracedText, new: TracedText, start: int, end: int) -> None:
        """Who types over a whole link or content control means to fill it again, spaces and all."""
        typed, (place, origin) = len(new) - len(old) + end - start, self._typing_on or (-1, 0)
        self._typing_on = None
        if start < end and typed <= 1 and structured.obstacles.are_letters(old.origins[start:end], ""):
            origin = int(old.origins[start])
            was_whole = old.origins[end] != origin and not (start and old.origins[start - 1] == origin)
            self._typing_on = (start + typed, origin) if was_whole or place == end else None
        elif place == start == end and typed == 1 and new[start].isprintable():
            new.origins[start], self._typing_on = origin, (start + 1, origin)

    def _undo_steps(self) -> int:
        return self._page.document().availableUndoSteps()

    def _tell_structure(self) -> None:
        structured = self.structured
        parts = structured.parts_of(self._accepted) if structured else ()
        self.labels_moved.emit({line: said(label) for line, label in parts})
        before, self.missing_notes = (
            self.missing_notes,
            structured.obstacles.missing_notes(self._accepted) if structured else 0,
        )
        if self.missing_notes > before or before > self.missing_notes == 0:
            self.note_removed.emit(bool(self.missing_notes))

    def _follow_step(self) -> None:
        if self.structured:
            self._typing_on = None
            text, origins = self._page.raw_text(), self._origins.replayed(self._accepted.origins, self._undo_steps())
            fits = len(origins) == len(text) + 1
            self._accepted = TracedText(text, origins) if fits else self.structured.tracer.traced(text)
            self._note_selection()
            self._tell_structure()

    def _take_back(self) -> None:
        structured, self.structured, page, accepted = self.structured, None, self._page, self._accepted
        QPlainTextEdit.undo(page)
        page.document().clearUndoRedoStacks(QTextDocument.Stacks.RedoStack)
        undone_to = self._undo_steps()
        # Qt may have joined the change to good typing before it, which is then done again.
        if (now := page.raw_text()) != accepted:
            same = Prefix.similarity(now, accepted)
            same_end = Postfix.similarity(now[same:], accepted[same:])
            cursor = page.selecting(*(utf16_length(now[:offset]) for offset in (same, len(now) - same_end)))
            cursor.beginEditBlock()
            cursor.insertText(accepted[same : len(accepted) - same_end])
            cursor.endEditBlock()
        page.setTextCursor(page.selecting(*self._selection))
        self._origins.note_taken_back(undone_to, self._undo_steps())
        self.structured = structured
