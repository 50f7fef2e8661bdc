"""The Names tab: open lists, search them, match them, review, export."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QComboBox, QStackedWidget, QTabWidget, QWidget

from phonetic_gui.messages import PhoneticError
from phonetic_gui.names.matching.passes import default_code
from phonetic_gui.names.matching.probabilistic import Strictness
from phonetic_gui.names.reading.lists import People, read_people, sample_lists
from phonetic_gui.names.reading.remembered import read_as_corrected, remember
from phonetic_gui.progress import Progress
from phonetic_gui.ui.names.codes import IN_ORDER, CodesDialog, title_of
from phonetic_gui.ui.names.exporting import Exporter
from phonetic_gui.ui.names.list_view import ListView
from phonetic_gui.ui.names.matches_view import MatchesView
from phonetic_gui.ui.names.merged_view import MergedView
from phonetic_gui.ui.names.review_view import ReviewView
from phonetic_gui.ui.names.session import Session
from phonetic_gui.ui.names.steps import Steps
from phonetic_gui.ui.shell.file_chooser import FileChooser
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets import dialogs
from phonetic_gui.ui.widgets.activity import Activity
from phonetic_gui.ui.widgets.basics import button, column, empty_state, menu_text, named, row
from phonetic_gui.ui.widgets.choice import Choice
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import tr

_MATCHES, _REVIEW, _MERGED = 2, 3, 4
_LONGEST_TITLE = 30


class NamesTab(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._chooser = FileChooser(self, workspace, "people")
        self.session = Session(workspace)
        self.notice, self.activity = Notice(), Activity()
        self.activity.watch(self.session.worker)
        self._exporter = Exporter(self, self._chooser, self.session, self.notice, self._people)
        self.codes_dialog = CodesDialog(self, default_code(workspace.language.base))
        main = column(self.notice, self._make_pages(), self.activity)
        main.setStretch(1, 1)
        layout = row(self._make_side_bar(), main, margin=10)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.session.worker.failed.connect(lambda error: dialogs.warn(self, error.message))
        self.session.began.connect(lambda: self._show_state(self.matches if self.session.run else None))
        self.review.changed.connect(self._show_state)
        self.codes_dialog.accepted.connect(self._save_codes)
        self.views.currentChanged.connect(self._enter_view)
        self._show_state()

    def _make_pages(self) -> QWidget:
        self.lists = ListView(self._workspace), ListView(self._workspace)
        self.matches, self.review = MatchesView(self.session), ReviewView(self.session)
        self.merged = MergedView(self.session)
        self.views = named(QTabWidget(), tr("Lists and results"))
        for view in (*self.lists, self.matches, self.review, self.merged):
            self.views.addTab(view, "")
        for each in self.lists:
            each.role_changed.connect(self._drop_results)
            each.reread_wanted.connect(partial(self._reread, each))
        self.sample_button = button(tr("Try it on the sample"), self._try_sample, primary=True)
        instructions = tr(
            "Drop a list of people here to search it and find its duplicates, or two to link them. "
            "It may be CSV, Excel, vCard or GEDCOM."
        )
        self._pages = QStackedWidget()
        self._pages.addWidget(
            empty_state(tr("Find the same person under different spellings"), instructions, self.sample_button)
        )
        self._pages.addWidget(self.views)
        return self._pages

    def _make_side_bar(self) -> QWidget:
        self.open_button = button(tr("&Open a list…"), self.choose_files)
        self.second_button = button(tr("Open a seco&nd list…"), self._choose_second)
        self.columns_button = button(tr("Show the colu&mns"), lambda: self._show_state(self.lists[0]))
        self.duplicates_button = button(tr("Find &duplicates"), self._find_duplicates)
        self.link_button = button(tr("Lin&k two lists"), self._link)
        self.strictness, self.method, self.code = Choice(), Choice(), Choice()
        self.strictness.addItems([tr("Strict matching"), tr("Normal matching"), tr("Loose matching")])
        self.strictness.setCurrentIndex(list(Strictness).index(Strictness.NORMAL))
        self.strictness.activated.connect(self._match_again)
        self.method.addItems([tr("Weight of evidence"), tr("Hood's passes")])
        self.code.addItems([title_of(each) for each in IN_ORDER])
        self.code.setCurrentIndex(IN_ORDER.index(default_code(self._workspace.language.base)))
        self.code.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.method.currentIndexChanged.connect(lambda: self._show_state())
        self.review_button = button(tr("Rev&iew"), lambda: self._show_state(self.review))
        self.merged_button = button(tr("S&ave the clean list…"), self._exporter.merged)
        self.export_button = button(tr("E&xport the table…"), self._exporter.table)
        self.summary_button = button(tr("&PDF summary…"), self._exporter.summary)
        self.codes_button = button(tr("Add &code columns…"), self.codes_dialog.open)
        self.forget_button = button(tr("Forget my decisions…"), self._forget)
        choices = named(self.strictness, tr("How strictly to match")), named(self.method, tr("Link by"))
        matching = self.duplicates_button, self.link_button, *choices, named(self.code, tr("The code of the passes"))
        self.steps = Steps(
            [
                (tr("Open"), [self.open_button, self.second_button]),
                (tr("Check the columns"), [self.columns_button]),
                (tr("Match"), matching),
                (tr("Review"), [self.review_button]),
                (tr("Export"), [self.merged_button, self.export_button, self.summary_button]),
            ],
            [self.codes_button, self.forget_button],
        )
        return self.steps

    def _show_next_step(self) -> None:
        lists = self._people()
        if not lists:
            self.steps.show_next(0, None)
        elif not self.session.run:
            has_names = all(people.name_columns for people in lists)
            match = self.link_button if lists[1:] else self.duplicates_button
            self.steps.show_next(*(2, match) if has_names else (1, self.columns_button))
        else:
            self.steps.show_next(*(3, self.review_button) if self.review.queue else (4, self.merged_button))

    def _people(self) -> list[People]:
        return [view.people for view in self.lists if view.people]

    def _shown_list(self) -> People | None:
        return self.lists[self.views.currentIndex() == 1].people

    def _show_state(self, view: QWidget | None = None) -> None:
        run, lists = self.session.run, self._people()
        for place, each in enumerate(self.lists):
            self.views.setTabVisible(place, each.people is not None)
            self.views.setTabText(place, menu_text(each.people.path.name[:_LONGEST_TITLE]) if each.people else "")
        self.views.setTabText(_MATCHES, tr("Links") if run and run.outcome.records.is_linking else tr("Duplicates"))
        self.views.setTabText(_REVIEW, tr("To review ({count})", count=len(self.review.queue)))
        self.views.setTabText(_MERGED, tr("Clean list"))
        for place in (_MATCHES, _REVIEW, _MERGED):
            self.views.setTabVisible(place, run is not None)
        for control in (
            self.second_button,
            self.columns_button,
            self.duplicates_button,
            self.link_button,
            self.codes_button,
        ):
            control.setEnabled(bool(lists))
        self.method.setVisible(len(lists) > 1)
        self.code.setVisible(by_passes := len(lists) > 1 and bool(self.method.currentIndex()))
        self.strictness.setVisible(not by_passes)
        self._show_next_step()
        for control in (self.review_button, self.merged_button, self.export_button, self.summary_button):
            control.setEnabled(run is not None)
        self.forget_button.setEnabled(bool(run and run.decisions.made))
        self._pages.setCurrentIndex(bool(lists))
        if view:
            self.views.setCurrentWidget(view)
            self._enter_view()

    def _enter_view(self) -> None:
        """Unless the user is moving along the tabs with the arrows."""
        self.setFocusProxy(self.views.currentWidget() if self._people() else self.open_button)
        if self.isVisible() and not self.views.tabBar().hasFocus():
            self.setFocus()

    def _kinds(self) -> str:
        return f"{tr('Lists of people')} (*.csv *.tsv *.txt *.xlsx *.vcf *.ged *.gz)"

    def choose_files(self) -> None:
        if paths := self._chooser.several_to_open(tr("Choose a list of people, or two to link"), self._kinds()):
            self.open_files(paths)

    def open_files(self, paths: list[Path]) -> None:
        if len(paths) > len(self.lists):
            dialogs.warn(self, tr("Choose a list of people, or two to link") + ".")
        else:
            self.session.worker.run(lambda progress: [self._read(path, progress) for path in paths], self._show_lists)

    def _read(self, path: Path, progress: Progress) -> People:
        return read_as_corrected(self._workspace.library.user_data, path, progress)

    def _reread(self, view: ListView, how: dict[str, Any]) -> None:
        """A choice is remembered only once the file has been read with it."""
        if not (people := view.people):
            return
        user_data, how = (
            self._workspace.library.user_data,
            {"has_header": people.has_header, "encoding": people.encoding} | how,
        )

        def read(progress: Progress) -> People:
            read_people(people.path, progress, **how)
            remember(user_data, people.path, **how)
            return self._read(people.path, progress)

        def take(people: People) -> None:
            view.show_people(people)
            self._begin_with(view)

        view.show_people(people)
        self.session.worker.run(read, take)

    def _choose_second(self, then: Callable[[], None] = lambda: None) -> None:
        def take(people: People) -> None:
            self.lists[1].show_people(people)
            if self._begin_with(self.lists[1]):
                then()

        if path := self._chooser.to_open(
            tr("Choose the list to link to"), self._kinds(), self._people()[0].path.parent
        ):
            self.session.worker.run(partial(self._read, path), take)

    def _try_sample(self) -> None:
        def read(_: Progress) -> Sequence[People]:
            return sample_lists()

        def show_and_run(lists: Sequence[People]) -> None:
            self._show_lists(lists)
            self._find_duplicates()

        self.session.worker.run(read, show_and_run)

    def _show_lists(self, lists: Sequence[People]) -> None:
        for view, people in zip(self.lists, [*lists, None], strict=False):
            view.show_people(people)
        self._begin_with(self.lists[0])

    def _begin_with(self, view: ListView) -> bool:
        self.session.clear()
        self._show_state(view)
        return self._have_names()

    def _have_names(self) -> bool:
        self.notice.hide()
        try:
            for people in self._people():
                people.require_names()
        except PhoneticError as error:
            self.notice.tell(error.message)
            return False
        return True

    def _drop_results(self) -> None:
        had_run = self.session.run is not None
        self.session.clear()
        if self._have_names() and had_run:
            self.notice.tell(tr("A column has changed, so the results are gone. Your decisions count in the next run."))

    def _strictness(self) -> Strictness:
        return list(Strictness)[self.strictness.currentIndex()]

    def _match_again(self) -> None:
        if run := self.session.run:
            self.session.match(list(run.outcome.records.lists), self._strictness())

    def _find_duplicates(self) -> None:
        if people := self._shown_list():
            self.notice.hide()
            self.session.match([people], self._strictness())

    def _link(self) -> None:
        if len(lists := self._people()) < len(self.lists):
            self._choose_second(then=self._link)
        else:
            self.notice.hide()
            self.session.match(
                lists, self._strictness(), IN_ORDER[self.code.currentIndex()] if self.method.currentIndex() else None
            )

    def _save_codes(self) -> None:
        if people := self._shown_list():
            self._exporter.codes(people, self.codes_dialog.chosen())

    def _forget(self) -> None:
        if run := self.session.run:
            question = tr(
                "Forget what you have decided about these rows? Decisions: {count}.", count=len(run.decisions.made)
            )
            if dialogs.confirm(self, question, tr("Forget")):
                with dialogs.reporting_errors(self):
                    run.decisions.decide(list(run.decisions.made), None)
                    self.session.follow_decisions()
