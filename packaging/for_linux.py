"""A .deb and a portable .tar.gz."""

import os
import platform
import shutil
import subprocess
from datetime import date
from pathlib import Path

from project import BUILD, DIST, IDENTIFIER, PACKAGING, ROOT, SLUG, VERSION, emptied, freeze, run

_TEMPLATES = PACKAGING / "linux"


def _deb(bundle: Path) -> Path:
    root = emptied(BUILD / "deb")
    architecture = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()

    def place(path: str) -> Path:
        (root / path).parent.mkdir(parents=True, exist_ok=True)
        return root / path

    shutil.copytree(bundle, place(f"opt/{SLUG}"), symlinks=True, copy_function=os.link)
    for program in ("phonetic", "phonetic-gui"):
        place(f"usr/bin/{program}").symlink_to(f"/opt/{SLUG}/{program}")
    shutil.copy(ROOT / "resources" / "icon.svg", place(f"usr/share/icons/hicolor/scalable/apps/{SLUG}.svg"))
    shutil.copy(BUILD / "icon.png", place(f"usr/share/icons/hicolor/256x256/apps/{SLUG}.png"))
    facts = {
        "version": VERSION,
        "date": date.today().isoformat(),
        "identifier": IDENTIFIER,
        "architecture": architecture,
        "glibc": platform.libc_ver()[1],
        "kilobytes": sum(path.lstat().st_size for path in root.rglob("*")) // 1024,
        "licence": (ROOT / "LICENSE").read_text("utf-8"),
    }
    for template, path in {
        "control": "DEBIAN/control",
        "copyright": f"usr/share/doc/{SLUG}/copyright",
        "menu-entry.desktop": f"usr/share/applications/{SLUG}.desktop",
        "metainfo.xml": f"usr/share/metainfo/{IDENTIFIER}.metainfo.xml",
    }.items():
        place(path).write_text((_TEMPLATES / template).read_text("utf-8").format(**facts), "utf-8")
    run("chmod", "-R", "u+w,go=rX", root)
    deb = DIST / f"{SLUG}_{VERSION}_{architecture}.deb"
    run("dpkg-deb", "--root-owner-group", "-Zxz", "--build", root, deb)
    return deb


def build() -> list[Path]:
    bundle = freeze("linux") / SLUG
    # A Python built from source carries some 25 MB of debugging symbols.
    run("strip", "--strip-debug", *bundle.glob("_internal/libpython*"), *bundle.glob("_internal/python*/lib-dynload/*"))
    # Here the two programs are the same bytes.
    (bundle / "phonetic-gui").unlink()
    (bundle / "phonetic-gui").hardlink_to(bundle / "phonetic")
    archive = DIST / f"{SLUG}-{VERSION}-linux-{platform.machine()}.tar.gz"
    run("tar", "--owner=0", "--group=0", "--mode=go=rX", "-I", "gzip -9", "-cf", archive, "-C", bundle.parent, SLUG)
    return [archive, _deb(bundle)]
