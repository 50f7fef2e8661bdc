"""Keeping a draft of unsaved text, and offering it back after a crash or a change of mind."""

import threading
from functools import cached_property, partial

from PySide6.QtCore import QObject, QTimer

from phonetic_gui.documents import drafts
from phonetic_gui.documents.drafts import Draft, Summary
from phonetic_gui.messages import PhoneticError
from phonetic_gui.ui.editor.file.current_file import CurrentFile
from phonetic_gui.ui.editor.file.draft_list import DraftList, date_of
from phonetic_gui.ui.editor.file.draft_lock import RENEWAL_SECONDS, DraftLock
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets import dialogs
from phonetic_gui.ui.widgets.basics import delay
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import said, tr

_MILLISECONDS_BETWEEN_DRAFTS = 1000


class Recovery(QObject):
    """The offer is a strip and not a question, so someone who starts typing at once simply writes."""

    def __init__(self, text: TextEdit, file: CurrentFile, offer: Notice, workspace: Workspace) -> None:
        super().__init__(text)
        self._text = text
        self._current_file = file
        self._offer = offer
        self._worker = workspace.worker(in_status_bar=False)
        self._file = drafts.new_file()
        self._lock = DraftLock(self._file)
        self._due = delay(self, _MILLISECONDS_BETWEEN_DRAFTS, self._write)
        self._warned = False
        self._offered: set[Summary] = set()
        self._writing = threading.Lock()
        self._workspace = workspace
        self._worker.failed.connect(self._warn_once)
        text.textChanged.connect(self._schedule)
        file.changed.connect(self._write)
        file.discarding.connect(self._keep_discarded)
        self._heartbeat = QTimer(self, interval=1000 * RENEWAL_SECONDS)
        self._heartbeat.timeout.connect(self._beat)
        self._heartbeat.start()

    def _beat(self) -> None:
        """Another machine's lock may have grown old since the start."""
        self._lock.renew()
        if self._offer.isHidden():
            self.offer_drafts()

    def _schedule(self) -> None:
        # Not restarted by each key, or someone who never pauses would have no draft.
        if not self._due.isActive():
            self._due.start()

    def _write(self) -> None:
        self._due.stop()
        if not self._text.document().isModified():
            self._worker.run(lambda _: drafts.delete(self._file), lambda _: None)
            return
        text, document = self._text.text(), self._current_file.document
        self._worker.run(lambda _: self._keep(Draft.of(text, document)), lambda _: None)

    def _keep(self, draft: Draft) -> None:
        with self._writing:
            drafts.make_room()
            self._lock.hold()
            drafts.write_draft(draft, self._file)

    def _keep_discarded(self) -> None:
        text, document = self._text.text(), self._current_file.document
        with dialogs.reporting_errors(self._text):
            dialogs.wait_for(
                self._text, tr("Keeping a copy"), lambda _: drafts.keep_discarded(Draft.of(text, document))
            )

    def _warn_once(self, error: PhoneticError) -> None:
        if not self._warned:
            self._warned = True
            self._workspace.warned.emit(
                tr("Unsaved text is not protected from a crash. {reason}", reason=error.message)
            )

    def close(self) -> None:
        """The text is saved, or the user chose not to."""
        self._heartbeat.stop()
        self._worker.close()
        drafts.delete(self._file)
        self._lock.release()

    def _abandoned(self) -> list[Summary]:
        return [each for each in drafts.unsaved() if each.file != self._file and DraftLock(each.file).is_abandoned()]

    @cached_property
    def dialog(self) -> DraftList:
        return DraftList(self._text, lambda: self._abandoned() + drafts.discarded(), self._recover)

    def offer_drafts(self) -> None:
        """The newest that this window has not offered yet. All stay in the list until they are dealt with."""
        drafts.delete_expired()
        draft = next((each for each in self._abandoned() if each not in self._offered), None)
        if draft:
            self._offered.add(draft)
            closed = tr(
                "Phonetic Toolkit closed on {date} before {name} was saved.",
                date=date_of(draft),
                name=draft.name or tr("a new text"),
            )
            self._offer.tell(f"{closed} “{draft.excerpt}”", tr("Recover"), partial(self._recover, draft))
            self._offer.also_offer(tr("Discard"), partial(self._discard, draft), instead_of_dismiss=tr("Later"))

    def _discard(self, draft: Summary) -> None:
        with dialogs.reporting_errors(self._text):
            discarded = drafts.discard(draft)
            kept = tr("Discarded. For {count} days it is under Recover Text in the File menu.", count=drafts.DAYS_KEPT)
            self._offer.tell(kept, tr("Recover"), partial(self._recover, discarded))

    def _recover(self, found: Summary) -> None:
        if not self._current_file.may_discard():
            self._offered.discard(found)
            self.offer_drafts()
            return
        with dialogs.reporting_errors(self._text):
            label = tr("Recovering the text")
            draft = dialogs.wait_for(self._text, label, lambda _: drafts.read_draft(found.file))
            document, text = dialogs.wait_for(self._text, label, lambda _: draft.recovered())
            self._current_file.show(document, text, modified=True)
            self._current_file.noted.emit(" ".join(map(said, document.notes)))
            # The old draft goes only once this window's own is on disk.
            self._worker.cancel()
            dialogs.wait_for(self._text, label, lambda _: self._keep(draft))
            drafts.delete(found.file)
            self._offer.hide()
            self.offer_drafts()
