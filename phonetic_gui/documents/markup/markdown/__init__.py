"""Markdown: CommonMark, with what site generators, Pandoc, Quarto and MyST add. Start at `page.read`."""

from phonetic_gui.documents.markup.markdown.page import read

__all__ = ["read"]
