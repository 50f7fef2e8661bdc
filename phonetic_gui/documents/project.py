"""The settings in a `.phonetic.toml`, which hold for the documents in its folder and under it."""

import os
import re
from pathlib import Path
from typing import Any, NamedTuple

from phonetic_gui.files.reading import MEGABYTE, read_bytes
from phonetic_gui.files.text.decoding import decode
from phonetic_gui.messages import PhoneticError

FILE_NAME = ".phonetic.toml"
_SETTINGS = "language", "words", "exclude"
_NAME_OF_A_LIST = re.compile(r".*\.(?:txt|dic|csv|tsv|pws|wordlist)|\.{1,2}/.*", re.IGNORECASE)


class Project(NamedTuple):
    file: Path | None = None
    language: str = ""
    """As for `-l`."""
    words: tuple[str, ...] = ()
    word_lists: tuple[Path, ...] = ()
    exclude: tuple[str, ...] = ()
    """Patterns as in a `.gitignore` in the same folder."""

    def excludes(self, document: Path) -> bool:
        if not (self.file and self.exclude):
            return False
        return bool(_matcher(self.exclude).match_file(_absolute(document).relative_to(self.file.parent)))


NO_PROJECT = Project()


def _matcher(patterns: tuple[str, ...]) -> Any:
    from pathspec import GitIgnoreSpec  # Slow to import, and seldom wanted.

    return GitIgnoreSpec.from_lines(re.sub(r"^\./", "/", pattern) for pattern in patterns)


def _absolute(path: Path) -> Path:
    """Links are not followed: a document belongs where the user sees it."""
    return Path(os.path.abspath(path))  # noqa: PTH100


def _texts(settings: dict[str, Any], name: str, file: Path) -> list[str]:
    values = settings.get(name, [])
    values = [values] if isinstance(values, str) else values
    if not (isinstance(values, list) and all(isinstance(each, str) for each in values)):
        raise PhoneticError("In {path}, “{name}” must be text in quotes, or a list of such.", path=file, name=name)
    return [each.strip() for each in values if each.strip()]


def _names_a_list(entry: str, folder: Path) -> bool:
    has_path_marks = "." in entry or "/" in entry
    return bool(_NAME_OF_A_LIST.fullmatch(entry)) or (has_path_marks and os.path.isfile(folder / entry))  # noqa: PTH113


def _read(file: Path) -> Project:
    import tomllib

    if len(data := read_bytes(file)) > MEGABYTE:
        raise PhoneticError("{name} is larger than the limit of {limit} MB.", name=str(file), limit=1)
    try:
        settings = tomllib.loads(decode(data, str(file)).text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise PhoneticError("{path} is not valid TOML: {reason}.", path=file, reason=str(error)) from error
    if unknown := [name for name in settings if name not in _SETTINGS]:
        raise PhoneticError(
            "{path} has the unknown setting “{name}”. Choose from {choices}.",
            path=file,
            name=unknown[0],
            choices=", ".join(_SETTINGS),
        )
    codes, entries, patterns = (_texts(settings, name, file) for name in _SETTINGS)
    for pattern in patterns:
        try:
            _matcher((pattern,))
        except (ValueError, re.error) as error:
            raise PhoneticError("In {path}, “{name}” is not a pattern.", path=file, name=pattern) from error
    lists = [entry for entry in entries if _names_a_list(entry, file.parent)]
    words = tuple(word for entry in entries if entry not in lists for word in entry.split())
    return Project(file, ",".join(codes), words, tuple(file.parent / each for each in lists), tuple(patterns))


class Projects:
    """Finds the nearest settings above each document, and reads each file once."""

    def __init__(self) -> None:
        self._by_folder: dict[Path, Project] = {}

    def of_folder(self, folder: Path) -> Project:
        folder = _absolute(folder)
        if folder not in self._by_folder:
            if os.path.isfile(file := folder / FILE_NAME):  # noqa: PTH113 (it takes any error for a no)
                self._by_folder[folder] = _read(file)
            else:
                self._by_folder[folder] = NO_PROJECT if folder.parent == folder else self.of_folder(folder.parent)
        return self._by_folder[folder]

    def of(self, document: Path) -> Project:
        return self.of_folder(_absolute(document).parent)
