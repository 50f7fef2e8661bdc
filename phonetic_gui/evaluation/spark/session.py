"""Starting Spark and waiting for its jobs, with one line for whatever goes wrong."""

import os
import re
import shutil
import socket
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NewType, TypeVar

from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress

Result = TypeVar("Result")

_ADDRESS = re.compile(r"\[?([^\[\],]+?)\]?:(\d{1,5})(?:,|$)")
_CAUSE = re.compile(r"^[\w.: ]*?\b\w*(?:Error|Exception): (.+)", re.MULTILINE)
_SECONDS_TO_CONNECT, _SECONDS_WITHOUT_EXECUTORS = 5, 120
_STANDARD_ERROR = 2

CheckedMaster = NewType("CheckedMaster", str)
"""One that `require_spark` has passed."""


def _is_listening(host: str, port: str) -> bool:
    with (
        suppress(OSError, OverflowError, UnicodeError),
        socket.create_connection((host, int(port)), _SECONDS_TO_CONNECT),
    ):
        return True
    return False


def require_spark(master: str) -> CheckedMaster:
    """Quick, so that it can come before any long reading."""
    if not find_spec("pyspark"):
        raise PhoneticError(
            '--spark needs PySpark, which the installers leave out. In a clone, run: pip install ".[spark]"'
        )
    home = os.environ.get("JAVA_HOME")
    if not shutil.which("java", path=str(Path(home, "bin")) if home else None):
        raise PhoneticError(
            "--spark needs Java 17 or later. Install it (on Debian, default-jre-headless), or set JAVA_HOME to it."
        )
    if master.startswith("spark://") and not any(
        _is_listening(*each) for each in _ADDRESS.findall(master.removeprefix("spark://"))
    ):
        raise PhoneticError(
            "The Spark master {master} does not answer. Check its address and port, or use local[*].", master=master
        )
    return CheckedMaster(master)


def _cause(text: str) -> str:
    return (_CAUSE.findall(text) or text.strip().splitlines() or [""])[-1].strip().rstrip(".")[:300]


def _settings(master: str, scratch: Path) -> dict[str, str]:
    settings = {
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.executorEnv.OPENBLAS_NUM_THREADS": "1",
    }
    if master.startswith("local"):
        os.environ.setdefault("SPARK_LOCAL_IP", "127.0.0.1")
        os.environ.setdefault("PYSPARK_PYTHON", sys.executable)
        settings |= {
            "spark.driver.host": "127.0.0.1",
            "spark.driver.bindAddress": "127.0.0.1",
            "spark.local.dir": str(scratch),
        }
    return settings


@contextmanager
def _errors_into(path: Path) -> Iterator[None]:
    """Java keeps the standard error that it starts with, and writes pages there."""
    kept = os.dup(_STANDARD_ERROR)
    try:
        with path.open("wb") as log:
            os.dup2(log.fileno(), _STANDARD_ERROR)
        yield
    finally:
        os.dup2(kept, _STANDARD_ERROR)
        os.close(kept)


class Session:
    def __init__(self, context: Any, scratch: Path) -> None:
        self.context, self.scratch = context, scratch

    def wait_for(self, job: Callable[[], Result], progress: Progress) -> Result:
        tracker, last_busy = self.context.statusTracker(), time.monotonic()
        with ThreadPoolExecutor(1) as thread:
            future = thread.submit(job)
            try:
                while not wait([future], 0.2).done:
                    stages = list(filter(None, map(tracker.getStageInfo, tracker.getActiveStageIds())))
                    if any(stage.numActiveTasks for stage in stages):
                        last_busy = time.monotonic()
                    elif time.monotonic() - last_busy > _SECONDS_WITHOUT_EXECUTORS:
                        raise PhoneticError(
                            "The Spark master {master} gave no executors. Check that it has free workers.",
                            master=self.context.master,
                        )
                    done = sum(stage.numCompletedTasks for stage in stages) / max(
                        1, sum(stage.numTasks for stage in stages)
                    )
                    progress(Message("Working on Spark"), done)
            finally:
                if not future.done():
                    self.context.cancelAllJobs()
        if error := future.exception():
            raise PhoneticError(
                "Spark failed: {reason}. Executors need this version of Python, "
                "with NumPy, RapidFuzz, platformdirs and charset-normalizer.",
                reason=_cause(str(error)),
            )
        return future.result()


@contextmanager
def session(master: CheckedMaster) -> Iterator[Session]:
    from pyspark import SparkConf, SparkContext

    with tempfile.TemporaryDirectory(prefix="phonetic-", ignore_cleanup_errors=True) as folder:
        log = Path(folder, "spark.log")
        try:
            with _errors_into(log):
                context = SparkContext(
                    master, "Phonetic Toolkit", conf=SparkConf().setAll(list(_settings(master, Path(folder)).items()))
                )
        except Exception as error:  # PySpark raises its own errors, Py4J's and plain ones.
            reason = _cause(f"{error}\n{log.read_text(errors='replace')}")
            raise PhoneticError(
                "Spark could not start on {master}: {reason}. Check the master, and that Java is 17 or later.",
                master=master,
                reason=reason,
            ) from None
        try:
            yield Session(context, Path(folder))
        finally:
            context.stop()
