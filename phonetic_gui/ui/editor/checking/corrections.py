"""What can be done about a misspelled word. The popup and the panel both act through this."""

from collections.abc import Callable, Sequence
from functools import partial

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH, clean, key_of
from phonetic_gui.spelling.editing.marks import Mark
from phonetic_gui.spelling.editing.unconfirmed import UnconfirmedWord, without_possessive
from phonetic_gui.spelling.findings import Cause, Located, SuggestionList
from phonetic_gui.spelling.proofreader import Proofreader
from phonetic_gui.spelling.text.line_breaks import on_one_line, unbroken
from phonetic_gui.ui.editor.checking.live_check import LiveCheck
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.dialogs import reporting_errors
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import said, tr
from phonetic_gui.ui.widgets.worker import Worker

_NAMED_IN_THE_NOTICE = 6


def _fix_in_context(mark: Mark) -> str:
    return "" if mark.is_unknown else key_of(mark.note.fixes[0])


def explanation(mark: Mark, sure: bool = False) -> str:
    """A few words on why it is marked, where that is not plain."""
    if mark.note and mark.note.cause is not Cause.UNKNOWN:
        return said(mark.note.cause.explanation(next(iter(mark.note.fixes), "")))
    return tr("The first suggestion is a sure fix.") if sure else ""


def _no_longer_ignored(word: str) -> str:
    return tr("“{word}” is no longer ignored.", word=word[:MAX_WORD_LENGTH])


def first_few(items: Sequence[str]) -> str:
    """As many as a notice has room for."""
    return ", ".join(items[:_NAMED_IN_THE_NOTICE]) + "…" * (len(items) > _NAMED_IN_THE_NOTICE)


def _added_and_taken_out(words: Sequence[str]) -> tuple[str, str]:
    shown = first_few([word[:MAX_WORD_LENGTH] for word in words])
    if len(words) == 1:
        return (
            tr("“{word}” was added to your dictionary.", word=shown),
            tr("“{word}” was taken out of your dictionary.", word=shown),
        )
    return (
        tr("Words added to your dictionary: {count}. {words}", count=len(words), words=shown),
        tr("Words taken out of your dictionary: {count}. {words}", count=len(words), words=shown),
    )


class Corrections:
    def __init__(self, text: TextEdit, check: LiveCheck, report: Notice, workspace: Workspace) -> None:
        self._text = text
        self._check = check
        self._report = report
        self._workspace = workspace
        # Its Undo is for the latest action, so it goes when another follows.
        text.textChanged.connect(report.hide)
        text.history.moved.connect(report.hide)

    def look_up(self, mark: Mark, worker: Worker, show: Callable[[SuggestionList], None]) -> None:
        proofreader, algorithm, (prose, start, end) = (
            self._workspace.proofreader,
            self._workspace.algorithm,
            mark.excerpt,
        )
        found = [Located(start, end, mark.note)]
        worker.run(lambda progress: proofreader.suggest(prose, found, algorithm, progress)[0], show)

    def _proofreader_of(self, mark: Mark) -> Proofreader:
        return self._workspace.proofreader.in_charge_of(*mark.excerpt)

    def _remember(self, mark: Mark, new: str) -> None:
        typed, proofreader = unbroken(mark.word), self._proofreader_of(mark)
        if mark.is_unknown and new != typed and max(len(typed), len(new)) <= MAX_WORD_LENGTH:
            self._workspace.remember_fix(typed, clean(proofreader.speller.respelling(typed, new)("")), proofreader)

    def change(self, mark: Mark, new: str) -> None:
        if self._text.selecting(mark.start, mark.end).selectedText().replace("\u2029", "\n") != mark.excerpt.written:
            return
        caret, edit = self._text.textCursor(), mark.edit(new)
        was_inside = caret.selectionStart() <= mark.end and caret.selectionEnd() >= mark.start
        after = self._text.selecting(mark.end, mark.end)
        if not self._text.correct(mark.excerpt.prose, [edit], self._check.markup):
            return
        self._remember(mark, new)
        if was_inside:
            self._text.setTextCursor(after)
        self._check.check_now()

    def change_all(self, mark: Mark, new: str) -> None:
        """Every marked copy of the word, each with its own capitals. Not a real word that needs another fix there."""
        proofreader = self._proofreader_of(mark)
        marks = [each for each in self._text.marks.of_any_case(mark.word) if self._proofreader_of(each) is proofreader]
        respell = proofreader.speller.respelling(mark.word, new)
        marks = [each for each in marks if _fix_in_context(each) == _fix_in_context(mark)]
        spellings = {word: respell(word) for word in {each.word for each in marks}}
        edits = [each.edit(spellings[each.word]) for each in marks]
        if self._text.correct(mark.excerpt.prose, edits, self._check.markup):
            self._remember(mark, new)
            self._check.check_now()
            self._tell(tr("“{word}” changed to “{new}”. Places: {count}.", word=mark.word, new=new, count=len(marks)))

    def ignore(self, mark: Mark) -> None:
        check, word = self._check, on_one_line(mark.word)
        done = tr("“{word}” is ignored until you open another text.", word=word[:MAX_WORD_LENGTH])
        self._do(mark, partial(check.ignore, word), done, partial(check.unignore, word), _no_longer_ignored(word))

    def ignore_once(self, mark: Mark) -> None:
        check, word, place = self._check, on_one_line(mark.word), self._text.selecting(mark.start, mark.start)
        done = tr("“{word}” is ignored in this place.", word=word[:MAX_WORD_LENGTH])
        ignore, unignore = partial(check.ignore_place, place, mark.word), partial(check.unignore_place, place)
        self._do(mark, ignore, done, unignore, _no_longer_ignored(word), everywhere=False)

    def add(self, mark: Mark) -> None:
        if not mark.is_unknown:
            self._report.tell(tr("“{word}” is already in the dictionary.", word=mark.word[:MAX_WORD_LENGTH]))
            return
        workspace, language, word = self._workspace, self._proofreader_of(mark).speller.language, unbroken(mark.word)
        if mark.is_unconfirmed:
            word = without_possessive(word, language.possessive)
        done, undone = _added_and_taken_out([word])
        add, remove = (partial(act, [word], language) for act in (workspace.add_words, workspace.remove_words))
        self._do(mark, add, done, remove, undone)

    def add_unconfirmed(self, words: Sequence[UnconfirmedWord]) -> bool:
        """As one step of undo. False if they could not be stored."""
        workspace, language = self._workspace, self._workspace.language
        done, undone = _added_and_taken_out([each.title for each in words])
        new: list[str] = []

        def do() -> bool:
            with reporting_errors(self._text):
                new[:] = workspace.add_words([entry for each in words for entry in each.entries], language)
                self._check.drop_accepted(words)
                self._tell(done)
                return True
            return False

        def undo() -> None:
            with reporting_errors(self._text):
                workspace.remove_words(new, language)
                self._report.tell(undone)

        if stored := do():
            self._text.history.record(undo, do)
        return stored

    def _do(
        self,
        mark: Mark,
        act: Callable[[], object],
        done: str,
        reverse: Callable[[], object],
        undone: str,
        everywhere: bool = True,
    ) -> None:
        """Something that clears a word's marks and leaves the text alone."""
        place = self._text.selecting(mark.end, mark.end)

        def do() -> bool:
            with reporting_errors(self._text):
                act()
                for marks in (self._text.marks, self._text.unconfirmed):
                    if everywhere:
                        marks.drop_words([mark.word])
                    else:
                        marks.drop_at(mark.start, mark.word)
                self._text.viewport().update()
                self._tell(done)
                return True
            return False

        def undo() -> None:
            with reporting_errors(self._text):
                reverse()
                if not self._text.hasFocus():
                    self._text.setTextCursor(place)
                self._report.tell(undone)

        if do():
            self._text.history.record(undo, do)

    def _tell(self, what_was_done: str) -> None:
        self._text.stop_pointing()
        self._report.tell(what_was_done, tr("Undo"), self._text.history.undo)
