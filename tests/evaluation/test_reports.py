import csv
import json
import sys

import pytest
from pypdf import PdfReader

from phonetic_gui.reporting.fonts import REGULAR, register_fonts
from phonetic_gui.reporting.pages import wrap

MARKUP = '<b>r&d <img src="x.png">'


def pages(path):
    return [page.extract_text() for page in PdfReader(path).pages]


@pytest.fixture
def exported(phonetic, tmp_path):
    rows = [[MARKUP, "rod"], ["niño Łódź Жук ≥", "nine"], *([f"{sign}sum", "sum"] for sign in "=+-@")]
    name = "R&D.csv" if sys.platform == "win32" else '<b>R&D <img src="x.png">.csv'
    with (path := tmp_path / name).open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows([["wrong", "right"], *rows, *[["speling", "spelling"]] * 60, ["lonely"]])
    arguments = "-a", "soundex", "-a", "hybrid", "--export", tmp_path / "out", path
    assert phonetic("evaluate", *arguments).status == 0
    return path, tmp_path / "out"


def test_the_report_has_inputs_figures_definitions_and_vector_charts(exported):
    source, folder = exported
    text = " ".join(pages(folder / "report.pdf"))
    for expected in (source.name, "Pairs: 66", "English (US)", "harmonic mean", "within the first k", "lonely"):
        assert expected in text
    assert not any(page.images for page in PdfReader(folder / "report.pdf").pages)


@pytest.mark.parametrize("name", ["corrected.pdf", "suggestions.pdf"])
def test_listings_keep_text_as_text_and_repeat_their_header(exported, name):
    path = exported[1] / name
    texts = pages(path)
    assert len(texts) > 1
    assert all("Correct word" in text and f"Page {number}" in text for number, text in enumerate(texts, 1))
    first = "".join(texts[0].split())
    assert MARKUP.replace(" ", "") in first
    assert "niñołódźжук≥" in first
    fonts = [font.get_object() for font in PdfReader(path).pages[0]["/Resources"]["/Font"].values()]
    assert fonts
    assert all("/FontFile2" in font["/FontDescriptor"] for font in fonts)


def test_long_lists_are_cut_with_a_count(exported):
    assert " more" in pages(exported[1] / "suggestions.pdf")[1]


def test_the_csv_holds_no_formula(exported):
    with (exported[1] / "results.csv").open(encoding="utf-8-sig", newline="") as stream:
        rows = list(csv.DictReader(stream))
    assert len(rows) == 2 * 66
    assert [row["misspelling"] for row in rows[4:12:2]] == ["'=sum", "'+sum", "'-sum", "'@sum"]
    assert (rows[-1]["algorithm"], rows[-1]["hit"], rows[-1]["rank"]) == ("hybrid", "1", "1")


def test_an_export_never_overwrites_its_input(phonetic, tmp_path):
    (path := tmp_path / "results.csv").write_text("fone,phone\n")
    assert phonetic("evaluate", "--export", tmp_path, path).status == 2
    assert path.read_text() == "fone,phone\n"


def test_a_word_wider_than_its_column_is_wrapped_whole():
    register_fonts()
    lines = wrap("a " + "m" * 64 + " b", REGULAR, 10)
    assert "".join(lines).replace(" ", "") == "a" + "m" * 64 + "b"
    assert max(map(len, lines)) <= 11


def test_the_study(phonetic, tmp_path):
    outcome = phonetic("experiment", "-a", "metaphone", "--json", "--export", tmp_path)
    rows = json.loads(outcome.out)["results"]
    recall = {(row["kind"], row["size"]): row["recall"] for row in rows}
    assert set(recall) == {(kind, size) for kind in ("added", "single", "double") for size in (200, 500, 800)}
    assert all(each["minimum"] < each["mean"] < each["maximum"] for each in recall.values())
    assert recall["double", 800]["maximum"] < recall["single", 800]["minimum"]
    text = " ".join(pages(tmp_path / "experiment.pdf"))
    assert all(f"{measure}, {size} words" in text for measure in ("Recall", "F-measure") for size in (200, 500, 800))
