"""Opening and saving the editor's text, with a question wherever something could be lost."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from phonetic_gui.documents.document import ChangedOnDisk, Document
from phonetic_gui.documents.registry import FORMATS, TEXT, WORD, Format
from phonetic_gui.files.saving.atomic import HalfWritten, keep_copy
from phonetic_gui.files.text.decoding import EncodingTooNarrow
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import Cancelled
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.shell.file_chooser import FileChooser
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets import dialogs
from phonetic_gui.ui.widgets.translation import said, tr


def _patterns(formats: Iterable[Format]) -> str:
    return " ".join(f"*{suffix}" for each in formats for suffix in each.suffixes)


def _ready_to_edit(document: Document) -> Document:
    """So that the slow part is not left to the first key."""
    if document.structured:
        document.structured.obstacle(document.structured.text)
    return document


class CurrentFile(QObject):
    changed = Signal()
    """The text was saved, or replaced by another."""
    replaced = Signal()
    discarding = Signal()
    """The user chose not to save the text, which is still there."""
    noted = Signal(str)

    def __init__(self, text: TextEdit, workspace: Workspace) -> None:
        super().__init__(text)
        self._text = text
        self._workspace = workspace
        self._chooser = FileChooser(text, workspace, "documents")
        self.has_the_sample = False
        self.document = Document()

    @property
    def source(self) -> Path | None:
        return self.document.path or self.document.imported_from

    @property
    def name(self) -> str:
        if self.document.imported_from:
            return tr("{name} (imported)", name=self.document.imported_from.name)
        return self.document.path.name if self.document.path else tr("Untitled")

    @property
    def is_blank(self) -> bool:
        content = self._text.document()
        return self.source is None and (content.isEmpty() or (self.has_the_sample and not content.isModified()))

    def holds(self, path: Path) -> bool:
        with suppress(OSError):
            return self.source is not None and self.source.samefile(path)
        return False

    def may_discard(self) -> bool:
        """Whether the text is saved, or the user has agreed to lose it."""
        content = self._text.document()
        if not content.isModified() or (content.isEmpty() and not self.document.path):
            return True
        save, discard = tr("&Save"), tr("Don't save")
        choice = dialogs.ask(self._text, tr("Save your changes to {name}?", name=self.name), save, discard)
        if choice == discard:
            self.discarding.emit()
        return choice == discard or (choice == save and self.save())

    def show(self, document: Document, text: str, modified: bool = False) -> None:
        self.document, self.has_the_sample = document, False
        self._text.show_text(text, document.structured)
        self._text.document().setModified(modified)
        self._text.setFocus()
        self.replaced.emit()
        self.changed.emit()

    def new(self) -> None:
        if self.may_discard():
            self.show(Document(), "")

    def choose_files(self) -> list[Path]:
        kinds = f"{tr('Documents')} ({_patterns(FORMATS)})"
        return self._chooser.several_to_open(tr("Open"), kinds, self.source and self.source.parent)

    def read(self, path: Path, encoding: str | None = None) -> Document | None:
        """None if it failed, and the user has been told why."""
        speller = self._workspace.speller
        with dialogs.reporting_errors(self._text):
            opening = tr("Opening {name}", name=path.name)
            return dialogs.wait_for(
                self._text, opening, lambda told: _ready_to_edit(Document.open(path, told, encoding, speller.known))
            )
        return None

    def take(self, document: Document) -> None:
        self.show(document, document.text)
        notes = list(map(said, document.notes))
        if origin := document.imported_from:
            notes.insert(0, tr("This is the text of {name}. Saving makes a new text file.", name=origin.name))
        elif document.decoded.doubtful:
            notes.append(tr("If some letters look wrong, reopen the file in another encoding."))
        self.noted.emit(" ".join(notes))

    def open(self, path: Path, encoding: str | None = None) -> bool:
        if document := self.may_discard() and self.read(path, encoding):
            self.take(document)
        return bool(document)

    def save(self) -> bool:
        return self._save_to(self.document.path, self.document) if self.document.path else self.save_as()

    def save_as(self, document: Document | None = None) -> bool:
        forms = [self.document.format, TEXT, *[WORD] * self.document.may_become_a_word_file]
        proposal = self.document.path or (self.source or self._chooser.folder / self.name).with_suffix(".txt")
        kinds = [f"{said(each.title)} ({_patterns([each])})" for each in dict.fromkeys(forms)]
        path = self._chooser.to_save(tr("Save As"), kinds, proposal)
        return path is not None and self._save_to(path, document or self.document)

    def _save_to(self, path: Path, document: Document, overwrite: bool = False) -> bool:
        self._text.finish_word()
        text = self._text.text()
        try:
            self.document = dialogs.wait_for(
                self._text,
                tr("Saving {name}", name=path.name),
                lambda progress: document.save(text, path, overwrite, progress),
            )
        except EncodingTooNarrow as error:
            question = f"{said(error.message)}\n\n{tr('UTF-8 can hold any text. The file has not been changed.')}"
            agreed = dialogs.ask(self._text, question, tr("Save as &UTF-8"))
            return bool(agreed) and self._save_to(path, document.as_utf8(), overwrite)
        except Cancelled:
            return False
        except ChangedOnDisk as error:
            return self._keep_both(path, document, error)
        except PhoneticError as error:
            intact = tr("Your text is still here, and the file has not been changed.")
            question = said(error.message) + ("" if isinstance(error, HalfWritten) else f"\n\n{intact}")
            return bool(dialogs.ask(self._text, question, tr("Save &elsewhere…"))) and self.save_as(document)
        self._text.document().setModified(False)
        if not self.document.structured:
            self._text.guard.watch(None)
        self.changed.emit()
        return True

    def _keep_both(self, path: Path, document: Document, conflict: ChangedOnDisk) -> bool:
        rename, replace = tr("Save mine under another &name…"), tr("Save mine and keep a &copy of the other")
        choice = dialogs.ask(self._text, conflict.message, rename, replace)
        if choice == replace:
            with dialogs.reporting_errors(self._text):
                copy = dialogs.wait_for(self._text, tr("Saving {name}", name=path.name), lambda _: keep_copy(path))
                self.noted.emit(tr("The other version is kept as {name}.", name=copy.name))
                return self._save_to(path, document, overwrite=True)
        return choice == rename and self.save_as(document)
