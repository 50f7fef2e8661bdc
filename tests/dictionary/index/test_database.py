"""The index is a cache: whatever happens to it, answers stay right."""

import shutil
import subprocess
import sys

import pytest

from phonetic_gui.algorithms.registry import encoders_for
from phonetic_gui.dictionary.index.code_groups import code_groups
from phonetic_gui.dictionary.index.database import Index
from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.progress import Cancelled, silent
from tests.reference import ROOT

SUGGEST = [sys.executable, "-m", "phonetic_gui.cli", "suggest", "--top", "1", "speling"]
ANSWER = "speling: spelling\n"


class Words:
    """A small dictionary that counts how often it is built."""

    def __init__(self, folder):
        self.folder, self.builds, self.warnings = folder, 0, []

    def _entries(self, progress):
        self.builds += 1
        progress("", 0.5)
        return [(f"word{number}", 2.0) for number in range(3000)]

    def open(self, digest="1"):
        return Lexicon("", find_language("en"), self._entries, Index(self.folder, "a", digest, self.warnings.append))


@pytest.fixture
def words(tmp_path):
    return Words(tmp_path / "cache")


def test_it_is_built_once_and_again_when_the_list_changes(words):
    assert (words.open().size(), words.open().size(), words.builds) == (3000, 3000, 1)
    assert (words.open("2").size(), words.builds) == (3000, 2)


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[: len(data) // 2],
        lambda data: b"junk" * 1000,
        lambda data: data.replace(b"word1234", b"wurd1234"),
    ],
)
def test_a_damaged_file_is_rebuilt(words, damage):
    words.open().size()
    (path,) = words.folder.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert (words.open().forms(["word1234"]), words.builds) == ({"word1234": ["word1234"]}, 2)
    assert (words.open().size(), words.builds) == (3000, 2)


def test_deleting_it_while_in_use_does_no_harm(words):
    lexicon = words.open()
    lexicon.size()
    shutil.rmtree(words.folder)
    assert list(lexicon.forms(["word7"])) == ["word7"]


def test_a_cancelled_build_leaves_nothing_and_can_be_started_again(words):
    def cancel(*_):
        raise Cancelled

    lexicon = words.open()
    with pytest.raises(Cancelled):
        lexicon.size(cancel)
    assert not words.folder.exists()
    assert lexicon.size() == 3000


def test_a_cache_that_cannot_be_written_gives_a_warning_and_right_answers(words):
    words.folder.write_text("a file is in the way")
    assert words.open().size() == 3000
    assert "Cannot keep the index" in words.warnings[0]


def test_codes_in_use_are_out_of_reach_of_damage(words):
    soundex = encoders_for("en")["soundex"]
    code_groups(words.open(), soundex, silent)
    groups = code_groups(words.open(), soundex, silent)
    for path in words.folder.iterdir():
        path.write_bytes(b"junk")
    assert len(groups.words(("W630",))[0]) == 3000


@pytest.mark.parametrize("algorithm", ["hybrid", "meta-soundex"])
def test_a_disk_that_fills_up(new_home, algorithm):
    resource = pytest.importorskip("resource")

    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000))

    done = subprocess.run([*SUGGEST, "-a", algorithm], cwd=ROOT, capture_output=True, text=True, preexec_fn=limit_files)
    assert (done.returncode, done.stdout) == (0, ANSWER)
    assert "Cannot keep the index" in done.stderr
    assert list((new_home / "cache").iterdir()) == []


@pytest.mark.slow
def test_a_killed_build_and_then_two_processes_at_once(new_home):
    with subprocess.Popen(SUGGEST, cwd=ROOT, stdout=subprocess.DEVNULL) as first:
        while first.poll() is None and not list(new_home.glob("cache/*")):
            pass
        first.kill()
    assert first.returncode != 0
    both = [subprocess.Popen(SUGGEST, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) for _ in range(2)]
    assert [each.communicate()[0].decode().strip() for each in both] == [ANSWER.strip()] * 2
