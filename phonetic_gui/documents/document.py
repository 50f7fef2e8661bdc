"""A text being edited, and what is needed to save it as it was found."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

from phonetic_gui.documents.word import docx_text
from phonetic_gui.files import line_ends
from phonetic_gui.files.decoding import Decoded, decode
from phonetic_gui.files.office import office_kind
from phonetic_gui.files.reading import MAX_FILE_BYTES, MEGABYTE, read_bytes
from phonetic_gui.files.saving import save_bytes
from phonetic_gui.messages import PhoneticError

MAX_EDITOR_BYTES = 10 * MEGABYTE


class ChangedOnDisk(PhoneticError):
    """Another program wrote the file since it was opened."""


class EncodingTooNarrow(PhoneticError):
    """The file's encoding has no place for a character of the text."""


@dataclass(frozen=True)
class Document:
    """A file as it was last read or written. `path` is None for a new or imported text."""

    path: Path | None = None
    data: bytes = b""
    decoded: Decoded = Decoded("", "utf-8")  # noqa: RUF009
    imported_from: Path | None = None

    @classmethod
    def open(cls, path: Path) -> "Document":
        path = path.absolute()
        data = read_bytes(path, MAX_FILE_BYTES if path.suffix.lower() == ".docx" else MAX_EDITOR_BYTES)
        if office_kind(data, path.name) == "docx":
            document = cls(decoded=Decoded(docx_text(data, path.name), "utf-8"), imported_from=path)
        else:
            document = cls(path, data, decode(data, path.name))
        if len(document.decoded.text) > MAX_EDITOR_BYTES:
            raise PhoneticError(
                "{name} is larger than the limit of {limit} MB.",
                name=path.name,
                limit=MAX_EDITOR_BYTES // MEGABYTE,
            )
        return document

    @property
    def text(self) -> str:
        """The text with `\\n` for every line end."""
        return line_ends.unify(self.decoded.text)

    def as_utf8(self) -> "Document":
        return replace(self, decoded=Decoded(self.decoded.text, "utf-8"))

    def save(self, text: str, path: Path, overwrite: bool = False) -> "Document":
        """Write `text` in this file's encoding and line ends. `overwrite` accepts changes made on disk."""
        path = path.absolute()
        if path.suffix.lower() == ".docx" or path == self.imported_from:
            raise PhoneticError("Word files are never overwritten. Choose a name that ends in .txt.")
        if path == self.path and not overwrite and self._changed_on_disk(path):
            raise ChangedOnDisk("Another program has changed {name} since you opened it.", name=path.name)
        if self.data and text == self.text:
            saved = Document(path, self.data, self.decoded)
        else:
            decoded = self.decoded._replace(text=line_ends.restore(text, self.decoded.text, os.linesep))
            saved = Document(path, _encode(decoded), decoded)
        save_bytes(path, saved.data)
        return saved

    def _changed_on_disk(self, path: Path) -> bool:
        try:
            return path.stat().st_size != len(self.data) or path.read_bytes() != self.data
        except OSError:
            return False  # Gone or unreadable: saving puts it back, or reports why it cannot.


def _encode(decoded: Decoded) -> bytes:
    try:
        return decoded.mark + decoded.text.encode(decoded.encoding)
    except UnicodeEncodeError as error:
        raise EncodingTooNarrow(
            "This file's encoding, {encoding}, cannot hold “{character}”.",
            encoding=decoded.encoding.upper().replace("CP125", "Windows-125"),
            character=error.object[error.start],
        ) from None
