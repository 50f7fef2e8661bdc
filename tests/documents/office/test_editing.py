"""Paragraphs split and joined and words moved, as a parser that is not ours then reads them."""

import io
import re
from xml.etree import ElementTree

import docx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from phonetic_gui import PhoneticError
from phonetic_gui.documents.content import Source
from phonetic_gui.documents.office.tracing import TracedText
from phonetic_gui.documents.registry import content_of
from tests.archives import open_document_file, paragraph, parts_of, word_file


class Editing:
    def __init__(self, data):
        self.structured = content_of(Source(data, "file")).structured
        self.text = self.structured.tracer.original

    def replace(self, start, end, new):
        self.text = self.structured.tracer.changed(self.text, [(start, end, new)])
        return self

    def copy(self, start, end):
        return TracedText(self.text[start:end], self.text.origins[start:end])

    def move(self, words, before):
        copy = self.copy(start := self.text.index(words), start + len(words))
        self.replace(start, start + len(words), "")
        return self.replace(at := self.text.index(before), at, copy)

    def type(self, typed, before):
        at = self.text.index(before)
        for offset, character in enumerate(typed, at):
            self.replace(offset, offset, character)
        return self

    def saved(self):
        return self.structured.file_with(self.text)

    def xml(self, part="word/document.xml"):
        xml = parts_of(self.saved())[part]
        ElementTree.fromstring(xml)
        return re.sub(r' xml:space="preserve"| xmlns:\w+="[^"]*"|</?(?:w:|office:)document[^>]*>', "", xml.decode())


def test_new_paragraphs_have_the_style_of_the_one_that_they_are_in():
    document = docx.Document()
    document.add_heading("Report")
    document.add_paragraph("one two", "List Bullet").add_run(" three").italic = True
    document.add_paragraph("Tail")
    document.save(stream := io.BytesIO())
    editing = Editing(stream.getvalue()).type("\nSecond", "\none").type("\n", "ree")
    editing.replace(at := editing.text.index("\nTail"), at + 1, "")
    assert [
        (each.style.name, [(run.text, run.italic) for run in each.runs])
        for each in docx.Document(io.BytesIO(editing.saved())).paragraphs
    ] == [
        ("Heading 1", [("Report", None)]),
        ("Heading 1", [("Second", None)]),
        ("List Bullet", [("one two", None), (" th", True)]),
        ("List Bullet", [("ree", True), ("Tail", None)]),
    ]


def test_what_may_occur_once_is_not_repeated_by_a_split():
    opening = '<w:p w:paraId="1A"><w:pPr><w:pageBreakBefore/><w:sectPr><w:type/></w:sectPr></w:pPr>'
    xml = Editing(word_file(f'{opening}<w:ins w:id="7"><w:r><w:t>ab</w:t></w:r></w:ins></w:p>')).type("\n", "b").xml()
    assert xml == (
        '<w:p><w:pPr><w:pageBreakBefore/></w:pPr><w:ins w:id="7"><w:r><w:t>a</w:t></w:r></w:ins></w:p>'
        '<w:p w:paraId="1A"><w:pPr><w:sectPr><w:type/></w:sectPr></w:pPr>'
        '<w:ins w:id="1000000000"><w:r><w:t>b</w:t></w:r></w:ins></w:p>'
    )


def test_a_comment_goes_with_its_words():
    start, end = '<w:commentRangeStart w:id="1"/>', '<w:commentRangeEnd w:id="1"/>'
    commented = f'{start}<w:r><w:t>this</w:t></w:r>{end}<w:r><w:commentReference w:id="1"/></w:r>'
    editing = Editing(word_file(f"<w:p>{commented}<w:r><w:t>a</w:t></w:r></w:p>{paragraph('b')}")).move("this", "b")
    assert editing.xml() == f"{paragraph('a')}<w:p>{commented}<w:r><w:t>b</w:t></w:r></w:p>"


NOTE = "<text:note><text:note-body><text:p>{}</text:p></text:note-body></text:note>"


def test_an_open_document_note_moves_with_its_own_corrections():
    body = f"<text:p><text:span>A</text:span>{NOTE.format('teh')} B{NOTE.format('b')} C</text:p>"
    editing = Editing(open_document_file(body)).move("A¹ ", "C")
    editing.replace(at := editing.text.index("teh"), at + 3, "the")
    assert editing.xml("content.xml") == (
        f"<text:p>B{NOTE.format('b')} <text:span>A</text:span>{NOTE.format('the')} C</text:p>"
    )


def test_an_open_document_list_gains_and_loses_items():
    def listing(*items):
        return "".join(f"<text:list-item><text:p>{each}</text:p></text:list-item>" for each in items)

    editing = Editing(open_document_file(f"<text:list>{listing('ab', 'c', 'd')}</text:list>")).type("\n", "b")
    assert editing.replace(5, 6, "").xml("content.xml") == f"<text:list>{listing('a', 'b', 'cd')}</text:list>"


FIELD = '<w:fldSimple w:instr="REF a"><w:r><w:t>result</w:t></w:r></w:fldSimple>'
CONTROL = "<w:sdt><w:sdtPr/><w:sdtContent><w:r><w:t>held</w:t></w:r></w:sdtContent></w:sdt>"
MIXED = word_file(
    f'<w:p><w:r><w:t>a</w:t><w:footnoteReference w:id="1"/></w:r>{FIELD}{CONTROL}</w:p>',
    footnotes=f'<w:footnote w:id="1">{paragraph("note")}</w:footnote>',
)


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda editing: editing.type("x", "sult"), "A field"),
        (lambda editing: editing.move("result", "a"), "A field"),
        (lambda editing: editing.type("\n", "ld"), "cannot be split"),
        (lambda editing: editing.move("¹", "te"), "only stand in the body"),
        (lambda editing: editing.replace(0, 0, editing.copy(1, 2)), "not changed or copied"),
    ],
    ids=range(5),
)
def test_an_edit_that_would_do_harm_is_refused(edit, cause):
    with pytest.raises(PhoneticError, match=cause):
        edit(Editing(MIXED)).saved()


def test_a_move_that_nobody_saw_is_found_by_comparing():
    editing = Editing(
        open_document_file(f"<text:p>One <text:span>is</text:span>.{NOTE.format('1')} Two go on.</text:p>")
    )
    editing.text = str(editing.text).replace("One is.¹ Two go on.", "Two go on. One is.¹")
    assert editing.xml("content.xml") == f"<text:p>Two go on. One <text:span>is</text:span>.{NOTE.format('1')}</text:p>"


# Capitals are bold and other letters are not, wherever they end up.
WORD = word_file(
    '<w:p><w:bookmarkStart w:id="1"/><w:r><w:t>ab </w:t><w:tab/></w:r><w:bookmarkEnd w:id="1"/>'
    '<w:hyperlink><w:r><w:rPr><w:b/></w:rPr><w:t>CD</w:t></w:r></w:hyperlink><w:r><w:footnoteReference w:id="1"/></w:r>'
    f"</w:p><w:p/>{paragraph('e', ' f')}<w:p><w:r><w:rPr><w:b/></w:rPr><w:t>G</w:t><w:br/><w:t>H</w:t></w:r></w:p>"
)
OPEN = open_document_file(
    '<text:h><text:bookmark-start text:name="a"/>ab <text:tab/><text:bookmark-end text:name="a"/><text:a><text:span>CD'
    f"</text:span></text:a>{NOTE.format('')}</text:h><text:p/><text:p>e<text:s text:c='2'/>f</text:p>"
    "<text:p><text:span>G<text:line-break/>H</text:span></text:p>"
)
places = st.integers(0, 18)


@pytest.mark.parametrize("data", [WORD, OPEN], ids=["Word", "OpenDocument"])
@given(st.lists(st.tuples(st.sampled_from(["move", "", "\n", "\t", " ", "7"]), places, places, places), max_size=5))
def test_any_edits_keep_each_letter_its_look(data, edits):
    editing = Editing(data)
    for action, *offsets in edits:
        start, end, target = (min(offset, len(editing.text)) for offset in offsets)
        copy, before = editing.copy(start, end := max(start, end)), editing.text
        editing.replace(start, end, action.replace("move", ""))
        if action == "move":
            editing.replace(target := min(target, len(editing.text)), target, copy)
        editing.text = before if editing.structured.obstacle(editing.text) else editing.text
    xml = editing.xml("content.xml" if data is OPEN else "word/document.xml")
    bold = "".join(each[0] for each in re.finditer("<w:b/>.*?</w:r>|<text:span>.*?</text:span>", xml))
    letters = [re.sub("<[^>]*>|[^a-zA-Z]", "", each) for each in (xml, bold)]
    assert letters == [re.sub(others, "", editing.text) for others in ("[^a-zA-Z]", "[^A-Z]")]
    assert re.findall("bookmark-?([Ss]tart|[Ee]nd)", xml) in (["Start", "End"], ["start", "end"])
