"""The word count, and the offer to switch to the language that the text is in."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.documents.prose import Prose
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.declared.default_language import default_language, text_in_default_language
from phonetic_gui.spelling.declared.likelier_language import FEWEST_WORDS, likelier_language
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.text.summary import plain_language, word_count
from phonetic_gui.ui.editor.file.current_file import CurrentFile
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import delay, hint, row
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import tr

_PAUSE_MILLISECONDS = 300

_LONGEST_TAG = 40


class _Facts(NamedTuple):
    word_count: int
    plain_language: Language | None = None
    declared_language: Language | None = None
    """If it is not the chosen one, and the words bear it out."""
    lacking: str = ""
    """The tag of such a language, if we do not have it."""
    likelier_language: Language | None = None


def _declared(prose: Prose, chosen: Language, speller_of: Callable[[Language], Speller]) -> tuple[Language | None, str]:
    if prose.declared.language.lower().replace("_", "-").partition("-")[0] == chosen.base:
        return None, ""
    if not (language := default_language(prose, chosen, speller_of)):
        return None, prose.declared.language[:_LONGEST_TAG]
    return None if language is chosen else language, ""


class TextStatus(QWidget):
    def __init__(
        self, text: TextEdit, offer: Notice, encoding: QWidget, file: CurrentFile, workspace: Workspace
    ) -> None:
        super().__init__()
        self._text = text
        self._offer = offer
        self._current_file = file
        self._workspace = workspace
        self._worker = workspace.worker(in_status_bar=False)
        self._offered = self._is_new = False
        self._words_when_compared = 0
        self.count = hint(tr("Words: {count}", count=0), wrap=False)
        self.count.setIndent(8)
        self.setLayout(row(self.count, encoding))
        pause = delay(self, _PAUSE_MILLISECONDS, self._measure)
        text.textChanged.connect(pause.start)
        workspace.language_changed.connect(offer.hide)
        workspace.ready_changed.connect(pause.start)

    def allow_an_offer(self) -> None:
        """Once for each text, so that someone who declines is left in peace."""
        self._offered, self._is_new, self._words_when_compared = False, True, 0
        self._offer.hide()

    def _other_languages(self) -> list[Language]:
        """Those to compare the words with. Where all are bundled, the stop words tell."""
        workspace = self._workspace
        if not workspace.ready or all(each.has_models for each in workspace.available):
            return []
        others = (each for each in workspace.available if all(each.base != own.base for own in workspace.languages))
        return list(dict.fromkeys(workspace.usual_dialect(each) if each.has_models else each for each in others))

    def _measure(self) -> None:
        text, may_offer, markup = self._text.text(), not self._offered, self._current_file.document.markup
        chosen, library, is_new = self._workspace.language, self._workspace.library, self._is_new
        in_use, others = self._workspace.speller, self._other_languages() * may_offer
        # Comparing may load every dictionary, so it is tried again only when the text has doubled.
        enough_to_compare = max(FEWEST_WORDS, 2 * self._words_when_compared)

        def measure(progress: Progress) -> tuple[_Facts, bool]:
            def speller_of(language: Language) -> Speller:
                speller = Speller.of(library, language)
                speller.load(progress)
                return speller

            prose = markup(text)
            count, own = word_count(prose.text, progress), text_in_default_language(prose) if may_offer else ""
            declared = _declared(prose, chosen, speller_of) if is_new else (None, "")
            compares = bool(others) and count >= enough_to_compare
            likelier = likelier_language(own, in_use, others, speller_of) if compares else None
            return _Facts(count, plain_language(own), *declared, likelier), compares

        self._worker.run(measure, lambda found: self._show(*found))

    def _show(self, facts: _Facts, has_compared: bool) -> None:
        self.count.setText(tr("Words: {count}", count=facts.word_count))
        self._is_new, in_use, plain = False, self._workspace.languages, facts.plain_language
        self._words_when_compared = min(facts.word_count, self._words_when_compared)
        if has_compared:
            self._words_when_compared = facts.word_count
        if not facts.word_count:
            self.allow_an_offer()
        if facts.lacking:
            self._offered = True
            self._offer.tell(
                tr("This text is marked as written in “{tag}”. The Dictionary tab adds languages.", tag=facts.lacking)
            )
        elif (declared := facts.declared_language) and all(each.base != declared.base for each in in_use):
            self._offer_switch(declared)
        elif facts.likelier_language:
            self._offer_switch(facts.likelier_language)
        # An added language shares many small words with ours, and has none listed to tell it by.
        elif plain and all(each.has_models and each.base != plain.base for each in in_use):
            self._offer_switch(self._workspace.usual_dialect(plain))

    def _offer_switch(self, language: Language) -> None:
        self._offered = True
        self._offer.tell(
            tr("This text looks like {language}.", language=language.title),
            tr("Switch to {language}", language=language.title),
            partial(self._workspace.set_language, language),
        )
