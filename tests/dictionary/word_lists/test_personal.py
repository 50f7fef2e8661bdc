import shutil
import subprocess

import pytest

from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.dictionary.word_lists.personal import FORMATS

(ASPELL,) = (each for each in FORMATS if each.title == "Aspell")
WORDS = ["Smith-Jonez", "COVID19", "Muñozz", "Łukaz", "a.bq", "snake_qzx", "O'Zorvik"]


@pytest.mark.parametrize(("code", "also_left_out"), [("en", []), ("es", ["O'Zorvik"])])
def test_aspell_works_with_our_export(tmp_path, code, also_left_out):
    content, left_out = ASPELL.write(WORDS, find_language(code))
    assert left_out == ["COVID19", "Łukaz", "a.bq", "snake_qzx", *also_left_out]
    if not shutil.which("aspell") or code not in subprocess.check_output(["aspell", "dicts"], text=True).split():
        pytest.skip("Aspell's dictionary is not installed")
    (path := tmp_path / "words.pws").write_bytes(content)
    command = ["aspell", "list", "-l", code, "--encoding=utf-8", "-p", path]
    done = subprocess.run(command, input="Smith-Jonez Muñozz qzx", capture_output=True, encoding="utf-8")
    assert (done.stdout, done.stderr) == ("qzx\n", "")
