"""Asking where to save, and saving there off the GUI thread."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QWidget

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.files.locations import bundled
from phonetic_gui.files.saving.atomic import save_bytes, unused_path
from phonetic_gui.names.reading.lists import People
from phonetic_gui.names.results.merging import merged_table
from phonetic_gui.names.results.summary import summary_pdf
from phonetic_gui.names.results.tables import require_not_input, table_of, with_codes
from phonetic_gui.progress import Progress
from phonetic_gui.reporting.spreadsheets import save_table
from phonetic_gui.ui.names.session import Run, Session
from phonetic_gui.ui.shell.file_chooser import FileChooser
from phonetic_gui.ui.widgets import dialogs
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import said, tr

_SPREADSHEETS = {".xlsx": "Excel", ".csv": "CSV", ".tsv": "TSV"}


class Exporter:
    def __init__(
        self, parent: QWidget, chooser: FileChooser, session: Session, notice: Notice, lists: Callable[[], list[People]]
    ) -> None:
        self._parent, self._session, self._notice, self._lists = parent, session, notice, lists
        self._chooser = chooser

    def _save(self, people: People, tag: str, kinds: dict[str, str], write: Callable[[Path, Progress], None]) -> None:
        folder = self._chooser.folder if people.path.is_relative_to(bundled("resources")) else people.path.parent
        proposal = unused_path(folder / f"{people.path.stem}-{tag}{next(iter(kinds))}")
        with dialogs.reporting_errors(self._parent):
            if path := self._chooser.of_kind_to_save(tr("Choose where to save"), kinds, proposal):
                require_not_input(path, [each.path for each in self._lists()])
                show = partial(QDesktopServices.openUrl, QUrl.fromLocalFile(path))
                saved = partial(self._notice.tell, tr("Saved as {path}", path=str(path)), tr("Open"), show)
                self._session.worker.run(partial(write, path), lambda _: saved())

    def _tag(self, run: Run) -> str:
        return tr("links") if run.outcome.records.is_linking else tr("groups")

    def codes(self, people: People, encoders: list[Encoder]) -> None:
        self._save(
            people,
            tr("codes"),
            _SPREADSHEETS,
            lambda path, progress: save_table(path, with_codes(people, encoders, progress), progress),
        )

    def table(self) -> None:
        if run := self._session.run:
            latest = self._session.latest(run)
            self._save(
                run.outcome.records.lists[0],
                self._tag(run),
                _SPREADSHEETS,
                lambda path, progress: save_table(path, table_of(latest(progress)), progress),
            )

    def merged(self) -> None:
        if run := self._session.run:
            latest, choices = self._session.latest(run), run.kept.choices
            self._save(
                run.outcome.records.lists[0],
                tr("clean"),
                _SPREADSHEETS,
                lambda path, progress: save_table(path, merged_table(latest(progress), choices), progress),
            )

    def summary(self) -> None:
        if run := self._session.run:
            latest, decided = self._session.latest(run), len(run.decisions.made)
            self._save(
                run.outcome.records.lists[0],
                self._tag(run),
                {".pdf": "PDF"},
                lambda path, progress: save_bytes(path, summary_pdf(latest(progress), decided, progress, said)),
            )
