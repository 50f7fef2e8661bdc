"""The word count, and the offer to switch to the language that the text is in."""

from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.library import Library
from phonetic_gui.documents.prose import Prose
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.declared.default_language import default_language, text_in_default_language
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


def _declared(prose: Prose, chosen: Language, library: Library, progress: Progress) -> tuple[Language | None, str]:
    if prose.declared.language.lower().replace("_", "-").partition("-")[0] == chosen.base:
        return None, ""

    def speller_of(language: Language) -> Speller:
        speller = Speller.of(library, language)
        speller.load(progress)
        return speller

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
        self.count = hint(tr("Words: {count}", count=0), wrap=False)
        self.count.setIndent(8)
        self.setLayout(row(self.count, encoding))
        pause = delay(self, _PAUSE_MILLISECONDS, self._measure)
        text.textChanged.connect(pause.start)
        workspace.language_changed.connect(offer.hide)

    def allow_an_offer(self) -> None:
        """Once for each text, so that someone who declines is left in peace."""
        self._offered, self._is_new = False, True
        self._offer.hide()

    def _measure(self) -> None:
        text, may_offer, markup = self._text.text(), not self._offered, self._current_file.document.markup
        chosen, library, is_new = self._workspace.language, self._workspace.library, self._is_new

        def measure(progress: Progress) -> _Facts:
            prose = markup(text)
            plain = plain_language(text_in_default_language(prose)) if may_offer else None
            declared = _declared(prose, chosen, library, progress) if is_new else (None, "")
            return _Facts(word_count(prose.text, progress), plain, *declared)

        self._worker.run(measure, self._show)

    def _show(self, facts: _Facts) -> None:
        self.count.setText(tr("Words: {count}", count=facts.word_count))
        self._is_new, in_use, plain = False, self._workspace.languages, facts.plain_language
        if facts.lacking:
            self._offered = True
            self._offer.tell(
                tr("This text is marked as written in “{tag}”. The Dictionary tab adds languages.", tag=facts.lacking)
            )
        elif (declared := facts.declared_language) and all(each.base != declared.base for each in in_use):
            self._offer_switch(declared)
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
