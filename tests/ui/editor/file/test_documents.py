import hashlib
import re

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


def paste_a_control_character(app):
    QApplication.clipboard().setText("a\ab")
    app.text.paste()
    app.wait(app.editor.refusal.isVisible)


@pytest.mark.parametrize(
    "edit",
    [
        lambda app: (app.text.put_caret(18), app.press("Delete"), app.text.put_caret(9)),
        lambda app: (app.text.put_caret(19), app.type("x"), app.text.put_caret(9)),
        lambda app: (app.press("Ctrl+A"), app.type("x"), app.text.put_caret(9)),
        paste_a_control_character,
    ],
    ids=range(4),
)
def test_an_edit_that_cannot_be_written_back_is_explained_at_once(app, essay, edit):
    app.window.begin(essay)
    app.press("End")
    app.type("s")
    edit(app)
    assert (app.text.text(), app.editor.refusal.isVisible()) == (TEXT.replace("essay", "essays"), True)
    assert "To edit freely" in app.editor.refusal.message.text()
    app.type("!")
    app.press("Ctrl+Shift+Z")
    assert (app.text.text(), app.editor.refusal.isVisible()) == (TEXT.replace("essay", "essays!"), True)


CLAIMS = (
    "<w:p><w:r><w:t>Tar causes </w:t></w:r><w:r><w:rPr><w:b/></w:rPr><w:t>harm</w:t></w:r><w:r><w:t>.</w:t></w:r>"
    '<w:r><w:footnoteReference w:id="1"/></w:r><w:r><w:t> Walks help.</w:t></w:r>'
    '<w:r><w:footnoteReference w:id="2"/></w:r></w:p>'
)
NOTES = "".join(f'<w:footnote w:id="{n}">{paragraph(text)}</w:footnote>' for n, text in ((1, "Tar"), (2, "Walks")))


@pytest.fixture
def claims(app, tmp_path):
    (path := tmp_path / "claims.docx").write_bytes(word_file(CLAIMS, footnotes=NOTES))
    app.window.begin(path)
    return path


def written(path):
    """The body, with a star after each bold run and each note's text in brackets."""
    xml = parts_of(path.read_bytes())["word/document.xml"].decode()
    xml = re.sub(r"<w:b/></w:rPr><w:t[^>]*>([^<]*)", r"\1*", xml).replace("</w:p>", "¶")
    notes = dict(
        re.findall(r'w:id="(\d)">(.*?)</w:footnote>', parts_of(path.read_bytes())["word/footnotes.xml"].decode())
    )
    mark = re.compile(r'<w:footnoteReference w:id="(\d)"/>')
    assert mark.findall(xml) == list(notes) == sorted(notes), "LibreOffice pairs them by their order"
    return re.sub("<[^>]*>", "", mark.sub(lambda found: f"[{notes[found[1]]}]", xml))


def cut_the_first_claim(app):
    app.text.setTextCursor(app.text.selecting(0, len("Tar causes harm.¹ ")))
    app.press("Ctrl+X")


def test_a_moved_sentence_takes_its_note_and_its_bold_along(app, claims):
    cut_the_first_claim(app)
    assert "saving removes the note too" in app.editor.refusal.message.text()
    app.press("End")
    app.type("\n")
    app.press("Ctrl+V")
    app.type("So.")
    app.press("Ctrl+S")
    assert (written(claims), app.editor.refusal.isVisible()) == (
        "Walks help.[Walks]¶Tar causes harm*.[Tar] So.¶",
        False,
    )
    assert app.text.labels == {0: "Body", 3: "Footnotes"}
    app.text.viewport().grab()
    formats = app.text.document().findBlockByNumber(1).layout().formats()
    assert [(each.start, each.length, each.format.font().bold()) for each in formats] == [(11, 4, True)]
    while app.text.document().isUndoAvailable():
        app.press("Ctrl+Z")
    app.press("Ctrl+S")
    assert written(claims) == "Tar causes harm*.[Tar] Walks help.[Walks]¶"
    while app.text.document().isRedoAvailable():
        app.text.redo()
    app.press("Ctrl+S")
    assert written(claims) == "Walks help.[Walks]¶Tar causes harm*.[Tar] So.¶"


def test_a_dragged_sentence_takes_them_along_too(app, claims):
    text = app.text
    text.setTextCursor(text.selecting(0, len("Tar causes harm.¹ ")))
    data, cursor = text.createMimeDataFromSelection(), text.textCursor()
    # What Qt does with a drop from the same widget, which no synthetic event can be.
    cursor.beginEditBlock()
    cursor.removeSelectedText()
    text.put_caret(len("Walks help.²"))
    text.insertFromMimeData(data)
    cursor.endEditBlock()
    app.press("Ctrl+S")
    assert written(claims) == "Walks help.[Walks]Tar causes harm*.[Tar] ¶"


def test_typing_over_a_content_control_fills_it_again(app, tmp_path):
    control = "<w:sdt><w:sdtContent><w:r><w:t>old</w:t></w:r></w:sdtContent></w:sdt>"
    (path := tmp_path / "a.docx").write_bytes(word_file(f"<w:p><w:r><w:t>A </w:t></w:r>{control}</w:p>"))
    app.window.begin(path)
    app.text.setTextCursor(app.text.selecting(2, 5))
    app.press("Delete")
    app.type("new one")
    app.press("Ctrl+S")
    assert control.replace("old", "new one").encode() in parts_of(path.read_bytes())["word/document.xml"]


def test_the_last_line_of_a_cell_can_be_deleted_and_replace_all_passes_fields(app, tmp_path):
    field = '<w:p><w:fldSimple w:instr="REF a"><w:r><w:t>one</w:t></w:r></w:fldSimple></w:p>'
    (path := tmp_path / "a.docx").write_bytes(word_file(f"<w:tc>{paragraph('one')}{paragraph('two')}</w:tc>{field}"))
    app.window.begin(path)
    app.text.setTextCursor(app.text.selecting(4, 8))
    app.press("Delete")
    assert app.text.replace_all(lambda text: ((*each.span(), "1") for each in re.finditer("one", text))) == 1
    app.press("Ctrl+S")
    assert Document.open(path).text == "1\none"


def test_a_draft_keeps_what_was_moved_though_the_file_was_saved_since(app, claims):
    cut_the_first_claim(app)
    app.press("Ctrl+S")
    assert b"Tar" not in parts_of(claims.read_bytes())["word/footnotes.xml"]
    app.press("End")
    app.press("Ctrl+V")
    drafts.make_room()
    drafts.write_draft(Draft.of(app.text.text(), app.editor.file.document), file := drafts.new_file())
    document, text = drafts.read_draft(file).recovered()
    document.save(text, claims)
    assert written(claims) == "Walks help.[Walks]Tar causes harm*.[Tar] ¶"


def test_a_draft_of_format_1_gets_the_marks_of_its_notes(claims):
    digest = hashlib.sha256(claims.read_bytes()).hexdigest()
    document, text = Draft("Smoke causes harm. Long walks help.\n\nTar\nWalking", claims, digest).recovered()
    document.save(text, claims)
    assert (written(claims), text[-7:]) == ("Smoke causes harm*.[Tar] Long walks help.[Walking]¶", "Walking")


def test_a_longer_heading_gets_a_longer_underline(app, tmp_path):
    (path := tmp_path / "page.rst").write_text("😀\n\nA smal house\n============\n", "utf-8")
    app.window.begin(path)
    app.click_word("smal")
    app.pick("small")
    assert app.text.text() == "😀\n\nA small house\n=============\n"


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
