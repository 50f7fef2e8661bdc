import os
import shutil
import subprocess
import sys

import pytest
from PySide6.QtCore import QObject

from phonetic_gui.ui.editor.speech import programs, voice
from phonetic_gui.ui.editor.speech.programs import listed_voice, spoken_tag

LISTING = """\
Albert              en_US    # Hello! My name is Albert.
Amélie              fr_CA    # Bonjour! Je m’appelle Amélie.
Bad News            en_US    # Hello! My name is Bad News.
Daniel              en_GB    # Hello! My name is Daniel.
Eddy (English (UK)) en_GB    # Hello! My name is Eddy.
Eddy (Spanish (Spain)) es_ES    # ¡Hola! Me llamo Eddy.
Fiona               en-scotland # Hello, my name is Fiona.
Majed               ar_001   # مرحبًا! اسمي ماجد.
Mónica (Spanish (Spain)) es_ES    # ¡Hola! Me llamo Mónica.
Paulina             es_MX    # ¡Hola! Me llamo Paulina.
Samantha            en_US    # Hello! My name is Samantha.
"""


def test_a_mac_reads_with_an_ordinary_voice_of_the_language_and_region():
    chosen = [listed_voice(LISTING, code) for code in ("en", "en-GB", "es", "es-MX", "fr", "ar", "de")]
    assert chosen == ["Samantha", "Daniel", "Mónica (Spanish (Spain))", "Paulina", "Amélie", "Majed", None]


@pytest.mark.skipif(not shutil.which("espeak-ng"), reason="needs espeak-ng")
def test_espeak_reads_each_english_in_its_own_accent():
    def phonemes(code):
        command = ["espeak-ng", "-q", "-x", "-v", spoken_tag(code), "tomato"]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout

    assert ("'eI" in phonemes("en"), "'A:" in phonemes("en-GB"), "'a" in phonemes("es")) == (True, True, True)


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in for `say` is a shell script")
def test_say_is_asked_for_its_voices_and_then_given_one(qtbot, tmp_path, monkeypatch):
    (tmp_path / "voices").write_text(LISTING, "utf-8")
    (heard := tmp_path / "heard").touch()
    (say := tmp_path / "say").write_text(
        f'#!/bin/sh\ncd "{tmp_path}"\nif [ "$2" = "?" ]; then cat voices; else echo "$2:$(cat)" >> heard; fi\n'
    )
    say.chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.setattr(programs, "PROGRAMS", programs._BY_SYSTEM["darwin"])
    monkeypatch.setattr(voice, "system_speaks", lambda code: code == "en")
    speaker = voice.Voice(parent := QObject())
    speaker.say("Never heard", "fr")
    for text, code in (("Hola", "es-MX"), ("Hello", "en"), ("Adiós", "es-MX")):
        speaker.say(text, code)
        qtbot.waitUntil(lambda: not speaker.is_speaking)
    assert heard.read_text("utf-8") == "Paulina: Hola\n: Hello\nPaulina: Adiós\n"
    with qtbot.waitSignal(speaker.failed) as failure:
        speaker.say("Hallo", "de")
    assert "no voice for this language" in failure.args[0]
    del parent
