"""Every format of document. A new one needs its file, with a function `read`, and a line here."""

from importlib import import_module
from typing import Any, NamedTuple

from phonetic_gui.documents.content import Content, Source
from phonetic_gui.documents.prose import Markup, Prose
from phonetic_gui.files.kinds import FileKind, kind_of
from phonetic_gui.files.reading import unpack
from phonetic_gui.files.text.decoding import decode
from phonetic_gui.files.text.encodings import title_of
from phonetic_gui.messages import Message, PhoneticError


class Format(NamedTuple):
    name: str
    title: str
    suffixes: tuple[str, ...]
    module: str = ""
    """Imported on first use, with its parser. It reads a `Source` for a kind of file, and a text for markup."""
    kind: FileKind = FileKind.TEXT

    def read(self, given: Source | str) -> Any:
        return import_module(f"{__package__}.{self.module}").read(given)

    def declared_encoding(self, data: bytes) -> str | None:
        """The one that a text file names for itself, if its format has a way to."""
        is_markup = self.module and self.kind is FileKind.TEXT
        find = is_markup and getattr(import_module(f"{__package__}.{self.module}"), "declared_encoding", None)
        return find(data) if find else None

    @property
    def markup(self) -> Markup:
        return self.read if self.module and self.kind is FileKind.TEXT else Prose


FORMATS = (
    TEXT := Format("text", Message("Plain text"), (".txt", ".text")),
    Format("markdown", "Markdown", (".md", ".markdown", ".mdown", ".mkd", ".rmd", ".qmd"), "markup.markdown"),
    Format("mdx", "MDX", (".mdx",), "markup.mdx"),
    Format("rst", "reStructuredText", (".rst", ".rest"), "markup.restructured_text"),
    Format("asciidoc", "AsciiDoc", (".adoc", ".asciidoc"), "markup.asciidoc"),
    Format("po", "gettext PO", (".po",), "markup.gettext_po"),
    Format("html", "HTML", (".html", ".htm", ".xhtml"), "markup.web_page"),
    Format("latex", "LaTeX", (".tex", ".ltx", ".latex"), "markup.latex"),
    Format("subtitles", Message("Subtitles"), (".srt", ".vtt", ".ass", ".ssa"), "markup.subtitles"),
    WORD := Format("docx", "Word", (".docx", ".docm", ".dotx", ".dotm"), "office.word", FileKind.WORD),
    Format("odt", "OpenDocument", (".odt", ".ott"), "office.open_document", FileKind.OPEN_DOCUMENT),
    Format("rtf", "RTF", (".rtf",), "rtf", FileKind.RTF),
    Format("pdf", "PDF", (".pdf",), "pdf", FileKind.PDF),
)


def find_format(name: str) -> Format:
    """By its own name, or by an ending."""
    wanted = name.lower().lstrip(".")
    for each in FORMATS:
        if each.name in (wanted, f"{wanted}s") or f".{wanted}" in each.suffixes:
            return each
    choices = ", ".join(each.name for each in FORMATS)
    raise PhoneticError("Unknown format “{name}”. Choose from {choices}.", name=name, choices=choices)


def format_named(file_name: str) -> Format | None:
    """The one that a file's ending stands for."""
    return next((each for each in FORMATS if file_name.lower().removesuffix(".gz").endswith(each.suffixes)), None)


def format_of(kind: FileKind) -> Format:
    return next(each for each in FORMATS if each.kind is kind)


def content_of(source: Source, encoding: str | None = None, expected: Format | None = None) -> Content:
    """Whatever it is called, a file is read as the kind that it is. Any may be gzipped.

    `encoding` is the user's choice for a text file. One that should be of another kind is refused.
    """
    data, name = unpack(source.data, source.name), source.name
    if (kind := kind_of(data, name)) is FileKind.WORKBOOK:
        raise PhoneticError("{name} is a workbook, not a document. Save it as CSV to check its text.", name=name)
    if kind is not FileKind.TEXT:
        content: Content = format_of(kind).read(source._replace(data=data))
    elif expected and expected.kind not in (FileKind.TEXT, FileKind.RTF):
        raise PhoneticError("{name} is damaged, or is not in {format} format.", name=name, format=expected.title)
    else:
        decoded = decode(data, name, encoding, expected.declared_encoding(data) if expected else None)
        warning = Message("Its encoding is unclear. It was read as {encoding}.", encoding=title_of(decoded.encoding))
        content = Content(decoded.text, warnings=(warning,) * decoded.doubtful, decoded=decoded)
    return content
