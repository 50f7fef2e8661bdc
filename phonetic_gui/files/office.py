"""Recognising Office files, and the cells of a workbook."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager

from phonetic_gui.files.reading import MAX_UNPACKED_BYTES, unpacked_too_large
from phonetic_gui.messages import PhoneticError

_ZIP_MARK = b"PK\x03\x04"
_OLD_OFFICE_MARK = b"\xd0\xcf\x11\xe0"
MAX_CELLS = 5_000_000


@contextmanager
def parsing(name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except PhoneticError:
        raise
    except Exception:  # The zip, XML and Office libraries share no narrower base class.
        raise PhoneticError("{name} is damaged and cannot be read.", name=name) from None


def office_kind(data: bytes, name: str) -> str | None:
    """`docx` or `xlsx`, whatever the file is called; None for other files."""
    if data.startswith(_OLD_OFFICE_MARK):
        raise PhoneticError("{name} is an old or password-protected Office file. Save it as .docx or .xlsx.", name=name)
    if not data.startswith(_ZIP_MARK):
        return None
    with parsing(name), zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
    if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
        raise unpacked_too_large(name)
    folders = {member.filename.split("/")[0] for member in members}
    return "docx" if "word" in folders else "xlsx" if "xl" in folders else None


def xlsx_sheets(data: bytes, name: str) -> dict[str, list[list[str]]]:
    """The rows of each visible sheet, as text."""
    import openpyxl

    sheets: dict[str, list[list[str]]] = {}
    cells = 0
    with parsing(name):
        for sheet in openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
            if sheet.sheet_state != "visible":
                continue
            # Many programs record a wrong size, which would cut the rows short.
            sheet.reset_dimensions()
            rows = sheets[sheet.title] = []
            for row in sheet.iter_rows(values_only=True):
                cells += len(row) + 1
                if cells > MAX_CELLS:
                    raise PhoneticError("{name} has more than {limit} cells.", name=name, limit=MAX_CELLS)
                rows.append(["" if value is None else str(value) for value in row])
    return sheets
