"""Local paths as Hadoop's `Path` reads them, for Spark's input and output.

Such an address is not a URI: `%20` would be taken as it stands. That of an input is also a pattern.
"""

import re
import sys
from pathlib import Path, PurePath, PureWindowsPath

from phonetic_gui.messages import PhoneticError

_IN_A_PATTERN = re.compile(r"[\\{}\[\]*?]")
# A comma ends one input of several, and a colon a scheme. On Windows a backslash parts folders and escapes nothing.
_WITH_NO_ESCAPE = re.compile("[,:]")
_WITH_NO_ESCAPE_ON_WINDOWS = re.compile(r"[,{}\[\]]")
_HIDDEN = (".", "_")


def whole_path(path: Path) -> Path:
    """Resolving would turn a mapped drive into its network path."""
    return path.absolute() if sys.platform == "win32" else path.resolve()


def _is_on_a_share(path: PurePath) -> bool:
    return path.drive.startswith("\\\\")


def address(path: PurePath) -> str:
    """Of a whole path. A drive comes after a third slash, or it would be taken for a host."""
    if _is_on_a_share(path):
        raise PhoneticError("Spark cannot use the network path {path}. Map it to a drive letter.", path=path)
    return f"file:///{path.as_posix().removeprefix('/')}"


def _with_no_escape(path: PurePath) -> re.Pattern[str]:
    return _WITH_NO_ESCAPE_ON_WINDOWS if isinstance(path, PureWindowsPath) else _WITH_NO_ESCAPE


def pattern(path: PurePath) -> str:
    """For a whole path. `?` stands for a character that cannot be escaped."""
    root = address(path.parents[-1])
    rest, wild = address(path).removeprefix(root), _with_no_escape(path)
    return root + "?".join(_IN_A_PATTERN.sub(r"\\\g<0>", each) for each in wild.split(rest))


def input_address(path: Path) -> str:
    return pattern(whole_path(path))


def has_input_address(path: Path) -> bool:
    """Whether Spark would read that file, and no other that its pattern fits."""
    path = whole_path(path)
    if _is_on_a_share(path) or path.name.startswith(_HIDDEN) or ":" in path.name:
        return False
    wild = _with_no_escape(path)
    for each in (path, *path.parents):
        if wild.search(each.name):
            fits = re.compile(".".join(map(re.escape, wild.split(each.name))))
            try:
                if sum(bool(fits.fullmatch(other.name)) for other in each.parent.iterdir()) > 1:
                    return False
            except OSError:
                return False
    return True
