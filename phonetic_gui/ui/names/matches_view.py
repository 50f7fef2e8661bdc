"""The groups or links that were found, with the chosen one side by side."""

from itertools import pairwise

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QSplitter, QTableView, QWidget

from phonetic_gui.names.decisions import LARGEST_GROUP_SPLIT
from phonetic_gui.names.matching.outcome import Match
from phonetic_gui.names.matching.records import RecordPair
from phonetic_gui.names.results.side_by_side import name_of
from phonetic_gui.names.results.summary import headline, score_of
from phonetic_gui.ui.names.comparison import Comparison
from phonetic_gui.ui.names.session import Session
from phonetic_gui.ui.widgets.basics import STRETCH, button, column, heading, hint, holding, row
from phonetic_gui.ui.widgets.dialogs import reporting_errors, warn
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import said, tr


def _is_accepted(match: Match, decisions: dict[RecordPair, bool]) -> bool:
    return all(decisions.get(pair) for pair in pairwise(match.members))


class MatchesView(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._matches: list[Match] = []
        self.headline, self.notes = heading(), hint()
        self.headline.setWordWrap(True)
        self.table = Table(tr("Matches"), [tr("Score"), tr("Rows"), tr("Name")], [5, 5])
        self.table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.comparison = Comparison()
        self.take_out_button = button(tr("&Take this row out"), self._take_out)
        self.accept_button = button(tr("One person (S)"), lambda: self._decide_on_group(True))
        self.split_button = button(tr("All different (D)"), lambda: self._decide_on_group(False))
        self.undo_button = button(tr("Undo (Backspace)"), self.undo)
        buttons = row(self.accept_button, self.split_button, self.take_out_button, STRETCH, self.undo_button)
        splitter = QSplitter(childrenCollapsible=False, handleWidth=10)
        splitter.addWidget(self.table)
        splitter.addWidget(holding(column(self.comparison, buttons)))
        splitter.setSizes([290, 700])
        layout = column(self.headline, self.notes, splitter, margin=10)
        layout.setStretch(2, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.table)
        for table in (self.table, self.comparison.table):
            table.installEventFilter(self)
        self.table.selectionModel().currentRowChanged.connect(self._show_chosen)
        session.began.connect(lambda: self._fill(0))
        session.settled.connect(lambda: self._fill(self.table.currentIndex().row()))

    def _fill(self, place: int) -> None:
        self._matches = []
        if not (run := self._session.run):
            self.table.show_list([])
            return
        outcome, records = run.outcome, run.outcome.records
        self._matches = matches = outcome.matches
        self.headline.setText(said(headline(outcome)))
        passes = " · ".join(tr("{title}: {count}", title=title, count=count) for title, count in outcome.passes)
        self.notes.setText("\n".join(filter(None, [passes, " ".join(map(said, (*run.warnings, *records.notes)))])))
        self.notes.setVisible(bool(self.notes.text()))
        self.table.setColumnHidden(1, records.is_linking)
        self.table.show_rows(
            len(matches),
            lambda at: (
                "✓" if _is_accepted(matches[at], run.decisions.made) else score_of(matches[at]),
                str(len(matches[at].members)),
                name_of(records, matches[at].members[0]),
            ),
        )
        self.comparison.setVisible(bool(matches))
        for each in (self.accept_button, self.split_button, self.take_out_button):
            each.setEnabled(bool(matches))
        self.undo_button.setEnabled(run.decisions.can_undo)
        self.table.setCurrentIndex(self.table.model().index(max(0, min(place, len(matches) - 1)), 0))

    def _chosen(self) -> Match | None:
        place = self.table.currentIndex().row()
        return self._matches[place] if 0 <= place < len(self._matches) else None

    def _show_chosen(self) -> None:
        if (run := self._session.run) and (match := self._chosen()):
            self.comparison.show_match(run.outcome.model, match)
            self.take_out_button.setEnabled(len(match.members) > 2)

    def _decide_on_group(self, same: bool) -> None:
        """Not while the last decision is being worked in, or a key would fall on a group that is about to move."""
        run, match = self._session.run, self._chosen()
        if not (run and match) or self._session.settler.busy:
            return
        if not same and len(match.members) > LARGEST_GROUP_SPLIT:
            warn(
                self,
                tr(
                    "A group of more than {count} rows cannot be split. Check the columns' roles.",
                    count=LARGEST_GROUP_SPLIT,
                ),
            )
            return
        with reporting_errors(self):
            (run.decisions.accept if same else run.decisions.split)(match.members)
            self._session.follow_decisions()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        plain = event.modifiers() in (Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ShiftModifier)
        if plain and event.text().lower() in ("s", "d"):
            if not event.isAutoRepeat():  # A key held down would decide on groups unseen.
                self._decide_on_group(event.text().lower() == "s")
        elif event.key() == Qt.Key.Key_Backspace:
            self.undo()
        else:
            return False
        return True

    def _take_out(self) -> None:
        if (run := self._session.run) and (match := self._chosen()):
            with reporting_errors(self):
                run.decisions.take_out(self.comparison.chosen, match.members)
                self._session.follow_decisions()

    def undo(self) -> None:
        with reporting_errors(self):
            self._session.undo()
