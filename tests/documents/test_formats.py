import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui import PhoneticError, check
from phonetic_gui.documents.content import Source
from phonetic_gui.documents.document import Document
from phonetic_gui.documents.registry import content_of
from tests.archives import STRICT, TRANSITIONAL, archive, paragraph, relations, word_file, workbook_file
from tests.reference import REFERENCE, needs_reference

NOTES_AND_HEADERS = ("header", "footer", "footnotes", "endnotes", "comments", "diagramData")


def prose(data, name):
    return content_of(Source(data, name))


@pytest.mark.parametrize(("dialect", "main"), [(TRANSITIONAL, "document.xml"), (STRICT, "document2.xml")])
def test_every_part_of_a_word_file_follows_the_body(dialect, main):
    data = word_file(
        paragraph("bo", "dy"), dialect, main, **{kind: paragraph(kind) + "<w:p/>" for kind in NOTES_AND_HEADERS[::-1]}
    )
    found = prose(data, "a.dotx")
    assert (found.text.split("\n"), found.warnings) == (["body", "", *NOTES_AND_HEADERS], ())
    assert [line for line, _ in found.structured.parts] == [0, 2, 3, 4, 5, 6, 7]
    assert prose(gzip.compress(data), "a.gz").text == found.text


def test_only_what_word_shows_is_read():
    box = f"<mc:Choice>{paragraph('box')}</mc:Choice><mc:Fallback>{paragraph('box')}</mc:Fallback>"
    body = (
        "<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>one</w:t><w:tab/><w:delText>gone</w:delText>"
        f"<w:instrText>PAGE</w:instrText>{box}<w:t>two</w:t></w:r><w:moveFrom><w:t>moved</w:t></w:moveFrom></w:p>"
    )
    assert prose(word_file(body), "a").text == "one\ttwo\nbox"


def test_an_embedded_file_is_owned_up_to(phonetic, tmp_path):
    (path := tmp_path / "a.docx").write_bytes(word_file(paragraph("Fine"), aFChunk=paragraph("wrold")))
    assert "embedded in it were not read: 1" in phonetic("check", path).err


@needs_reference
def test_real_documents():
    folder = REFERENCE / "cases" / "documents"
    assert len(check(Document.open(folder / "notes-and-headers.docx").text)) == 5
    assert Document.open(folder / "spanish.rtf").text == "La canción del niño está bien."
    texts = {path.stem: Document.open(path).text for path in (folder / "word").glob("*.docx")}
    assert all(text.strip() for text in texts.values())
    assert ("Fin." in texts["footnotes"], "Fin." in texts["comments"]) == (True, True)


@pytest.mark.parametrize(
    ("source", "text"),
    [
        (r"{\fonttbl{\f0 Arial;}}{\*\generator Qzx;}{\info{\title Qzx}}ni\'f1{\b o}\par dos", "niño\ndos"),
        (r"\uc1 a\u241?o \uc2\u8217\'92\'92s \uc0\u-10179\u-8704", "año ’s 😀"),
        (r"{\fonttbl{\f1\fcharset204 A;}{\f2\fcharset128 B;}}{\f1\'c6}{\f2\'93\'fa\'96\{}\'c6", "Ж日本Æ"),
        (r"\mac ni\'96o\~\{x\}\tab a\-b\emdash c", "niño\xa0{x}\tab—c"),
        (r"a {\field{\*\fldinst HYPERLINK qzx}{\fldrslt link}}{\deleted gone}{\pict\bin2 }}}!", "a link!"),
        (r"{\header head}a{\*\footnote foot}{\*\atnauthor Qzx}{\*\annotation note}b", "ab\n\nhead\nfoot\nnote"),
        (r"a{\shp{\*\shpinst{\sp{\sn x}{\sv 1}}{\shptxt box}}{\shprslt{\*\do{\dptxbxtext box}}}}", "a\n\nbox"),
        (r"{\upr{ansi}{\*\ud{unicode}}} one\cell two\cell", "unicode one\ntwo"),
    ],
)
def test_rtf(source, text):
    assert prose(rb"{\rtf1\ansi " + source.encode() + b"}", "a.doc").text == text


RTF_TOKENS = r"{ } \ \' \'f1 \u \u-1 \uc-1 \bin \bin3 \* \upr \header \ansicpg9 a"


@given(st.lists(st.sampled_from(RTF_TOKENS.split())))
def test_any_rtf_gives_text_or_a_clear_error(tokens):
    try:
        assert prose((r"{\rtf1 " + " ".join(tokens) + "}").encode(), "file").text.encode() is not None
    except PhoneticError as error:
        assert str(error).startswith("file ")


WHOLE = word_file(paragraph("Some words"))


@given(st.integers(0, len(WHOLE) - 1), st.integers(0, 255))
def test_a_word_file_with_a_changed_byte_gives_its_text_or_a_clear_error(place, byte):
    try:
        assert prose(WHOLE[:place] + bytes([byte]) + WHOLE[place + 1 :], "file").text == "Some words"
    except PhoneticError as error:
        assert str(error).startswith("file ")


def compound(stream):
    return b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + stream.encode("utf-16-le")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"%PDF-1.7\n", "is a damaged PDF file"),
        (b"\x89PNG\r\n", "is a picture"),
        (compound("WordDocument"), r"Word 97-2003 document \(.doc\), which cannot be read. Save it as .docx"),
        (compound("EncryptedPackage"), "protected by a password"),
        (archive({"mimetype": "application/vnd.oasis.opendocument.text"}), "its part content.xml is missing"),
        (archive({"mimetype": "application/epub+zip"}), "e-book"),
        (archive({"Index/Document.iwa": ""}), "Pages"),
        (archive({"a.txt": "text"}), "is an archive, which cannot be read. Unpack it"),
        (archive({"_rels/.rels": relations({"officeDocument": "ppt/presentation.xml"})}), "presentation"),
        (workbook_file(""), "is a workbook"),
        (WHOLE[:-40], "its end is missing"),
        (rb"{\rtf1 cut", "its end is missing"),
        (word_file("<w:p>"), "its part word/document.xml cannot be read"),
        (archive({"_rels/.rels": relations({"officeDocument": "word/a.xml"})}), "its part word/a.xml is missing"),
        (archive({"word/document.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "cannot be read"),
        (word_file("<w:p/>" * 3_000_001), "limit of 3,000,000 paragraphs"),
        (word_file(paragraph("a" * 1_000_001) * 10), "limit of 10,000,000 characters"),
    ],
    ids=range(17),
)
def test_a_refusal_names_the_format_or_the_fault(data, cause):
    with pytest.raises(PhoneticError, match=cause):
        prose(data, "file")
