"""A finding in the last words of an unfinished sentence waits only while the writer is still at work."""

import pytest

pytestmark = pytest.mark.slow

UNFINISHED = "I will see you their"


@pytest.fixture
def writing(app, tmp_path):
    """The models are loaded first, since that may take as long as a pause."""
    (tmp_path / "note.txt").write_text("")
    app.editor.file.open(tmp_path / "note.txt")
    app.underlined()
    return app


@pytest.mark.parametrize("typed", [UNFINISHED, UNFINISHED + " "])
def test_it_is_not_all_clear_meanwhile_and_a_pause_releases_it(writing, typed):
    writing.type(typed)
    assert writing.underlined() == []
    assert "No misspelled" not in writing.panel.guidance.text()
    writing.wait(writing.underlined)
    assert (writing.underlined(), writing.panel.title.text()) == (["their"], "Misspelled words: 1")


@pytest.mark.parametrize("keys", ["Left", "F7", "F8", "Ctrl+.", "Ctrl+F", "Ctrl+S"])
def test_turning_to_something_else_releases_it_at_once(writing, keys):
    writing.type(UNFINISHED)
    assert writing.underlined() == []
    writing.press(keys)
    assert writing.underlined() == ["their"]


def test_once_shown_it_is_not_held_back_again(writing):
    writing.type(UNFINISHED)
    writing.wait(writing.underlined)
    writing.type(" ")
    assert writing.underlined() == ["their"]


def test_steady_typing_shows_nothing(writing):
    for character in "I will see their new house":
        writing.type(character)
        assert writing.underlined() == []


def test_a_pause_does_not_finish_half_a_word(writing, qtbot):
    with qtbot.waitSignal(writing.text.paused):
        writing.type("It is beauti")
    assert writing.underlined() == []
    assert "No misspelled" not in writing.panel.guidance.text()
