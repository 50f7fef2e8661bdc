"""Where a dictionary's two files are: side by side, in an extension for LibreOffice or Firefox, or on the system."""

import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from phonetic_gui.files.reading import read_bytes
from phonetic_gui.messages import PhoneticError

ARCHIVES = (".oxt", ".xpi", ".zip")
_NOTICE = re.compile(r"readme|licen[cs]e|copying|copyright", re.IGNORECASE)
_MOST_NOTICES = 8
_FOLDERS = {
    "win32": ["$ProgramFiles/LibreOffice/share/extensions/dict-*", "$APPDATA/hunspell"],
    "darwin": [
        "~/Library/Spelling",
        "/Library/Spelling",
        "/Applications/LibreOffice.app/Contents/Resources/extensions/dict-*",
    ],
}.get(
    sys.platform,
    [
        "~/.local/share/hunspell",
        "/usr/local/share/hunspell",
        "/usr/share/hunspell",
        "/usr/share/myspell",
        "/usr/share/myspell/dicts",
        "/opt/libreoffice*/share/extensions/dict-*",
    ],
)


class Source(NamedTuple):
    name: str
    """That of its files, without their endings."""
    affixes: Callable[[], bytes]
    stems: Callable[[], bytes]
    notices: Callable[[], dict[str, bytes]] = dict
    """Licences that came with it, which a copy must keep."""


def beside(path: Path, ending: str) -> Path | None:
    """The file of the same name with another ending."""
    return next((each for each in (path.with_suffix(ending), path.with_suffix(ending.upper())) if each.is_file()), None)


def affix_file_beside(path: Path) -> Path | None:
    return beside(path, ".aff") if path.suffix.lower() == ".dic" else None


def _in_archive(path: Path) -> list[Source]:
    from phonetic_gui.files.packages import Package

    package = Package(read_bytes(path), path.name)
    notices = [part for part in package.parts if _NOTICE.search(PurePosixPath(part).name)][:_MOST_NOTICES]
    found = [
        Source(
            PurePosixPath(part).stem,
            partial(package.content, f"{part[:-4]}.aff"),
            partial(package.content, part),
            lambda: {f"notice-{number}.txt": package.content(each) for number, each in enumerate(notices, 1)},
        )
        for part in package.parts
        if part.lower().endswith(".dic")
        and f"{part[:-4]}.aff" in package
        and not PurePosixPath(part).name.startswith("._")
    ]
    if not found:
        raise PhoneticError("{name} holds no spelling dictionary: no .dic file has its .aff beside it.", name=path.name)
    return found


def sources_at(path: Path) -> list[Source]:
    """An archive may hold several."""
    if (ending := path.suffix.lower()) in ARCHIVES:
        return _in_archive(path)
    if not path.exists():
        raise PhoneticError("{path} does not exist.", path=path)
    if ending not in (".dic", ".aff"):
        raise PhoneticError(
            "{name} is not a Hunspell dictionary. Give a .dic, .aff, .oxt or .xpi file.", name=path.name
        )
    missing = ".aff" if ending == ".dic" else ".dic"
    if not (other := beside(path, missing)):
        raise PhoneticError("{name} needs {other} beside it.", name=path.name, other=path.stem + missing)
    affixes, stems = (other, path) if ending == ".dic" else (path, other)
    return [Source(path.stem, partial(read_bytes, affixes), partial(read_bytes, stems))]


def _system_files() -> Iterator[Path]:
    for written in [*filter(None, os.environ.get("DICPATH", "").split(os.pathsep)), *_FOLDERS]:
        with suppress(OSError, RuntimeError, ValueError):
            folder = Path(os.path.expandvars(written)).expanduser().absolute()
            yield from sorted(Path(folder.anchor).glob(f"{folder.relative_to(folder.anchor).as_posix()}/*.dic"))


def installed() -> list[Path]:
    """The system's dictionaries, each name once."""
    found: dict[str, Path] = {}
    for path in filter(affix_file_beside, _system_files()):
        found.setdefault(path.stem, path)
    return list(found.values())
