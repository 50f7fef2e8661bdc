"""reStructuredText, by the Docutils specification, with Sphinx's directives and roles. Start at `blocks.read`.

Docutils does not say where in a file a word is, so this is a scanner of our own. The tests compare the two.
"""

from phonetic_gui.documents.markup.restructured_text.blocks import read

__all__ = ["read"]
