import gzip
import sqlite3
from contextlib import closing

import pytest

from phonetic_gui import PhoneticError, check
from phonetic_gui.files.user_data import UserData


def test_words_and_settings_outlive_the_object_and_stay_text():
    awkward = "x'); DROP TABLE personal_words; --"
    assert UserData().add_words("en", ["Zorvik", awkward, "Zorvik"]) == 2
    UserData().save_settings(zoom=3)
    assert set(UserData().personal_words("en")) == {"Zorvik", awkward}
    assert (UserData().personal_words("es"), UserData().settings()) == ([], {"zoom": 3})


def test_a_damaged_file_is_reported_and_left_alone():
    data = UserData()
    data.add_words("en", ["one"])
    data.path.write_bytes(b"not a database" * 100)
    with pytest.raises(PhoneticError, match="Cannot use your words"):
        data.add_words("en", ["two"])
    assert data.path.read_bytes() == b"not a database" * 100


def test_a_file_from_a_newer_release_is_left_alone():
    data = UserData()
    data.add_words("en", ["one"])
    with closing(sqlite3.connect(data.path)) as database:
        database.execute("PRAGMA user_version = 99")
    before = data.path.read_bytes()
    with pytest.raises(PhoneticError, match="newer"):
        data.add_words("en", ["two"])
    assert data.path.read_bytes() == before


FORMAT_1 = """
CREATE TABLE personal_words (language TEXT, word TEXT, PRIMARY KEY (language, word)) WITHOUT ROWID;
CREATE TABLE settings (name TEXT PRIMARY KEY, json TEXT NOT NULL);
CREATE TABLE word_lists (language TEXT, name TEXT, digest TEXT NOT NULL, size INTEGER NOT NULL,
    enabled INTEGER NOT NULL, content BLOB NOT NULL, PRIMARY KEY (language, name));
INSERT INTO personal_words VALUES ('en', 'Zorvik');
INSERT INTO settings VALUES ('language', '"en-GB"');
PRAGMA user_version = 1;
"""


def test_format_1_opens_whole():
    """Users have files in this format. Never edit it to suit the code; add a migration."""
    data = UserData()
    data.path.parent.mkdir(parents=True)
    with closing(sqlite3.connect(data.path)) as database, database:
        database.executescript(FORMAT_1)
        content = gzip.compress(b"blorfamine\t3.00\n")
        database.execute("INSERT INTO word_lists VALUES ('en', 'drugs.txt', '0123456789abcdef', 1, 1, ?)", [content])
    assert [found.word for found in check("Zorvik blorfamine qzx")] == ["qzx"]
    assert data.settings() == {"language": "en-GB"}


def test_format_1_is_read_as_it_is_and_upgraded_by_the_first_write():
    data = UserData()
    data.path.parent.mkdir(parents=True)
    with closing(sqlite3.connect(data.path)) as database, database:
        database.executescript(FORMAT_1)
    before = data.path.read_bytes()
    assert (data.chosen_fixes("en"), data.personal_words("en"), data.path.read_bytes()) == ({}, ["Zorvik"], before)
    data.save_fix("en", "teh", "the")
    assert (data.chosen_fixes("en"), data.chosen_fixes("es")) == ({"teh": "the"}, {})
    assert (data.personal_words("en"), data.settings()) == (["Zorvik"], {"language": "en-GB"})
