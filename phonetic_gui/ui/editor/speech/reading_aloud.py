"""What is read aloud: the suggestion at hand, the selection, or else the paragraph at the caret."""

from phonetic_gui.documents.prose import OBJECT
from phonetic_gui.spelling.editing.marks import character_offset
from phonetic_gui.ui.editor.checking.live_check import LiveCheck
from phonetic_gui.ui.editor.panel.word_pane import WordPane
from phonetic_gui.ui.editor.speech.voice import Voice
from phonetic_gui.ui.editor.text.text_edit import TextEdit
from phonetic_gui.ui.shell.workspace import Workspace


class ReadingAloud:
    def __init__(self, text: TextEdit, pane: WordPane, check: LiveCheck, workspace: Workspace) -> None:
        self._text = text
        self._pane = pane
        self._check = check
        self._workspace = workspace
        self.voice = Voice(text)
        self._worker = workspace.worker(in_status_bar=False)
        pane.speech_wanted.connect(self._say)

    def _say(self, words: str) -> None:
        if words.strip():
            self.voice.say(words, self._workspace.language.code)

    def toggle(self) -> None:
        if self._pane.replacement.hasFocus():
            self._say(self._pane.replacement.text())
        elif self.voice.is_speaking:
            self.voice.stop()
        else:
            self._read_the_text()

    def _read_the_text(self) -> None:
        cursor, text, markup = self._text.textCursor(), self._text.text(), self._check.markup
        block = cursor.block()
        whole_block = block.position(), block.position() + block.length() - 1
        span = (cursor.selectionStart(), cursor.selectionEnd()) if cursor.hasSelection() else whole_block

        def without_markup(_: object) -> str:
            prose = markup(text)
            start, end = (prose.offset_of(character_offset(text, at)) for at in span)
            return prose.text[start:end].replace(OBJECT, " ")

        self._worker.run(without_markup, self._say)
