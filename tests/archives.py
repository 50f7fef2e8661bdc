"""Small Office files, written part by part."""

import io
import zipfile

TRANSITIONAL = (
    "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
)
STRICT = ("http://purl.oclc.org/ooxml/wordprocessingml/main", "http://purl.oclc.org/ooxml/officeDocument/relationships")


def archive(parts):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as packed:
        for name, content in parts.items():
            packed.writestr(name, content)
    return stream.getvalue()


def relations(targets, namespace=TRANSITIONAL[1]):
    rows = (f'<Relationship Id="{kind}" Type="{namespace}/{kind}" Target="{to}"/>' for kind, to in targets.items())
    return f"<Relationships>{''.join(rows)}</Relationships>"


def paragraph(*runs):
    return "<w:p>" + "".join(f"<w:r><w:t>{run}</w:t></w:r>" for run in runs) + "</w:p>"


def word_file(body, dialect=TRANSITIONAL, main="document.xml", **others):
    def part(content):
        return f'<w:document xmlns:w="{dialect[0]}" xmlns:mc="mc">{content}</w:document>'

    return archive(
        {
            "_rels/.rels": relations({"officeDocument": f"/word/{main}"}, dialect[1]),
            f"word/{main}": part(body),
            f"word/_rels/{main}.rels": relations({kind: f"{kind}.xml" for kind in others}, dialect[1]),
            **{f"word/{kind}.xml": part(content) for kind, content in others.items()},
        }
    )


_OASIS = "urn:oasis:names:tc:opendocument:xmlns"


def open_document_file(body, page="", **others):
    spaces = " ".join(
        f'xmlns:{name}="{_OASIS}:{name}:1.0"' for name in ("office", "text", "table", "draw", "style", "dc")
    )
    return archive(
        {
            "mimetype": "application/vnd.oasis.opendocument.text",
            "content.xml": f"<office:document-content {spaces}>{body}</office:document-content>",
            "styles.xml": f"<office:document-styles {spaces}>{page}</office:document-styles>",
            **others,
        }
    )


def parts_of(data):
    with zipfile.ZipFile(io.BytesIO(data)) as packed:
        return {name: packed.read(name) for name in packed.namelist()}


def workbook_file(rows, strings=""):
    return archive(
        {
            "_rels/.rels": relations({"officeDocument": "xl/workbook.xml"}),
            "xl/workbook.xml": '<workbook xmlns:r="r"><sheet name="One" r:id="worksheet"/></workbook>',
            "xl/_rels/workbook.xml.rels": relations({"worksheet": "one.xml", "sharedStrings": "strings.xml"}),
            "xl/one.xml": f"<worksheet>{rows}</worksheet>",
            "xl/strings.xml": f"<sst>{strings}</sst>",
        }
    )
