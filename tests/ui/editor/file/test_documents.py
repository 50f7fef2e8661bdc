import pytest
from PySide6.QtWidgets import QApplication

from phonetic_gui.documents import drafts
from phonetic_gui.documents.document import Document
from phonetic_gui.documents.drafts import Draft
from tests.archives import paragraph, parts_of, word_file

BODY = paragraph("An ", "essay") + "<w:p/>" + f"<w:tbl>{paragraph('A wr', 'old')}</w:tbl>"
TEXT = "An essay\n\nA wrold\n\nIt is definately so."


@pytest.fixture
def essay(tmp_path):
    (path := tmp_path / "essay.docx").write_bytes(word_file(BODY, footnotes=paragraph("It is definately so.")))
    return path


def test_a_word_file_is_corrected_by_keyboard_and_saved(app, essay):
    before = parts_of(essay.read_bytes())
    app.window.begin(essay)
    assert app.text.labels == {0: "Body", 2: "Table", 4: "Footnotes"}
    app.type("Yes. ")
    app.press("F7")
    app.type("world\n\n")
    app.wait(lambda: "definitely" in app.text.text())
    app.press("Ctrl+S")
    assert Document.open(essay).text == "Yes. An essay\n\nA world\n\nIt is definitely so."
    assert parts_of(essay.read_bytes())["word/document.xml"].count(b"<") == before["word/document.xml"].count(b"<")
    while app.text.document().isUndoAvailable():
        app.text.undo()
    app.press("Ctrl+S")
    assert parts_of(essay.read_bytes()) == before


def paste_two_lines(app):
    QApplication.clipboard().setText("a\nb")
    app.text.paste()
    app.wait(app.editor.report.isVisible)


@pytest.mark.parametrize(
    "edit",
    [
        lambda app: app.press("Return"),
        lambda app: app.press("Tab"),
        lambda app: app.press("Delete"),
        lambda app: (app.press("Down"), app.type("x"), app.text.put_caret(9)),
        lambda app: (app.press("Ctrl+A"), app.type("x"), app.text.put_caret(9)),
        paste_two_lines,
    ],
    ids=range(6),
)
def test_an_edit_that_cannot_be_written_back_is_explained_at_once(app, essay, edit):
    app.window.begin(essay)
    app.press("End")
    app.type("s")
    edit(app)
    assert (app.text.text(), app.editor.report.isVisible()) == (TEXT.replace("essay", "essays"), True)
    assert "To edit freely" in app.editor.report.message.text()
    app.type("!")
    app.press("Ctrl+Shift+Z")
    assert app.text.text() == TEXT.replace("essay", "essays!")


def test_saved_as_text_it_can_be_edited_freely(app, user, essay):
    app.window.begin(essay)
    user.will_answer(essay.with_suffix(".txt"))
    app.menu("Save As…")
    app.type("\n")
    assert (app.text.text(), app.text.labels, essay.with_suffix(".txt").read_text()) == (f"\n{TEXT}", {}, TEXT)


@pytest.mark.parametrize("is_gone", [False, True])
def test_a_draft_goes_back_into_its_document(app, essay, is_gone):
    drafts.make_room()
    drafts.write_draft(Draft.of(text := TEXT.replace("wrold", "world"), Document.open(essay)), drafts.new_file())
    if is_gone:
        essay.unlink()
    app.window.begin()
    app.click(app.editor.draft_offer.offer)
    assert (app.text.text(), "only the text" in app.editor.notice.message.text()) == (text, is_gone)
    if not is_gone:
        app.press("Ctrl+S")
        assert Document.open(essay).structured.text == text


def test_markup_is_dimmed_and_kept_through_corrections(app, tmp_path):
    (path := tmp_path / "page.html").write_text("<p class='qzx'>😀 A <b>w</b>rold is definately h&eacute;re.", "utf-8")
    app.window.begin(path)
    assert app.underlined() == ["wrold", "definately", "hére"]
    assert app.text.markup.within(0, 25) == [(0, 15), (20, 23), (24, 25)]
    dimmed, app.text.markup = app.text.viewport().grab().toImage(), type(app.text.markup)()
    assert app.text.viewport().grab().toImage() != dimmed
    for word, fix in (("wrold", "world"), ("hére", "here")):
        app.click_word(word)
        app.pick(fix)
    app.menu("Apply Sure Fixes")
    assert app.text.text() == "<p class='qzx'>😀 A <b>w</b>orld is definitely here."
