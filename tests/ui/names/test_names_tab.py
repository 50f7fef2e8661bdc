import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from phonetic_gui.files.user_data import UserData
from phonetic_gui.names.reading.lists import sample_lists


@pytest.fixture
def tab(app):
    app.press("Ctrl+2")
    return app.window.names.content()


def run_sample(app, tab):
    app.click(tab.sample_button)
    app.wait(lambda: tab.session.run)


def settled(app, tab):
    app.wait(lambda: not tab.session.settler.busy and not tab.session.worker.busy)
    return tab.session.run.outcome


def test_a_dropped_list_is_searched_by_typing_and_its_roles_corrected(app, tab, tmp_path):
    (tmp_path / "a.csv").write_text("ref,year\nQuorvex,1850\nQuorvecks,1850\nZabble,1900\n")
    app.drop(app.window, tmp_path / "a.csv")
    view = tab.lists[0]
    app.wait(lambda: view.people)
    assert "no column of names" in tab.notice.message.text()
    app.choose(view.role, "Surname")
    assert tab.notice.isHidden()
    app.type("quorvex")
    app.wait(lambda: app.column(view.table, 1) == ["Quorvex", "Quorvecks"])
    assert view.count.text() == "2 of 3"


def test_review_by_keyboard_is_saved_at_once_and_can_be_undone(app, tab, launch):
    run_sample(app, tab)
    app.click(tab.review_button)
    queue, before = tab.review.queue, len(tab.session.run.outcome.matches)
    first, count = queue.current, len(queue)
    app.type(" ")
    assert queue.current != first
    app.press("Backspace")
    assert queue.current == first
    app.type("sd")
    assert sorted(UserData().name_decisions().values()) == [False, True]
    assert (len(settled(app, tab).matches), len(queue)) == (before + 1, count - 2)
    app.press("Ctrl+Z")
    assert (list(UserData().name_decisions().values()), len(queue)) == ([True], count - 1)

    again = launch()
    again.open_tab("Names")
    run_sample(again, later := again.window.names.content())
    assert len(later.review.queue) == count - 1


def test_a_row_is_taken_out_and_the_export_follows(app, tab, user, tmp_path):
    run_sample(app, tab)
    table = tab.matches.table
    table.selectRow(app.column(table, 1).index("3"))
    comparison = tab.matches.comparison
    assert comparison.marked(1, 2)
    assert "Date of birth: the same" in comparison.in_favour.text()
    comparison.table.selectColumn(2)
    assert comparison.text_at(1, 2) == "Kathryn"
    app.click(tab.matches.take_out_button)
    user.will_answer(tmp_path / "out", tmp_path / "out.pdf")
    app.click(tab.export_button)
    settled(app, tab)
    groups = {row[1]: row[-1] for row in load_workbook(tmp_path / "out.xlsx").active.values}
    assert groups["Catherine"] == groups["Catharine"] != groups["Kathryn"]
    app.click(tab.summary_button)
    settled(app, tab)
    assert "Pairs that you decided: 2" in PdfReader(tmp_path / "out.pdf").pages[0].extract_text()
    table.setFocus()
    app.press("Ctrl+Z")
    settled(app, tab)
    assert "3" in app.column(table, 1)


def test_a_group_is_accepted_or_split_with_one_key(app, tab):
    run_sample(app, tab)
    count = len(tab.session.run.outcome.matches)
    app.type("s")
    assert len(settled(app, tab).matches) == count
    assert app.column(tab.matches.table, 0)[-1] == "✓"
    app.type("d")
    assert len(settled(app, tab).matches) == count - 1
    app.press("Backspace")
    assert len(settled(app, tab).matches) == count


def test_the_steps_lead_to_a_clean_list_with_the_chosen_values(app, tab, user, tmp_path):
    (path := tmp_path / "a.csv").write_text("Name,Born,Town,X\nAnn Lee,1/2/1950,York,a\nAnne Lee,1/2/1950,,b\n")
    assert not app.window.selectors.language.isVisible()
    tab.open_files([path])
    app.wait(lambda: tab.duplicates_button.property("primary"))
    app.click(tab.duplicates_button)
    app.wait(lambda: tab.merged_button.property("primary"))
    tab.views.setCurrentWidget(tab.merged)
    assert app.column(tab.merged.cells, 1) == ["Ann Lee", "1/2/1950", "York", "a"]
    tab.merged.cells.setCurrentIndex(tab.merged.cells.model().index(0, 3))
    app.click(tab.merged.value_button)
    app.click(tab.duplicates_button)
    settled(app, tab)
    user.will_answer(tmp_path / "clean.csv")
    app.click(tab.merged_button)
    settled(app, tab)
    assert (tmp_path / "clean.csv").read_text("utf-8-sig").splitlines()[1:] == [
        "Anne Lee,1/2/1950,York,a,Name: Ann Lee; X: b"
    ]


def test_corrections_are_remembered_for_their_file(app, tab, tmp_path, phonetic):
    (path := tmp_path / "a.csv").write_text("Ann,Lee\nMary,Smith\nJohn,Brown\n")
    tab.open_files([path])
    app.wait(lambda: (view := tab.lists[0]).people and not view.has_header.isChecked())
    tab.lists[0].has_header.click()
    app.wait(lambda: tab.lists[0].people.has_header)
    app.choose(tab.lists[0].role, "Ignore")
    assert "Ann=ignore, Lee=surname" in phonetic("names", "search", path, "Smith").err


def test_linking_asks_for_the_second_list_and_shows_the_passes(app, tab, user):
    members, census = sample_lists()
    user.will_answer(members.path, census.path)
    app.press("Ctrl+O")
    app.wait(lambda: tab.lists[0].people)
    app.click(tab.link_button)
    app.wait(lambda: tab.session.run)
    app.choose(tab.method, "Hood's passes")
    app.click(tab.link_button)
    settled(app, tab)
    assert "Phonetic surname: 4" in tab.matches.notes.text()
    assert tab.matches.comparison.text_at(0, 0) == "Name"


def test_codes_are_saved_beside_the_names(app, tab, user, tmp_path):
    (source := tmp_path / "a.csv").write_text("surname\nPeter\n")
    tab.open_files([source])
    app.wait(lambda: tab.lists[0].people)
    user.will_answer(tmp_path / "codes.csv")
    app.click(tab.codes_button)
    tab.codes_dialog.accept()
    app.wait(tab.notice.isVisible)
    assert (tmp_path / "codes.csv").read_text("utf-8-sig").split() == [
        "surname,surname_caverphone2",
        "Peter,PTA1111111",
    ]
