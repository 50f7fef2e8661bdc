"""Finding the documents in a folder."""

import os
from pathlib import Path

from phonetic_gui.documents.registry import format_named
from phonetic_gui.files.reading import reason
from phonetic_gui.messages import Message

# Word keeps a small file with such a name beside each document that it has open.
_HIDDEN = (".", "~$")


class DocumentSearch:
    def __init__(self, folder: str) -> None:
        self.documents: list[str] = []
        self.failures: list[str] = []
        self.other_files = self.hidden_folders = self.linked_folders = 0
        for parent, folders, files in os.walk(folder, onerror=self._note_failure):
            shown = sorted(name for name in folders if not name.startswith("."))
            self.hidden_folders += len(folders) - len(shown)
            self.linked_folders += sum(Path(parent, name).is_symlink() for name in shown)
            folders[:] = shown
            paths = (
                Path(parent, name) for name in sorted(files) if format_named(name) and not name.startswith(_HIDDEN)
            )
            # Reading a pipe would wait for ever. A broken link is kept, to be reported.
            found = [str(path) for path in paths if path.is_file() or not path.exists()]
            self.documents += found
            self.other_files += len(files) - len(found)

    def _note_failure(self, error: OSError) -> None:
        self.failures.append(Message("Cannot read {path}: {reason}.", path=error.filename, reason=reason(error)))
