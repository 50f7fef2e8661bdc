import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui import PhoneticError
from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.dictionary.word_lists.frequencies import zipfs_of
from phonetic_gui.dictionary.word_lists.reading import read_word_list, word_list_at
from phonetic_gui.progress import silent
from tests.evaluation.pairs.test_pair_files import workbook

FORMS = {
    "plain": "Zorvik\nMuñoz\n\nO’Brien\n".encode(),
    "gzip": gzip.compress("Zorvik\nMuñoz\nO'Brien".encode()),
    "commas": "Zorvik, Muñoz, O'Brien".encode("cp1252"),
    "heading": "id;Surname;country\n1;Zorvik;no\n2;Muñoz;es\n3;O'Brien;ie".encode(),
    "Word": "#LID 1033\r\nZorvik\r\nMuñoz\r\nO'Brien\r\n".encode("utf-16"),
    "Hunspell": "3\nZorvik/MS\nMuñoz/Smith\n*banned\nO'Brien\n".encode(),
    "Hunspell fields": "3\n\tcomment\n/ too\nZorvik/12,345 po:noun\nMuñoz\tst:x\t3\nO'Brien ph:obrian\n".encode(),
    "Hunspell personal": "Zorvik/1,2\nMuñoz/Smith # a name\nO'Brien po:noun\n".encode(),
    "hyphenation": "OOoUserDict1\ntype: positive\n---\nZor=vik\nMu=[ñ]ñoz\nO'Brien=\n".encode(),
    "hyphenation without a header": "Zor=vik\nMuñoz # a name\nO'Brien\n".encode(),
    "Aspell": "personal_ws-1.1 en 3 iso-8859-1\nZorvik\nMuñoz\nO'Brien\n".encode("latin-1"),
    "LibreOffice": "OOoUserDict1\nlang: <none>\ntype: positive\n---\nZorvik\nMuñoz\nO'Brien\n".encode(),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_words(form):
    assert read_word_list(FORMS[form], "list").counts == {"Zorvik": 0, "Muñoz": 0, "O'Brien": 0}


@pytest.mark.parametrize(
    "text",
    ["ab 1200\ncd 30\nef 7", "rank,name,count\n1,ab,1200\n2,cd,30\n3,ef,7", "ab;1\xa0200\ncd;30\nef;7\nTotal;1237"],
)
def test_frequencies(text):
    assert read_word_list(text.encode(), "list").counts == {"ab": 1200, "cd": 30, "ef": 7}


def test_a_list_without_frequencies_borrows_them(speller):
    zipfs = zipfs_of({"the": 0, "zorvik": 0}, speller().lexicons[0], silent)
    assert zipfs["the"] > 7 > zipfs["zorvik"] > 3


@given(st.text("ab1 ,;\t\n\"#/*'-", max_size=30))
def test_any_text_gives_single_words_or_a_clear_error(text):
    try:
        assert all(word.split() == [word] for word in read_word_list(text.encode(), "list").counts)
    except PhoneticError as error:
        assert str(error) == "list holds no words."


def test_a_plain_list_may_start_with_a_word_that_could_be_a_heading():
    assert list(read_word_list(b"word\nworld\n", "list").counts) == ["word", "world"]


@pytest.mark.parametrize(
    "text",
    ["personal_repl-1.1 en 0\nteh the\n", "OOoUserDict1\nlang: en-US\ntype: negative\n---\nteh==the\n", "teh->the\n"],
)
def test_a_list_of_misspellings_is_refused(text):
    with pytest.raises(PhoneticError, match="list of misspellings"):
        read_word_list(text.encode(), "list")


@pytest.mark.parametrize(
    ("text", "is_prose"),
    [
        ("Dear Sam,\nI recieve it.\nBye", True),
        ("roses are red\nviolts are blue", True),
        ("Hola, Ana:\n\nAyer resibí tu carta, y me alegró mucho.", True),
        ("Bank of America\nRio de Janeiro\nJohn F. Kennedy\nZorvik Inc.", False),
        ("the, of, and, to, in, that", False),
        ("term,meaning\nblorf,This is a kind of fish.\nzorv,It is not a fish.", False),
    ],
)
def test_prose_is_told_from_a_list(text, is_prose):
    assert read_word_list(text.encode(), "list").is_prose == is_prose


@pytest.mark.parametrize(
    "text",
    [
        "name,rank,count\nSmith,1,2376206\nSmythe,2,4000\nSmyth,2,4000\nSmithe,4,120",
        "1,Smith,2376206\n2,Smythe,4000\n2,Smyth,4000\n4,Smithe,120",
        "id,apellido,frecuencia\n70,Smithe,120\n10,Smith,2376206\n55,Smyth,4000",
        "name,rank\nSmithe,900\nSmith,1\nSmyth,40",
    ],
)
def test_a_rank_is_not_a_frequency(text):
    counts = read_word_list(text.encode(), "list").counts
    assert counts["Smith"] > counts["Smyth"] > counts["Smithe"]


def test_a_dic_with_its_aff_has_its_inflections_in_its_own_encoding(tmp_path):
    (tmp_path / "pl.aff").write_bytes("SET ISO8859-2\nSFX A Y 1\nSFX A a ę [^k]a\n".encode("iso8859-2"))
    (tmp_path / "pl.dic").write_bytes("2\nżaba/A\nłąka/A\n".encode("iso8859-2"))
    assert list(word_list_at(tmp_path / "pl.dic", find_language("en"), silent).counts) == ["żaba", "żabę", "łąka"]


def test_a_workbook_keeps_the_words_that_became_booleans(tmp_path):
    (tmp_path / "a.xlsx").write_bytes(workbook(["casa"], [True], [False]))
    assert {"verdadero", "falso"} < set(word_list_at(tmp_path / "a.xlsx", find_language("es"), silent).counts)
