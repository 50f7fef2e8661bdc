"""A text being edited, and what is needed to save it as it was found."""

import os
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from phonetic_gui.documents.content import Source
from phonetic_gui.documents.prose import Markup
from phonetic_gui.documents.registry import TEXT, WORD, Format, content_of, format_named, format_of
from phonetic_gui.files.kinds import FileKind, kind_of
from phonetic_gui.files.reading import GZIP_MARK, MEGABYTE, read_bytes
from phonetic_gui.files.saving.atomic import save_bytes
from phonetic_gui.files.text import line_ends
from phonetic_gui.files.text.decoding import Decoded, encode
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import Progress, silent

if TYPE_CHECKING:
    from phonetic_gui.documents.office.office_text import OfficeText

MAX_EDITOR_BYTES = 10 * MEGABYTE


class ChangedOnDisk(PhoneticError):
    """Another program wrote the file since it was opened."""


@dataclass(frozen=True)
class Document:
    """A file as it was last read or written. `path` is None for a new or imported text."""

    path: Path | None = None
    data: bytes = b""
    decoded: Decoded = Decoded("", "utf-8")  # noqa: RUF009
    imported_from: Path | None = None
    notes: tuple[str, ...] = ()
    """What the user should know about how it was read."""
    format: Format = TEXT
    structured: "OfficeText | None" = None
    """Of a Word or OpenDocument file as it was opened, so that undoing a saved change restores its formatting."""

    @classmethod
    def open(
        cls,
        path: Path,
        progress: Progress = silent,
        encoding: str | None = None,
        knows: Callable[[str], bool] | None = None,
    ) -> "Document":
        """`encoding` is the user's choice for a text file."""
        path = path.absolute()
        data, named = read_bytes(path), format_named(path.name)
        kind = None if data.startswith(GZIP_MARK) else kind_of(data, path.name)
        if kind is FileKind.TEXT:
            _require_room(len(data), path)
        text, remarks, warnings, decoded, structured = content_of(
            Source(data, path.name, progress, knows), encoding, named
        )
        _require_room(len(text), path)
        if decoded and kind:
            return cls(path, data, decoded, notes=warnings, format=_text_format(path))
        if structured and kind:
            return cls(
                path, data, Decoded(text, "utf-8"), notes=warnings, format=format_of(kind), structured=structured
            )
        form = _text_format(path) if decoded else TEXT
        return cls(decoded=Decoded(text, "utf-8"), imported_from=path, notes=remarks + warnings, format=form)

    @property
    def text(self) -> str:
        """The text with `\\n` for every line end."""
        return line_ends.unify(self.decoded.text)

    @property
    def markup(self) -> Markup:
        return self.structured.prose_of if self.structured else self.format.markup

    @property
    def may_become_a_word_file(self) -> bool:
        """Plain text may. Until that file is opened again, each save writes it anew."""
        return self.format in (TEXT, WORD) and not self.structured

    def as_utf8(self) -> "Document":
        return replace(self, decoded=Decoded(self.decoded.text, "utf-8"))

    def save(self, text: str, path: Path, overwrite: bool = False, progress: Progress = silent) -> "Document":
        """Write `text` in this file's format, encoding and line ends. `overwrite` accepts changes made on disk."""
        path = path.absolute()
        if path == self.path and not overwrite and self._changed_on_disk(path):
            raise ChangedOnDisk("Another program has changed {name} since you opened it.", name=path.name)
        if self.structured and (path == self.path or format_named(path.name) in (self.format, None)):
            saved = replace(
                self, path=path, data=self.structured.file_with(text, progress), decoded=Decoded(str(text), "utf-8")
            )
        elif self.may_become_a_word_file and path.suffix.lower() == WORD.suffixes[0]:
            saved = self._as_word_file(text, path)
        else:
            saved = self._as_text(text, path)
        save_bytes(path, saved.data)
        return saved

    def _as_word_file(self, text: str, path: Path) -> "Document":
        from phonetic_gui.documents.office.word.new_file import new_word_file

        if _is_same_file(path, self.imported_from):
            require_text_file(path, self.imported_from)
        return Document(path, new_word_file(text), Decoded(str(text), "utf-8"), format=WORD)

    def _as_text(self, text: str, path: Path) -> "Document":
        is_formatted = self.format.kind is not FileKind.TEXT
        if path != self.path:
            require_text_file(path, self.path if is_formatted else self.imported_from)
        if self.data and text == self.text and not is_formatted:
            return Document(path, self.data, self.decoded, format=_text_format(path))
        decoded = self.decoded._replace(text=line_ends.restore(text, self.decoded.text, os.linesep))
        return Document(path, encode(decoded), decoded, format=_text_format(path))

    def _changed_on_disk(self, path: Path) -> bool:
        try:
            return path.stat().st_size != len(self.data) or path.read_bytes() != self.data
        except OSError:
            return False  # Gone or unreadable: saving puts it back, or reports why it cannot.


def _text_format(path: Path) -> Format:
    named = format_named(path.name)
    return named if named and named.kind is FileKind.TEXT else TEXT


def _require_room(size: int, path: Path) -> None:
    if size > MAX_EDITOR_BYTES:
        raise PhoneticError(
            "{name} is larger than the limit of {limit} MB.", name=path.name, limit=MAX_EDITOR_BYTES // MEGABYTE
        )


def _is_same_file(path: Path, other: Path | None) -> bool:
    try:
        return other is not None and path.samefile(other)
    except OSError:
        return False


def require_text_file(path: Path, taken_from: Path | None) -> None:
    """Bare text never takes the name of a formatted file, or the place of the one that it came from."""
    named = format_named(path.name)
    if _is_same_file(path, taken_from) or (named and named.kind is not FileKind.TEXT):
        raise PhoneticError("This text cannot be saved as {name}. Choose a new name that ends in .txt.", name=path.name)
