"""AsciiDoc, as Asciidoctor reads it. Start at `blocks.read`.

Python has no parser for it that says where a word is, so this is a scanner of our own. The tests compare the two.
"""

from phonetic_gui.documents.markup.asciidoc.blocks import read

__all__ = ["read"]
