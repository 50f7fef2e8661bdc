import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui import PhoneticError
from phonetic_gui.documents.alignment import successors
from phonetic_gui.documents.content import Source
from phonetic_gui.documents.registry import content_of
from tests.archives import archive, open_document_file, paragraph, parts_of, word_file
from tests.reference import REFERENCE, needs_reference


def structured(data):
    return content_of(Source(data, "file")).structured


def rewritten(data, old, new):
    return parts_of(structured(data).file_with(structured(data).text.replace(old, new)))


def with_text(data, old, new):
    return {name: content.replace(old.encode(), new.encode()) for name, content in parts_of(data).items()}


def test_only_the_corrected_text_changes():
    data = word_file(paragraph("A wr", "old &amp; more") + paragraph("Fine"), footnotes=paragraph("Also fine"))
    after = rewritten(data, "wrold", "world")
    assert after == with_text(data, paragraph("A wr", "old &amp; more"), paragraph("A wo", "rld &amp; more"))
    assert list(after) == list(parts_of(data))


def test_a_space_at_the_end_of_a_run_is_preserved():
    after = rewritten(word_file(paragraph("a", "lot")), "alot", "a lot")
    assert b'<w:t xml:space="preserve">a </w:t>' in after["word/document.xml"]


def test_the_copy_of_a_text_box_is_corrected_too():
    box = f"<w:txbxContent>{paragraph('teh')}</w:txbxContent>"
    choice = f"<mc:AlternateContent><mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback></mc:AlternateContent>"
    data = word_file(f"<w:p>{choice}</w:p><w:tbl>{paragraph('cell')}</w:tbl>")
    assert (structured(data).text, structured(data).parts) == (
        "\nteh\ncell",
        [(0, "Body"), (1, "Text box"), (2, "Table")],
    )
    assert rewritten(data, "teh", "the") == with_text(data, "teh", "the")


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig", "iso-8859-1"])
def test_a_part_keeps_its_encoding(encoding):
    def xml(word):
        declaration = f'<?xml version="1.0" encoding="{encoding.removesuffix("-sig")}"?>'
        return f'{declaration}<w:d xmlns:w="w">{paragraph("é", word)}</w:d>'.encode(encoding, "xmlcharrefreplace")

    data = archive({"word/document.xml": xml("<![CDATA[ab]]>")})
    assert rewritten(data, "ab", "añЖb")["word/document.xml"] == xml("añЖb")


ODT = open_document_file(
    "<text:tracked-changes><text:p>gone</text:p></text:tracked-changes><text:h>Head</text:h>"
    "<text:p>\n  A wr<text:span>old</text:span><text:note text:note-class='endnote'>"
    "<text:note-citation>i</text:note-citation><text:note-body><text:p>end</text:p></text:note-body></text:note> on "
    "<text:date>qzx</text:date><text:tab/>x<text:s text:c='2'/>y<office:annotation><dc:creator>Qzx</dc:creator>"
    "<text:p>remark</text:p></office:annotation><draw:frame><text:p>box</text:p></draw:frame></text:p>"
    "<table:table><text:p>cell</text:p></table:table>",
    "<style:header><text:p>top</text:p></style:header><style:footer-left><text:p>foot</text:p></style:footer-left>",
)


def test_every_part_of_an_open_document_is_read_and_written():
    assert structured(ODT).text == "Head\nA wrold⁽¹⁾ on □\tx  y\nbox\ncell\n\ntop\nfoot\nend\nremark"
    labels = ["Body", "Text box", "Table", "Header", "Footer", "Endnotes", "Comments"]
    assert [label for _, label in structured(ODT).parts] == labels
    for word in ("Head", "box", "cell", "top", "foot", "end", "remark"):
        assert rewritten(ODT, word, "new") == with_text(ODT, f">{word}<", ">new<")


def test_an_encrypted_open_document_is_refused():
    with pytest.raises(PhoneticError, match="protected by a password"):
        structured(open_document_file("\1", **{"META-INF/manifest.xml": "<manifest:encryption-data/>"}))


@pytest.mark.parametrize(
    ("text", "cause"),
    [("one \ntwo", "A field, a formula"), ("one □two", "cannot be joined"), ("one\a □\ntwo", "control characters")],
)
def test_what_cannot_be_written_back_is_refused(text, cause):
    data = word_file(f"<w:p><w:r><w:t>one </w:t><w:sym/></w:r></w:p><w:tbl>{paragraph('two')}</w:tbl>")
    with pytest.raises(PhoneticError, match=cause):
        structured(data).file_with(text)


words = st.text("ab é<&😀", max_size=8)


@given(words.filter(bool), words)
def test_the_successors_make_up_the_new_text(old, new):
    assert (len(successors(old, new)), "".join(successors(old, new))) == (len(old), new)


@given(st.lists(words, min_size=1, max_size=4), words, st.booleans())
def test_any_text_reads_back_as_it_was_written(runs, new, is_word):
    runs = ["x", *(run.replace("&", "&amp;").replace("<", "&lt;") for run in runs)]
    spans = "".join(f"<text:span>{run}</text:span>".replace(" a", "<text:s/>a") for run in runs)
    data = word_file(paragraph(*runs)) if is_word else open_document_file(f"<text:p>{spans}</text:p>")
    assert structured(structured(data).file_with(new)).text == new


@needs_reference
def test_real_documents_keep_their_elements():
    def elements(data):
        return {name: re.findall(rb"</?[\w:]+", content) for name, content in parts_of(data).items()}

    for path in (REFERENCE / "cases" / "documents").rglob("*.docx"):
        before = structured(path.read_bytes())
        prose = before.prose_of(before.text)
        words = (prose.in_source(*word.span()) for word in re.finditer("[a-zA-Z]+", prose.text))
        after = before.file_with(text := before.changed([(a, b, f"{before.text[a:b][::-1]}ñ x") for a, b in words]))
        assert (structured(after).text, elements(after)) == (text, elements(path.read_bytes()))
