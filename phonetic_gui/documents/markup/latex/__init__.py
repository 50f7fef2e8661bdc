"""LaTeX. Start reading at `scanner.read`."""

from phonetic_gui.documents.markup.latex.characters import declared_encoding
from phonetic_gui.documents.markup.latex.scanner import read

__all__ = ["declared_encoding", "read"]
