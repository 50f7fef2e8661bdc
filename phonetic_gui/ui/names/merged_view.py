"""The row that each group becomes, and choosing another row or value for it."""

from PySide6.QtWidgets import QTableView, QWidget

from phonetic_gui.names.results.merging import WHOLE_ROW
from phonetic_gui.names.results.side_by_side import name_of, place_of
from phonetic_gui.ui.names.session import Session
from phonetic_gui.ui.widgets.basics import STRETCH, button, column, empty_state, heading, hint, holding, row
from phonetic_gui.ui.widgets.dialogs import reporting_errors
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import said, tr

_BEFORE_THE_ROWS = 2
_MOST_MEASURED, _WIDEST, _LONGEST_SHOWN = 50, 26, 300


class MergedView(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._members: list[int] = []
        self.people = Table(tr("Merged people"), [tr("Name")], [20])
        self.people.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.people.setFixedWidth(210)
        self.cells = Table(tr("The kept row and the rows that it is made of"), [], [])
        self.cells.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.cells.setSelectionBehavior(QTableView.SelectionBehavior.SelectItems)
        self.value_button = button(tr("Keep this val&ue"), self._keep_value)
        self.row_button = button(tr("Keep this &whole row"), lambda: self._keep(WHOLE_ROW))
        self.other_values = hint()
        self._chooser = holding(
            row(self.people, column(self.cells, self.other_values, row(STRETCH, self.value_button, self.row_button)))
        )
        self._empty = empty_state(tr("No rows are merged"), tr("The clean list will have every row as it is."))
        instructions = tr("The fullest row is kept and its blanks are filled. To keep another value, double-click it.")
        layout = column(
            heading(tr("One row for each person")), hint(instructions), self._chooser, self._empty, margin=10
        )
        layout.setStretch(2, 1)
        layout.setStretch(3, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.people)
        self.people.selectionModel().currentRowChanged.connect(self._show_person)
        self.cells.selectionModel().currentChanged.connect(self._offer)
        self.cells.activated.connect(self._keep_value)
        session.began.connect(lambda: self._fill(0))
        session.settled.connect(lambda: self._fill(self.people.currentIndex().row()))

    def _fill(self, place: int) -> None:
        run = self._session.run
        matches = run.outcome.matches if run else []
        self._chooser.setVisible(bool(matches))
        self._empty.setVisible(not matches)
        if not run:
            self.people.show_list([])
            return
        self.people.show_rows(len(matches), lambda at: [name_of(run.outcome.records, matches[at].members[0])])
        self.people.setCurrentIndex(self.people.model().index(max(0, min(place, len(matches) - 1)), 0))

    def _show_person(self) -> None:
        run, place = self._session.run, self.people.currentIndex().row()
        if not run or not 0 <= place < len(run.outcome.matches):
            return
        self._members, merger = run.outcome.matches[place].members, run.kept.merger
        merged = merger.merged(self._members, run.kept.choices)
        columns = [merger.header, merged.cells, *map(merger.cells_of, self._members)]
        titles = ["", tr("Kept"), *(said(place_of(run.outcome.records, record)) for record in self._members)]
        self.cells.set_header(titles, [min(_WIDEST, max(map(len, each))) + 2 for each in columns[:_MOST_MEASURED]])
        self.cells.show_cells(len(merger.header), lambda line, at: columns[at][line][:_LONGEST_SHOWN])
        others = tr("Kept under “other values”: {values}", values=merged.other_values[:_LONGEST_SHOWN])
        self.other_values.setText(others * bool(merged.other_values))
        self._offer()

    def _offer(self) -> None:
        for each in (self.value_button, self.row_button):
            each.setEnabled(self.cells.currentIndex().column() >= _BEFORE_THE_ROWS)

    def _keep_value(self) -> None:
        self._keep(self.cells.currentIndex().row())

    def _keep(self, line: int) -> None:
        row_and_column = self.cells.currentIndex().row(), self.cells.currentIndex().column()
        if (run := self._session.run) and row_and_column[1] >= _BEFORE_THE_ROWS:
            with reporting_errors(self):
                run.kept.keep(self._members[row_and_column[1] - _BEFORE_THE_ROWS], line, self._members)
                self._show_person()
                self.cells.setCurrentIndex(self.cells.model().index(*row_and_column))
