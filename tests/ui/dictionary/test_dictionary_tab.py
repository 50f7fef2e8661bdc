import pytest
from PySide6.QtCore import Qt

import phonetic_gui


@pytest.fixture
def tab(app):
    app.open_tab("Dictionary")
    return app.window.dictionary.content()


def first_rows(table, count):
    return [table.model().index(row, 0).data() for row in range(min(count, table.model().rowCount()))]


def test_browse_and_search_by_spelling_and_by_code(app, tab):
    browser, model = tab.browser, tab.browser.table.model()
    app.wait(lambda: model.rowCount() > 150_000)
    assert model.index(model.rowCount() - 1, 0).data().lower().startswith("z")
    app.type("eclai")
    app.wait(lambda: model.rowCount() < 100)
    assert first_rows(browser.table, 2) == ["eclair", "éclair"]
    assert "declaim" in app.column(browser.table, 0)
    app.choose(browser.method, "By Soundex code")
    browser.search.setText("a261")
    app.wait(lambda: "Ashcroft" in app.column(browser.table, 0))
    assert set(app.column(browser.table, 1)) == {"A261"}
    browser.search.setText("%")
    app.wait(lambda: "Nothing matches" in browser.count.text())


def add(app, tab, word):
    tab.personal.entry.setFocus()
    app.type(word + "\n")


def test_add_remove_and_undo(app, tab):
    add(app, tab, "Zorvik")
    add(app, tab, "two words")
    assert (tab.personal.list.model().stringList(), phonetic_gui.check("Zorvik")) == (["Zorvik"], [])
    tab.personal.list.selectAll()
    app.click(tab.personal.remove_button)
    assert len(phonetic_gui.check("Zorvik")) == 1
    app.click(tab.notice.offer)
    assert phonetic_gui.check("Zorvik") == []


@pytest.mark.parametrize(
    ("form", "start"),
    [
        ("Plain list…", b"Mu"),
        ("Microsoft Word…", b"\xff\xfeM\0"),
        ("Hunspell…", b"Mu"),
        ("Aspell…", b"personal_ws-1.1 en 2"),
    ],
)
def test_exported_words_can_be_imported(app, tab, user, tmp_path, form, start):
    app.window.workspace.add_words(["Muñoz", "O’Zorvik"], app.window.workspace.language)
    user.will_answer(path := tmp_path / "words.dic")
    app.menu(form)
    assert path.read_bytes().startswith(start)
    tab.personal.list.selectAll()
    app.click(tab.personal.remove_button)
    user.will_answer(path)
    app.click(tab.personal.import_button)
    assert tab.personal.list.model().stringList() == ["Muñoz", "O'Zorvik"]


def test_an_imported_list_is_checked_suggested_evaluated_switched_off_and_removed(app, tab, user, tmp_path):
    (path := tmp_path / "drugs.txt").write_text("esomeprazole\nrosuvastatin\nBaden-Zorvik\n")
    app.text.setPlainText("esomeprazole rosuvastatine Baden-Zorvik")
    user.will_answer(path)
    app.click(tab.lists.import_button)
    path.unlink()
    assert app.underlined() == ["rosuvastatine"]
    assert phonetic_gui.suggest("rosuvastatine")[0] == "rosuvastatin"
    assert app.window.evaluation.content().controls.dictionary.itemText(1) == "drugs.txt"
    app.choose(tab.browser.source, "drugs.txt")
    app.wait(lambda: tab.browser.table.model().rowCount() == 3)

    tab.lists.list.item(0).setCheckState(Qt.CheckState.Unchecked)
    app.wait(lambda: "esomeprazole" in app.underlined())
    tab.lists.list.setCurrentRow(0)
    user.will_answer("Remove")
    app.click(tab.lists.remove_button)
    assert (tab.lists.list.count(), tab.browser.source.count()) == (0, 1)


LETTER = "Dear Sam,\n\nI recieve your letter today.\n\nYours,\nAlex\n"


def test_a_dropped_letter_opens_in_the_editor(app, tab, tmp_path):
    (path := tmp_path / "letter.txt").write_text(LETTER)
    app.drop(app.window, path)
    app.wait(lambda: app.text.text() == LETTER)
    assert (app.underlined(), app.editor.isVisible(), tab.lists.list.count()) == (["recieve"], True, 0)


def test_a_letter_chosen_for_import_is_questioned(app, tab, user, tmp_path):
    (path := tmp_path / "letter.txt").write_text(LETTER)
    for importer in (tab.lists, tab.personal):
        user.will_answer(path, "Cancel")
        app.click(importer.import_button)
        assert "running text" in user.read.pop()
    assert len(phonetic_gui.check("recieve")) == 1


def test_a_dropped_list_is_imported_after_a_question_and_can_be_undone(app, tab, user, tmp_path):
    (path := tmp_path / "names.txt").write_text("Zorvik\nBlorf\n")
    user.will_answer("Import")
    app.drop(app.window, path)
    app.wait(tab.notice.isVisible)
    assert ("Zorvik, Blorf" in user.read[0], phonetic_gui.check("Zorvik")) == (True, [])
    app.click(tab.notice.offer)
    assert len(phonetic_gui.check("Zorvik")) == 1
    app.click(tab.notice.offer)
    assert phonetic_gui.check("Zorvik") == []


def test_undoing_an_import_keeps_the_words_that_were_there_before(app, tab, user, tmp_path):
    add(app, tab, "Zorvik")
    (path := tmp_path / "names.txt").write_text("Zorvik\nBlorf\n")
    user.will_answer(path)
    app.click(tab.personal.import_button)
    app.click(tab.notice.offer)
    assert tab.personal.list.model().stringList() == ["Zorvik"]
