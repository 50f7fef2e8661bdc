"""Every format of document. A new one needs its file and a line here."""

from collections.abc import Callable

from phonetic_gui.documents.prose import Prose
from phonetic_gui.documents.rtf import read_rtf
from phonetic_gui.documents.word import read_word
from phonetic_gui.files.decoding import Decoded, decode
from phonetic_gui.files.encodings import title_of
from phonetic_gui.files.kinds import Kind, kind_of
from phonetic_gui.files.reading import unpack
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress, silent

_READERS: dict[Kind, Callable[[bytes, str, Progress], Prose]] = {
    Kind.WORD: read_word,
    Kind.RTF: read_rtf,
}
FORMATTED_SUFFIXES = (".docx", ".docm", ".dotx", ".dotm", ".rtf")
_MARKDOWN_SUFFIXES = (".md", ".markdown", ".mdown", ".mkd", ".rmd", ".qmd")


def is_markdown(name: str) -> bool:
    return name.lower().removesuffix(".gz").endswith(_MARKDOWN_SUFFIXES)


def plain_prose(decoded: Decoded) -> Prose:
    doubt = Message("Its encoding is unclear. It was read as {encoding}.", encoding=title_of(decoded.encoding))
    return Prose(decoded.text, warnings=(doubt,) if decoded.doubtful else ())


def prose(data: bytes, name: str, progress: Progress = silent, encoding: str | None = None) -> Prose:
    """`encoding` is the user's choice for plain text. Any format may be gzipped."""
    data = unpack(data, name)
    kind = kind_of(data, name)
    if kind is Kind.WORKBOOK:
        raise PhoneticError("{name} is a workbook, not a document. Save it as CSV to check its text.", name=name)
    return _READERS[kind](data, name, progress) if kind in _READERS else plain_prose(decode(data, name, encoding))
