"""Where a dictionary's two files are."""

from pathlib import Path


def beside(path: Path, ending: str) -> Path | None:
    """The file of the same name with another ending."""
    return next((each for each in (path.with_suffix(ending), path.with_suffix(ending.upper())) if each.is_file()), None)


def affix_file_beside(path: Path) -> Path | None:
    return beside(path, ".aff") if path.suffix.lower() == ".dic" else None
