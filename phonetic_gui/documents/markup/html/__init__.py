"""Web pages. Start reading at `text.read`."""

from phonetic_gui.documents.markup.html.charset import declared_encoding
from phonetic_gui.documents.markup.html.languages import html_declarations
from phonetic_gui.documents.markup.html.references import entities, escape_html
from phonetic_gui.documents.markup.html.text import TEMPLATE, html_spans, read

__all__ = ["TEMPLATE", "declared_encoding", "entities", "escape_html", "html_declarations", "html_spans", "read"]
