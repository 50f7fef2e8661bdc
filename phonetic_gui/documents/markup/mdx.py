"""MDX: Markdown with JSX, expressions and imports, and without indented code."""

from phonetic_gui.documents.markup import markdown
from phonetic_gui.documents.prose import Prose


def read(source: str) -> Prose:
    return markdown.read(source, is_mdx=True)
