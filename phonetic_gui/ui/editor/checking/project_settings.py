"""Following the `.phonetic.toml` of the open document: its language, its words, and whether it is checked at all."""

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.documents.project import NO_PROJECT, Project, Projects
from phonetic_gui.messages import PhoneticError
from phonetic_gui.spelling.proofreaders import languages_of
from phonetic_gui.ui.editor.checking.live_check import LiveCheck
from phonetic_gui.ui.editor.file.current_file import CurrentFile
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import tr


class _Settings(NamedTuple):
    project: Project = NO_PROJECT
    languages: tuple[Language, ...] = ()
    is_excluded: bool = False
    lists_changed_at: tuple[int, ...] = ()
    fault: str = ""


def _changed_at(path: Path) -> int:
    with suppress(OSError):  # Reading the list says what is wrong.
        return path.stat().st_mtime_ns
    return 0


def _settings_of(document: Path | None) -> _Settings:
    if not document:
        return _Settings()
    try:
        project = Projects().of(document)
        times = tuple(map(_changed_at, project.word_lists))
        return _Settings(project, tuple(languages_of(project)), project.excludes(document), times)
    except PhoneticError as error:
        return _Settings(fault=error.message)


class ProjectSettings(QObject):
    def __init__(self, file: CurrentFile, check: LiveCheck, notice: Notice, workspace: Workspace) -> None:
        super().__init__(file)
        self._file, self._check, self._notice, self._workspace = file, check, notice, workspace
        self._settings, self._is_new_document = _Settings(), False
        self._reader = workspace.worker(in_status_bar=False)
        self._word_loader = workspace.worker()
        file.replaced.connect(self._await_settings)
        file.changed.connect(self.refresh)
        workspace.caught_up.connect(self.refresh)
        workspace.language_changed.connect(self._load_words)
        for worker in (self._reader, self._word_loader):
            worker.interrupted.connect(lambda: check.hold(False))
        check.state_changed.connect(self._withdraw_offer)

    def _await_settings(self) -> None:
        """So that no marks appear which the settings would take away."""
        self._is_new_document = True
        self._word_loader.cancel()
        self._check.hold(True)

    def refresh(self) -> None:
        source = self._file.source
        self._reader.run(lambda _: _settings_of(source), self._follow)

    def _follow(self, settings: _Settings) -> None:
        """A choice that the user has made since stands, until the settings or the document change."""
        before, is_new = self._settings, self._is_new_document
        self._settings, self._is_new_document = settings, False
        if is_new or (settings.is_excluded, settings.fault) != (before.is_excluded, before.fault):
            self._check.exclude(settings.is_excluded)
            if settings.is_excluded:
                said = tr("This document is not checked, since {path} excludes it.", path=settings.project.file)
                self._notice.tell(said, tr("Check it anyway"), self._check.resume)
            else:
                self._notice.tell(settings.fault)
        if is_new or settings.languages != before.languages:
            self._workspace.use_project_languages(settings.languages)
        if is_new or settings != before:
            self._load_words()

    def _load_words(self) -> None:
        project, workspace = self._settings.project, self._workspace
        if project.words or project.word_lists:
            self._word_loader.run(partial(workspace.library.of_project, project, workspace.language), self._use_words)
        else:
            self._word_loader.cancel()
            self._use_words([])

    def _use_words(self, lexicons: list[Lexicon]) -> None:
        self._workspace.use_project_words(lexicons)
        self._check.hold(self._is_new_document)

    def _withdraw_offer(self) -> None:
        if self._settings.is_excluded and not self._check.is_excluded:
            self._notice.hide()
