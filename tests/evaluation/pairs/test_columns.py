import io
import json

import docx
import pytest

from phonetic_gui import PhoneticError, evaluate
from tests.evaluation.pairs.test_pair_files import workbook
from tests.reference import REFERENCE, needs_reference

PAIRS = [("becuase", "because"), ("becos", "because"), ("freind", "friend"), ("alot", "a lot"), ("fone", "phone")]
GROUPS = {"because": ["becuase", "becos"], "friend": ["freind"], "a lot": ["alot"], "phone": ["fone"]}


def rows(header, form):
    return "\n".join([*filter(None, [header]), *(form.format(wrong, right) for wrong, right in PAIRS)])


def grouped(header, form, between):
    return "\n".join(
        [*filter(None, [header]), *(form.format(right, between.join(each)) for right, each in GROUPS.items())]
    )


def word_table():
    document, stream = docx.Document(), io.BytesIO()
    document.add_paragraph("Spelling test")
    for some in (PAIRS[:2], PAIRS[2:]):
        table = document.add_table(0, 3)
        for cells in [("No", "Error", "Correction"), *(("1", *pair) for pair in some)]:
            for cell, text in zip(table.add_row().cells, cells, strict=True):
                cell.text = text
    document.save(stream)
    return stream.getvalue()


FORMS = {
    "a category headed as an error": rows("word,error,correct", "{},omission,{}"),
    "in Spanish": rows("alumno;tipo de error;palabra;forma correcta", "Ana;omisión;{};{}"),
    "a flag headed as the answer": rows("word,attempt,correct", "{1},{0},no") + "\nsame,same,yes",
    "a pupil's answer": rows("word,student answer", "{1},{0}"),
    "an answer that is the misspelling": rows("word,answer", "{1},{0}"),
    "a checker's suggestion": rows("typo,suggestion,correct", "{0},{1}s,{1}"),
    "a sentence": rows("context,seen,meant", "It is {0} that we say,{0},{1}"),
    "commas in a cell": grouped("correct,misspellings", '{},"{}"', ", "),
    "spaces in a cell": grouped("", "{}\t{}", " "),
    "lines in a cell": grouped("", '"{1}",{0}', "\n"),
    "wide": grouped("correct,error 1,error 2", "{},{}", ","),
    "wide, by pupil": grouped("word,Ann,Ben", "{},{}", ","),
    "wide, with no header": grouped("", "{},{}", ","),
    "merged cells": "right,wrong\nbecause,becuase\n,becos\nfriend,freind\na lot,alot\nphone,fone",
    "colons and counts": grouped("", "{}: {}*3", "*2, "),
    "colons and spaces": grouped("", "{}: {}", " "),
    "JSON objects": json.dumps([{"id": 1, "target": right, "typo": wrong} for wrong, right in PAIRS], indent=1),
    "JSON arrays": json.dumps(PAIRS),
    "JSON Lines": "\n".join(json.dumps({"correct": right, "errors": each}) for right, each in GROUPS.items()),
    "JSON in a wrapper": json.dumps({"name": "x", "data": [{"wrong": one, "right": other} for one, other in PAIRS]}),
    "a JSON map": json.dumps(GROUPS),
    "a JSON map of pairs": json.dumps(dict(PAIRS)),
    "Word tables": word_table(),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_layout_gives_the_same_pairs(load, form):
    found = load(FORMS[form])
    assert ([(typed, right) for typed, (right,) in found.pairs], found.is_weak_guess) == (PAIRS, False)


def test_booleans_are_words_again_and_an_error_is_no_answer(load):
    found = load(
        workbook(["berdadero", True], ["fals", False], ["caveza", "cabeza"], ["ija", "#N/A"], ["#REF!", "hijo"]),
        language="es",
    )
    assert [pair.correct for pair in found.pairs] == ["verdadero", "falso", "cabeza"]
    assert [each.line for each in found.unpaired] == [4, 5]


def test_a_false_of_excel_is_in_the_language_of_its_partner(load):
    assert [pair.correct for pair in load(workbook(["ture", True], ["fals", False], ["fone", "phone"])).pairs] == [
        "true",
        "false",
        "phone",
    ]


def test_a_weak_guess_is_a_question_that_the_flags_answer(phonetic, tmp_path):
    (path := tmp_path / "a.csv").write_text("one,two,kind\nkat,dog,pet\nhorse,mule,farm\nfysh,eel,sea\n")
    status, _, err = phonetic("evaluate", "-a", "soundex", path)
    assert (status, "--wrong-column" in err) == (2, True)
    out = phonetic("evaluate", "-a", "soundex", "--json", "--wrong-column", "ONE", "--right-column", "2", path).out
    assert json.loads(out)["pairs"] == 3
    with pytest.raises(PhoneticError, match="Choose from one, two, kind"):
        evaluate(path, right_column="three")


def test_a_sheet_can_be_chosen(tmp_path):
    (path := tmp_path / "a.xlsx").write_bytes(workbook(*PAIRS))
    assert evaluate(path, sheet="data", algorithms=["soundex"])["pairs"] == 5
    with pytest.raises(PhoneticError, match="no two columns"):
        evaluate(path, sheet="1")


def test_broken_json_names_its_line(load):
    with pytest.raises(PhoneticError, match=r"Line 2 of .* is not valid JSON"):
        load('{"wrong": "fone", "right": "phone"}\n{"wrong": oops}\n')


@needs_reference
@pytest.mark.parametrize(
    ("name", "count", "first"),
    [
        ("colon-counts.txt", 5, "gardin garden"),
        ("colon-spaces.txt", 6, "gardin garden"),
        ("correct-yes-no.csv", 3, "becuase because"),
        ("error-type-column.csv", 4, "becuase because"),
        ("formatted-last-column.xlsx", 413, "androgenous androgynous"),
        ("grouped-misspellings.csv", 12, "becuase because"),
        ("pairs.jsonl", 3, "becuase because"),
        ("spanish-excel.xlsx", 5, "caveza cabeza"),
        ("strict.xlsx", 4, "recieve receive"),
        ("student-answer.csv", 4, "becuase because"),
        ("wide-misspellings.csv", 15, "becuase because"),
        ("word-table.docx", 4, "recieve receive"),
    ],
)
def test_reported_files(load, name, count, first):
    found = load(REFERENCE / "cases" / "pairs" / name)
    assert (len(found.pairs), f"{found.pairs[0].typed} {found.pairs[0].correct}", found.is_weak_guess) == (
        count,
        first,
        False,
    )
