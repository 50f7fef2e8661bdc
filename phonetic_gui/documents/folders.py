"""Finding the documents in a folder."""

import os
import re
from contextlib import suppress
from pathlib import Path

from phonetic_gui.documents.project import Projects
from phonetic_gui.documents.registry import format_named
from phonetic_gui.files.reading import reason
from phonetic_gui.messages import Message, PhoneticError

# Word keeps a small file with such a name beside each document that it has open.
_HIDDEN = (".", "~$")
# Programs read these, whatever their ending says. The pre-commit hook leaves the same ones alone.
_FOR_PROGRAMS = re.compile(
    r"(?:^|/)(?:(?:[^/]*[-_.])?(?:requirements|constraints)(?:[-_.][^/]*)?|requirements/[^/]*"
    r"|cmakelists|cmakecache|robots|runtime|conanfile)\.txt$",
    re.IGNORECASE,
)


def _is_document(path: Path) -> bool:
    is_named_so = format_named(path.name) and not (
        path.name.startswith(_HIDDEN) or _FOR_PROGRAMS.search(path.as_posix())
    )
    # Reading a pipe would wait for ever. A broken link is kept, to be reported.
    return bool(is_named_so) and (path.is_file() or not path.exists())


class DocumentSearch:
    def __init__(self, folder: str, projects: Projects) -> None:
        self.documents: list[str] = []
        self.failures: list[str] = []
        self.other_files = self.excluded = self.hidden_folders = self.linked_folders = 0
        self._folder, self._projects = Path(folder), projects
        for parent, folders, files in os.walk(folder, onerror=self._note_failure):
            shown = sorted(name for name in folders if not name.startswith("."))
            self.hidden_folders += len(folders) - len(shown)
            self.linked_folders += sum(Path(parent, name).is_symlink() for name in shown)
            folders[:] = shown
            found = [path for name in sorted(files) if _is_document(path := Path(parent, name))]
            wanted = [str(path) for path in found if not self._is_excluded(path)]
            self.documents += wanted
            self.excluded += len(found) - len(wanted)
            self.other_files += len(files) - len(found)

    def _is_excluded(self, path: Path) -> bool:
        """A folder that is excluded stays so, though it has settings of its own."""
        with suppress(PhoneticError):  # Opening the document reports faulty settings.
            return self._projects.of_folder(self._folder).excludes(path) or self._projects.of(path).excludes(path)
        return False

    def _note_failure(self, error: OSError) -> None:
        self.failures.append(Message("Cannot read {path}: {reason}.", path=error.filename, reason=reason(error)))
