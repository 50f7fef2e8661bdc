"""How an added language is kept among the user's data: one zip file, named after its code."""

import json
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from phonetic_gui.messages import PhoneticError

FORMAT = 1
ABOUT, AFFIXES, STEMS, FREQUENCIES = "language.json", "dictionary.aff", "dictionary.dic", "frequencies.tsv.gz"


@contextmanager
def _opened(path: Path) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(path) as archive:
            if json.loads(archive.read(ABOUT))["format"] > FORMAT:
                raise PhoneticError("{path} was written by a newer Phonetic Toolkit. Please upgrade.", path=path)
            yield archive
    except (OSError, zipfile.BadZipFile, zlib.error, EOFError, LookupError, ValueError, TypeError, NotImplementedError):
        raise PhoneticError("{path} is missing or damaged. Add the language again.", path=path) from None


def part_of(path: Path, name: str) -> bytes:
    """Empty if it has none."""
    with _opened(path) as archive:
        return archive.read(name) if name in archive.namelist() else b""


def parts_of(path: Path) -> dict[str, bytes]:
    with _opened(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def about(path: Path) -> dict[str, Any]:
    """With a digest of all its parts."""
    with _opened(path) as archive:
        checks = " ".join(f"{each.CRC} {each.file_size}" for each in archive.infolist())
        return {**json.loads(archive.read(ABOUT)), "digest": f"{zlib.crc32(checks.encode()):08x}"}


def write_archive(path: Path, parts: Mapping[str, bytes]) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
