"""Reading aloud with the system's own voice. Qt's module for speech is not in the part of PySide that we ship."""

import shutil
import sys
from typing import NamedTuple

from PySide6.QtCore import QObject, QProcess, QProcessEnvironment, Signal

from phonetic_gui.ui.widgets.translation import tr

_WINDOWS_SCRIPT = (
    "Add-Type -AssemblyName System.Speech; [Console]::InputEncoding = [Text.Encoding]::UTF8; "
    "$voice = New-Object Speech.Synthesis.SpeechSynthesizer; "
    "$voice.SelectVoiceByHints(0, 0, 0, [Globalization.CultureInfo]::CreateSpecificCulture('LANGUAGE')); "
    "$voice.Speak([Console]::In.ReadToEnd())"
)


class _Program(NamedTuple):
    """It takes its text from standard input, so that no text is ever a part of a command."""

    name: str
    arguments: tuple[str, ...] = ()
    silencer: tuple[str, ...] = ()
    """For one whose voice goes on when it is killed."""


_PROGRAMS = {
    "darwin": [_Program("say")],
    "win32": [_Program("powershell", ("-NoProfile", "-NonInteractive", "-Command", _WINDOWS_SCRIPT))],
}.get(
    sys.platform,
    [
        _Program("espeak-ng", ("-v", "LANGUAGE", "--stdin")),
        _Program("espeak", ("-v", "LANGUAGE", "--stdin")),
        _Program("spd-say", ("--wait", "--pipe-mode", "--language", "LANGUAGE"), ("--cancel",)),
    ],
)


def _installed() -> _Program | None:
    return next((program for program in _PROGRAMS if shutil.which(program.name)), None)


def has_voice() -> bool:
    return _installed() is not None


class Voice(QObject):
    failed = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._process = QProcess(self)
        self._process.setStandardOutputFile(QProcess.nullDevice())
        self._process.finished.connect(self._report_failure)
        self._process.errorOccurred.connect(self._report_no_start)
        self._silencer: tuple[str, ...] = ()
        if getattr(sys, "frozen", False):  # The bundle's libraries are not those of the system's programs.
            environment = QProcessEnvironment.systemEnvironment()
            environment.insert("LD_LIBRARY_PATH", environment.value("LD_LIBRARY_PATH_ORIG"))
            self._process.setProcessEnvironment(environment)

    @property
    def is_speaking(self) -> bool:
        return self._process.state() != QProcess.ProcessState.NotRunning

    def say(self, text: str, language: str) -> None:
        self.stop()
        if not (program := _installed()):
            self.failed.emit(tr("This system has no voice to read with. On Linux, install espeak-ng."))
            return
        self._silencer = program.silencer
        self._process.start(program.name, [each.replace("LANGUAGE", language.lower()) for each in program.arguments])
        # To Speech Dispatcher, a line that opens with "!-!" is a command.
        self._process.write(f" {' '.join(text.split())}\n".encode(errors="replace"))
        self._process.closeWriteChannel()

    def stop(self) -> None:
        if self.is_speaking:
            self._process.kill()
            self._process.waitForFinished()
            if self._silencer:
                silencer = QProcess(self)
                silencer.setProcessEnvironment(self._process.processEnvironment())
                silencer.setProgram(self._process.program())
                silencer.setArguments(list(self._silencer))
                silencer.startDetached()

    def _report_no_start(self, error: QProcess.ProcessError) -> None:
        if error == QProcess.ProcessError.FailedToStart:
            self.failed.emit(tr("The system's voice failed: {reason}", reason=self._process.errorString()))

    def _report_failure(self, code: int, status: QProcess.ExitStatus) -> None:
        if code and status == QProcess.ExitStatus.NormalExit:
            said = bytes(self._process.readAllStandardError().data()).decode(errors="replace").strip()
            self.failed.emit(tr("The system's voice failed: {reason}", reason=said.partition("\n")[0] or code))
