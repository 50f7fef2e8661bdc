"""The encoding that a page declares, by the HTML standard's "Determining the character encoding"."""

import re
from collections.abc import Iterable, Iterator

import webencodings  # type: ignore[import-untyped,unused-ignore]

from phonetic_gui.documents.markup.html.tokens import Token, tokens_of
from phonetic_gui.files.text.encodings import WINDOWS_1252, can_hold, codec_named

# The standard asks for it within 1,024 bytes, but a browser that meets it later starts again.
_DECLARED_WITHIN = 100_000
_LONGEST_REST_OF_TAG = 1000
_IN_CONTENT_TYPE = re.compile(r"""charset\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s;"']+))""", re.IGNORECASE)
_XML_DECLARATION = re.compile(r"""<\?xml\s[^>]{0,200}?\bencoding\s*=\s*["']([^"'>]*)["']""")
_READ_AS = {"utf-16le": "utf-8", "utf-16be": "utf-8", "x-user-defined": WINDOWS_1252, "gbk": "gb18030"}


def _codec(label: str) -> str | None:
    """What browsers take a label for: Latin-1 and ASCII are Windows-1252."""
    encoding = webencodings.lookup(label) if label.isascii() else None
    return codec_named(_READ_AS.get(encoding.name, encoding.codec_info.name)) if encoding else None


def _meta_labels(tokens: Iterable[Token]) -> Iterator[str]:
    for attributes in (tag.attributes for tag in tokens if tag.name == "meta"):
        if "charset" in attributes:
            yield attributes["charset"]
        elif attributes.get("http-equiv", "").lower() == "content-type" and (
            found := _IN_CONTENT_TYPE.search(attributes.get("content", ""))
        ):
            yield found[found.lastindex or 0]


def _labels(source: str, tokens: Iterable[Token]) -> list[str]:
    """The one that a browser follows, and then the one that an XML parser does."""
    first = next(filter(_codec, _meta_labels(tokens)), "")
    in_xml = found[1] if (found := _XML_DECLARATION.match(source)) else "utf-8" * source.startswith("<?xml")
    return list(filter(_codec, (first, in_xml)))


def declared_encoding(data: bytes) -> str | None:
    opening = data[:_DECLARED_WITHIN].decode("latin-1")
    opening = opening[: opening.lower().rfind("charset") + _LONGEST_REST_OF_TAG]
    return next(map(_codec, _labels(opening, tokens_of(opening))), None)


def writing_encoding(source: str, tokens: Iterable[Token]) -> str:
    """One whose characters can be written as they are, for any program to read. Others need a reference."""
    labels = _labels(source, tokens)
    codecs = {_codec(label) for label in labels}
    if codecs == {"utf-8"}:
        return "utf-8"
    if source.isascii() or len(codecs) > 1:
        return "ascii"
    if not labels:
        return WINDOWS_1252 if can_hold(WINDOWS_1252, source) else "utf-8"
    # The label's own meaning comes first: outside a browser, Latin-1 has no curly quotes.
    return codec_named(labels[0].strip()) or _codec(labels[0]) or "ascii"
