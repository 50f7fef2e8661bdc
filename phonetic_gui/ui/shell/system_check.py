"""Finding out, before Qt aborts over it, what a Linux system lacks for showing a window.

It imports only the standard library, since `packaging/start.py` runs it before anything is installed.
"""

import ctypes
import importlib.util
import os
import sys
from collections.abc import Mapping
from pathlib import Path

_FOR_ANY_WINDOW = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libfontconfig.so.1": "libfontconfig1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
_FOR_X11 = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _x11_plugin_loads() -> bool:
    """Qt's releases differ in the libraries that they need, so the plugin itself has the last word."""
    spec = importlib.util.find_spec("PySide6")
    plugin = Path(spec.origin).parent / "Qt/plugins/platforms/libqxcb.so" if spec and spec.origin else None
    return plugin is None or not plugin.exists() or _loads(str(plugin))


def missing_packages(x11: bool) -> list[str]:
    """Debian's names for the libraries that do not load."""
    needed = _FOR_ANY_WINDOW | (_FOR_X11 if x11 else {})
    return [package for library, package in needed.items() if not _loads(library)]


def obstacle(environment: Mapping[str, str] = os.environ) -> str | None:
    """Why no window can open here, if so."""
    if sys.platform != "linux":
        return None
    platform = environment.get("QT_QPA_PLATFORM") or ("wayland" if environment.get("WAYLAND_DISPLAY") else "xcb")
    if platform == "xcb" and not environment.get("DISPLAY"):
        return "There is no display to open a window on. The “phonetic” command works without one."
    if missing := missing_packages(x11=platform == "xcb" and not _x11_plugin_loads()):
        return f"Some system libraries are missing. On Debian or Ubuntu, run: sudo apt install {' '.join(missing)}"
    return None
