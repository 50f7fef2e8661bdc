from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from phonetic_gui.names.reading import lists, values
from phonetic_gui.names.reading.lists import read_people


def roles(path):
    return " ".join(role.name.lower() for role in read_people(path).roles)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Ref,FirstName,M.I.,LAST_NAME,DOB,Sex\n7,Ann,B,Lee,4 Mar 1850,F", "identifier given middle surname date sex"),
        (
            "DNI;Nombre;Primer apellido;Segundo apellido;Año;Municipio;Dirección;C.P.\n"
            "1;Ana;Gil;Paz;1950;Soria;C/ Sol 3;42001",
            "identifier given surname surname year place address postcode",
        ),
        ("Name,Born,Birthplace,Father's name\nAnn Lee,1850,Leeds,John Lee", "full year place other"),
        ("Mary,Smith,1850-03-04,F\nJohn,Brown,1851-01-02,M\nAnn,Jones,1860-05-06,F", "given surname date sex"),
        ("a,b,c\nMary Smith,1850,12 Mill Lane\nJohn Brown,1851,3 High Street", "full year address"),
    ],
)
def test_roles_are_guessed_from_headings_and_values(saved, text, expected):
    assert roles(saved(text)) == expected


@pytest.mark.parametrize(
    ("cell", "parts"),
    [
        ("Dr. John A. Smith Jr.", ("john", "a", "smith", "jr")),
        ("Lee, Mrs Anne", ("anne", "", "lee", "")),
        ("José María García López", ("jose", "maria", "garcia lopez", "")),
        ("Juan de la Cruz", ("juan", "", "de la cruz", "")),
        ("Unknown", ("", "", "", "")),
    ],
)
def test_a_full_name_is_taken_apart(cell, parts):
    assert values.full_name(cell) == parts


@given(st.dates(date(1600, 1, 1), date(2099, 1, 1)))
def test_every_way_of_writing_a_date_is_equal(day):
    ways = f"{day:%Y%m%d}", str(day), f"{day.day} {day:%b %Y}", f"{day:%B %d, %Y}", f"{day:%d/%m/%Y}", f"{day} 00:00:00"
    assert {values.date_digits(each, month_first=False) for each in ways} == {ways[0]}


@given(st.text(max_size=30) | st.text("0123456789 -/.,²٣mar", max_size=12))
def test_no_cell_raises(cell):
    assert len(values.date_digits(cell, month_first=True)) in (0, 8)
    assert all(part == part.strip() for part in (*values.full_name(cell), *values.given_name(cell), values.plain(cell)))


CLEAN = "name,town\nRené Müller,León\nAna Muñoz,Cádiz\n"


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode("utf-16"),
        CLEAN.replace(",", ";").replace("\n", "\r\n").encode("cp1252"),
        f"Members of the society,\n,\n{CLEAN},\n".encode(),
        CLEAN.replace(",", "\t").encode("utf-8-sig"),
    ],
)
def test_a_list_reads_the_same_however_it_was_saved(saved, data):
    people = read_people(saved(data))
    assert [people.header, *people.rows] == [line.split(",") for line in CLEAN.splitlines()]


def test_a_workbook_is_read_as_it_is_shown(tmp_path):
    workbook = Workbook()
    workbook.active.append(["This sheet is a cover."])
    sheet = workbook.create_sheet("People")
    sheet.append(["Name", "Born", "Postcode"])
    sheet.append(["Ann Lee", date(1950, 3, 4), 832])
    sheet["C2"].number_format = "0000"
    workbook.save(tmp_path / "list.xlsx")
    people = read_people(tmp_path / "list.xlsx")
    assert (people.rows, people.notes) == ([["Ann Lee", "1950-03-04", "0832"]], ("Only the sheet “People” was read.",))


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("", "is empty"),
        ("name,year", "is empty"),
        ("id,year\n1,1850", "no column of names"),
        ("name\n" + "Al\n" * 99, "limit of 50 rows"),
    ],
)
def test_a_list_that_cannot_be_used_says_why(phonetic, saved, tmp_path, monkeypatch, text, problem):
    monkeypatch.setattr(lists, "MAX_ROWS", 50)
    status, _, err = phonetic("names", "dedupe", saved(text), "--output", tmp_path / "out.csv")
    assert (status, problem in err, (tmp_path / "out.csv").exists()) == (2, True, False)
