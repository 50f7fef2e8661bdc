"""OpenDocument texts (.odt) and their templates. Start at `reader.read`."""

from phonetic_gui.documents.office.open_document.reader import read

__all__ = ["read"]
