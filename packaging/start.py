"""Set up all that a clone needs, then run the app or the tests.

    python3 packaging/start.py app [FILE]
    python3 packaging/start.py test [PYTEST OPTIONS]

It needs only Python. On Debian and Ubuntu it installs any missing system package, through sudo unless run as root.
"""

import hashlib
import importlib.util
import os
import runpy
import shutil
import subprocess
import sys
import venv
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
OLDEST_PYTHON = (3, 11)
# What to install, and the module to run.
JOBS = {"app": (".", "phonetic_gui.ui"), "test": (".[test]", "pytest")}


def _run(*command: object) -> None:
    if subprocess.run(list(map(str, command)), cwd=ROOT).returncode:
        raise SystemExit(f"This failed: {' '.join(map(str, command))}")


def _missing_packages(job: str) -> list[str]:
    system_check = runpy.run_path(str(ROOT / "phonetic_gui" / "ui" / "shell" / "system_check.py"))
    packages: list[str] = system_check["missing_packages"](x11=job == "app")
    if not any(Path("/usr/share/fonts").rglob("*.?tf")):
        packages.append("fonts-dejavu-core")
    if importlib.util.find_spec("ensurepip") is None:
        packages.append(f"python{sys.version_info.major}.{sys.version_info.minor}-venv")
    return packages


def _install_system_packages(packages: Sequence[str]) -> None:
    install = ["apt-get", "install", "-qq", "-y", "--no-install-recommends", *packages]
    as_root = ["env", "DEBIAN_FRONTEND=noninteractive"]
    if os.geteuid():
        if not shutil.which("sudo"):
            raise SystemExit(f"System packages are missing and there is no sudo. As root, run: {' '.join(install)}")
        as_root.insert(0, "sudo")
    print(f"Installing system packages: {' '.join(packages)}", flush=True)
    _run(*as_root, "apt-get", "update", "-qq")
    _run(*as_root, *install)


def _install_project(job: str) -> None:
    """Once for each state of the requirements, so that later starts are quick and need no network."""
    done = ENVIRONMENT / f"installed-for-{job}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if PYTHON.exists() and done.exists() and done.read_text() == wanted:
        return
    print("Installing Python packages into .venv", flush=True)
    if not PYTHON.exists() or not any(ENVIRONMENT.glob("*/pip*")):
        venv.create(ENVIRONMENT, clear=True, symlinks=sys.platform != "win32", with_pip=True)
    _run(PYTHON, "-m", "pip", "install", "-q", "--disable-pip-version-check", "-e", JOBS[job][0])
    done.write_text(wanted)


def main(job: str = "", *arguments: str) -> int:
    if job not in JOBS:
        raise SystemExit(__doc__)
    if sys.version_info < OLDEST_PYTHON:
        raise SystemExit(f"This needs Python {'.'.join(map(str, OLDEST_PYTHON))} or later.")
    if sys.platform == "linux" and shutil.which("apt-get") and (packages := _missing_packages(job)):
        _install_system_packages(packages)
    _install_project(job)
    return subprocess.run([PYTHON, "-m", JOBS[job][1], *arguments], cwd=ROOT if job == "test" else None).returncode


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
