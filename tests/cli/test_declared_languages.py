"""Passages, and whole documents, that their authors have marked with a language."""

import json
from pathlib import Path

import pytest

from tests.languages import FRENCH, saved

ENGLISH = "The children walked to the old house by the river, and they found that the door was open."
SPANISH = "Los niños caminaron hasta la casa vieja que hay junto al río, y vieron que la puerta estaba abierta."
GERMAN = "Die Kinder gingen zu dem alten Haus am Fluss, und sie sahen, dass die Tür nicht geschlossen war."


@pytest.fixture
def check(phonetic, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(body, *flags, language="en"):
        Path("a.html").write_text(f'<html lang="{language}"><meta charset="utf-8"><body>{body}</body></html>', "utf-8")
        outcome = phonetic("check", "--json", *flags, "a.html")
        run.found = [json.loads(line) for line in outcome.out.splitlines()]
        return [each["word"] for each in run.found], outcome.err

    return run


@pytest.mark.parametrize("flags", [(), ("--context",), ("-l", "en")])
def test_a_passage_is_checked_in_its_own_language(check, flags):
    body = f'<p>{ENGLISH} A wrold.</p><p lang="es-MX">{SPANISH} Es nesesario.</p>'
    assert check(body, "--suggest", *flags)[0] == ["wrold", "nesesario"]
    assert [each["suggestions"][0] for each in check.found] == ["world", "necesario"]


def test_a_passage_in_a_language_that_we_lack_is_counted_until_that_is_added(check, phonetic, tmp_path):
    body = f'<p>{ENGLISH} <i lang="fr">voici le bateau pome</i> wrold</p>'
    words, said = check(body)
    assert words == ["wrold"]
    assert "words marked as another language, 4" in said
    assert phonetic("languages", "add", saved(tmp_path, "fr_FR", FRENCH)).status == 0
    assert check(body) == (["pome", "wrold"], "")


def test_the_inner_of_two_passages_counts(check):
    assert check(f'<p lang="de">{GERMAN} <b lang="en">The wrold is round.</b> Danke.</p>')[0] == ["wrold"]


def test_a_passage_in_another_dialect_may_use_its_spellings(check):
    assert check(f'<p>{ENGLISH} Their colour. <q lang="en-GB">My neighbour wrold</q></p>')[0] == ["colour", "wrold"]


def test_a_document_is_read_in_its_declared_language_unless_a_flag_says_otherwise(check):
    words, said = check(f"<p>{SPANISH} Es nesesario.</p>", language="es")
    assert words == ["nesesario"]
    assert "It was read as Spanish" in said
    assert "niños" in check(f"<p>{SPANISH}</p>", "-l", "en", language="es")[0]
    assert check("<p>The colour of the wrold.</p>", language="en-GB")[0] == ["wrold"]
    assert check("<p>The colour of the wrold.</p>", "-l", "en", language="en-GB")[0] == ["colour", "wrold"]


@pytest.mark.parametrize("wrong", ["es", "de", "en-GB", "zh-CN"])
def test_the_words_win_over_a_wrong_default(check, wrong):
    assert check(f"<p>{ENGLISH} The color of the wrold.</p>", language=wrong) == (["wrold"], "")


@pytest.mark.parametrize("wrong", ["es", "de"])
def test_the_words_win_over_a_wrong_tag_on_every_paragraph(check, wrong):
    assert check(f'<p lang="{wrong}">{ENGLISH}</p><p lang="{wrong}">The wrold.</p>') == (["wrold"], "")


def test_a_document_in_a_language_that_we_lack_is_counted_and_not_marked(check):
    words, said = check(f"<p>{GERMAN}</p>", language="de")
    assert words == []
    assert "“de”, for which there is no dictionary" in said
    assert "words marked as another language, 18" in said


def test_sure_fixes_follow_each_passage_and_leave_the_rest(check, phonetic):
    body = '<p>{} It is {}.</p><p lang="es">{} Es {}.</p><p lang="la">recieve</p><!-- phonetic: off -->definately'
    check(body.format(ENGLISH, "nesessary", SPANISH, "nesesario"))
    outcome = phonetic("fix", "--sure", "--in-place", "a.html")
    assert body.format(ENGLISH, "necessary", SPANISH, "necesario") in Path("a.html").read_text("utf-8")
    assert "words marked as another language, 1; words exempted by the author, 1" in outcome.err
