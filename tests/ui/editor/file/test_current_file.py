import pytest


@pytest.fixture
def path(tmp_path):
    return tmp_path / "notes.txt"


@pytest.mark.parametrize(
    "data",
    ["5\xa0km\r\n".encode(), "a\r\nb\nc\rd\u2028e\u2029f\x0cg".encode("utf-16"), "niño\t \n\n".encode("cp1252"), b""],
)
def test_opening_and_saving_gives_the_same_bytes(app, user, path, data):
    path.write_bytes(data)
    user.will_answer(path)
    app.menu("Open…")
    app.menu("Save")
    assert path.read_bytes() == data
    assert app.window.windowTitle().startswith("notes.txt")


def test_editing_changes_only_what_was_typed(app, path):
    path.write_bytes("5\xa0km camio\u0301n\r\n".encode())
    app.window.begin(path)
    app.type("¡")
    app.press("Shift+Return")
    app.text.selectAll()
    app.text.cut()
    app.text.paste()
    app.press("Ctrl+S")
    assert path.read_bytes() == "¡\r\n5\xa0km camio\u0301n\r\n".encode()
    assert not app.window.isWindowModified()


@pytest.mark.parametrize(
    ("data", "cause"),
    [(None, "does not exist"), (bytes(range(256)), "not a text file"), (b"a" * 10_000_001, "limit of 10 MB")],
    ids=["missing", "binary", "oversized"],
)
def test_a_bad_file_gets_a_dialog(app, user, path, data, cause):
    if data:
        path.write_bytes(data)
    user.will_answer("OK")
    app.editor.file.open(path)
    assert cause in user.read[0]


def test_closing_asks_about_unsaved_work(app, user, path):
    app.type("draft")
    user.will_answer("Cancel")
    assert not app.window.close()
    user.will_answer("Save", path)
    assert app.window.close()
    assert path.read_text() == "draft"


def test_text_that_the_encoding_cannot_hold(app, user, path):
    path.write_bytes("niño".encode("cp1252"))
    app.window.begin(path)
    app.type("Ж ")
    user.will_answer("Cancel", "Save as UTF-8")
    app.menu("Save")
    assert path.read_bytes() == "niño".encode("cp1252")
    app.menu("Save")
    assert path.read_bytes() == "Ж niño".encode()


def test_both_versions_survive_a_change_on_disk(app, user, path):
    path.write_text("first")
    app.window.begin(path)
    app.type("my ")
    path.write_text("theirs")
    user.will_answer("Save mine and keep a copy of the other")
    app.menu("Save")
    assert (path.read_text(), path.with_name("notes (2).txt").read_text()) == ("my first", "theirs")


def test_a_failed_save_offers_another_place(app, user, tmp_path, path):
    (tmp_path / "stick").mkdir()
    (gone := tmp_path / "stick" / "a.txt").write_text("text")
    app.window.begin(gone)
    gone.unlink()
    gone.parent.rmdir()
    user.will_answer("Save elsewhere…", path)
    app.menu("Save")
    assert path.read_text() == "text"


def test_an_rtf_file_is_saved_as_a_new_text_file(app, user, tmp_path, path):
    (essay := tmp_path / "essay.rtf").write_text(before := r"{\rtf1 An essay}")
    app.window.begin(essay)
    user.will_answer(path)
    app.menu("Save")
    assert (path.read_text(), essay.read_text()) == ("An essay", before)


def test_the_encoding_is_shown_and_another_can_be_chosen(app, user, path):
    path.write_bytes("Łódź".encode("cp1250"))
    app.window.begin(path)
    assert (app.editor.encoding.isVisible(), app.editor.encoding.text()) == (True, "Windows-1252")
    user.will_answer("OK")
    app.menu("UTF-8")
    assert "is not in UTF-8" in user.read[0]
    app.menu("Windows-1250")
    app.type("ż")
    app.menu("Save")
    assert (path.read_bytes(), app.editor.encoding.text()) == ("żŁódź".encode("cp1250"), "Windows-1250")


def test_the_title_shows_unsaved_changes_from_the_first_key(app, user):
    for _ in range(2):
        assert not app.window.isWindowModified()
        app.type("a")
        assert app.window.isWindowModified()
        user.will_answer("Don't save")
        app.menu("New")
