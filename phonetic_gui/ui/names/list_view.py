"""One list: its rows, what each column holds, and a search by name."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QWidget

from phonetic_gui.files.text.encodings import TITLES
from phonetic_gui.names.reading.lists import People
from phonetic_gui.names.reading.remembered import remember_role
from phonetic_gui.names.reading.roles import Role
from phonetic_gui.names.reading.values import LONGEST
from phonetic_gui.names.search.name_search import NameSearch
from phonetic_gui.progress import Progress
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import STRETCH, column, delay, hint, label, named, row
from phonetic_gui.ui.widgets.choice import Choice
from phonetic_gui.ui.widgets.dialogs import reporting_errors
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import said, tr
from phonetic_gui.ui.widgets.typing import forward_typing

_PAUSE_MILLISECONDS = 150
_ENCODINGS = tuple(TITLES)
_ROWS_MEASURED, _WIDEST, _LONGEST_SHOWN = 50, 30, 300


class ListView(QWidget):
    role_changed = Signal()
    reread_wanted = Signal(object)
    """With what the user has said of its header or its encoding."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.people: People | None = None
        self._user_data = workspace.library.user_data
        self._name_search: NameSearch | None = None
        self._indexer, self._searcher = workspace.worker(), workspace.worker()
        self.search = named(QLineEdit(maxLength=LONGEST, clearButtonEnabled=True), tr("Search by name"))
        self.search.setPlaceholderText(tr("Search by name, in any spelling"))
        self.count, self.notes = hint(wrap=False), hint()
        self.column, self.role = Choice(), Choice()
        self.column.setMinimumContentsLength(12)
        self.column.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.role.addItems([said(role.title) for role in Role])
        self.table = Table(tr("People"), [], [])
        roles = label(tr("Column"), buddy=self.column), self.column, label(tr("holds"), buddy=self.role), self.role
        top = row(self.search, self.count, *roles)
        top.setStretch(0, 1)
        self.has_header = named(QCheckBox(text := tr("The first row holds headings")), text)
        self.has_header.clicked.connect(lambda checked: self.reread_wanted.emit({"has_header": checked}))
        self.encoding = Choice()
        self.encoding.addItems([tr("Guessed"), *TITLES.values()])
        self.encoding.activated.connect(lambda at: self.reread_wanted.emit({"encoding": (None, *_ENCODINGS)[at]}))
        reading = row(self.has_header, STRETCH, label(tr("Encoding"), buddy=self.encoding), self.encoding)
        self.setLayout(column(top, self.notes, self.table, reading, margin=10))
        self.setFocusProxy(self.search)
        forward_typing(self.table, lambda: self.search)
        pause = delay(self, _PAUSE_MILLISECONDS, self._find)
        self.search.textChanged.connect(lambda: pause.start())
        self.column.currentIndexChanged.connect(self._show_role)
        self.role.activated.connect(self._change_role)
        self.table.horizontalHeader().sectionClicked.connect(self._ask_for_role)

    def show_people(self, people: People | None) -> None:
        self.search.clear()
        self.column.clear()
        self._take(people)
        if people:
            self.column.addItems(people.header)
            self.has_header.setChecked(people.has_header)
            self.encoding.setCurrentIndex(_ENCODINGS.index(people.encoding) + 1 if people.encoding in _ENCODINGS else 0)
            instructions = tr("Under each heading is what the column seems to hold. Click it if that is wrong.")
            self.notes.setText(" ".join([instructions, *map(said, people.notes)]))

    def _take(self, people: People | None) -> None:
        self._indexer.cancel()
        self.people, self._name_search = people, None
        if people:
            titles = [f"{title}\n{said(role.title)} ▾" for title, role in zip(people.header, people.roles, strict=True)]
            widths = (max(len(cells[at]) for cells in people.rows[:_ROWS_MEASURED]) + 2 for at in range(len(titles)))
            self.table.set_header(
                [f"{tr('Line')}\n", *titles], [len(str(people.lines[-1])) + 3, *(min(_WIDEST, each) for each in widths)]
            )
        self._find()

    def _ask_for_role(self, section: int) -> None:
        if section:
            self.column.setCurrentIndex(section - 1)
            self.role.setFocus()
            self.role.showPopup()

    def _show_role(self, at: int) -> None:
        if self.people and at >= 0:
            self.role.setCurrentIndex(list(Role).index(self.people.roles[at]))

    def _change_role(self, place: int) -> None:
        at, role = self.column.currentIndex(), list(Role)[place]
        if self.people and self.people.roles[at] is not role:
            self._take(people := self.people.with_role(at, role))
            with reporting_errors(self):
                remember_role(self._user_data, people, at)
            self.role_changed.emit()

    def _find(self) -> None:
        people, name_search, typed = self.people, self._name_search, self.search.text().strip()
        self._searcher.cancel()
        if not people:
            self.table.show_list([])
        elif not typed:
            self._show_rows(people, range(len(people.rows)))
        elif name_search:

            def find(_: Progress) -> list[int]:
                return list(name_search.find(typed).rows.tolist())

            self._searcher.run(find, lambda rows: self._show_rows(people, rows))
        elif not self._indexer.busy:
            self._indexer.run(lambda progress: NameSearch(people, progress), self._take_name_search)

    def _take_name_search(self, name_search: NameSearch) -> None:
        self._name_search = name_search
        self._find()

    def _show_rows(self, people: People, rows: Sequence[int]) -> None:
        self.table.show_rows(
            len(rows),
            lambda place: [
                str(people.lines[rows[place]]),
                *(cell[:_LONGEST_SHOWN] for cell in people.rows[rows[place]]),
            ],
        )
        self.count.setText(tr("{shown} of {total}", shown=len(rows), total=len(people.rows)))
