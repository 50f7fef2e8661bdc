"""Web pages. Start reading at `text.read`."""

from phonetic_gui.documents.markup.html.languages import html_declarations
from phonetic_gui.documents.markup.html.text import TEMPLATE, entities, escape_html, html_spans, read

__all__ = ["TEMPLATE", "entities", "escape_html", "html_declarations", "html_spans", "read"]
