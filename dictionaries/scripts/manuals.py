"""Technical and office prose from the manuals that Debian packages. Each is downloaded and unpacked, not installed."""

import json
import os
import re
import subprocess
import tempfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from phonetic_gui.documents.markup import html
from phonetic_gui.documents.prose import Prose

UNPACKED = Path(os.environ.get("PHONETIC_MANUALS", Path(__file__).parents[2] / "build" / "manuals"))

# GNOME's help is in Mallard, which reads as HTML once these elements are renamed.
_MALLARD_METADATA = re.compile(r"<(info|comment)\b.*?</\1>", re.DOTALL)
_MALLARD_CODE = re.compile(r"<(/?)(?:cmd|file|input|output|sys|key|screen)\b")
_MALLARD_INLINE = re.compile(r"<(/?)(?:gui|app|link)\b")
_LIBREOFFICE_DEBUG_NOTE = '<div id="DEBUG"'


class Manual(NamedTuple):
    package: str
    pattern: str
    """Of its pages, under `usr/share`."""


# Their licences allow a model to be shared under CC BY-SA: see NOTICE.md.
FOR_LANGUAGE_MODELS = {
    "en": (
        Manual("python3.11-doc", "doc/python3.11/html/[fhltru]*/*.html"),
        Manual("postgresql-doc-15", "doc/postgresql-doc-15/html/[!r]*.html"),
        Manual("python-django-doc", "doc/python-django-doc/html/[fhit]*/**/*.html"),
        Manual("rust-doc", "doc/rust-doc/html/[bn]o*/[!p]*.html"),
        Manual("python-sklearn-doc", "doc/python-sklearn-doc/html/modules/*.html"),
        Manual("libreoffice-help-en-us", "libreoffice/help/en-US/text/**/*.html"),
        Manual("gnome-user-docs", "help/C/*/*.page"),
    ),
    "es": (
        Manual("libreoffice-help-es", "libreoffice/help/es/text/**/*.html"),
        Manual("gnome-user-docs", "help/es/*/*.page"),
    ),
}
# The language models never see these, so thresholds that are set on them hold for other manuals.
FOR_CLASSIFIERS = {
    "en": (
        Manual("debian-handbook", "doc/debian-handbook/html/en-US/*.html"),
        Manual("sqlite3-doc", "doc/sqlite3/[a-bd-np-q]*.html"),
        Manual("ghc-doc", "doc/ghc-doc/html/users_guide/**/*.html"),
        Manual("python-sympy-doc", "doc/python-sympy-doc/html/[egmt]*/**/*.html"),
        Manual("python-astropy-doc", "doc/python-astropy-doc/html/[cmstuw]*/*.html"),
        Manual("evolution-common", "help/C/evolution/*.page"),
    ),
    "es": (
        Manual("debian-handbook", "doc/debian-handbook/html/es-ES/*.html"),
        Manual("evolution-common", "help/es/evolution/*.page"),
        Manual("apache2-doc", "doc/apache2-doc/manual/es/**/*.html"),
    ),
}


def _unpacked(package: str) -> Path:
    if not (folder := UNPACKED / package).is_dir():
        UNPACKED.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=UNPACKED) as scratch:
            subprocess.run(["apt-get", "download", "-qq", package], cwd=scratch, check=True)
            subprocess.run(["dpkg-deb", "-x", *Path(scratch).glob("*.deb"), Path(scratch, package)], check=True)
            Path(scratch, package).rename(folder)
    return folder


def _as_html(path: Path) -> str:
    source = path.read_text("utf-8", errors="replace")
    if path.suffix == ".page":
        source = _MALLARD_INLINE.sub(r"<\1span", _MALLARD_CODE.sub(r"<\1code", _MALLARD_METADATA.sub("", source)))
    return source.partition(_LIBREOFFICE_DEBUG_NOTE)[0]


def pages(manual: Manual) -> Iterator[Prose]:
    """A link is passed over: it stands for a page that has not been translated."""
    if not (paths := sorted((_unpacked(manual.package) / "usr" / "share").glob(manual.pattern))):
        raise SystemExit(f"{manual.package} has no {manual.pattern}")
    return (html.read(_as_html(path)) for path in paths if not path.is_symlink())


def paragraphs(manual: Manual) -> list[list[str]]:
    """For each page, those that no earlier page has, so that menus and footers count once."""
    if (cached := UNPACKED / f"{manual.package}-{zlib.crc32(manual.pattern.encode()):08x}.json").exists():
        return json.loads(cached.read_text("utf-8"))
    seen, found = set[str](), []
    for page in pages(manual):
        own = dict.fromkeys(" ".join(each.split()) for each in re.split(r"\n\s*\n", page.text))
        found.append([each for each in own if each and each not in seen])
        seen.update(own)
    cached.write_text(json.dumps(found := [each for each in found if each]), "utf-8")
    return found
