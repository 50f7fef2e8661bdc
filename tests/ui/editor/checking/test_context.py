from PySide6.QtGui import QColor

from phonetic_gui.files.user_data import UserData
from phonetic_gui.ui.widgets import theme


def suggested(app):
    pane = app.panel.pane
    app.wait(lambda: pane.suggestions.count())
    return [pane.suggestions.item(row).text() for row in range(pane.suggestions.count())]


def test_every_kind_is_corrected_by_keyboard(app):
    app.type("Nobody new that the the gover nment had a good anser. ")
    assert app.underlined() == ["new", "the the", "gover nment", "anser"]
    for keys in ("F7", *["Return"] * 4):
        app.press(keys)
    app.wait(lambda: app.text.text() == "Nobody knew that the government had a good answer. ")


def test_a_confusion_says_why_and_has_a_line_of_its_own(app):
    def rows_in(colour):
        image, wanted = app.text.viewport().grab().toImage(), QColor(colour).rgb()
        return [sum(image.pixel(x, y) == wanted for x in range(300)) for y in range(60)]

    app.type("Nobody new the answer. ")
    app.click_word("new")
    assert app.offered()[0] == "knew"
    assert "“knew” sounds alike and fits better here." in app.offered()
    assert "Add to dictionary" not in app.offered()
    upper, lower = (count for count in rows_in(theme.colours().doubtful) if count)
    assert upper == lower > 15
    assert not any(rows_in(theme.colours().wrong))


def test_the_end_of_an_unfinished_sentence_is_not_judged(app):
    app.type("Well, I love you to")
    assert app.underlined() == []
    app.type(".")
    app.press("Home")
    assert app.underlined() == ["to"]


def test_ignoring_a_confusion_holds_for_that_place_and_can_be_undone(app):
    app.type("Nobody new the answer. Nobody new the way. ")
    app.click_word("new")
    app.pick("Ignore once")
    app.press("Ctrl+Z")
    assert app.underlined() == ["new", "new"]
    app.click_word("new")
    app.pick("Ignore once")
    app.press("Ctrl+Home")
    app.type("It rained. ")
    assert app.underlined() == ["new"]
    assert app.text.marks[0].start == app.text.text().rindex("new")


def test_change_all_leaves_the_word_where_it_is_right(app):
    app.type("Nobody new the new rule. Nobody new why. ")
    app.press("F7")
    app.press("Ctrl+Return")
    app.wait(lambda: app.text.text() == "Nobody knew the new rule. Nobody knew why. ")


def test_reading_can_be_switched_off_for_good(launch):
    app = launch()
    app.type("Nobody new Szczepanek. ")
    app.click_word("new")
    app.pick("Stop checking in context")
    assert app.underlined() == ["Szczepanek"]
    again = launch()
    again.type("Nobody new Szczepanek. ")
    assert again.underlined() == ["Szczepanek"]
    again.menu("Check in Context")
    assert again.underlined() == ["new"]


def test_sure_fixes_are_made_shown_and_undone_together(app):
    app.type(typed := "😀 It is definately a bol.\nI beleive you. ")
    app.press("F8")
    assert app.text.text() == "😀 It is definitely a bol.\nI believe you. "
    assert app.editor.report.message.text() == "Sure fixes made: 2. definately → definitely, beleive → believe"
    app.click(app.editor.report.other_offer)
    changes = app.editor.sure_fixes.changes
    assert [app.column(changes.table, column) for column in (0, 2)] == [["1", "2"], ["definitely", "believe"]]
    changes.close()
    app.press("Ctrl+Z")
    assert app.text.text() == typed


def test_a_chosen_fix_comes_first_next_time_until_it_is_forgotten(launch, user):
    app = launch()
    app.type("Wach out. ")
    app.press("F7")
    app.type("Wacky\n")
    app.wait(lambda: app.text.text() == "Wacky out. ")
    again = launch()
    again.type("I lost my wach. ")
    again.press("F7")
    assert suggested(again)[:2] == ["wacky", "watch"]
    assert again.panel.pane.why.text() == "“wacky” is first because you chose it before."
    user.will_answer("Forget")
    again.menu("Words I Get Wrong…")
    again.click(again.editor.frequent_mistakes.forget_all_button)
    again.editor.frequent_mistakes.reject()
    assert (suggested(again)[0], UserData().chosen_fixes("en")) == ("watch", {})
