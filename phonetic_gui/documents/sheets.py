"""Any file read as a table."""

from typing import NamedTuple

from phonetic_gui.documents.content import Source
from phonetic_gui.documents.registry import content_of
from phonetic_gui.files.kinds import FileKind, kind_of
from phonetic_gui.files.reading import unpack
from phonetic_gui.files.tables.rows import Sheet, text_sheet, workbook_sheets
from phonetic_gui.progress import Progress, silent


class Sheets(NamedTuple):
    filled: list[Sheet]
    """One for a text or a document, and one for each sheet of a workbook. Empty ones are left out."""
    warnings: tuple[str, ...]


def sheets(data: bytes, name: str, progress: Progress = silent, encoding: str | None = None) -> Sheets:
    data = unpack(data, name)
    if kind_of(data, name) is FileKind.WORKBOOK:
        found, warnings = workbook_sheets(data, name, progress)
    else:
        content = content_of(Source(data, name, progress), encoding)
        found, warnings = [text_sheet(content.text, name, progress)], content.warnings
    return Sheets([sheet for sheet in found if next(sheet.rows(), None)], warnings)
