"""What is prose in a Word or OpenDocument file, as its own program would say."""

import io
import json

import docx
import pytest

from tests.archives import TRANSITIONAL, archive, open_document_file, paragraph, parts_of, relations, word_file
from tests.reference import REFERENCE, needs_reference


@pytest.fixture
def marked(phonetic, tmp_path):
    def check(data):
        (path := tmp_path / "file").write_bytes(data)
        return [json.loads(line)["word"] for line in phonetic("check", "--json", path).out.splitlines()]

    return check


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def field(instruction, result):
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{each}"/></w:r>' for each in ("begin", "separate", "end"))
    return f"{begin}<w:r><w:instrText>{instruction}</w:instrText></w:r>{separate}{result}{end}"


STYLES = "".join(
    f'<w:style w:styleId="{name}"><w:name w:val="{name}"/><w:basedOn w:val="{base}"/><w:rPr>{own}</w:rPr></w:style>'
    for name, base, own in [
        ("Raised", "", '<w:vertAlign w:val="superscript"/>'),
        ("Citation", "Raised", ""),
        ("Quoted", "Quoted", "<w:noProof/>"),
        ("French", "", '<w:lang w:val="fr-FR"/>'),
        ("Source Code", "", ""),
    ]
)


@pytest.mark.parametrize(
    "content",
    [
        run("A wrold") + run("12", '<w:rStyle w:val="Citation"/>') + run("and"),
        run("house") + '<w:r><w:footnoteReference w:id="1"/></w:r>' + run("wrold"),
        run("A wr") + run("qzx", "<w:vanish/>") + run("old", '<w:vanish w:val="0"/>'),
        '<w:pPr><w:pStyle w:val="Quoted"/></w:pPr>' + run("qzx ") + run("wrold", '<w:noProof w:val="false"/>'),
        run("A wrold ") + run("le gouvernement", '<w:rStyle w:val="French"/>'),
        run("qzx", '<w:rStyle w:val="Source Code"/>') + run(" wrold") + run("a", '<w:rFonts w:ascii="Symbol"/>'),
        run("london ", "<w:caps/>") + run("wrold", "<w:caps/><w:rPrChange><w:rPr><w:vanish/></w:rPr></w:rPrChange>"),
        field("TOC", field("HYPERLINK a", run("qzx"))) + field("HYPERLINK b", run(" wrold")),
        f"<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent>{run('qzx')}</w:sdtContent></w:sdt>{run(' wrold')}",
        f"<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>{run('wrold beauti')}</w:p><w:p>{run('ful')}",
    ],
    ids=range(10),
)
def test_word(marked, content):
    assert marked(word_file(f"<w:p>{content}</w:p>", styles=STYLES)) == ["wrold"]


def test_a_pasted_program_is_not_prose(marked):
    lines = "A wrold.", "int qzx(a) {", "// qzx", "qzx = b;", "}", "(a) the wrold;", "(b) its map(s);", "(c) a wrold;"
    assert marked(word_file("".join(map(paragraph, lines)))) == ["wrold"] * 3


def test_a_repeat_across_two_paragraphs_is_none(phonetic, tmp_path):
    (path := tmp_path / "a.docx").write_bytes(word_file(paragraph("Things to bring") + paragraph("bring a coat")))
    assert phonetic("check", "--context", path).out == ""


def test_open_document(marked):
    styles = "".join(
        f'<style:style style:family="text" style:name="{name}" style:parent-style-name="{parent}">'
        f"<style:text-properties {own}/></style:style>"
        for name, parent, own in [
            ("Raised", "", 'style:text-position="super 58%"'),
            ("T1", "Raised", ""),
            ("T2", "", 'style:language="zxx"'),
            ("T3", "", 'style:language="fr" style:country="FR"'),
            ("T4", "", 'text:display="none"'),
        ]
    )
    spans = (
        f'<text:span text:style-name="T{n}">{text}</text:span> '
        for n, text in enumerate(["1", "qzx", "avec", "qzx"], 1)
    )
    body = (
        f"<text:p>A wrold{''.join(spans)}<l:content-control xmlns:l='l'>wrold</l:content-control></text:p>"
        "<text:p><text:text-input>wrold</text:text-input></text:p>"
        "<text:index-body><text:p>qzx</text:p></text:index-body>"
    )
    assert marked(open_document_file(body, styles)) == ["wrold"] * 3


@needs_reference
@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("superscript.docx", ["treatmant", "disese"]),
        ("note-between.docx", ["recieved"]),
        ("content-control.odt", ["recieve", "teh"]),
        *((f"{name}.docx", []) for name in "caps emoji field hidden merged-paragraph noproof-lang".split()),
    ],
)
def test_the_reported_files(marked, name, words):
    assert marked((REFERENCE / "cases" / "formats" / name).read_bytes()) == words


def bound(xpath, store, text):
    binding = f"""<w:dataBinding w:prefixMappings="xmlns:n='{DUBLIN_CORE}' xmlns:c='{CORE}'" w:xpath="{xpath}" """
    properties = f'<w:sdtPr>{binding}w:storeItemID="{store}"/><w:text/></w:sdtPr>'
    return f"<w:sdt>{properties}<w:sdtContent>{text}</w:sdtContent></w:sdt>"


DUBLIN_CORE = "http://purl.org/dc/elements/1.1/"
CORE = "http://schemas.openxmlformats.org/package/2006/metadata/core-properties"


def test_a_bound_title_is_corrected_in_the_document_properties(phonetic, tmp_path):
    document = docx.Document()
    document.core_properties.title = "A wrold"
    control = bound("/c:coreProperties[1]/n:title[1]", "{6C3C8BC8-F283-45AE-878A-BAB7291924A1}", paragraph("A wrold"))
    document.element.body.insert(0, docx.oxml.parse_xml(control.replace(">", f' xmlns:w="{TRANSITIONAL[0]}">', 1)))
    document.save(path := tmp_path / "a.docx")
    phonetic("fix", "--replace", "wrold=R&D", "--in-place", path)
    assert docx.Document(io.BytesIO(path.read_bytes())).core_properties.title == "A R&D"


def test_a_control_bound_to_custom_xml_is_corrected_in_its_own_store(phonetic, tmp_path):
    store = f'<a xmlns="{DUBLIN_CORE}"><b>wrold</b><b c="wrold">wrold</b></a>'
    controls = (bound(path, "{ab}", run("wrold")) for path in ("/n:a[1]/n:b[2]", "/n:a/n:b[2]/@c"))
    parts = parts_of(word_file("".join(f"<w:p>{each}</w:p>" for each in controls)))
    listed = "".join(relations({"customXml": f"../customXml/item{n}.xml"})[15:-16] for n in (1, 2))
    parts["word/_rels/document.xml.rels"] = f"<Relationships>{listed}</Relationships>"
    for number, identifier in ((1, "{CD}"), (2, "{AB}")):
        parts[f"customXml/item{number}.xml"] = store
        parts[f"customXml/_rels/item{number}.xml.rels"] = relations({"customXmlProps": f"itemProps{number}.xml"})
        parts[f"customXml/itemProps{number}.xml"] = f'<datastoreItem itemID="{identifier}"/>'
    (path := tmp_path / "a.docx").write_bytes(archive(parts))
    phonetic("fix", "--replace", "wrold=world", "--in-place", path)
    assert [parts_of(path.read_bytes())[f"customXml/item{n}.xml"].decode() for n in (1, 2)] == [
        store,
        store.replace('"wrold">wrold', '"world">world'),
    ]
