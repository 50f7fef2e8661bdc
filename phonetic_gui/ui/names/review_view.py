"""Deciding on the doubtful pairs, one at a time and by keyboard."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QStackedWidget, QWidget

from phonetic_gui.names.results.summary import score_of
from phonetic_gui.names.review_queue import ReviewQueue
from phonetic_gui.ui.names.comparison import Comparison
from phonetic_gui.ui.names.session import Session
from phonetic_gui.ui.widgets.basics import STRETCH, button, column, empty_state, heading, named, row
from phonetic_gui.ui.widgets.dialogs import reporting_errors
from phonetic_gui.ui.widgets.translation import tr

_KEY = Qt.Key


class ReviewView(QWidget):
    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.queue = ReviewQueue([])
        self.title = heading()
        self.comparison = Comparison()
        self.comparison.table.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.same_button = button(tr("Same person (S)"), lambda: self._decide(True))
        self.different_button = button(tr("Different people (D)"), lambda: self._decide(False))
        self.skip_button = button(tr("Skip (Space)"), self._skip)
        self.undo_button = button(tr("Undo (Backspace)"), self.undo)
        self._pages = QStackedWidget()
        self._pages.addWidget(
            empty_state(tr("Nothing is left to review"), tr("Your decisions are saved, and count in the export."))
        )
        self._pages.addWidget(self.comparison)
        buttons = row(self.same_button, self.different_button, self.skip_button, STRETCH, self.undo_button)
        self.setLayout(column(self.title, self._pages, buttons, margin=10))
        named(self, tr("Review")).setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        session.began.connect(self._begin)
        session.settled.connect(self._catch_up)
        session.undone.connect(self._return_to)

    def _begin(self) -> None:
        self.queue = ReviewQueue(self._session.run.outcome.to_review if self._session.run else [])
        self._show()

    def _catch_up(self) -> None:
        if run := self._session.run:
            self.queue.follow(run.outcome.to_review)
            self._show()

    def _return_to(self, pairs: list[tuple[int, int]]) -> None:
        self.queue.put_back(pairs)
        self._show()

    def _show(self) -> None:
        run, pair = self._session.run, self.queue.current
        self._pages.setCurrentIndex(bool(pair))
        for each in (self.same_button, self.different_button, self.skip_button):
            each.setEnabled(bool(pair))
        self.undo_button.setEnabled(bool(run and run.decisions.can_undo) or self.queue.has_just_skipped)
        self.title.setText(tr("Is this one person? Score: {score}", score=score_of(pair)) if pair else "")
        if run and pair:
            self.comparison.show_match(run.outcome.model, pair)
        self.changed.emit()

    def _decide(self, same: bool) -> None:
        if (run := self._session.run) and (pair := self.queue.current):
            with reporting_errors(self):
                run.decisions.decide([(pair.members[0], pair.members[1])], same)
                self.queue.finish(rivals_too=same and run.outcome.records.is_linking)
                self._session.follow_decisions()
                self._show()

    def _skip(self) -> None:
        self.queue.skip()
        self._show()

    def undo(self) -> None:
        if self.queue.has_just_skipped:
            self.queue.unskip()
            self._show()
        else:
            with reporting_errors(self):
                self._session.undo()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        plain = event.modifiers() in (Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ShiftModifier)
        if plain and event.text().lower() in ("s", "d"):
            if not event.isAutoRepeat():  # A key held down would decide on pairs unseen.
                self._decide(event.text().lower() == "s")
        elif event.text() == " " or event.key() == _KEY.Key_Right:
            self._skip()
        elif event.key() in (_KEY.Key_Backspace, _KEY.Key_Left):
            self.undo()
        else:
            super().keyPressEvent(event)
