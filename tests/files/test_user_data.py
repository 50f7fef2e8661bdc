import sqlite3
from contextlib import closing

import pytest

from phonetic_gui import PhoneticError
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
