"""What can be done about a misspelled word. The popup and the panel both act through this."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import groupby

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH, key_of
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.editing.choices import Choice
from phonetic_gui.spelling.editing.marks import Mark
from phonetic_gui.spelling.editing.repeats import repeats_of
from phonetic_gui.spelling.editing.unconfirmed import UnconfirmedWord, without_possessive
from phonetic_gui.spelling.findings import Cause
from phonetic_gui.spelling.proofreader import Proofreader
from phonetic_gui.spelling.suggestions.explained import ExplainedSuggestions, explained
from phonetic_gui.spelling.text.line_breaks import on_one_line, unbroken
from phonetic_gui.ui.editor.checking.live_check import LiveCheck
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.dialogs import reporting_errors, wait_for
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import tr
from phonetic_gui.ui.widgets.worker import Worker

_NAMED_IN_THE_NOTICE = 6


def _fix_in_context(mark: Mark) -> str:
    return "" if mark.is_unknown else key_of(mark.note.fixes[0])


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

    def look_up(self, mark: Mark, worker: Worker, show: Callable[[ExplainedSuggestions], None]) -> None:
        proofreader, algorithm, prose = self._workspace.proofreader, self._workspace.algorithm, mark.excerpt.prose

        def search(progress: Progress) -> ExplainedSuggestions:
            (offered,) = proofreader.suggest(prose, [mark.located], algorithm, progress)
            return explained(proofreader, prose, mark.located, offered)

        worker.run(search, show)

    def search_for_first_fixes(self, marks: Sequence[Mark]) -> Callable[[Progress], list[str]]:
        """Work for another thread. A mark with no suggestion gets an empty one."""
        proofreader, algorithm = self._workspace.proofreader, self._workspace.algorithm

        def search(progress: Progress) -> list[str]:
            return [
                next(iter(offered.texts), "")
                for prose, some in groupby(marks, lambda mark: mark.excerpt.prose)
                for offered in proofreader.suggest(prose, [each.located for each in some], algorithm, progress)
            ]

        return search

    def _proofreader_of(self, mark: Mark) -> Proofreader:
        return self._workspace.proofreader.in_charge_of(*mark.excerpt)

    def _remember(self, mark: Mark, new: str, times: int = 1, holds_everywhere: bool = True) -> None:
        """For the edit that has just been made."""
        if mark.located.cause is Cause.REPEAT:
            return
        workspace, speller = self._workspace, self._proofreader_of(mark).speller
        choice = Choice(
            workspace.library.user_data, speller, mark.word, new, times, mark.is_unknown and holds_everywhere
        )

        def carry_out(step: Callable[[], None]) -> None:
            try:
                step()
            except PhoneticError as error:
                workspace.warned.emit(error.message)
            workspace.reread_choices()

        carry_out(choice.store)
        self._text.history.attach(partial(carry_out, choice.take_back), partial(carry_out, choice.store))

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
        marks = self._text.marks.of_any_case(mark.word)
        self._change_each(mark, new, [each for each in marks if _fix_in_context(each) == _fix_in_context(mark)])

    def take_first_fix(self, mark: Mark, fix: str) -> None:
        """For a word and its repeats. One whose own sentence calls for another fix is left to be asked about.

        So are the repeats of a real word, which may well be right where the writer cannot see them.
        """
        marks = repeats_of(mark, self._text.marks)[: None if mark.is_unknown else 1]
        with reporting_errors(self._text):
            fixes = wait_for(self._text, tr("Finding suggestions"), self.search_for_first_fixes(marks))
            agreeing = [each for each, own in zip(marks, fixes, strict=True) if key_of(own) == key_of(fix)]
            self._change_each(mark, fix, agreeing or marks[:1], holds_everywhere=len(agreeing) == len(marks))

    def _change_each(self, mark: Mark, new: str, marks: Sequence[Mark], holds_everywhere: bool = True) -> None:
        proofreader = self._proofreader_of(mark)
        marks = [each for each in marks if self._proofreader_of(each) is proofreader]
        respell = proofreader.speller.respelling(mark.word, new)
        spellings = {word: respell(word) for word in {each.word for each in marks}}
        edits = [each.edit(spellings[each.word]) for each in marks]
        if self._text.correct(mark.excerpt.prose, edits, self._check.markup):
            self._remember(mark, new, len(marks), holds_everywhere)
            self._check.check_now()
            done = tr("“{word}” changed to “{new}”. Places: {count}.", word=mark.word, new=new, count=len(marks))
            self._tell(done if holds_everywhere else f"{done} {tr('Elsewhere it seems to need another fix.')}")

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
