import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lsprotocol.types import Position

from phonetic_gui.documents.project import Projects
from phonetic_gui.documents.project_words import add_project_word
from phonetic_gui.files.user_data import UserData
from phonetic_gui.servers.lsp.formats import format_for
from phonetic_gui.servers.lsp.positions import Text
from tests.servers.clients import Editor, edits_of, span

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def _editor(shared_home):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PHONETIC_GUI_HOME", str(shared_home))
        editor = Editor("--stdio")
    yield editor
    assert editor.close() == 0


@pytest.fixture
def editor(_editor):
    _editor.told.clear()
    return _editor


def words(diagnostics):
    return [each["message"].partition("”")[0][1:] for each in diagnostics]


def titled(actions, start):
    return next(each for each in actions if each["title"].startswith(start))


def test_findings_follow_incremental_changes(editor, tmp_path):
    editor.open(path := tmp_path / "a.md", "# 😀 A\ftitel\r\n\r\nNobody new `qzx` or Oyelaran.\r\n", "markdown")
    found = editor.diagnostics(path)
    assert [(each["code"], each["severity"]) for each in found] == [
        ("unknown", 2),
        ("confusion", 2),
        ("unconfirmed", 4),
    ]
    assert [each["range"] for each in found[:2]] == [span((0, 7), (0, 12)), span((2, 7), (2, 10))]
    editor.change(path, (0, 7), (0, 12), "title")
    editor.change(path, (3, 0), (3, 0), "The wrold. ")
    assert words(editor.diagnostics(path)) == ["new", "Oyelaran", "wrold"]
    editor.notify("textDocument/didClose", textDocument={"uri": path.as_uri()})
    assert editor.diagnostics(path) == []


def test_a_word_is_not_marked_until_it_is_finished(editor, tmp_path):
    editor.open(path := tmp_path / "a.txt", "So beaut")
    editor.change(path, (0, 8), (0, 8), "i")
    assert editor.diagnostics(path) == []
    editor.change(path, (0, 9), (0, 9), " ")
    assert words(editor.diagnostics(path)) == ["beauti"]


def test_a_quick_fix_keeps_the_markup_whole_and_is_remembered_until_it_is_undone(editor, tmp_path):
    editor.open(path := tmp_path / "a.rst", "A begining\n==========\n", "rst")
    first, *_ = editor.actions(path, (0, 4))
    assert (first["title"], first["isPreferred"]) == ("Change to “beginning”", True)
    assert "".join(each["newText"] for each in edits_of(first["edit"])).startswith("beginning=")
    editor.change(path, (0, 2), (0, 10), "beginning")
    editor.run(first)
    assert UserData().chosen_fixes("en") == {"begining": "beginning"}
    editor.change(path, (0, 2), (0, 11), "begining")
    assert (words(editor.diagnostics(path)), UserData().chosen_fixes("en")) == (["begining"], {})
    assert editor.actions(path, (1, 4)) == []


def test_words_are_added_or_ignored(editor, tmp_path):
    editor.open(path := tmp_path / "a.txt", "wrold and teh and speling")
    assert len(editor.diagnostics(path)) == 3
    for at, title, left in ((0, "Add “wrold” to my", 2), (10, "Add “teh” to the project", 1), (18, "Ignore", 0)):
        editor.run(titled(editor.actions(path, (0, at)), title))
        assert len(editor.diagnostics(path)) == left
    assert (UserData().personal_words("en"), Projects().of(path).words) == (["wrold"], ("teh",))
    UserData().remove_words("en", ["wrold"])
    assert words(editor.diagnostics(path)) == ["wrold"]


def test_all_sure_fixes_are_applied(editor, tmp_path):
    editor.open(path := tmp_path / "a.txt", "It is definately so.\nI beleive that nobody new it.")
    editor.run(titled(editor.actions(path, (0, 8)), "Apply all sure fixes"))
    assert [each["newText"] for each in edits_of(editor.edits.pop())] == ["definitely", "believe"]
    (on_save,) = editor.actions(path, (0, 0), only=["source.fixAll"])
    assert len(edits_of(on_save["edit"])) == 2


def test_hover_gives_the_meanings_of_both_words(editor, tmp_path):
    def hover(at):
        return editor.request(
            "textDocument/hover", textDocument={"uri": path.as_uri()}, position={"line": 0, "character": at}
        )

    editor.open(path := tmp_path / "a.txt", "We went to the beech to swim.")
    assert all(each in hover(17)["contents"]["value"] for each in ("**beach**: ", "sand", "**beech**: ", "trees"))
    assert hover(4) is None


def test_the_projects_settings_hold_and_a_fault_in_them_is_told(editor, tmp_path):
    (settings := tmp_path / ".phonetic.toml").write_text('language = "es"\nexclude = ["old/"]\n')
    editor.open(old := tmp_path / "old" / "a.txt", "La caveza.")
    assert editor.diagnostics(old) == []
    editor.open(path := tmp_path / "a.txt", "La caveza y la mesa.")
    assert editor.actions(path, (0, 4))[0]["title"] == "Change to “cabeza”"
    settings.write_text("language = ")
    while editor.diagnostics(path):
        pass
    assert editor.actions(path, (0, 4)) == []
    assert ["not valid TOML" in each for each in editor.told] == [True]


def test_source_code_is_left_alone(editor, tmp_path):
    editor.open(code := tmp_path / "a.py", "wrold = 1", "python")
    editor.change(code, (0, 0), (0, 0), "teh")
    assert editor.actions(code, (0, 1)) == []


@pytest.mark.parametrize(
    ("name", "language", "expected"),
    [
        ("README", "plaintext", "text"),
        ("Untitled-1", "markdown", "markdown"),
        ("a.srt", "", "subtitles"),
        ("a.tex", "plaintex", "latex"),
        ("CMakeLists.txt", "cmake", None),
        ("a.zig", "plaintext", None),
        ("Makefile", "make", None),
        (".env", "plaintext", None),
        ("a.docx", "plaintext", None),
    ],
)
def test_the_format_of_a_document(name, language, expected):
    assert getattr(format_for(name, language), "name", None) == expected


def test_the_position_encoding_is_the_editors_choice(tmp_path):
    editor = Editor("-l", "es", encodings=["utf-8", "utf-16"])
    editor.open(path := tmp_path / "a.txt", "😀 Él y su caveza.")
    (found,) = editor.diagnostics(path)
    assert (editor.capabilities["positionEncoding"], found["range"]) == ("utf-8", span((0, 14), (0, 20)))
    assert editor.close() == 0


@given(st.text("a é😀\n\r\f\u2028", max_size=12), st.sampled_from(["utf-8", "utf-16", "utf-32"]))
def test_each_offset_comes_back_from_its_position(source, encoding):
    text = Text(source, encoding)
    offsets = [at for at in range(len(source) + 1) if source[max(0, at - 1) : at + 1] != "\r\n" or not at]
    assert [text.offset_of(Position(*text.place_of(at))) for at in offsets] == offsets


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (
            '# Ours\r\nwords = [\r\n  "one",  # Why\r\n]\r\n',
            '# Ours\r\nwords = [\r\n  "one",  # Why\r\n  "two",\r\n]\r\n',
        ),
        ('words = "one"\n', 'words = ["one", "two"]\n'),
        ('language = "en"', 'language = "en"\nwords = ["two"]\n'),
    ],
)
def test_a_projects_settings_keep_their_layout_when_a_word_is_added(tmp_path, before, after):
    (settings := tmp_path / ".phonetic.toml").write_bytes(before.encode())
    add_project_word(tmp_path / "a.txt", "two", tmp_path)
    assert settings.read_bytes().decode() == after


def test_a_projects_word_list_takes_the_word_if_it_has_one(tmp_path):
    (tmp_path / ".phonetic.toml").write_text('words = ["terms.txt"]')
    (terms := tmp_path / "terms.txt").write_text("one")
    assert (add_project_word(tmp_path / "a.txt", "two", tmp_path), terms.read_text()) == (terms, "one\ntwo\n")


def test_neither_server_imports_qt():
    servers = "phonetic_gui.servers.lsp.commands, phonetic_gui.servers.languagetool.server"
    script = f"import sys, {servers}; sys.exit('PySide6' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
