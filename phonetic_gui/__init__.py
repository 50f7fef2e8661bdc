"""Phonetic Toolkit. The names exported here are the whole public API; the folders below are private."""

from phonetic_gui._api import check, encode, evaluate, proofread, suggest
from phonetic_gui.messages import PhoneticError
from phonetic_gui.version import __version__

__all__ = ["PhoneticError", "__version__", "check", "encode", "evaluate", "proofread", "suggest"]
