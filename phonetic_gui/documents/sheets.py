"""Any file read as a table."""

from phonetic_gui.documents.registry import prose
from phonetic_gui.files.office import office_kind
from phonetic_gui.files.tables import Sheet, text_sheet, workbook_sheets
from phonetic_gui.progress import Progress, silent


def sheets(data: bytes, name: str, progress: Progress = silent) -> list[Sheet]:
    """One for a text, gzip or Word file, and one for each sheet of a workbook."""
    if office_kind(data, name) == "xlsx":
        return workbook_sheets(data, name)
    return [text_sheet(prose(data, name), name, progress)]
