"""Applying every sure fix at once, and showing what changed."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property, partial
from typing import NamedTuple

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QWidget

from phonetic_gui.matching.catalogue import DEFAULT_ALGORITHM, find_algorithm
from phonetic_gui.progress import Cancelled, Progress
from phonetic_gui.spelling.checker import Checker, Lines
from phonetic_gui.spelling.marks import Marks
from phonetic_gui.spelling.speller import Speller
from phonetic_gui.spelling.surroundings import broken_like, on_one_line
from phonetic_gui.ui.editor.live_check import LiveCheck
from phonetic_gui.ui.editor.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import column
from phonetic_gui.ui.widgets.dialogs import reporting_errors, wait_for
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import tr

SURE_FIXES_KEYS = "F8"
_NAMED_IN_THE_NOTICE = 6


class _Fix(NamedTuple):
    line: int
    new: str


def _sure_fixes(
    text: str, speller: Speller, ignored: frozenset[str], markdown: bool, chosen: Mapping[str, str], progress: Progress
) -> Marks:
    """With a reader of its own, since the live check's may be at work."""
    from phonetic_gui.spelling.context.reader import Reader  # Not before the first underline.

    reader, lines = Reader(speller, progress), Lines(text)
    pieces = list(Checker(speller, ignored).review(text, progress, markdown=markdown))
    found = [each for each in reader.read(text, pieces, progress) if each[2].is_unknown]
    hybrid = find_algorithm(DEFAULT_ALGORITHM, speller.language)
    advice = zip(found, reader.adviser.advise([each[2] for each in found], hybrid, chosen, progress), strict=True)
    return Marks(
        text, [(a, b, _Fix(lines.place(a)[0], each.suggestions[0])) for (a, b, _), each in advice if each.sure]
    )


class ChangeList(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Sure fixes"))
        self.table = Table(tr("Sure fixes"), [tr("Line"), tr("Was"), tr("Now")], [7, 22])
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        self.setLayout(column(self.table, buttons, margin=12))
        self.resize(520, 420)

    def show_fixes(self, fixes: Marks) -> None:
        self.table.show_rows(
            len(fixes), lambda row: (str(fixes[row].note.line), on_one_line(fixes[row].word), fixes[row].note.new)
        )
        self.show()


class SureFixes:
    def __init__(self, text: TextEdit, check: LiveCheck, report: Notice, workspace: Workspace) -> None:
        self._text = text
        self._check = check
        self._report = report
        self._workspace = workspace

    @cached_property
    def changes(self) -> ChangeList:
        return ChangeList(self._text)

    def apply(self) -> None:
        self._text.finish_word()
        check, workspace = self._check, self._workspace
        given = self._text.text(), workspace.speller, check.ignored, check.markdown, workspace.chosen_fixes
        with suppress(Cancelled), reporting_errors(self._text):
            self._make(wait_for(self._text, tr("Finding sure fixes"), partial(_sure_fixes, *given)))

    def _make(self, fixes: Marks) -> None:
        made = [fixes[number] for number in range(len(fixes))]
        if not made:
            self._report.tell(tr("No fix is sure enough to make unseen."))
        elif self._text.replace_many([(each.start, each.end, broken_like(each.word, each.note.new)) for each in made]):
            self._check.check_now()
            named = [f"{on_one_line(each.word)} → {each.note.new}" for each in made[:_NAMED_IN_THE_NOTICE]]
            changes = ", ".join(named) + "…" * (len(made) > len(named))
            told = tr("Sure fixes made: {count}. {changes}", count=len(made), changes=changes)
            self._report.tell(told, tr("Undo"), self._text.history.undo)
            self._report.also_offer(tr("Show all"), partial(self.changes.show_fixes, fixes), tr("Dismiss"))
