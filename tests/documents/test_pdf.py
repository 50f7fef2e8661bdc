import io

import pytest
from pypdf import PdfWriter
from pypdf.generic import ArrayObject, BooleanObject, DictionaryObject, NameObject, NullObject, TextStringObject
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Paragraph, SimpleDocTemplate

from phonetic_gui.documents.content import Source
from phonetic_gui.documents.registry import content_of


def pdf_file(*pages, **options):
    canvas = Canvas(stream := io.BytesIO(), **options)
    for page in pages:
        canvas.rect(10, 10, 50, 50)
        for number, line in enumerate(page.splitlines()):
            canvas.drawString(70, 700 - 14 * number, line)
        canvas.showPage()
    canvas.save()
    return stream.getvalue()


def test_a_pdf_is_corrected_into_a_text_file_with_its_words_made_whole(phonetic, tmp_path):
    data = pdf_file("A beauti-\nful and well-\nknown wr-\nold of informa-\n1", "tion, here.", "")
    (path := tmp_path / "paper.pdf").write_bytes(data)
    status, out, err = phonetic("check", path)
    assert (status, out) == (1, f"{path}:3:1: wrold\n")
    assert "Pages with no text, as if scanned: 1, from page 3" in err
    phonetic("fix", "--replace", "wrold=world", "--output", text := tmp_path / "paper.txt", path)
    assert text.read_text().split() == "A beautiful and well-known world of information, 1 here.".split()
    for where in (["--in-place"], ["--output", tmp_path / "new.pdf"]):
        assert "ends in .txt" in phonetic("fix", "--sure", *where, path).err
    assert path.read_bytes() == data


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (pdf_file(""), "has no text. If it is scanned"),
        (pdf_file("Secret", encrypt="password"), "protected by a password"),
        (pdf_file("Cut short")[:400], "damaged PDF"),
        (pdf_file("x" * 6_000_000), "page larger than the limit"),
    ],
    ids=range(4),
)
def test_a_pdf_that_cannot_be_read_says_why(phonetic, data, cause):
    status, _, err = phonetic("check", "-", stdin=data)
    assert (status, cause in err, err.count("\n")) == (2, True, 1)


def text_of(data, name="a.pdf"):
    return content_of(Source(data, name)).text


def test_a_pdf_is_known_after_what_a_server_put_before_it():
    data = b"Content-Type: application/pdf\r\n\r\n" + pdf_file("Some words")
    assert [text_of(data, "download"), text_of(data + b"\r\n--end--", "download")] == ["Some words"] * 2
    for quoted in ("It opens with %PDF-1.7 and ends with %%EOF", "```\n%PDF-1.7\n%âãÏÓ\nendstream\n```"):
        assert text_of(quoted.encode(), "notes.md") == quoted


def test_the_answers_in_a_form_and_the_comments_follow_the_pages():
    canvas = Canvas(stream := io.BytesIO())
    canvas.drawString(70, 700, "Your an-")
    form = canvas.acroForm
    form.textfield(name="qzx1", tooltip="qzx", value="One\rniño", fieldFlags="multiline")
    form.textfield(name="qzx2", value="qzx", fieldFlags="password")
    form.textfield(name="qzx3", value="qzx", annotationFlags="hidden")
    form.checkbox(name="qzx4", checked=True)
    form.choice(name="qzx5", value="qzx", options=[("Label", "qzx"), ("Unchosen", "other")])
    canvas.textAnnotation("A comment")
    canvas.showPage()
    canvas.drawString(70, 700, "swer")
    canvas.save()
    assert text_of(stream.getvalue()).split() == "Your answer One niño Label A comment".split()


def test_a_field_that_is_shown_twice_is_read_once_and_a_scanned_form_is_owned_up_to():
    writer = PdfWriter()
    page = writer.add_blank_page(100, 100)
    field = DictionaryObject({NameObject("/FT"): NameObject("/Tx"), NameObject("/V"): TextStringObject("Жук")})
    field[NameObject("/Parent")] = parent = writer._add_object(field)
    widget = {NameObject("/Subtype"): NameObject("/Widget"), NameObject("/Parent"): parent}
    page[NameObject("/Annots")] = ArrayObject([DictionaryObject(widget), NullObject(), DictionaryObject(widget)])
    writer.root_object[NameObject("/NeedsRendering")] = BooleanObject(True)
    writer.write(stream := io.BytesIO())
    content = content_of(Source(stream.getvalue(), "a.pdf"))
    assert content.text == "Жук"
    assert ("as if scanned" in content.warnings[0], "XFA" in content.warnings[1]) == (True, True)


@pytest.mark.parametrize(
    ("drawn", "read"),
    [
        ("´El pidi´ o a˜nos de ping¨uinos", "Él pidió años de pingüinos"),
        ("tr`es fa¸cade hˆotel C ¸ a", "très façade hôtel Ça"),
        ("informa-\nci´on", "información"),
        ("It´s `a word' we don´t use at six o´clock, see a.org/˜ana or `echo`", None),
    ],
)
def test_accents_that_tex_draws_apart_join_their_letters(drawn, read):
    assert text_of(pdf_file(drawn)).strip() == (read or drawn)


def test_a_word_before_a_raised_citation_is_checked(phonetic):
    text = "A wrold<super size=7>12,13</super> of mp3 <font size=20>S</font><font size=7>o</font> here."
    SimpleDocTemplate(stream := io.BytesIO()).build([Paragraph(text)])
    assert text_of(stream.getvalue()) == "A wrold¹²,¹³ of mp3 So here."
    assert phonetic("check", "-", stdin=stream.getvalue()).out.endswith(":1:3: wrold\n")
