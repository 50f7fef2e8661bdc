import io

import pytest
from reportlab.pdfgen.canvas import Canvas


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
