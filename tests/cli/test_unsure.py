import json
from pathlib import Path

import pytest

SPANISH = "La biblioteca del pueblo abre por las mañanas, y el profesor dice que es imposible estudiar en casa.\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_unconfirmed_words_are_counted_or_listed_and_never_change_the_status(phonetic):
    text = b"We met Oyelaran, and we thanked Oyelaran."
    status, out, err = phonetic("check", "--context", "-", stdin=text)
    assert (status, out) == (0, "")
    assert "Unconfirmed words, not in the dictionary but probably right: 2 (1 different)." in err
    status, out, _ = phonetic("check", "--context", "--unconfirmed", "-", stdin=text)
    assert (status, out) == (0, "-:1:8: Oyelaran (unconfirmed)\n-:1:33: Oyelaran (unconfirmed)\n")
    status, out, _ = phonetic(
        "check", "--context", "--unconfirmed", "--json", "--suggest", "-", stdin=b"Ask Oyelaran agian."
    )
    found = [(each["word"], each["kind"]) for each in map(json.loads, out.splitlines())]
    assert (status, found) == (1, [("Oyelaran", "unconfirmed"), ("agian", "unknown")])


@pytest.mark.parametrize("flags", [[], ["--context"]])
def test_check_says_which_language_a_text_seems_to_be_in(phonetic, flags):
    status, _, err = phonetic("check", *flags, "-", stdin=SPANISH.encode())
    assert status == 1
    assert "This text seems to be in Spanish. Use -l es." in err
    french = "Le petit chat dort dans la cuisine, et nous ne voulons pas le réveiller pour le dîner."
    assert "seems to be in French" in phonetic("check", *flags, "-", stdin=french.encode()).err
    assert phonetic("check", *flags, "-l", "es", "-", stdin=SPANISH.encode()) == (0, "", "")


def test_fix_leaves_another_language_alone_and_says_so(phonetic):
    Path("a.txt").write_text(SPANISH, "utf-8")
    _, out, err = phonetic("fix", "--sure", "--in-place", "a.txt")
    assert (out, Path("a.txt").read_text("utf-8")) == ("", SPANISH)
    assert "This text seems to be in Spanish. No sure fix was made in it." in err
    Path("a.txt").write_text(f"It is definately on the sign at the door.\n\n{SPANISH}", "utf-8")
    _, out, err = phonetic("fix", "--sure", "--in-place", "a.txt")
    assert out == "a.txt:1:7: definately -> definitely\n"
    assert "Sentences that seem to be in Spanish: 1. No sure fix was made in them." in err


@pytest.mark.parametrize("where", [[], ["--in-place"], ["--output", "b.txt"]])
def test_a_dry_run_prints_the_changes_and_writes_nothing(phonetic, where):
    Path("a.txt").write_text("It is definately late.")
    assert phonetic("fix", "--sure", "--dry-run", *where, "a.txt") == (0, "a.txt:1:7: definately -> definitely\n", "")
    assert [(each.name, each.read_text()) for each in Path().iterdir()] == [("a.txt", "It is definately late.")]
