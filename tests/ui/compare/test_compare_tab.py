import pytest
from PySide6.QtWidgets import QApplication


@pytest.fixture
def tab(app):
    app.open_tab("Compare")
    return app.window.compare.content()


def by_algorithm(app, tab, column):
    return dict(zip(app.column(tab.table, 0), app.column(tab.table, column), strict=True))


@pytest.mark.slow
def test_codes_steps_suggestions_and_likeness(app, tab):
    app.type("Whittle")
    app.wait(lambda: by_algorithm(app, tab, 1)["Caverphone 1"] == "WTL111")
    tab.table.selectRow(app.column(tab.table, 0).index("Caverphone 1"))
    assert app.column(tab.steps, 0)[:3] == ["whittle", "wh3ttl3", "wh3Tl3"]
    assert app.column(tab.steps, 1)[2] == "tt → T"

    app.wait(lambda: not any(text.endswith("…") for text in app.column(tab.table, 4)))
    suggestions = by_algorithm(app, tab, 4)
    assert suggestions["Beider-Morse"] == "Choose it above to index it."
    assert "–" not in suggestions.values()
    assert ("Wattle" in suggestions["Soundex"], "Wattle" in suggestions["Match Rating"]) == (True, False)

    tab.other.setText("Widdle")
    app.wait(tab.verdict.text)
    alike = by_algorithm(app, tab, 3)
    assert (alike["Soundex"], alike["Parmar-Kumbharana"], alike["Edit distance"]) == ("✓ Yes", "No", "distance 3")


def test_it_follows_the_language_and_shows_an_example(app, tab):
    app.choose(app.window.selectors.language, "Spanish")
    app.click(tab.example_button)
    app.wait(tab.verdict.text)
    assert by_algorithm(app, tab, 3)["Metaphone"] == "✓ Yes"
    assert tab.table.rowCount() == 6
    tab.table.setFocus()
    app.press("Ctrl+C")
    assert QApplication.clipboard().text().startswith("Meta-Soundex\t715\t715\t")


def test_selectors_put_hybrid_and_the_thesis_first_and_say_what_each_is_for(app):
    selectors = app.window.selectors
    names = [selectors.algorithm.itemText(place) for place in range(selectors.algorithm.count())]
    assert [place for place, name in enumerate(names) if not name] == [1, 8]
    app.choose(selectors.algorithm, "Cologne")
    assert "German" in selectors.summary.text()
