"""A text being edited, and what is needed to save it as it was found."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

from phonetic_gui.documents.registry import FORMATTED_SUFFIXES, plain_prose, prose
from phonetic_gui.files import line_ends
from phonetic_gui.files.decoding import Decoded, decode
from phonetic_gui.files.encodings import title_of, to_bytes
from phonetic_gui.files.kinds import Kind, kind_of
from phonetic_gui.files.reading import GZIP_MARK, MEGABYTE, read_bytes
from phonetic_gui.files.saving import save_bytes
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import Progress, silent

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
    notes: tuple[str, ...] = ()
    """What the user should know about how it was read."""

    @classmethod
    def open(cls, path: Path, progress: Progress = silent, encoding: str | None = None) -> "Document":
        """`encoding` is the user's choice for plain text."""
        path = path.absolute()
        data = read_bytes(path)
        if data.startswith(GZIP_MARK) or kind_of(data, path.name) is not Kind.TEXT:
            text, remarks, warnings = prose(data, path.name, progress)
            _require_room(len(text), path)
            return cls(decoded=Decoded(text, "utf-8"), imported_from=path, notes=remarks + warnings)
        _require_room(len(data), path)
        decoded = decode(data, path.name, encoding)
        return cls(path, data, decoded, notes=plain_prose(decoded).warnings)

    @property
    def text(self) -> str:
        """The text with `\\n` for every line end."""
        return line_ends.unify(self.decoded.text)

    def as_utf8(self) -> "Document":
        return replace(self, decoded=Decoded(self.decoded.text, "utf-8"))

    def save(self, text: str, path: Path, overwrite: bool = False) -> "Document":
        """Write `text` in this file's encoding and line ends. `overwrite` accepts changes made on disk."""
        path = path.absolute()
        if path != self.path and (path.suffix.lower() in FORMATTED_SUFFIXES or _same(path, self.imported_from)):
            raise PhoneticError("Word and RTF files are never overwritten. Choose a name that ends in .txt.")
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


def _require_room(size: int, path: Path) -> None:
    if size > MAX_EDITOR_BYTES:
        raise PhoneticError(
            "{name} is larger than the limit of {limit} MB.", name=path.name, limit=MAX_EDITOR_BYTES // MEGABYTE
        )


def _same(path: Path, other: Path | None) -> bool:
    try:
        return other is not None and path.samefile(other)
    except OSError:
        return False


def _encode(decoded: Decoded) -> bytes:
    try:
        return decoded.mark + to_bytes(decoded.text, decoded.encoding)
    except UnicodeEncodeError as error:
        raise EncodingTooNarrow(
            "This file's encoding, {encoding}, cannot hold “{character}”.",
            encoding=title_of(decoded.encoding),
            character=error.object[error.start],
        ) from None
