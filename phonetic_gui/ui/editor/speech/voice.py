"""Reading aloud with the system's own voice. Qt's module for speech is not in the part of PySide that we ship."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, QProcess, Signal

from phonetic_gui.ui.editor.speech.programs import installed, listed_voice, spoken_tag, system_speaks
from phonetic_gui.ui.widgets.translation import tr


def has_voice() -> bool:
    return installed() is not None


class Voice(QObject):
    failed = Signal(str)
    finished = Signal()
    """It has said it all, and was not stopped."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._process = QProcess(self)
        self._process.finished.connect(self._finish)
        self._process.errorOccurred.connect(self._report_no_start)
        self._silencer: tuple[str, ...] = ()
        self._names: dict[str, str] = {}
        """Of the voice for each language, for a program that lists its voices."""
        self._waiting: tuple[str, str] | None = None
        """The text and the language, while it does so."""

    @property
    def is_speaking(self) -> bool:
        return self._process.state() != QProcess.ProcessState.NotRunning

    def say(self, text: str, language: str) -> None:
        self.stop()
        if not (program := installed()):
            self.failed.emit(tr("This system has no voice to read with. On Linux, install espeak-ng."))
            return
        self._silencer = program.silencer
        if not program.lister or system_speaks(language):
            tag = spoken_tag(language)
            self._speak(program.name, [each.replace("LANGUAGE", tag) for each in program.arguments], text)
        elif language in self._names:
            self._speak(program.name, ["-v", self._names[language]], text)
        else:
            self._waiting = text, language
            self._process.start(program.name, list(program.lister))

    def _speak(self, program: str, arguments: Sequence[str], text: str) -> None:
        self._process.start(program, list(arguments))
        # To Speech Dispatcher, a line that opens with "!-!" is a command.
        self._process.write(f" {' '.join(text.split())}\n".encode(errors="replace"))
        self._process.closeWriteChannel()

    def stop(self) -> None:
        self._waiting = None
        if self.is_speaking:
            self._process.kill()
            self._process.waitForFinished()
            if self._silencer:
                QProcess.startDetached(self._process.program(), list(self._silencer))

    def _report_no_start(self, error: QProcess.ProcessError) -> None:
        if error == QProcess.ProcessError.FailedToStart:
            self.failed.emit(tr("The system's voice failed: {reason}", reason=self._process.errorString()))

    def _finish(self, code: int, status: QProcess.ExitStatus) -> None:
        if status != QProcess.ExitStatus.NormalExit:
            return
        if code:
            said = bytes(self._process.readAllStandardError().data()).decode(errors="replace").strip()
            self.failed.emit(tr("The system's voice failed: {reason}", reason=said.partition("\n")[0] or code))
        elif self._waiting:
            self._say_with_a_listed_voice(*self._waiting)
        else:
            self.finished.emit()

    def _say_with_a_listed_voice(self, text: str, language: str) -> None:
        listing = bytes(self._process.readAllStandardOutput().data()).decode(errors="replace")
        if name := listed_voice(listing, language):
            self._names[language] = name
            self.say(text, language)
        else:
            self.failed.emit(tr("This Mac has no voice for this language. Add one in System Settings > Accessibility."))
