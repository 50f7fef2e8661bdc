"""What all the benchmarks share: a scratch home, timing, and tables in Markdown."""

import os
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager

PHONETIC = [sys.executable, "-m", "phonetic_gui.cli"]
UTF8 = {"LC_ALL": "C.UTF-8"}


@contextmanager
def scratch_home():
    """No index, no personal words, and nothing of the user's touched."""
    with tempfile.TemporaryDirectory() as folder:
        os.environ["PHONETIC_GUI_HOME"] = folder
        yield folder


def timed(work):
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def best_time(work, rounds=3):
    return min(timed(work)[0] for _ in range(rounds))


def output_of(command, text="", encoding="utf-8"):
    done = subprocess.run(command, input=text.encode(encoding), capture_output=True, env=os.environ | UTF8)
    if done.returncode > 1 or (done.returncode and not done.stdout):
        raise SystemExit(f"{' '.join(map(str, command))} failed: {done.stderr.decode()}")
    return done.stdout.decode(encoding)


def print_table(header, rows):
    for cells in (header, ["---"] * len(header), *rows):
        print("| " + " | ".join(map(str, cells)) + " |", flush=True)
    print()
