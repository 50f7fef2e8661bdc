"""Each kind of good word passes, and the errors that look like it do not."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import phonetic_gui
from phonetic_gui.spelling.text.line_breaks import broken_like, unbroken
from tests.benchmarks import false_marks
from tests.reference import cases, needs_reference


def marked(text, language):
    return [found.word for found in phonetic_gui.check(text, language=language)]


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("es", "mochilita cuadernitos banquito lechuguita tacita camioncito lucecita panecillo perrazo grandote"),
        ("es", "Aburridísima amarguísimo ferocísimo amabilísimos torpísimamente ruidosamente elásticamente"),
        ("es", "exportero superbarato antirruido prematrícula coorganizador minivacaciones megaconcierto"),
        ("es", "cantás corrés escribís prestame sentate llevalo explicámelo"),
        ("es", "devuélveselos pintártelas hagámoslo decidme sentaos envíamelo buscándonos guardárselo"),
        ("es", "Pío XII, siglo xviii, las ONGs, Dra. Núñez, izq., 1.er puesto, 2do, alumnos/as, director(es)"),
        ("es", "in situ, grosso modo, sine qua\nnon, Yamila Benavides, Cochabamba, Nueva Zelanda, Spotify"),
        ("es", "Entra en qzxlibros.ar o en qzxlibros.es"),
        ("en", "NGOs, GPUs, NASA's, Spotify's, Maria'll, when'd, shouldn't've, somethin' good, 'til noon"),
        ("en", "in utero, bona fide, Addis Ababa, Phnom Penh, socio-political, helter-skelter, box(es), Garcia, Jose"),
        ("en", "microgardens antipizza neurodivergent paywall MCMXCIV"),
        ("en", "mp3 21st 112th H2O 5km 10mins 1990s 4x4 B2B sha256 i18n 1080p 3rd qzxshop.it www.qzx.fr"),
        ("en", "dic-\ntionary, DIC-\r\n  TIONARY, well-\nknown"),
    ],
)
def test_good_words_pass(language, text):
    assert marked(text, language) == []


@pytest.mark.parametrize(
    ("language", "errors"),
    [
        ("es", "mochilíta bancito amorsito aburridisima riqísimo facilmente lentomente antiruido exclavo geografo"),
        ("es", "devuelveselos pintartelas hagamoslo enviamelo buscandonos situ"),
        ("es", "ademas lagrimas oxigeno aveces Gonzalez Peru Lopez Bogota Corazon"),
        ("en", "her's your's nothin utero IIII Usa"),
        ("en", "12nd 21th 30pounds h0use pe0ple sch00l"),
    ],
)
def test_their_lookalikes_are_marked(language, errors):
    assert marked(", ".join(errors.split()), language) == errors.split()


def test_a_misspelling_before_a_stop_is_no_address():
    assert marked("I beleive.it is", "en") == ["beleive"]


def test_a_word_broken_over_a_line_is_one_finding(phonetic):
    assert phonetic_gui.check("to recie-\nve it") == [("recie-\nve", 1, 4)]
    assert phonetic("check", "--suggest", "-", stdin=b"recie-\nve").out.startswith("-:1:1: recieve -> receive,")


@given(*[st.text("abc", min_size=size, max_size=5) for size in (1, 1, 2)])
def test_a_correction_keeps_the_line_end(left, right, new):
    mended = broken_like(f"{left}-\n{right}", new)
    assert (unbroken(mended), mended.count("-\n"), mended[0].isalpha(), mended[-1].isalpha()) == (new, 1, True, True)


@pytest.mark.parametrize(
    ("language", "examples"),
    [
        ("en", "eachother>each other, incase>in case, asfaras>as far as, WHen>When, ipad>iPad, linkedin>LinkedIn"),
        ("en", "Im>I'm, Ive>I've, Iater>later, tha't>that, ca'nt>can't"),
        ("es", "interasante>interesante, famasa>famosa, cochesito>cochecito"),
        (
            "en",
            "teached>taught, Catched>Caught, childs>children, her's>hers, 22th>22nd, 30pounds>30 pounds, h0use>house",
        ),
        ("en", "taIk>talk, Iittle>little, aII>all, lf>If, colour>color, kerb>curb, Centre>Center"),
        ("en-GB", "gray>grey, theater>theatre, pajamas>pyjamas, traveled>travelled"),
        ("es", "porsupuesto>por supuesto, derrepente>de repente, sinembargo>sin embargo, Gonzalez>González"),
        (
            "es",
            "comistes>comiste, conducieron>condujeron, escribido>escrito, pintartelas>pintártelas, pequenos>pequeños",
        ),
    ],
)
def test_the_first_suggestion(language, examples):
    expected = dict(example.split(">") for example in examples.split(", "))
    assert {typed: phonetic_gui.suggest(typed, language=language)[0] for typed in expected} == expected


@given(st.text("aeiosrtmcnláí1'-", max_size=14))
def test_no_rule_fails_on_any_word(word):
    for language in ("en", "es"):
        assert all(found.word in word for found in phonetic_gui.check(word, language=language))


@needs_reference
def test_the_reported_kinds():
    assert len(false_marks.failed_cases()) <= 0.08 * len(cases("words"))


@needs_reference
@pytest.mark.parametrize(("language", "most", "most_lower_case"), [("en", 9.4, 1.56), ("es", 37.7, 3.41)])
def test_marks_on_edited_prose_and_misspellings_caught(language, most, most_lower_case):
    marks, lower_case, *caught = (float(each.rstrip("%")) for each in false_marks.figures(false_marks.ours, language))
    assert marks <= most
    assert lower_case <= most_lower_case
    assert min(caught) >= 99
