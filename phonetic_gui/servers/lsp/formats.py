"""The format of an editor's document, by its file's ending and by what the editor calls its language."""

from pathlib import PurePath

from phonetic_gui.documents.registry import TEXT, Format, find_format, format_named
from phonetic_gui.files.kinds import FileKind

_PLAIN = "", "text", "plaintext", "plain text", "txt", "mail"
_BY_LANGUAGE = {
    **dict.fromkeys(("markdown", "gfm", "rmd", "quarto", "pandoc"), "markdown"),
    **dict.fromkeys(("mdx", "markdown.mdx"), "mdx"),
    **dict.fromkeys(("restructuredtext", "rst"), "rst"),
    **dict.fromkeys(("asciidoc", "asciidoctor", "adoc"), "asciidoc"),
    **dict.fromkeys(("latex", "tex", "plaintex"), "latex"),
    **dict.fromkeys(("html", "xhtml"), "html"),
    **dict.fromkeys(("po", "gettext"), "po"),
    **dict.fromkeys(("srt", "vtt", "ass", "ssa", "subtitles"), "subtitles"),
}


def format_for(file_name: str, language: str) -> Format | None:
    """None for source code, and for anything else that is not prose."""
    named, language = format_named(file_name), language.lower()
    if named and named is not TEXT:
        return named if named.kind is FileKind.TEXT else None
    if language in _BY_LANGUAGE:
        return find_format(_BY_LANGUAGE[language])
    # An editor that knows CMakeLists.txt says so. One that does not know a program's ending calls it plain text.
    name = PurePath(file_name)
    is_prose = named or language == "mail" or (language and not name.suffix and not name.name.startswith("."))
    return TEXT if language in _PLAIN and is_prose else None
