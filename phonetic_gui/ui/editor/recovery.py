"""Keeping a draft of unsaved text, and offering it back after a crash."""

import threading
import uuid
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QDateTime, QFileInfo, QLocale, QLockFile, QObject

from phonetic_gui.documents.drafts import SUFFIX, Draft, drafts_folder, read_draft, write_draft
from phonetic_gui.files.saving import make_folder
from phonetic_gui.messages import PhoneticError
from phonetic_gui.ui.editor.filing import Filing
from phonetic_gui.ui.editor.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets import dialogs
from phonetic_gui.ui.widgets.basics import delay
from phonetic_gui.ui.widgets.translation import tr

_MILLISECONDS_BETWEEN_DRAFTS = 1000
_EXCERPT = 160


def _lock_for(file: Path) -> QLockFile:
    """Held for as long as the draft's window lives, so that another window leaves it alone."""
    lock = QLockFile(str(file.with_suffix(".lock")))
    lock.setStaleLockTime(0)
    return lock


def _remove(file: Path) -> None:
    with suppress(OSError):
        file.unlink()


class Recovery(QObject):
    def __init__(self, text: TextEdit, filing: Filing, workspace: Workspace) -> None:
        super().__init__(text)
        self._text = text
        self._filing = filing
        self._worker = workspace.worker(in_status_bar=False)
        self._file = drafts_folder() / f"{uuid.uuid4().hex}{SUFFIX}"
        self._lock = _lock_for(self._file)
        self._due = delay(self, _MILLISECONDS_BETWEEN_DRAFTS, self._write)
        self._warned = False
        self._writing = threading.Lock()
        self._workspace = workspace
        self._worker.failed.connect(self._warn_once)
        text.textChanged.connect(self._schedule)
        filing.changed.connect(self._write)

    def _schedule(self) -> None:
        # Not restarted by each key, or someone who never pauses would have no draft.
        if not self._due.isActive():
            self._due.start()

    def _write(self) -> None:
        self._due.stop()
        if not self._text.document().isModified():
            self._worker.run(lambda _: _remove(self._file), lambda _: None)
            return
        text, document = self._text.text(), self._filing.document
        self._worker.run(lambda _: self._keep(Draft.of(text, document)), lambda _: None)

    def _keep(self, draft: Draft) -> None:
        with self._writing:
            make_folder(self._file.parent, private=True)
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            write_draft(draft, self._file)

    def _warn_once(self, error: PhoneticError) -> None:
        if not self._warned:
            self._warned = True
            self._workspace.warned.emit(
                tr("Unsaved text is not protected from a crash. {reason}", reason=error.message)
            )

    def close(self) -> None:
        """The text is saved, or the user chose not to."""
        self._worker.close()
        _remove(self._file)
        self._lock.unlock()

    def offer_drafts(self) -> None:
        """One draft can be taken up at a time; the others wait for the next start."""
        for file in sorted(drafts_folder().glob(f"*{SUFFIX}"), key=lambda each: -_written(each).toMSecsSinceEpoch()):
            lock = _lock_for(file)
            if lock.tryLock(0):
                with dialogs.reporting_errors(self._text):
                    self._offer(file)
                lock.unlock()
            if self._text.document().isModified():
                return

    def _offer(self, file: Path) -> None:
        draft = read_draft(file)
        question = tr(
            "Phonetic Toolkit closed on {date} before {name} was saved.",
            date=QLocale().toString(_written(file), QLocale.FormatType.ShortFormat),
            name=draft.path.name if draft.path else tr("a new text"),
        )
        excerpt = " ".join(draft.text[:_EXCERPT].split()) + "…" * (len(draft.text) > _EXCERPT)
        recover, discard = tr("&Recover"), tr("&Discard")
        choice = dialogs.ask(self._text, f"{question}\n\n“{excerpt}”", recover, discard, cancel=tr("&Later"))
        if choice == recover:
            document = dialogs.wait_for(self._text, tr("Recovering the text"), lambda _: draft.document())
            self._filing.show(document, draft.text, modified=True)
            # The old draft goes only once this window's own is on disk.
            self._worker.cancel()
            dialogs.wait_for(self._text, tr("Recovering the text"), lambda _: self._keep(draft))
        if choice:
            _remove(file)


def _written(file: Path) -> QDateTime:
    return QFileInfo(str(file)).lastModified()
