import json
import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path, PurePosixPath, PureWindowsPath

import pytest

from phonetic_gui import PhoneticError
from phonetic_gui.evaluation.spark import addresses, session

CLUSTER = "local-cluster[2,1,1024]"
needs_spark = pytest.mark.skipif(not find_spec("pyspark") or sys.platform != "linux", reason="needs PySpark, and Linux")


def without_times(printed):
    result = json.loads(printed)
    for each in result["algorithms"].values():
        del each["ms_per_word"]
    return result


def descendants(parent):
    """Each process under ours, with its command line."""
    try:
        children = [
            int(each) for path in Path(f"/proc/{parent}/task").glob("*/children") for each in path.read_text().split()
        ]
        found = {child: Path(f"/proc/{child}/cmdline").read_text() for child in children}
    except OSError:
        return {}
    return found | {process: line for child in children for process, line in descendants(child).items()}


def scoring_executor(driver):
    """One whose Python worker has opened an index, and so is part-way through the pairs."""
    for executor, line in descendants(driver).items():
        for worker in descendants(executor) if "CoarseGrainedExecutorBackend" in line else ():
            with suppress(OSError):
                if any("etilqs" in str(each.readlink()) for each in Path(f"/proc/{worker}/fd").iterdir()):
                    return executor
    return None


@needs_spark
@pytest.mark.slow
def test_a_cluster_that_loses_an_executor_gives_the_embedded_scores_and_rows(phonetic, tmp_path):
    lines = phonetic("generate", "--size", 6000, "--kind", "double").out.splitlines()
    rows = [
        f"{line}\t{place % 3}\t{'padding ' * 30}"
        for place, line in enumerate([*lines, *lines[:2500], "same\tsame", "lonely\t"])
    ]
    (path := tmp_path / "many, [large].tsv").write_text("\n".join(["wrong\tright\tset\tnote", *rows]))
    flags = ["evaluate", "-a", "hybrid", "-a", "meta-soundex", "--group-by", "set", "--json", path, "--export"]
    embedded = without_times(phonetic(*flags, tmp_path / "embedded").out)
    command = [sys.executable, "-m", "phonetic_gui.cli", *flags, tmp_path / "spark", "--spark", CLUSTER]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as driver:
        while not (executor := scoring_executor(driver.pid)):
            assert driver.poll() is None, driver.stderr.read()
            time.sleep(0.05)
        os.kill(executor, signal.SIGKILL)
        out, err = driver.communicate(timeout=400)
    assert driver.returncode == 0, err
    assert without_times(out) == embedded
    assert (embedded["pairs"], embedded["equal_pairs"], embedded["unpaired"]) == (8500, 1, 1)
    assert (tmp_path / "spark" / "results.csv").read_bytes() == (tmp_path / "embedded" / "results.csv").read_bytes()


@needs_spark
@pytest.mark.slow
def test_the_study_with_an_own_dictionary_is_the_same_on_spark(phonetic, tmp_path):
    (words := tmp_path / "words.txt").write_text(phonetic("generate", "--size", 500).out.replace("\t", "\n"))
    flags = ["experiment", "-a", "soundex", "--json", "--dictionary", words]
    done = subprocess.run(
        [sys.executable, "-m", "phonetic_gui.cli", *flags, "--spark", "local[2]"], capture_output=True, text=True
    )
    assert (done.stderr, done.stdout) == ("", phonetic(*flags).out)


def test_what_is_missing_is_said_in_one_line(phonetic, tmp_path, monkeypatch):
    def refusal(master):
        status, _, err = phonetic("experiment", "--spark", master)
        assert (status, err.count("\n")) == (2, 1)
        return err

    monkeypatch.setattr(session, "find_spec", lambda _: None)
    assert "pip install" in refusal("local[*]")
    monkeypatch.setattr(session, "find_spec", bool)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    assert "needs Java 17" in refusal("local[*]")
    monkeypatch.setattr(session.shutil, "which", lambda *_, **__: "java")
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        assert "does not answer" in refusal(f"spark://127.0.0.1:{ours.getsockname()[1]}")


@pytest.mark.parametrize(
    ("path", "address", "pattern"),
    [
        (PurePosixPath("/data/año 1%.csv"), "file:///data/año 1%.csv", "file:///data/año 1%.csv"),
        (PurePosixPath("/a:b/c, [d].csv"), "file:///a:b/c, [d].csv", r"file:///a?b/c? \[d\].csv"),
        (PureWindowsPath(r"C:\My data\a.csv"), "file:///C:/My data/a.csv", "file:///C:/My data/a.csv"),
        (PureWindowsPath(r"D:\{a}\c, [d].csv"), "file:///D:/{a}/c, [d].csv", "file:///D:/?a?/c? ?d?.csv"),
    ],
)
def test_a_path_is_written_as_hadoop_reads_it(path, address, pattern):
    assert (addresses.address(path), addresses.pattern(path)) == (address, pattern)


def test_a_network_path_is_refused():
    with pytest.raises(PhoneticError, match="drive letter"):
        addresses.address(PureWindowsPath(r"\\server\share\results"))


def test_spark_is_not_given_a_file_that_it_would_skip_or_read_with_another(tmp_path):
    files = {"a,1.csv": False, "a-1.csv": True, "b,[1].csv": True, "_c.csv": False}
    for name in files:
        (tmp_path / name).touch()
    assert {name: addresses.has_input_address(tmp_path / name) for name in files} == files
