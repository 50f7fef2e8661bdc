import csv
import json
import os

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook
from pypdf import PdfReader

from phonetic_gui.files.tables.rows import workbook_sheets
from phonetic_gui.reporting.spreadsheets import xlsx_bytes

PEOPLE = """given,surname
John,Smith
Jon,Smyth
Mary,Smith
Robert,Hale
Lucía,Jiménez Paz
Peter,van der Berg
Иван,Жуков
Zoe,Quigley"""


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("Smith", ["Smith", "Smyth"]),
        ("smythe", ["Smyth", "Smith"]),
        ("Smyth, Jon", ["Jon Smyth", "John Smith"]),
        ("Bob Hail", ["Robert Hale"]),
        ("Bob", ["Robert"]),
        ("Gimenez", ["Jiménez Paz"]),
        ("Vanderburg", ["van der Berg"]),
        ("Жукова", ["Жуков"]),
        ("Abernathy", []),
        ("?", []),
    ],
)
def test_search_finds_the_plausible_spellings_and_no_others(phonetic, saved, typed, first):
    assert json.loads(phonetic("names", "search", saved(PEOPLE), "--json", typed).out) == {
        "name": typed,
        "matches": first,
    }


def test_search_reads_names_from_standard_input(phonetic, saved):
    assert (
        phonetic("names", "search", "--top", "1", saved(PEOPLE), stdin=b"Smithe\nHail\n").out
        == "Smithe: Smith\nHail: Hale\n"
    )


def test_codes_are_added_for_each_name(names, saved):
    (row,) = names(
        "encode", saved('Name,Middle name\n"Smith, Robert",Unknown'), "-a", "soundex", "-a", "double-metaphone"
    )
    assert (row["Name"], row["Name_given_soundex"], row["Name_surname_double-metaphone"]) == (
        "Smith, Robert",
        "R163",
        "SM0|XMT",
    )
    assert row["Middle name_soundex"] == ""


AWKWARD = [
    ["name", "group", "note"],
    [" Rene\u0301  Roy", "0832", '=HYPERLINK("x")'],
    ["Al <b>Łoś", "-5", "two\nlines"],
]


@pytest.fixture
def awkward(tmp_path):
    with (tmp_path / "list.csv").open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows(AWKWARD)
    return tmp_path / "list.csv"


def test_csv_keeps_every_cell_and_runs_none(names, awkward):
    first, second = names("dedupe", awkward)
    assert first == {"name": AWKWARD[1][0], "group (2)": "0832", "note": "'" + AWKWARD[1][2], "group": "1"}
    assert list(second.values()) == [*AWKWARD[2], "2"]


def test_xlsx_keeps_every_cell_as_text(phonetic, awkward, tmp_path):
    phonetic("names", "dedupe", awkward, "--output", tmp_path / "out.xlsx")
    rows = [row[:3] for row in load_workbook(tmp_path / "out.xlsx").active][1:]
    assert [[cell.value for cell in row] for row in rows] == AWKWARD[1:]
    assert {cell.data_type for row in rows for cell in row} == {"s"}


@settings(max_examples=25)
@given(st.lists(st.text(max_size=6) | st.sampled_from(["_x0041_", "#N/A", "a\r\nb"]), max_size=6))
def test_any_text_survives_xlsx(cells):
    (sheet,), _ = workbook_sheets(xlsx_bytes([[*cells, "end"]]), "")
    assert next(sheet.exact_rows()).cells == [*cells, "end"]


def test_the_input_is_never_overwritten(phonetic, awkward, tmp_path):
    before = awkward.read_bytes()
    os.link(awkward, tmp_path / "same.csv")
    for flags in (["--output", tmp_path / "same.csv"], ["--output", tmp_path / "out.csv", "--report", awkward]):
        assert "never overwritten" in phonetic("names", "dedupe", awkward, *flags).err
    assert awkward.read_bytes() == before


def test_the_summary_reads_back(names, saved, tmp_path):
    names("dedupe", saved("name,year\nAl <b>Łoś,1850\nAl <b>Łoś,1850"), "--report", tmp_path / "out.pdf")
    text = PdfReader(tmp_path / "out.pdf").pages[0].extract_text()
    assert ("Groups of duplicates: 1, holding 2 of 2 rows" in text, text.count("Al <b>Łoś")) == (True, 2)
