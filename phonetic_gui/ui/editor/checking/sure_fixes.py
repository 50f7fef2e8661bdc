"""Applying every sure fix at once, and showing what changed."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property, partial
from typing import NamedTuple

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QWidget

from phonetic_gui.documents.lines import Lines
from phonetic_gui.documents.prose import Markup
from phonetic_gui.progress import Cancelled, Progress
from phonetic_gui.spelling.editing.marks import Marks
from phonetic_gui.spelling.proofreader import Options, Proofreader
from phonetic_gui.spelling.text.language_guess import OtherLanguage
from phonetic_gui.spelling.text.line_breaks import on_one_line
from phonetic_gui.ui.editor.checking.corrections import first_few
from phonetic_gui.ui.editor.checking.live_check import LiveCheck
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import column
from phonetic_gui.ui.widgets.dialogs import reporting_errors, wait_for
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.tables import Table
from phonetic_gui.ui.widgets.translation import tr

SURE_FIXES_KEYS = "F8"


class _Fix(NamedTuple):
    line: int
    new: str


def _sure_fixes(
    text: str, markup: Markup, proofreader: Proofreader, options: Options, progress: Progress
) -> tuple[Marks, OtherLanguage | None]:
    prose = markup(text)
    review = proofreader.review(prose, options, progress)
    lines, fixes = Lines(prose), proofreader.sure_fixes(review, progress)
    marks = Marks(prose, [(start, end, _Fix(lines.place(start)[0], new)) for start, end, new in fixes])
    return marks, review.other_language


def _left_alone(other: OtherLanguage) -> str:
    if other.is_whole_text and other.title:
        return tr("This text seems to be in {language}, so it was left alone.", language=other.title)
    if other.is_whole_text:
        return tr("This text seems to be in another language, so it was left alone.")
    if other.title:
        return tr("Passages that seem to be in {language} were left alone.", language=other.title)
    return tr("Passages that seem to be in another language were left alone.")


def outcome(changes: Sequence[tuple[str, str]], other: OtherLanguage | None) -> str:
    """What the notice says. Each change is a word and its fix."""
    lines = []
    if changes:
        named = first_few([f"{on_one_line(old)} → {new}" for old, new in changes])
        lines.append(tr("Sure fixes made: {count}. {changes}", count=len(changes), changes=named))
    elif not (other and other.is_whole_text):
        lines.append(tr("No fix is sure enough to make unseen."))
    if other:
        lines.append(_left_alone(other))
    return "\n".join(lines)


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
        given = self._text.text(), check.markup, workspace.proofreader, check.options._replace(in_context=True)
        with suppress(Cancelled), reporting_errors(self._text):
            fixes, other = wait_for(self._text, tr("Finding sure fixes"), partial(_sure_fixes, *given))
            self._make(fixes.drop_places(check.ignored_places), other)

    def _make(self, fixes: Marks, other: OtherLanguage | None) -> None:
        made = [fixes[number] for number in range(len(fixes))]
        told = outcome([(each.word, each.note.new) for each in made], other)
        if not made:
            self._report.tell(told)
        elif self._text.correct(made[0].excerpt.prose, [each.edit(each.note.new) for each in made], self._check.markup):
            self._check.check_now()
            self._report.tell(told, tr("Undo"), self._text.history.undo)
            self._report.also_offer(tr("Show all"), partial(self.changes.show_fixes, fixes), tr("Dismiss"))
