import re

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt

pytestmark = pytest.mark.slow


@pytest.fixture
def tab(app):
    app.open_tab("Evaluation")
    return app.window.evaluation.content()


def tick_only(tab, *titles):
    for place in range(tab.controls.algorithms.count()):
        item = tab.controls.algorithms.item(place)
        item.setCheckState(Qt.CheckState.Checked if item.text() in titles else Qt.CheckState.Unchecked)


def test_one_click_gives_a_sortable_table_charts_misses_and_a_report(app, tab, user, tmp_path):
    app.click(tab.sample_button)
    app.wait(lambda: tab.results)
    table = tab.scores.table
    assert table.rowCount() == 7
    table.sortByColumn(1, Qt.SortOrder.AscendingOrder)
    assert table.item(6, 0).text() == "Hybrid"
    picture = tab.scores.charts[0].grab().toImage()
    column = [picture.pixelColor(picture.width() // 2, y) for y in range(picture.height())]
    assert sum(pixel.saturation() > 100 for pixel in column) > 7 * 8

    app.choose(tab.words.algorithm, "Soundex")
    app.choose(tab.words.filter, "Misses")
    assert app.column(tab.words.table, 0)[0] == "nolij"
    assert set(app.column(tab.words.table, 2)) == {"–"}

    (tmp_path / "phonetic-report").mkdir()
    user.will_answer(tmp_path)
    app.click(tab.export_button)
    app.wait(tab.notice.isVisible)
    assert tab.notice.offer.text() == "Open the folder"
    assert "language model" in PdfReader(tmp_path / "phonetic-report (2)" / "report.pdf").pages[0].extract_text()


def test_dropped_files_are_previewed_swapped_and_recognised_as_spanish(app, tab, tmp_path):
    (wrong := tmp_path / "R&D.txt").write_text("caveza\nbentana\normiga\n")
    (right := tmp_path / "b.txt").write_text("cabeza\nventana\nzzz\nhormiga\n")
    app.drop(app.window, wrong, right)
    app.wait(lambda: tab.data)
    assert app.column(tab.preview.pairs, 0) == ["caveza", "bentana", "ormiga"]
    assert app.column(tab.preview.unpaired, 0) == ["zzz"]
    assert "Misspellings: R&D.txt" in tab.preview.remarks.text()
    assert tab.preview.remarks.textFormat() == Qt.TextFormat.PlainText
    app.click(tab.notice.offer)
    assert app.window.selectors.language.currentText() == "Spanish"
    app.click(tab.preview.swap_button)
    app.wait(lambda: app.column(tab.preview.pairs, 0)[0] == "cabeza")


def test_generated_errors_with_an_own_dictionary_and_one_limit(app, tab, user, tmp_path):
    (words := tmp_path / "names.txt").write_text("Ashcraft\nTymczak\nPfister\n")
    user.will_answer(words)
    app.choose(tab.controls.dictionary, "Other word list…")
    app.choose(tab.controls.limit, "2 for all")
    tick_only(tab, "Soundex")
    app.click(tab.generate_button)
    tab.generate_dialog.count.setValue(20)
    tab.generate_dialog.accept()
    app.wait(lambda: tab.data)
    app.click(tab.run_button)
    app.wait(lambda: tab.results)
    assert (len(tab.data.pairs), tab.results.settings[1:]) == (20, ("names.txt", 3, 2))


def test_the_study_shows_progress_can_be_cancelled_and_can_finish(app, tab):
    app.click(tab.study_button)
    app.wait(tab.activity.isVisible)
    app.click(tab.activity.cancel_button)
    assert (tab.worker.busy, tab.study) == (False, None)
    tick_only(tab, "Metaphone")
    app.click(tab.study_button)
    app.wait(lambda: tab.study)
    assert app.column(tab.study_view.table, 1) == ["200", "500", "800"] * 3


def test_a_bad_file_gets_a_dialog(app, tab, user, tmp_path):
    user.will_answer("OK")
    tab.open_files([tmp_path / "missing.csv"])
    app.wait(lambda: user.read)
    assert "does not exist" in user.read[0]


def test_spanish_has_a_comma_for_decimals_and_a_stop_for_thousands(launch, user, tmp_path):
    app = launch(interface="es")
    app.open_tab("Evaluación")
    tab = app.window.evaluation.content()
    tick_only(tab, "Soundex", "Metaphone")
    app.click(tab.sample_button)
    app.wait(lambda: tab.results)
    tab.scores.table.sortByColumn(1, Qt.SortOrder.AscendingOrder)
    recalls = app.column(tab.scores.table, 1)
    assert recalls == sorted(recalls)
    assert re.fullmatch(r"0,\d{4}\n0,\d{3}–0,\d{3}", recalls[0])
    user.will_answer(tmp_path)
    app.click(tab.export_button)
    app.wait(tab.notice.isVisible)
    report = " ".join(page.extract_text() for page in PdfReader(tmp_path / "phonetic-report" / "report.pdf").pages)
    assert re.search(r"\d{3}\.\d{3} palabras", report)
    assert re.findall(r"(?<![\d.])0\.\d", report) == []


def test_a_weak_guess_asks_and_the_columns_chosen_give_leads_groups_and_words(app, tab, tmp_path):
    (path := tmp_path / "a.csv").write_text("1,pet,dog,kat\n2,farm,mule,hors\n3,sea,eel,fysh\n")
    app.drop(app.window, path)
    app.wait(lambda: tab.data)
    assert ("Which columns" in tab.notice.message.text(), tab.run_button.isEnabled()) == (True, False)
    path.write_text("1,pet,cat,kat\n2,farm,horse,hors\n3,pet,giraffe,jiraffe\n")
    for box, column in ((tab.preview.pickers.wrong, "4"), (tab.preview.pickers.right, "3")):
        app.choose(box, column)
        app.wait(lambda: not tab.worker.busy)
    assert (app.column(tab.preview.pairs, 0), tab.notice.isHidden()) == (["kat", "hors", "jiraffe"], True)
    tick_only(tab, "Hybrid", "Soundex")
    app.click(tab.run_button)
    app.wait(lambda: tab.results)
    assert "could be chance" in tab.scores.verdicts.text()
    assert app.column(tab.leads.table, 5) == ["No", "No"]
    app.choose(tab.breakdown.grouping, "2")
    app.wait(lambda: app.column(tab.breakdown.table, 0) == ["farm", "pet"])
    assert "2" in tab.results.groupings
    assert app.column(tab.breakdown.table, 2)[0] == "1.000 (0.207–1.000)"
    assert len(tab.scores.verdicts.text().splitlines()) == 3
    app.choose(tab.words.filter, "First, but not by…")
    assert "jiraffe" in app.column(tab.words.table, 0)


def test_a_file_of_sentences_is_scored_at_once(app, tab, tmp_path):
    error = '{"start": 4, "wrong": "wrold", "right": "world", "kind": "non-word"}'
    (path := tmp_path / "a.jsonl").write_text(f'{{"text": "The wrold is rownd.", "errors": [{error}]}}')
    app.drop(app.window, path)
    app.wait(lambda: tab.in_context)
    assert (app.column(tab.sentences.rates, 0), app.column(tab.sentences.cases, 2)) == (["All", "non-word"], ["rownd"])
    app.choose(tab.sentences.outcome, "Right fix first")
    app.choose(tab.sentences.kind, "non-word")
    assert app.column(tab.sentences.cases, 2) == ["wrold"]
    app.choose(tab.sentences.outcome, "False alarm")
    assert app.column(tab.sentences.cases, 2) == []
