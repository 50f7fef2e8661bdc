"""The window follows a project's settings, and the languages that a document declares."""

import pytest

from phonetic_gui.files.user_data import UserData

ENGLISH = "The children walked to the old house by the river, and they found that the door was open."


@pytest.fixture
def show(app, tmp_path):
    def open_file(name, text, settings=None):
        (path := tmp_path / name).parent.mkdir(exist_ok=True)
        path.write_text(text, "utf-8")
        if settings is not None:
            (path.parent / ".phonetic.toml").write_text(settings)
        assert app.editor.file.open(path)

    return open_file


def test_a_projects_language_and_words_hold_for_its_documents_and_are_not_stored(app, show):
    show("uk/a.txt", "The colour of a zorble is no color.", 'language = "en-GB"\nwords = ["zorble"]')
    assert app.underlined() == ["color"]
    assert app.window.workspace.language.code == "en-GB"
    assert (UserData().settings()["language"], UserData().personal_words("en")) == ("en", [])
    show("other/a.txt", "The colour of a zorble is no color.")
    assert app.underlined() == ["colour", "zorble"]


def test_changed_settings_are_followed_but_a_chosen_language_stands(app, show, tmp_path):
    workspace = app.window.workspace
    show("a.txt", "The colour of a zorble is no color.", 'language = "en-GB"')
    assert app.underlined() == ["zorble", "color"]
    workspace.set_language(workspace.available[0])
    (tmp_path / ".phonetic.toml").write_text('language = "en-GB"\nwords = ["zorble"]')
    workspace.catch_up()
    app.wait(lambda: app.underlined() == ["colour"])
    assert workspace.language.code == "en"


def test_an_excluded_document_is_checked_only_on_request(app, show):
    show("a.txt", "The wrold.", 'exclude = ["a.txt"]')
    notice = app.editor.project_notice
    app.wait(notice.isVisible)
    assert (len(app.text.marks), app.panel.guidance.text()) == (0, "This document is not checked.")
    app.click(notice.offer)
    assert app.underlined() == ["wrold"]
    assert not notice.isVisible()


def test_faulty_settings_are_reported_and_the_text_is_checked(app, show):
    show("a.txt", "The wrold.", "language = en")
    assert app.underlined() == ["wrold"]
    assert "is not valid TOML" in app.editor.project_notice.message.text()


def test_a_word_in_a_foreign_passage_is_corrected_and_stored_in_that_language(app, show):
    show("a.html", f'<p>{ENGLISH}</p>\n<p lang="es">Es nesesario que los niños vayan a la escuelaa.</p>')
    app.click_word("nesesario")
    app.pick("necesario")
    assert "Es necesario que" in app.text.text()
    app.click_word("escuelaa")
    app.pick("Add to dictionary")
    assert app.underlined() == []
    assert (UserData().personal_words("es"), UserData().personal_words("en")) == (["escuelaa"], [])


def test_a_documents_own_language_is_offered(app, show):
    show("a.html", '<html lang="es"><p>Buenos días, señora.</p>')
    offer = app.editor.language_offer
    app.wait(offer.isVisible)
    app.click(offer.offer)
    assert (app.underlined(), app.window.workspace.language.code) == ([], "es")


def test_a_language_that_we_lack_is_named(app, show):
    show("a.html", '<html lang="de"><p>Die Kinder gingen zu dem alten Haus am Fluss.</p>')
    app.wait(app.editor.language_offer.isVisible)
    assert "“de”" in app.editor.language_offer.message.text()
