"""Copies of unsaved text, kept so that a crash loses nothing."""

import hashlib
import json
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from phonetic_gui.documents.document import Document
from phonetic_gui.files.locations import data_folder
from phonetic_gui.files.reading import read_bytes
from phonetic_gui.files.saving import save_bytes
from phonetic_gui.messages import PhoneticError

SUFFIX = ".draft"
_FORMAT = 1
_LARGEST = 1_000_000_000


def drafts_folder() -> Path:
    return data_folder() / "drafts"


class Draft(NamedTuple):
    text: str
    path: Path | None
    digest: str
    """Of the file as it was when the text was last the same."""

    @classmethod
    def of(cls, text: str, document: Document) -> "Draft":
        return cls(text, document.path, hashlib.sha256(document.data).hexdigest())

    def document(self) -> Document:
        """The file to save to. If it has changed since, saving will say so."""
        if self.path is None:
            return Document()
        try:
            found = Document.open(self.path)
        except PhoneticError:
            return Document(self.path)
        return found if hashlib.sha256(found.data).hexdigest() == self.digest else replace(found, data=b"")


def write_draft(draft: Draft, file: Path) -> None:
    """A line of JSON and then the text, which any editor can rescue."""
    heading = json.dumps({"format": _FORMAT, "path": draft.path and str(draft.path), "digest": draft.digest})
    save_bytes(file, f"{heading}\n{draft.text}".encode(errors="replace"))


def read_draft(file: Path) -> Draft:
    whole = read_bytes(file, _LARGEST).decode(errors="replace")
    heading, _, text = whole.partition("\n")
    try:
        facts = json.loads(heading)
        return Draft(text, facts["path"] and Path(facts["path"]), facts["digest"])
    except (ValueError, KeyError, TypeError):
        return Draft(whole, None, "")
