"""The first suggestion for each finding that the panel's list has in view."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QObject, Signal

from phonetic_gui.spelling.editing.marks import Mark
from phonetic_gui.ui.editor.checking.corrections import Corrections
from phonetic_gui.ui.shell.workspace import Workspace

_MOST_KEPT = 2000


class FirstFixes(QObject):
    found = Signal()
    forgotten = Signal()

    def __init__(self, parent: QObject, corrections: Corrections, workspace: Workspace) -> None:
        super().__init__(parent)
        self._corrections, self._workspace = corrections, workspace
        self._worker = workspace.worker(in_status_bar=False)
        self._in_sentence: dict[tuple[str, object], str] = {}
        self._latest: dict[str, str] = {}
        """By the word alone. It is shown while its sentence is being typed, so that the row does not flicker."""
        for change in (workspace.speller_changed, workspace.algorithm_changed, workspace.choices_changed):
            change.connect(self._forget)

    def of(self, mark: Mark) -> str | None:
        """Empty if it has none, and None if that is not known yet."""
        if not mark.is_unknown:
            return self._in_sentence.get((mark.word, mark.note), mark.note.fixes[0])
        return self._in_sentence.get((mark.word, mark.note), self._latest.get(mark.word))

    def look_up(self, marks: Sequence[Mark]) -> None:
        if self._workspace.awaits_models:
            return  # The sentence may put another fix first.
        if wanted := [each for each in marks if (each.word, each.note) not in self._in_sentence]:
            self._worker.run(self._corrections.search_for_first_fixes(wanted), partial(self._keep, wanted))

    def _keep(self, marks: Sequence[Mark], fixes: Sequence[str]) -> None:
        if len(self._in_sentence) > _MOST_KEPT:
            self._forget()
        for mark, fix in zip(marks, fixes, strict=True):
            self._in_sentence[mark.word, mark.note] = fix
            if mark.is_unknown:
                self._latest[mark.word] = fix
        self.found.emit()

    def _forget(self) -> None:
        self._worker.cancel()
        self._in_sentence, self._latest = {}, {}
        self.forgotten.emit()
