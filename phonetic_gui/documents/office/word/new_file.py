"""A new Word file with a plain text in it, one paragraph for each line."""

import io
import zipfile
from xml.sax.saxutils import escape

from phonetic_gui.documents.office.obstacles import UNWRITABLE
from phonetic_gui.messages import PhoneticError

_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_NAMESPACE = f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main"'
_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_TEXT_START, _TEXT_END = '<w:t xml:space="preserve">', "</w:t>"
# Without it, Word opens the file in compatibility mode.
_CURRENT_MODE = (
    '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'
)
_DEFAULTS = '<w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial"/><w:sz w:val="22"/></w:rPr></w:rPrDefault>'


def _relationships(**targets: str) -> str:
    listed = "".join(
        f'<Relationship Id="{kind}" Type="{_SCHEMAS}/officeDocument/2006/relationships/{kind}" Target="{target}"/>'
        for kind, target in targets.items()
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'


_PARTS = {
    "[Content_Types].xml": (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
        f'<Override PartName="/word/document.xml" ContentType="{_TYPE}.document.main+xml"/>'
        f'<Override PartName="/word/styles.xml" ContentType="{_TYPE}.styles+xml"/>'
        f'<Override PartName="/word/settings.xml" ContentType="{_TYPE}.settings+xml"/></Types>'
    ),
    "_rels/.rels": _relationships(officeDocument="word/document.xml"),
    "word/_rels/document.xml.rels": _relationships(styles="styles.xml", settings="settings.xml"),
    "word/styles.xml": f"<w:styles {_NAMESPACE}><w:docDefaults>{_DEFAULTS}</w:docDefaults></w:styles>",
    "word/settings.xml": f"<w:settings {_NAMESPACE}><w:compat>{_CURRENT_MODE}</w:compat></w:settings>",
}


def _paragraph(line: str) -> str:
    run = "<w:tab/>".join(part and f"{_TEXT_START}{escape(part)}{_TEXT_END}" for part in line.split("\t"))
    return f"<w:p><w:r>{run}</w:r></w:p>" if line else "<w:p/>"


def new_word_file(text: str) -> bytes:
    if found := UNWRITABLE.search(text):
        raise PhoneticError(
            "A Word file cannot hold the control character on line {line}. Remove it, or save as plain text.",
            line=text.count("\n", 0, found.start()) + 1,
        )
    body = "".join(map(_paragraph, text.split("\n")))
    parts = _PARTS | {"word/document.xml": f"<w:document {_NAMESPACE}><w:body>{body}</w:body></w:document>"}
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, xml in parts.items():
            archive.writestr(name, (_DECLARATION + xml).encode(errors="replace"))
    return data.getvalue()
