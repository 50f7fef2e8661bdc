"""An NSIS installer for one user."""

import os
import shutil
import sys
from pathlib import Path

import wine
from project import BUILD, DIST, PACKAGING, SLUG, VERSION, freeze, run


def _sign(*files: Path) -> None:
    if certificate := os.environ.get("WINDOWS_CERTIFICATE_FILE"):
        kits = Path(os.environ["PROGRAMFILES(X86)"], "Windows Kits", "10", "bin")
        signer = "/f", certificate, "/p", os.environ["WINDOWS_CERTIFICATE_PASSWORD"]
        stamp = "/tr", "http://timestamp.digicert.com", "/td", "sha256"
        run(max(kits.glob("*/x64/signtool.exe")), "sign", "/fd", "sha256", *signer, *stamp, *files)


def build() -> list[Path]:
    native = sys.platform == "win32"
    output = freeze("windows") if native else freeze("windows", *wine.python(), env=wine.ENVIRONMENT)
    _sign(*(output / SLUG).glob("*.exe"))
    installer = DIST / f"{SLUG}-{VERSION}-windows-setup.exe"
    defines = {
        "VERSION": VERSION,
        "BUNDLE": output / SLUG,
        "ICON": BUILD / "icon.ico",
        "OUTPUT": installer,
        # NSIS for Windows builds only 32-bit installers, and 64-bit Wine runs only 64-bit ones.
        "TARGET": "x86-unicode" if native else "amd64-unicode",
    }
    makensis = shutil.which("makensis") or Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS", "makensis.exe")
    run(
        makensis,
        "-V2",
        "-INPUTCHARSET",
        "UTF8",
        *(f"-D{name}={value}" for name, value in defines.items()),
        PACKAGING / "windows" / "installer.nsi",
    )
    _sign(installer)
    return [installer]
