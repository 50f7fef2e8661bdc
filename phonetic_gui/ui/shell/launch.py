"""The `phonetic-gui` command. It imports Qt only once it knows that Qt can start."""

import argparse
import gc
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from phonetic_gui.ui.shell.system_check import obstacle
from phonetic_gui.version import __version__

_MESSAGE_PROGRAMS = (("zenity", "--error", "--no-markup", "--text"), ("kdialog", "--error"), ("xmessage",))


def _refuse(reason: str) -> int:
    print(f"phonetic-gui: {reason}", file=sys.stderr)
    # Someone who started the app from a menu sees no terminal.
    program = next((command for command in _MESSAGE_PROGRAMS if shutil.which(command[0])), None)
    if program and not sys.stderr.isatty():
        quiet = subprocess.DEVNULL
        subprocess.Popen([*program, reason], stdout=quiet, stderr=quiet)
    return 2


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="phonetic-gui", description="Open the Phonetic Toolkit window.")
    parser.add_argument("--version", action="version", version=f"Phonetic Toolkit {__version__}")
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="a document to edit; each gets a window")
    arguments = parser.parse_args(argv)
    if reason := obstacle():
        return _refuse(reason)
    gc.disable()  # Starting makes many objects and no rubbish. `favour_the_window` switches it on again.
    from phonetic_gui.ui.shell.application import run

    return run(arguments.files)
