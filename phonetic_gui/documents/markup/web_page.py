"""A file of HTML, which for a site generator may open with front matter."""

from phonetic_gui.documents.markup import html, markdown
from phonetic_gui.documents.markup.html import declared_encoding
from phonetic_gui.documents.markup.markdown.front_matter import Settings, read_front_matter
from phonetic_gui.documents.prose import Prose

__all__ = ["declared_encoding", "read"]


def read(source: str) -> Prose:
    if not (end := read_front_matter(source, Settings(source)).end):
        return html.read(source)
    settings, page = markdown.read(source[:end]), html.read(" " * end + source[end:])
    spans = [*settings.spans, *(each._replace(start=max(end, each.start)) for each in page.spans if each.end > end)]
    declared = page.declared._replace(
        language=page.declared.language or settings.declared.language,
        comments=(*settings.declared.comments, *page.declared.comments),
    )

    def escape(text: str, opening: str, at: int) -> str:
        write = (settings if at < end else page).escape
        return write(text, opening, at) if write else text

    return Prose(source, spans, escape, declared, settings.adjustments)
