import datetime
import io

import openpyxl
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui.files.tables import rows
from tests.archives import workbook_file


def test_a_workbook_is_read_as_openpyxl_reads_it():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    cells = [["niño & <b>", 12, 0.1, True], [None, None, datetime.datetime(2020, 2, 3), "#N/A", 1e21]]
    for row in cells:
        book.active.append(row)
    book.active["XFD9"].number_format = "0.0"
    book.create_sheet("Key").sheet_state = "hidden"
    book.save(stream)
    (sheet,), warnings = rows.workbook_sheets(stream.getvalue(), "a")
    assert [row.cells for row in sheet.rows()] == [
        ["" if cell is None else str(cell).removesuffix(" 00:00:00") for cell in row] for row in cells
    ]
    assert warnings == ("The hidden sheet “Key” was not read.",)


def test_cells_without_places_and_strings_in_pieces():
    cells = '<c t="s"><v>0</v></c><c t="inlineStr"><is><t>in</t></is></c><c t="str"><f>A1</f><v>out</v></c>'
    strings = "<si><r><t>a</t></r><r><t>_x0062_</t></r><rPh><t>guide</t></rPh></si>"
    (sheet,), _ = rows.workbook_sheets(workbook_file(f"<row/><row>{cells}</row>", strings), "a")
    assert list(sheet.rows()) == list(sheet.rows()) == [(2, ["ab", "in", "out"])]


@given(st.text("ab\n ", max_size=30), st.integers(1, 5))
def test_lines_are_the_same_wherever_the_text_is_sliced(monkeypatch, text, size):
    monkeypatch.setattr(rows, "_SLICE", 100)
    whole = list(rows.numbered_lines(text, "a"))
    monkeypatch.setattr(rows, "_SLICE", size)
    assert list(rows.numbered_lines(text, "a")) == whole
