"""Copies of unsaved text, kept so that neither a crash nor a hasty Discard loses any."""

import hashlib
import json
import os
import time
import uuid
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from phonetic_gui.documents.document import Document
from phonetic_gui.documents.registry import TEXT, format_named
from phonetic_gui.files.kinds import FileKind
from phonetic_gui.files.locations import data_folder
from phonetic_gui.files.reading import read_bytes, reason
from phonetic_gui.files.saving.atomic import make_folder, save_bytes
from phonetic_gui.messages import Message, PhoneticError

DAYS_KEPT = 14

_SUFFIX = ".draft"
_FORMAT = 2
_LARGEST = 1_000_000_000
_SECONDS_A_DAY = 24 * 3600
_OPENING_BYTES = 20_000
_EXCERPT = 100


def drafts_folder() -> Path:
    return data_folder() / "drafts"


def _discarded_folder() -> Path:
    return drafts_folder() / "discarded"


def new_file() -> Path:
    return drafts_folder() / f"{uuid.uuid4().hex}{_SUFFIX}"


def make_room() -> None:
    make_folder(drafts_folder(), private=True)


class Draft(NamedTuple):
    text: str
    path: Path | None
    digest: str
    """Of the file as it was when the text was last the same."""
    encoding: str | None = None
    """The file's, which the user may have chosen."""
    tracing: dict[str, Any] | None = None
    """For a Word or OpenDocument text, where each character comes from. Format 1 has none."""

    @classmethod
    def of(cls, text: str, document: Document) -> "Draft":
        draft = cls(text, document.path, hashlib.sha256(document.data).hexdigest(), document.decoded.encoding)
        if not document.structured:
            return draft
        from phonetic_gui.documents.office.drafting import tracing_of

        return draft._replace(tracing=tracing_of(text, document.structured, document.data))

    def recovered(self) -> tuple[Document, str]:
        """The file to save to, and the text as it is to be shown. If the file has changed since, saving will say so."""
        document = self._document()
        if not (self.path and document.structured):
            return document, self.text
        from phonetic_gui.documents.office.drafting import restored

        found = restored(self.text, self.tracing, document.structured, is_same_file=bool(document.data))
        return (
            (replace(document, structured=found[0]), found[1]) if found else (self._as_bare_text(self.path), self.text)
        )

    def _document(self) -> Document:
        if self.path is None:
            return Document()
        try:
            found = Document.open(self.path)
        except PhoneticError:
            named = format_named(self.path.name) or TEXT
            return Document(self.path, format=named) if named.kind is FileKind.TEXT else self._as_bare_text(self.path)
        if found.imported_from:
            return self._as_bare_text(self.path)
        if hashlib.sha256(found.data).hexdigest() != self.digest:
            return replace(found, data=b"")
        with suppress(PhoneticError, LookupError):
            if self.encoding not in (None, found.decoded.encoding):
                return Document.open(self.path, encoding=self.encoding)
        return found

    @staticmethod
    def _as_bare_text(path: Path) -> Document:
        note = Message(
            "{name} has changed or gone since, so this is only the text. Saving makes a new text file.", name=path.name
        )
        return Document(imported_from=path, notes=(note,))


def write_draft(draft: Draft, file: Path) -> None:
    """A line of JSON and then the text, which any editor can rescue."""
    facts: dict[str, Any] = {"path": draft.path and str(draft.path), "digest": draft.digest, "encoding": draft.encoding}
    facts |= {"tracing": draft.tracing} if draft.tracing else {}
    heading = json.dumps({"format": _FORMAT, **facts})
    save_bytes(file, f"{heading}\n{draft.text}".encode(errors="replace"))


def _parse(data: bytes) -> Draft:
    whole = data.decode(errors="replace")
    heading, _, text = whole.partition("\n")
    try:
        facts = json.loads(heading)
        path = facts["path"] and Path(facts["path"])
        return Draft(text, path, facts["digest"], facts.get("encoding"), facts.get("tracing"))
    except (ValueError, KeyError, TypeError):
        return Draft(whole, None, "")


def read_draft(file: Path) -> Draft:
    return _parse(read_bytes(file, _LARGEST))


class Summary(NamedTuple):
    file: Path
    written: float
    """When, in seconds since 1970; for a discarded draft, when it was discarded."""
    name: str
    """Of the file that the text belongs to; empty for a new text."""
    excerpt: str

    @property
    def discarded(self) -> bool:
        return self.file.parent == _discarded_folder()


def _summaries(folder: Path) -> list[Summary]:
    """Newest first. A file that cannot be read is listed too, so that recovering it tells why."""
    found = []
    for file in folder.glob(f"*{_SUFFIX}"):
        draft = Draft("", None, "")
        with suppress(OSError), file.open("rb") as stream:
            draft = _parse(stream.readline(_LARGEST) + stream.read(_OPENING_BYTES))
        words = " ".join(draft.text.split())
        with suppress(OSError):
            excerpt = words[:_EXCERPT] + "…" * (len(words) > _EXCERPT)
            found.append(Summary(file, file.stat().st_mtime, draft.path.name if draft.path else "", excerpt))
    return sorted(found, key=lambda each: -each.written)


def unsaved() -> list[Summary]:
    """Those of running windows too."""
    return _summaries(drafts_folder())


def discarded() -> list[Summary]:
    return _summaries(_discarded_folder())


def _new_discarded_file() -> Path:
    make_room()
    make_folder(_discarded_folder(), private=True)
    return _discarded_folder() / new_file().name


def keep_discarded(draft: Draft) -> None:
    write_draft(draft, _new_discarded_file())


def discard(draft: Summary) -> Summary:
    try:
        os.utime(draft.file)  # Its days are counted from now.
        return draft._replace(file=draft.file.rename(_new_discarded_file()))
    except OSError as error:
        raise PhoneticError("Cannot save {path}: {reason}.", path=draft.file, reason=reason(error)) from None


def delete(file: Path) -> None:
    with suppress(OSError):
        file.unlink()


def delete_expired() -> None:
    for file in _discarded_folder().glob(f"*{_SUFFIX}"):
        with suppress(OSError):
            if time.time() - file.stat().st_mtime > DAYS_KEPT * _SECONDS_A_DAY:
                file.unlink()
