"""Which format a file is in, and its prose."""

from phonetic_gui.documents.word import docx_text
from phonetic_gui.files.decoding import decode
from phonetic_gui.files.office import office_kind
from phonetic_gui.files.reading import unpack


def prose(data: bytes, name: str) -> str:
    """The text of a plain, gzip or Word file."""
    if office_kind(data, name) == "docx":
        return docx_text(data, name)
    return decode(unpack(data, name), name).text
