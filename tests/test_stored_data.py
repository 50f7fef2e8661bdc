"""Opening what earlier commits stored. Each wrote its folder in `stored`. Never edit those; add a migration."""

import csv
import shutil
import sqlite3
from contextlib import closing

import pytest

from phonetic_gui import check, proofread, suggest
from phonetic_gui.documents import drafts
from phonetic_gui.files.locations import data_folder
from phonetic_gui.files.user_data import UserData
from tests.reference import ROOT

FORMAT_2, FORMAT_3 = "bea0722", "acb1abf"
SETTINGS = {
    "language": "en-GB",
    "english": "en-GB",
    "algorithm": "nysiis",
    "theme": "dark",
    "text_size": 16,
    "context": False,
}
HEADER = "given,surname,born,place"
# The user said that the first two are different people, and that the next two are the same.
PEOPLE = [
    "Robert,Smith,1850,Leeds",
    "Robert,Smyth,1850,Leeds",
    "Mary,Jones,1861,Derby",
    "Polly,Baker,1862,Ripon",
    "Peter,Wood,1822,York",
    "Susan,Clark,1871,Bath",
]


def restore(commit):
    shutil.copytree(ROOT / "tests" / "stored" / commit, data_folder())


def marked(text, language="en"):
    return [each.word for each in check(text, language=language)]


def format_and_tables():
    with closing(sqlite3.connect(UserData().path)) as database:
        names = [name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
        tables = {name: set(database.execute(f"SELECT * FROM {name}")) for name in names}
        return database.execute("PRAGMA user_version").fetchone()[0], tables


@pytest.mark.parametrize("commit", [FORMAT_2, FORMAT_3])
def test_words_lists_and_settings_hold_and_reading_changes_nothing(commit):
    restore(commit)
    data = UserData()
    before = data.path.read_bytes()
    assert marked("Zorvik O'Blorf blorfamine zorvastatin quuxle") == ["quuxle"]
    assert [(each.name, each.enabled) for each in data.word_lists("en")] == [("drugs.txt", True), ("off.txt", False)]
    assert (data.personal_words("es"), data.settings()) == (["Ñuñoaco"], SETTINGS)
    assert data.path.read_bytes() == before


@pytest.mark.parametrize("commit", [FORMAT_2, FORMAT_3])
def test_the_chosen_fix_comes_first(commit):
    def first_suggestions():
        return [each.suggestions[0] for each in proofread("We saw teh dog.")]

    assert first_suggestions() == ["the"]
    restore(commit)
    assert (first_suggestions(), UserData().chosen_fixes("es")) == (["tech"], {"kasa": "caza"})


@pytest.mark.parametrize("commit", [FORMAT_2, FORMAT_3])
def test_chosen_fixes_count_once_before_and_after_the_migration(commit):
    restore(commit)
    expected = [("es", "kasa", "caza", 1), ("en", "teh", "tech", 1)]
    assert UserData().counted_fixes() == expected
    _, before = format_and_tables()
    UserData().add_words("en", [])
    version, after = format_and_tables()
    assert (version >= 4, {name: after[name] for name in before}) == (True, before)
    assert UserData().counted_fixes() == expected


def test_format_2_migrates_whole_at_the_first_write():
    restore(FORMAT_2)
    version, before = format_and_tables()
    assert (version, all(before.values()), UserData().name_decisions()) == (2, True, {})
    UserData().save_name_decisions({("a", "b"): True})
    version, after = format_and_tables()
    assert version >= 3
    assert {name: after[name] for name in before} == before
    assert UserData().name_decisions() == {("a", "b"): True}


@pytest.mark.parametrize("rows", [PEOPLE, PEOPLE[::-1]], ids=["as decided", "reordered"])
def test_decisions_on_names_overrule_the_model(phonetic, tmp_path, rows):
    (people := tmp_path / "people.csv").write_text("\n".join([HEADER, *rows]))
    output = tmp_path / "groups.csv"

    def duplicates():
        assert phonetic("names", "dedupe", people, "--output", output).status == 0
        groups = {row["surname"]: row["group"] for row in csv.DictReader(output.read_text("utf-8-sig").splitlines())}
        return {surname for surname, group in groups.items() if list(groups.values()).count(group) > 1}

    assert duplicates() == {"Smith", "Smyth"}
    restore(FORMAT_3)
    assert duplicates() == {"Jones", "Baker"}


def test_the_draft_can_be_recovered():
    restore(FORMAT_3)
    (found,) = drafts.unsaved()
    draft = drafts.read_draft(found.file)
    assert (draft.text, draft.path) == ("El niño comió\xa0😀\nmás", None)


def test_the_added_language_checks_and_suggests():
    """`xq` is invented. `merana` takes `ül-` and `-n`, `tolu` + `vika` is a compound, and `zumbeli` is personal."""
    restore(FORMAT_3)
    assert marked("ülmeranan toluvika zumbeli blorg vikatolu solekan", "xq") == ["vikatolu", "solekan"]
    assert suggest("mernaa", language="xq")[0] == "merana"
    assert suggest("solea", language="xq")[:2] == ["solema", "soleka"], "the stored frequencies decide"
    assert "blorg" not in suggest("blork", language="xq"), "it is marked NOSUGGEST"
