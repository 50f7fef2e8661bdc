"""Each system's programs for speech, and how each is told the language."""

import re
import shutil
import sys
from collections import Counter
from typing import NamedTuple

from PySide6.QtCore import QLocale

_WINDOWS_SCRIPT = (
    "Add-Type -AssemblyName System.Speech; [Console]::InputEncoding = [Text.Encoding]::UTF8; "
    "$voice = New-Object Speech.Synthesis.SpeechSynthesizer; "
    "$voice.SelectVoiceByHints(0, 0, 0, [Globalization.CultureInfo]::CreateSpecificCulture('LANGUAGE')); "
    "$voice.Speak([Console]::In.ReadToEnd())"
)
# As in "Eddy (Spanish (Spain)) es_ES    # ¡Hola! Me llamo Eddy."
_LISTED_VOICE = re.compile(r"^(\S.*?) +([a-z]{2,3}(?:[_-]\w+)*) +#", re.MULTILINE)
# The list is alphabetical, so for American English it opens with joke voices, whose names macOS translates.
_USUAL_VOICES = ("Samantha", "Alex")


class Program(NamedTuple):
    """It takes its text from standard input, so that no text is ever a part of a command."""

    name: str
    arguments: tuple[str, ...] = ()
    silencer: tuple[str, ...] = ()
    """For one whose voice goes on when it is killed."""
    lister: tuple[str, ...] = ()
    """For one that takes a voice's name, and not a language."""


_ON_LINUX = [
    Program("espeak-ng", ("-v", "LANGUAGE", "--stdin")),
    Program("espeak", ("-v", "LANGUAGE", "--stdin")),
    Program("spd-say", ("--wait", "--pipe-mode", "--language", "LANGUAGE"), ("--cancel",)),
]
_BY_SYSTEM = {
    "darwin": [Program("say", lister=("-v", "?"))],
    "win32": [Program("powershell", ("-NoProfile", "-NonInteractive", "-Command", _WINDOWS_SCRIPT))],
}
PROGRAMS = _BY_SYSTEM.get(sys.platform, _ON_LINUX)


def installed() -> Program | None:
    return next((program for program in PROGRAMS if shutil.which(program.name)), None)


def _tag(locale: str) -> str:
    return locale.lower().replace("_", "-")


def _base(tag: str) -> str:
    return tag.partition("-")[0]


def spoken_tag(code: str) -> str:
    """With the likeliest region, if it has none: our `en` is American, and espeak-ng's is British."""
    likeliest = _tag(QLocale(code).name())
    return likeliest if _base(likeliest) == _tag(code) else _tag(code)


def system_speaks(code: str) -> bool:
    """If so, the voice that the user chose for the system suits, and may be better than any that is listed."""
    return spoken_tag(code) in map(spoken_tag, QLocale.system().uiLanguages()[:1])


def listed_voice(listing: str, code: str) -> str | None:
    """The best for a language in what `say -v ?` prints, of its own region if there is one."""
    wanted = spoken_tag(code)
    voices = [(name, name.partition(" (")[0], _tag(locale)) for name, locale in _LISTED_VOICE.findall(listing)]
    # The voices that come in many languages are the robotic ones.
    languages = Counter(speaker for speaker, _ in {(speaker, _base(tag)) for _, speaker, tag in voices})
    ranked = [
        ((tag != wanted, speaker not in _USUAL_VOICES, languages[speaker]), name)
        for name, speaker, tag in voices
        if _base(tag) == _base(wanted)
    ]
    return min(ranked)[1] if ranked else None
