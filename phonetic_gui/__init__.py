"""Phonetic Toolkit. The names exported here are the whole public API; the folders below are private."""

from importlib import import_module
from typing import TYPE_CHECKING

from phonetic_gui.messages import PhoneticError
from phonetic_gui.version import __version__

__all__ = ["PhoneticError", "__version__", "check", "encode", "evaluate", "proofread", "suggest"]

if TYPE_CHECKING:
    from phonetic_gui._api import check, encode, evaluate, proofread, suggest
else:
    # On first use, so that the two programs can set NumPy up before it loads.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module("phonetic_gui._api"), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
