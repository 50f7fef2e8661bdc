"""Word files: .docx, .docm or a template, Transitional or Strict. Start at `reader.read`."""

from phonetic_gui.documents.office.word.reader import read

__all__ = ["read"]
