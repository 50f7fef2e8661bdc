"""What is read aloud: the suggestion at hand, the selection, or else the text from the caret's sentence on."""

from phonetic_gui.documents.prose import OBJECT
from phonetic_gui.spelling.editing.marks import Marks
from phonetic_gui.spelling.editing.spoken_sentences import spoken_sentences
from phonetic_gui.ui.editor.checking.live_check import LiveCheck
from phonetic_gui.ui.editor.panel.word_pane import WordPane
from phonetic_gui.ui.editor.speech.voice import Voice
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace
from phonetic_gui.ui.widgets.notice import Notice
from phonetic_gui.ui.widgets.translation import tr


class ReadingAloud:
    def __init__(self, text: TextEdit, pane: WordPane, check: LiveCheck, notice: Notice, workspace: Workspace) -> None:
        self._text = text
        self._pane = pane
        self._check = check
        self._notice = notice
        self._workspace = workspace
        self.voice = Voice(text)
        self._worker = workspace.worker(in_status_bar=False)
        self._sentences, self._reached = Marks(), 0
        self._resume_at: int | None = None
        """Where the reading was stopped, until the caret moves."""
        pane.speech_wanted.connect(self._say_alone)
        self.voice.finished.connect(lambda: self._read(self._reached + 1) if self._sentences else None)
        self.voice.failed.connect(self.stop)
        text.textChanged.connect(self._leave)
        text.cursorPositionChanged.connect(self._forget_the_place)
        text.escaped.connect(self.stop)
        notice.dismiss.clicked.connect(self.stop)

    def _say_alone(self, words: str) -> None:
        self.stop()
        if words.strip():
            self.voice.say(words, self._workspace.language.code)

    def toggle(self) -> None:
        if self._sentences or self._worker.busy:
            self.stop()
        elif self._pane.replacement.hasFocus():
            self._say_alone(self._pane.replacement.text())
        else:
            cursor, text, markup = self._text.textCursor(), self._text.text(), self._check.markup
            start = cursor.selectionStart() if self._resume_at is None or cursor.hasSelection() else self._resume_at
            end = cursor.selectionEnd() if cursor.hasSelection() else None
            self._worker.run(lambda progress: spoken_sentences(markup(text), start, end, progress), self._begin)

    def _begin(self, sentences: Marks) -> None:
        self._sentences = sentences
        self._notice.tell(tr("Reading aloud."))
        self._notice.also_offer("", None, tr("Stop"))
        self._read(0)

    def _read(self, number: int) -> None:
        self._reached = number
        if number < len(self._sentences):
            sentence = self._sentences[number]
            self._text.show_being_read(sentence[:2])
            self.voice.say(sentence.word.replace(OBJECT, " "), self._workspace.language.code)
        else:
            self._leave()

    def stop(self) -> None:
        if self._sentences and self._text.being_read:
            self._resume_at = self._text.being_read[0]
        self._sentences = Marks()
        self._worker.cancel()
        self.voice.stop()
        self._notice.hide()
        self._text.show_being_read(None)

    def _forget_the_place(self) -> None:
        self._resume_at = None

    def _leave(self) -> None:
        if self._worker.busy or not self._notice.isHidden():
            self.stop()
        self._forget_the_place()
