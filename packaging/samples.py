"""A small document in each format, for the smoke test. Each has one `wrold` in its prose, and `qzx` in its markup."""

import io
import zipfile


def _archive(parts: dict[str, str]) -> bytes:
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return stream.getvalue()


_WORD = """\
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body>
<w:p><w:r><w:instrText>qzx</w:instrText><w:t>A big wrold.</w:t></w:r></w:p></w:body></w:document>"""
_OPEN_DOCUMENT = """\
<office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><office:body><office:text>
<text:p text:style-name="qzx">A big wrold.</text:p></office:text></office:body></office:document-content>"""
# It has no table of its objects, which a PDF reader then makes for itself.
_PDF = b"""\
%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 200 200]/Contents 4 0 R
/Resources<</Font<</qzx<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj
4 0 obj <</Length 43>> stream
BT /qzx 12 Tf 20 99 Td (A big wrold.) Tj ET
endstream endobj
trailer <</Root 1 0 R/Size 5>>
startxref
0
%%EOF
"""

SAMPLES = {
    "text": b"A big wrold.\n",
    "markdown": b"---\nlayout: qzx\ntitle: 'A big wrold'\n---\n\nRun `qzx` at <b class=qzx>once</b>.\n",
    "mdx": b"import Qzx from './qzx'\n\n<Qzx kind='qzx'>\n\nA big wrold.\n\n</Qzx>\n",
    "rst": b".. _qzx:\n\nA big wrold, with ``qzx``.\n",
    "asciidoc": b"[[qzx]]\nA big wrold.\n\n----\nqzx\n----\n",
    "po": b'msgid "qzx"\nmsgstr "A big wrold."\n',
    "html": b"<p class='qzx'>A big wrold.</p><script>qzx()</script>\n",
    "latex": b"\\label{qzx} A big wrold, with $qzx$.\n",
    "subtitles": b"1\n00:00:01,000 --> 00:00:03,000\n<font color='qzx'>A big wrold.</font>\n",
    "docx": _archive({"word/document.xml": _WORD}),
    "odt": _archive({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": _OPEN_DOCUMENT}),
    "rtf": rb"{\rtf1\deflang1033{\*\generator qzx}A big wrold.}",
    "pdf": _PDF,
}
"""By the format's name in the registry."""
