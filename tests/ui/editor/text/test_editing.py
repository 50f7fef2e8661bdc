import random

from PySide6.QtWidgets import QMenu


def test_find_and_replace(app):
    app.text.setPlainText("Cat 😀 cat concat")
    bar = app.editor.find_bar
    app.press("Ctrl+F")
    app.type("cat\n")
    assert app.text.textCursor().selectionStart() == 7
    app.menu("Replace…")
    bar.replacement.setText("dog \\1")
    app.click(bar.replace_button)
    assert app.text.text() == "Cat 😀 dog \\1 concat"
    bar.whole_words.setChecked(True)
    bar.replacement.setText("cat cat")
    app.click(bar.replace_all_button)
    assert (app.text.text(), bar.outcome.text()) == ("Cat cat 😀 dog \\1 concat", "Replaced: 1")
    app.text.show_selected(len(app.text.text()), len(app.text.text()))
    bar.find_next(backwards=True)
    assert app.text.textCursor().selectionStart() == 4
    app.press("Escape")
    assert (bar.isVisible(), app.text.hasFocus()) == (False, True)


def test_replace_all_keeps_the_caret_and_the_view_and_undoes_in_one_step(app):
    line = "😀 teh cat\xa0and teh dog " * 12
    before = "\n".join([line] * 3000)
    app.text.setPlainText(before)
    after_cat = app.text.document().findBlockByNumber(1500).position() + len("😀 teh cat") + 1
    app.text.show_selected(after_cat, after_cat)
    top = app.text.firstVisibleBlock().blockNumber()
    app.menu("Replace…")
    bar = app.editor.find_bar
    bar.wanted.setText("teh")
    bar.replacement.setText("a")
    app.click(bar.replace_all_button)
    assert (app.text.text(), bar.outcome.text()) == (before.replace("teh", "a"), "Replaced: 72,000")
    caret = app.text.textCursor()
    assert (caret.blockNumber(), caret.positionInBlock()) == (1500, len("😀 a cat") + 1)
    assert app.text.firstVisibleBlock().blockNumber() == top
    app.press("Escape")
    app.press("Ctrl+Z")
    assert app.text.text() == before


def test_replace_all_changes_just_what_find_finds(app):
    bar, chance = app.editor.find_bar, random.Random(1)
    for _ in range(300):
        app.text.setPlainText("".join(chance.choices("aaAñÑ1_  \xa0.😀\n", k=30)))
        bar.wanted.setText("".join(chance.choices("aañ .😀", k=chance.randint(1, 2))))
        bar.replacement.setText("#")
        bar.match_case.setChecked(chance.random() < 0.5)
        bar.whole_words.setChecked(chance.random() < 0.5)
        app.text.show_selected(0, 0)
        found = []
        while bar.find_next() or not bar.outcome.text():
            found.append((app.text.textCursor().selectionStart(), app.text.textCursor().selectionEnd(), "#"))
        app.text.replace(found)
        one_by_one = app.text.text()
        app.text.undo()
        bar.replace_all_button.click()
        assert app.text.text() == one_by_one


def test_word_count_and_the_offer_of_the_other_language(app):
    app.text.setPlainText("El perro de mi hermana es muy grande — y la casa de los abuelos no.")
    app.wait(app.editor.language_offer.isVisible)
    assert app.editor.status.count.text() == "Words: 15"
    app.click(app.editor.language_offer.offer)
    assert app.underlined() == []


def test_a_few_foreign_words_bring_no_offer(app):
    app.text.setPlainText("We went to the Casa de la Cultura in Los Angeles, and it was shut for the day.")
    app.wait(lambda: app.editor.status.count.text() == "Words: 18")
    assert not app.editor.language_offer.isVisible()


def test_drop_new_and_recent_files(app, tmp_path):
    (path := tmp_path / "R&D.txt").write_text("dropped")
    app.drop(app.text.viewport(), path)
    app.wait(lambda: app.text.text() == "dropped")
    app.press("Ctrl+N")
    assert app.text.text() == ""
    recent = next(menu for menu in app.window.findChildren(QMenu) if menu.title() == "Open &Recent").actions()[0]
    assert recent.text().startswith("R&&D.txt")
    recent.trigger()
    app.wait(lambda: app.text.text() == "dropped")


def test_window_language_algorithm_and_zoom_are_remembered(launch):
    app = launch()
    app.choose(app.window.selectors.language, "English (UK)")
    app.choose(app.window.selectors.algorithm, "NYSIIS")
    app.menu("Zoom In")
    app.window.resize(770, 610)
    app.window.close()
    again = launch()
    chosen = again.window.selectors
    assert (chosen.language.currentText(), chosen.algorithm.currentText()) == ("English (UK)", "NYSIIS")
    assert (again.text.font().pointSize(), again.window.size().toTuple()) == (14, (770, 610))
