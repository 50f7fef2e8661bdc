import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui import check
from phonetic_gui.files.user_data import UserData


@pytest.fixture
def wrong():
    return lambda text, language="en": [found.word for found in check(text, language=language)]


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("en", "We’ve won; 'plum' and the cats' bowl"),
        ("en", "London, LONDON, McDonald's, NASA and an iPhone"),
        ("en", "the ﬁnal oﬃce, a hy\u00adphen, a zero\u200b width"),
        ("en", "see /usr/lib/qzx, C:\\Qzx\\wvb, qzx.txt, `qzx wvb` and snake_qzx"),
        ("en", "Before\n```sh\nqzx wvb\n```\nafter"),
        ("en", "~~~sh\nqzx\n~~~\n~~~\nqzx = wvb(1);\n~~~\n`qzx`s ``qzx ` wvb`` don`t"),
        ("en", r"C:\Qzx Wvb (x86)\qzx\wvb, \\qzx\wvb, ..\qzx, %QZX%\wvb, qzx\wvb.txt, \qzx and good\qzx{a}"),
        ("en", "color center 日本語 Жук"),
        ("en-GB", "colour centre organise organize"),
        ("es", "¿Vienes? ¡Sí! «Bien»"),
        ("es", "camio\u0301n"),
        ("es", "Dímelo, cuéntanos, llevárselo, diciéndoselo, vámonos, hubiéramos cantado en Madrid"),
    ],
)
def test_good_text_is_clean(wrong, language, text):
    assert wrong(text, language) == []


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        ("en", "tea/cofee, well-knwon, yes—teh", "cofee knwon teh"),
        ("en", "https://example.org/qzx ana@example.org mp3 teh", "teh"),
        ("en", "I recieve mail in london, tHe colour", "recieve london tHe colour"),
        ("en", "couldn’tt WRLD", "couldn’tt WRLD"),
        ("en", "Title\n~~~~\nteh", "teh"),
        ("en", "One\n~~~\nI beleive it.\n~~~\nteh\n~~~ Two ~~~\nwrold\n~~~\n", "beleive teh wrold"),
        ("en", "~~~\nteh\n~~~\n```\nqzx\n```\nwrold", "teh wrold"),
        ("en", "I don`t beleive this isn`t `teh' or `wrold' or ``freind'' or ``so''", "beleive teh wrold freind"),
        ("en", r"teh\wrold resuts\\ line\\secnd", "teh wrold resuts secnd"),
        ("en", "red /violts, teh@home, wrold...log, freind...ana@example.org", "violts teh wrold freind"),
        ("en", "teh____wrold freind² 日本語beleive w\u043erld", "teh wrold freind beleive w\u043erld"),
        ("en-GB", "color", "color"),
        ("es", "llevarselo al corazon", "llevarselo corazon"),
    ],
)
def test_only_the_bad_part_is_marked(wrong, language, text, expected):
    assert wrong(text, language) == expected.split()


def test_personal_words_keep_their_capitals_and_gain_a_possessive(wrong):
    UserData().add_words("en", ["Zorvik", "blorf"])
    assert wrong("Zorvik ZORVIK Zorvik’s zorvik Blorf") == ["zorvik"]
    assert wrong("Zorvik", "es") == ["Zorvik"]


def test_a_long_text_is_checked_across_its_slices(wrong):
    assert wrong("one wrold, " * 20_000) == ["wrold"] * 20_000


@given(st.text("ab é\u0301\n\r'’-`/.@😀\xa0", max_size=60))
def test_positions_point_at_the_word(speller, text):
    lines = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
    found = check(text)
    assert all(lines[each.line - 1].startswith(each.word.splitlines()[0], each.column - 1) for each in found)
    assert found == sorted(found, key=lambda each: (each.line, each.column))
