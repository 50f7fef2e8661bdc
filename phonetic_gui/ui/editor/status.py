"""The word count, and the offer to switch to the language that the text is in."""

from functools import partial

from PySide6.QtWidgets import QWidget

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.text.summary import plain_language, word_count
from phonetic_gui.ui.editor.file.current_file import CurrentFile
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.basics import delay, hint, row
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import tr

_PAUSE_MILLISECONDS = 300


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
        self._offered = False
        self.count = hint(tr("Words: {count}", count=0), wrap=False)
        self.count.setIndent(8)
        self.setLayout(row(self.count, encoding))
        pause = delay(self, _PAUSE_MILLISECONDS, self._measure)
        text.textChanged.connect(pause.start)
        workspace.language_changed.connect(offer.hide)

    def allow_an_offer(self) -> None:
        """Once for each text, so that someone who declines is left in peace."""
        self._offered = False
        self._offer.hide()

    def _measure(self) -> None:
        text, may_offer, markup = self._text.text(), not self._offered, self._current_file.document.markup

        def measure(progress: Progress) -> tuple[int, Language | None]:
            prose = markup(text).text
            return word_count(prose, progress), plain_language(prose) if may_offer else None

        self._worker.run(measure, self._show)

    def _show(self, facts: tuple[int, Language | None]) -> None:
        count, language = facts
        self.count.setText(tr("Words: {count}", count=count))
        in_use = self._workspace.languages
        # An added language shares many small words with ours, and has none listed to tell it by.
        if language and all(each.has_models and each.base != language.base for each in in_use):
            self._offered = True
            other = self._workspace.usual_dialect(language)
            self._offer.tell(
                tr("This text looks like {language}.", language=other.title),
                tr("Switch to {language}", language=other.title),
                partial(self._workspace.set_language, other),
            )
