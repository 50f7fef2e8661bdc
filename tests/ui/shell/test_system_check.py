import subprocess
import sys

import pytest

from phonetic_gui.ui.shell import system_check
from tests.reference import ROOT

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux needs these libraries")


def test_missing_xcb_helpers_are_named_as_packages(monkeypatch):
    absent = ("libqxcb.so", "libxcb-cursor.so.0", "libxcb-icccm.so.4")
    monkeypatch.setattr(system_check, "_loads", lambda library: not library.endswith(absent))
    assert system_check.obstacle({"DISPLAY": ":0"}).endswith("sudo apt install libxcb-cursor0 libxcb-icccm4")
    assert system_check.obstacle({"QT_QPA_PLATFORM": "offscreen"}) is None


def test_no_display_gets_one_line_and_no_abort():
    command = [sys.executable, "-m", "phonetic_gui.ui"]
    done = subprocess.run(command, cwd=ROOT, env={"PATH": ""}, capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "no display" in done.stderr
