import gzip
import io

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui import PhoneticError
from phonetic_gui.documents.sheets import sheets
from phonetic_gui.evaluation.pairs import pair_files
from phonetic_gui.evaluation.pairs import pair_set as pairs_module
from phonetic_gui.reporting.spreadsheets import csv_bytes

EXPECTED = [("corect", ("correct",)), ("alot", ("a lot",)), ("fone", ("phone",)), ("caffé", ("café",))]


def workbook(*rows):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("Data")
    for row in rows:
        sheet.append(row)
    book.save(stream)
    return stream.getvalue()


PLAIN = "corect,correct\nalot,a lot\nfone,phone\ncaffé,café\n"
FORMS = {
    "csv": PLAIN,
    "tsv": PLAIN.replace(",", "\t"),
    "capitals and spaces": PLAIN.upper().replace(",", " , "),
    "utf-16": PLAIN.encode("utf-16"),
    "windows": PLAIN.replace(",", ";").replace("\n", "\r\n").encode("cp1252"),
    "gzip": gzip.compress(PLAIN.encode()),
    "declared separator": "sep=|\n" + PLAIN.replace(",", "|"),
    "header": "incorrect,correct\n" + PLAIN,
    "unusual header": "Pupil wrote,Target\n" + PLAIN,
    "title and empty rows": "Spelling test, spring 2024\n,\n\n" + PLAIN.replace("\n", "\n\n"),
    "backwards": "correct,corect\na lot,alot\nphone,fone\ncafé,caffé\n",
    "extra columns": 'Class 3\nid,note,Right,Wrong\n1,"seen, once",correct,corect\n2,x,a lot,alot\n'
    "3,again,phone,fone\n4,,café,caffé\n",
    "arrows": PLAIN.replace(",", "->"),
    "mitton": "$correct\ncorect 2\n$a_lot\nalot\n$phone\nfone\n$café\ncaffé\n",
    "xlsx": workbook([], [None, "typo", "fix"], *([None, typed, correct] for typed, (correct,) in EXPECTED)),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_pairs(load, form):
    assert load(FORMS[form]).pairs == EXPECTED


def test_several_answers_and_space_separated_columns(load):
    assert load("acheive->achieve\nfomr->from, form\n").pairs[1] == ("fomr", ("from", "form"))
    assert load("fone phone\nteh   the\n").pairs == [("fone", ("phone",)), ("teh", ("the",))]


def test_nothing_is_dropped_silently(load):
    found = load('fone,phone\nsame,same\nlonely\n"teh,the\n123,house\nwich,which\n')
    assert [pair.typed for pair in found.pairs] == ["fone", "teh", "wich"]
    assert (found.equal, [each.line for each in found.unpaired]) == (1, [3, 5])


def test_headers_outrank_the_dictionary_with_a_warning(load):
    found = load("wrong,right\nphone,fone\nthe,teh\n")
    assert found.pairs[0].typed == "phone"
    assert "knows more of the misspellings" in found.warnings[0]
    assert found.swapped().pairs[0] == ("fone", ("phone",))


def test_sides_that_cannot_be_told_apart_are_flagged(load):
    assert "cannot tell" in load("there,their\nhere,hear\n").warnings[0]


def test_the_other_language_is_noticed(load):
    found = load("cabeza,caveza\nventana,bentana\nhormiga,ormiga\n")
    assert (found.looks_like.code, found.pairs[0].typed) == ("es", "caveza")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ("one\ntwo\n", "no two columns"),
        ("same,same\n", "No word differs"),
        (f"fone,phone\n{'a' * 65},b\n", "Line 2 of file0.csv has a word longer than the limit of 64"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0", "Save it as .docx or .xlsx"),
        ("\n" * 2_000_001, "limit of 2,000,000 lines"),
        ("fone,phone\n" * 11, "limit of 10 pairs"),
        ("same,same\n" * 21, "limit of 20 rows"),
        ("a," * 500_001, "limit of 500,000 cells"),
    ],
    ids=range(10),
)
def test_refusals_name_the_cause(load, monkeypatch, content, cause):
    monkeypatch.setattr(pairs_module, "MAX_PAIRS", 10)
    monkeypatch.setattr(pair_files, "MAX_ENTRIES", 20)
    with pytest.raises(PhoneticError, match=cause):
        load(content)


@given(st.lists(st.sampled_from([*'ab,;\t"\n\r$# ', "->", "wrong", "right", "fone", "1"]), max_size=25).map("".join))
def test_any_text_gives_pairs_or_a_clear_error(load, text):
    for files in ([text], [text, "fone\nab\n"]):
        try:
            assert all(pair.typed and pair.typed not in pair.answers for pair in load(*files).pairs)
        except PhoneticError as error:
            assert "file" in str(error)


@given(
    st.lists(
        st.lists(st.from_regex(r'[=+@a-c][a-c," -]{0,4}[a-c]', fullmatch=True), min_size=2, max_size=2), min_size=1
    )
)
def test_written_csv_reads_back(rows):
    assert [row.cells for row in sheets(csv_bytes(rows), "").filled[0].rows()] == rows
