from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from phonetic_gui.names.reading import gedcom, lists, values, vcard
from phonetic_gui.names.reading.lists import read_people
from phonetic_gui.progress import silent


def roles(path):
    return " ".join(role.name.lower() for role in read_people(path).roles)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Ref,FirstName,M.I.,LAST_NAME,DOB,Sex\n7,Ann,B,Lee,4 Mar 1850,F", "identifier given middle surname date sex"),
        (
            "DNI;Nombre;Primer apellido;Segundo apellido;Año;Municipio;Dirección;C.P.\n"
            "1;Ana;Gil;Paz;1950;Soria;C/ Sol 3;42001",
            "number given surname surname year place address postcode",
        ),
        ("Name,Born,Birthplace,Father's name\nAnn Lee,1850,Leeds,John Lee", "full year place other"),
        ("Mary,Smith,1850-03-04,F\nJohn,Brown,1851-01-02,M\nAnn,Jones,1860-05-06,F", "given surname date sex"),
        ("Name,Email,Paid 2024,Paid 2025,Notes\nAnn Lee,a@b.org,Yes,No,", "full email other other other"),
        ("Player,Team,Joined\nAnn Lee,Green,1/2/1990\nAl Day,White,3/4/1991", "full other other"),
        ("Title,Second forename,Forename,Surname,X\nMr,Ian,Al,Lee,Jr.", "sex middle given surname suffix"),
        (
            "Name,Given Name,Family Name,Phonetic First Name,E-mail 1 - Type,E-mail 1 - Value,Phone 1 - Value,"
            "Address 1 - City,Organization 1 - Name\nAnn Lee,Ann,Lee,,* Home,a@b.org,+44 1632 960001,York,Acme",
            "full given surname ignore ignore email phone place other",
        ),
        (
            "First Name,Last Name,Job Title,Home Street,Business Fax,Birthday,Manager's Name,E-mail Display Name\n"
            "Ann,Lee,Clerk,1 Mill Lane,,0/0/00,Al Day,Ann Lee (a@b.org)",
            "given surname other address other date other ignore",
        ),
        (
            "Email Address,First Name,Last Name,Birthday,OPTIN_TIME,LEID\na@b.org,Ann,Lee,03/24,2020-01-01 10:00:00,7",
            "email given surname other ignore identifier",
        ),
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
        ("Lee, Mrs. John Paul (Ann Day)", ("ann", "", "lee", "")),
        ("Helen Day (née Young)", ("helen", "", "day young", "")),
        ("王小明", ("小明", "", "王", "")),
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


def filled(path):
    people = read_people(path)
    return [{title: cell for title, cell in zip(people.header, row, strict=True) if cell} for row in people.rows]


def test_vcards_of_any_version(saved):
    cards = (
        "BEGIN:VCARD\r\nN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:Mu=C3=B1=\r\noz;Ana\r\nTEL;CELL:600111222\r\nEND:VCARD\r\n"
        'BEGIN:VCARD\r\nFN:Al\r\n  Lee\\, Jr.\r\nitem1.EMAIL;TYPE="a:b":a@b.org\r\nEMAIL:c@b.org\r\nPHOTO:AAAA\r\n'
        "ADR:;;1 Mill Lane;York;;;\r\nEND:VCARD"
    )
    assert filled(saved(cards, "a.vcf")) == [
        {"Given name": "Ana", "Surname": "Muñoz", "Phone": "600111222"},
        {"Full name": "Al Lee, Jr.", "E-mail": "a@b.org; c@b.org", "Address": "1 Mill Lane", "Town": "York"},
    ]


def test_the_individuals_of_a_family_tree(saved):
    tree = (
        b"0 HEAD\n1 CHAR ANSEL\n0 @I1@ INDI\n1 NAME Jos\xe2e /Mu\xe4noz/ Jr.\n1 NAME Pepe\n1 BIRT\n2 DATE ABT 1850\n"
        b"2 SOUR @S1@\n3 DATE 1999\n0 @F1@ FAM\n1 MARR\n2 DATE 1870\n0 TRLR\n"
    )
    assert filled(saved(tree, "a.ged")) == [
        {"ID": "I1", "Given name": "José", "Surname": "Muñoz", "Suffix": "Jr.", "Birth date": "ABT 1850"}
    ]


@given(st.sampled_from(["BEGIN:VCARD\n", "0 HEAD\n"]), st.text("0123 @I\nNAME/:;=\\", max_size=40))
def test_any_address_book_or_tree_gives_whole_rows(opening, rest):
    kind = vcard if "VCARD" in opening else gedcom
    assert all(len(row.cells) == len(kind.HEADER) for row in kind.read((opening + rest).encode(), "a", None, silent))


@pytest.mark.parametrize(("name", "encoding"), [("王小明", "gbk"), ("김민준", "cp949")])
def test_a_few_chinese_or_korean_names_are_read_with_a_warning(saved, name, encoding):
    people = read_people(saved(f"Name,Town\n{name},York\nAnn Lee,Hull\n".encode(encoding)))
    assert (people.rows[0][0], "encoding is unclear" in people.notes[0]) == (name, True)


def test_the_user_has_the_last_word_on_the_header(names, saved):
    path = saved("Ann,Lee\nMary,Smith\nJohn,Brown")
    assert len(names("dedupe", path)) == 3
    assert len(names("dedupe", path, "--header")) == 2
    assert len(names("dedupe", saved("Name\nAnn Lee"), "--no-header", "--role", "1=full")) == 2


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
