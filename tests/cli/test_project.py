"""A `.phonetic.toml` on the command line, and the pre-commit hook."""

import re
from pathlib import Path

import pytest
import yaml

from phonetic_gui.documents.registry import format_named
from tests.reference import ROOT


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(files):
    for name, content in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_bytes(content.encode() if isinstance(content, str) else content)


def words(outcome):
    return [line.split(": ")[1] for line in outcome.out.splitlines()]


def test_the_nearest_settings_above_a_document_hold_wherever_the_command_runs(phonetic, monkeypatch):
    write({".phonetic.toml": 'language = "en-GB"', "a/b/c.txt": "colour color", "es/d.txt": "niño ninyo"})
    write({"es/.phonetic.toml": 'language = "es"'})
    assert words(phonetic("check", ".")) == ["color", "ninyo"]
    monkeypatch.chdir("es")
    assert words(phonetic("check", "../a/b/c.txt")) == ["color"]
    assert words(phonetic("check", "-", stdin="niño ninyo".encode())) == ["ninyo"]


def test_flags_win_and_word_lists_add_up(phonetic):
    write({".phonetic.toml": 'language = "en-GB"\nwords = ["zorble", "more/terms.txt"]', "more/terms.txt": "quxify\n"})
    write({"a.md": "Zorble quxify blorf colour color", "own.dic": "blorf\n"})
    assert words(phonetic("check", "a.md")) == ["blorf", "color"]
    assert words(phonetic("check", "-l", "en", "--words", "own.dic", "a.md")) == ["colour"]


def test_a_projects_words_are_not_fixed_and_are_suggested(phonetic):
    write({".phonetic.toml": 'words = ["nesessary", "zorblefy"]', "a.txt": "It is nesessary to zorblify it."})
    phonetic("fix", "--sure", "--in-place", "a.txt")
    assert "nesessary" in Path("a.txt").read_text()
    assert "zorblefy" in phonetic("check", "--suggest", "a.txt").out


def test_excluded_documents_are_counted_or_named_and_never_rewritten(phonetic):
    write({".phonetic.toml": 'exclude = ["vendor/", "*.srt", "!keep.srt", "./top.txt"]'})
    write(dict.fromkeys(["vendor/a/b.md", "c/d.srt", "c/keep.srt", "top.txt", "c/top.txt"], "wrold"))
    outcome = phonetic("check", ".")
    assert sorted(Path(line.split(":")[0]).as_posix() for line in outcome.out.splitlines()) == [
        "c/keep.srt",
        "c/top.txt",
    ]
    assert "documents that .phonetic.toml excludes, 3" in outcome.err
    named = phonetic("fix", "--replace", "wrold=world", "--in-place", "top.txt")
    assert (named.status, Path("top.txt").read_text()) == (0, "wrold")
    assert "excludes it" in named.err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_settings_are_read_as_windows_saves_them(phonetic, encoding):
    write({".phonetic.toml": '# Café menu\r\nwords = ["zorblé"]\r\n'.encode(encoding), "a.txt": "zorblé wrold"})
    assert words(phonetic("check", "a.txt")) == ["wrold"]


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ("language = en", "is not valid TOML"),
        ('langauge = "en"', "unknown setting “langauge”"),
        ('language = "tlh"', "tlh"),
        ("words = 3", "“words” must be text"),
        ('words = ["gone.txt"]', "gone.txt"),
    ],
)
def test_faulty_settings_are_reported_once_and_other_projects_are_checked(phonetic, settings, cause):
    write({"a/.phonetic.toml": settings, "a/b.txt": "hwale", "a/c.txt": "hwale", "d/e.txt": "wrold"})
    outcome = phonetic("check", ".")
    assert (outcome.status, words(outcome), outcome.err.count(cause)) == (2, ["wrold"], 1)


HOOK = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())[0]
DOCUMENTS = ["a.md", "a.TEX", "a.docx", "a.qmd", "a.rst", "a.adoc", "a.mdx", "po/es.po", "notes.txt", "requirements.md"]
OTHERS = ["a.py", "a.png", "requirements.txt", "docs/requirements-dev.txt", "requirements/base.txt", "CMakeLists.txt"]


def test_the_hook_and_a_folder_search_take_the_same_documents(phonetic):
    assert [name for name in DOCUMENTS + OTHERS if re.search(HOOK["files"], name)] == DOCUMENTS
    assert all(map(format_named, DOCUMENTS))
    write(dict.fromkeys([*OTHERS, "notes.txt"], "wrold"))
    assert phonetic("check", ".").out == "notes.txt:1:1: wrold\n"


@pytest.mark.parametrize("name", ["-notes.md", "--json.md", "-l.txt"])
def test_the_hook_takes_a_name_that_starts_with_a_dash(phonetic, name):
    write({name: "wrold", "a.md": "hwale"})
    outcome = phonetic(*HOOK["entry"].split()[1:], name, "a.md")
    assert (outcome.status, outcome.out) == (1, f"{name}:1:1: wrold\na.md:1:1: hwale\n")
