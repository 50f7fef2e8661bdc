import json
import subprocess
import sys
import zipfile

import pytest

import phonetic_gui
from phonetic_gui.files import reading
from phonetic_gui.files.locations import data_folder
from tests.languages import FRENCH, GERMAN, RUSSIAN, TURKISH, saved


@pytest.fixture
def add(phonetic, tmp_path):
    """The original is gone afterwards."""

    def run(name, dictionary):
        outcome = phonetic("languages", "add", saved(tmp_path, name, dictionary))
        assert outcome.status == 0, outcome.err
        for path in tmp_path.glob(f"{name}.*"):
            path.unlink()

    return run


def marked(text, language):
    return [each.word for each in phonetic_gui.check(text, language=language)]


def stored():
    return {path: path.read_bytes() for path in data_folder().rglob("[!.]*") if path.is_file()}


def test_an_added_language_checks_takes_personal_words_and_is_removed(phonetic, add):
    add("fr_FR", FRENCH)
    text = "Voici l’homme, l'école etc. Peut-être le chateau est l'Orvik, merde."
    assert marked(text, "fr") == ["chateau", "l'Orvik"]
    phonetic("words", "add", "-l", "fr-FR", "Orvik")
    add("fr_CA", FRENCH)
    assert marked(text, "fr_ca") == ["chateau"]
    assert "any of fr-CA, fr-FR" in phonetic("check", "-l", "fr", "-").err
    assert [line.split()[0] for line in phonetic("languages").out.splitlines()] == [
        "en",
        "en-GB",
        "es",
        "fr-CA",
        "fr-FR",
    ]
    assert phonetic("languages", "remove", "fr-FR").status == 0
    assert (marked("Orvik", "fr"), phonetic("languages", "remove", "es").status) == ([], 2)


@pytest.mark.parametrize(
    ("name", "dictionary", "fixes"),
    [
        ("fr_FR", FRENCH, "ecole école bato bateau lhomme l'homme L'ecoles L'écoles chai sais paris Paris POME POMME"),
        ("de_DE", GERMAN, "Arbeitzeit Arbeitszeit Haustühr Haustür Arbiet Arbeit"),
        ("ru_RU", RUSSIAN, "каровы коровы Малако Молоко"),
        ("tr_TR", TURKISH, "İyillik İyilik ilik ılık"),
    ],
)
def test_the_right_word_comes_first(add, name, dictionary, fixes):
    add(name, dictionary)
    typed, meant = fixes.split()[::2], fixes.split()[1::2]
    assert (marked(" ".join(typed), name), marked(" ".join(meant), name)) == (typed, [])
    assert [phonetic_gui.suggest(each, language=name)[0] for each in typed] == meant


def test_some_words_are_never_suggested_and_frequencies_decide_a_tie(phonetic, add, tmp_path):
    add("fr_FR", FRENCH)
    assert "merde" not in phonetic_gui.suggest("merdde", language="fr")
    for common, rare in (("poire", "poile"), ("poile", "poire")):
        (tmp_path / "counts.txt").write_text(f"le 900000\n{common} 90000\n{rare} 1\n")
        assert phonetic("languages", "frequencies", "fr", tmp_path / "counts.txt").status == 0
        assert phonetic_gui.suggest("poixe", language="fr")[0] == common


def test_the_rest_works_and_says_what_it_lacks(phonetic, add, tmp_path):
    add("fr_FR", FRENCH)
    status, out, err = phonetic("check", "-l", "fr", "--context", "--suggest", "--json", "-", "-", stdin=b"Le le pome.")
    assert (status, json.loads(out)["suggestions"][0], err.count("no model for reading")) == (1, "pomme", 1)
    assert (
        "Made for English, and not for Français (FR): Soundex"
        in phonetic("encode", "-l", "fr", "-a", "soundex", "a").err
    )
    (pairs := tmp_path / "pairs.csv").write_text("ecole,école\nlhomme,l'homme\n")
    result = phonetic_gui.evaluate(pairs, language="fr")
    assert (result["not_in_dictionary"], result["algorithms"]["hybrid"]["top1"]) == (0, 1)
    (page := tmp_path / "a.md").write_text("`pome` *pome*")
    phonetic("fix", "-l", "fr", "--replace", "pome=pomme", "--in-place", page)
    assert page.read_text() == "`pome` *pomme*"


def test_another_dialect_of_a_bundled_language_uses_its_models(add):
    add("en_US", ("SET UTF-8\n", "nobody new knew the answer"))
    found = phonetic_gui.proofread("Nobody new the anser.", language="en-US-2")
    assert [each.suggestions[0] for each in found] == ["knew", "answer"]
    assert marked("colour word", "en-US") == ["colour"]


def test_two_languages_at_once(phonetic, add):
    text = "Nobody new the answer. Mi hermano tubo un accidente. I have a amiga who is muy intelijente and beautifull."
    assert marked(text, "en,es") == ["intelijente", "beautifull"]
    found = phonetic_gui.proofread(text, language="en,es")
    assert [each.suggestions[0] for each in found] == ["knew", "tuvo", "inteligente", "beautiful"]
    add("ru_RU", RUSSIAN)
    assert phonetic("check", "-l", "en,ru", "--suggest", "-", stdin="the карова".encode()).out.endswith(
        "корова, коровы\n"
    )
    assert "only for checking" in phonetic("generate", "-l", "en,es").err


def test_an_extension_is_read_with_its_licence(phonetic, tmp_path):
    with zipfile.ZipFile(path := tmp_path / "a.oxt", "w") as archive:
        for name in ("fr-moderne", "fr-classique"):
            for ending in (".dic", ".aff"):
                archive.write(saved(tmp_path, name, FRENCH).with_suffix(ending), f"dictionaries/{name}{ending}")
        archive.writestr("hyph_fr.dic", "UTF-8")
        archive.writestr("LICENSE.txt", "Terms")
    assert "--code: fr-moderne, fr-classique" in phonetic("languages", "add", path).err
    phonetic("languages", "add", path, "--code", "fr-moderne")
    assert marked("pommes pomes", "fr") == ["pomes"]
    assert zipfile.ZipFile(data_folder() / "languages" / "fr-moderne.zip").read("notice-1.txt") == b"Terms"


@pytest.mark.parametrize(
    ("ending", "damage", "cause"),
    [
        (".aff", None, "needs fr_FR.aff beside it"),
        (".aff", lambda data: data[: data.index(b"SFX S 0")], "ends in the middle"),
        (".aff", lambda data: data[: data.index(b"NOSUG")], "lacks the affix rules"),
        (".aff", lambda data: data.replace(b"ISO8859-1", b"KLINGON"), "not known"),
        (".aff", lambda data: data.replace(b"ISO8859-1", b"UTF-8"), "not in the encoding"),
        (".aff", lambda data: bytes(range(256)), "damaged"),
        (".dic", lambda data: data[:30], "breaks off"),
        (".dic", lambda data: b"84172\nle\nun\n", "breaks off after 2 of 84,172"),
        (".dic", lambda data: b"<html>", "not a Hunspell dictionary"),
        (".dic", lambda data: b"0\n", "holds no words"),
    ],
)
def test_a_damaged_dictionary_changes_nothing(phonetic, add, tmp_path, ending, damage, cause):
    add("fr_FR", FRENCH)
    before, path = stored(), saved(tmp_path, "fr_FR", FRENCH)
    other = path.with_suffix(ending)
    other.write_bytes(damage(other.read_bytes())) if damage else other.unlink()
    status, _, err = phonetic("languages", "add", path)
    assert (status, cause in err, stored()) == (2, True, before)


@pytest.mark.parametrize("count", [1, 12, 5000])
def test_a_count_that_is_only_an_estimate_is_no_damage(phonetic, tmp_path, count):
    (path := saved(tmp_path, "fr_FR", FRENCH)).write_text(f"{count}\nle\nun\n")
    assert phonetic("languages", "add", path).status == 0


def test_a_huge_archive_is_refused(phonetic, tmp_path):
    with zipfile.ZipFile(path := tmp_path / "a.xpi", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("fr.dic", bytes(reading.MAX_UNPACKED_BYTES + 1))
    assert "limit of 100 MB" in phonetic("languages", "add", path).err


def test_killing_an_import_leaves_the_data_whole(phonetic, add, tmp_path):
    add("fr_FR", FRENCH)
    before = stored()
    script = (
        "import os, sys; from phonetic_gui.cli import languages, main;"
        "languages.prepare_hybrid = lambda *_: os._exit(9); main.main(sys.argv[1:])"
    )
    assert (
        subprocess.run([sys.executable, "-c", script, "languages", "add", saved(tmp_path, "fr_FR", GERMAN)]).returncode
        == 9
    )
    assert (stored(), marked("pomme", "fr")) == (before, [])


def test_flags_that_only_options_name_mean_the_same_at_a_later_launch(add):
    add("xq", ("SET UTF-8\nNOSUGGEST N\nCOMPOUNDBEGIN B\nCOMPOUNDEND E\n", "blorg/N vika/E tolu/B"))
    command = [sys.executable, "-m", "phonetic_gui.cli", "check", "-l", "xq", "-"]
    later = subprocess.run(command, input="toluvika vikatolu blorgvika", capture_output=True, text=True)
    assert later.stdout.split()[1::2] == ["vikatolu", "blorgvika"]


def test_a_damaged_copy_is_reported_and_can_be_removed(phonetic, add):
    add("fr_FR", FRENCH)
    (data_folder() / "languages" / "fr-FR.zip").write_bytes(b"PK")
    assert "Add the language again" in phonetic("check", "-l", "fr", "-", stdin=b"pomme").err
    assert phonetic("languages", "remove", "fr").status == 0
