"""Bytes to text: the one place that decides a file's encoding."""

import codecs
import re
from typing import NamedTuple

from phonetic_gui.messages import PhoneticError

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_WESTERN_CODE_PAGES = ("cp1252", "mac-roman", "cp850", "latin-1")
_SAMPLE = 200_000

_CONTROL = re.compile(r"[\x01-\x08\x0e-\x19\x1c-\x1f]")
_USUAL_IN_ENGLISH_OR_SPANISH = re.compile(
    r"(?<=[A-Za-z])[áéíóúñü]|[áéíóúñ](?=[a-z])|(?<![a-z])[ÁÉÍÓÚÑÜ]|[àâçèêëïôöä](?<=[a-z].)"
    r"|(?<!\w)[¿¡«“‘£€]|[»”’…–—°ºª•©®](?<![A-Z].(?=[A-Z]{2}))|\xa0(?<![^\W\d].(?=\w))"
)
_FOREIGN_WORD = re.compile(rb"[\x80-\xff]{4}")
_ESCAPED_BYTE = re.compile("[\udc80-\udcff]")


class Decoded(NamedTuple):
    text: str
    encoding: str
    mark: bytes = b""


def decode(data: bytes, name: str) -> Decoded:
    decoded = _decode_marked(data, name) or _decode_unmarked(data)
    sample = decoded.text[:_SAMPLE]
    binary = "\0" in decoded.text or len(_CONTROL.findall(sample)) > 2 + len(sample) // 50
    if binary or data.startswith(b"%PDF-"):
        raise PhoneticError("{name} is not a text file.", name=name)
    return decoded


def _decode_marked(data: bytes, name: str) -> Decoded | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            body = data[len(mark) :]
            if encoding == "utf-8":
                return Decoded(_decode_mixed(body), encoding, mark)
            try:
                return Decoded(body.decode(encoding), encoding, mark)
            except UnicodeDecodeError as error:
                raise PhoneticError(
                    "{name} is marked as {encoding} but is damaged at byte {position}.",
                    name=name,
                    encoding=encoding.upper(),
                    position=error.start + len(mark),
                ) from None
    return None


def _attempt(data: bytes, encoding: str) -> Decoded | None:
    try:
        return Decoded(data.decode(encoding), encoding)
    except UnicodeDecodeError:
        return None


def _decode_unmarked(data: bytes) -> Decoded:
    sample = data[:_SAMPLE]
    for encoding, high_bytes in (("utf-16-le", sample[1::2]), ("utf-16-be", sample[::2])):
        if high_bytes.count(0) > 0.6 * len(high_bytes) and (decoded := _attempt(data, encoding)):
            return decoded
    return _attempt(data, "utf-8") or _decode_legacy(data)


def _decode_mixed(data: bytes) -> str:
    """UTF-8 into which Windows-1252 text was pasted."""
    return _ESCAPED_BYTE.sub(
        lambda stray: (byte := bytes([ord(stray[0]) - 0xDC00])).decode("cp1252", "ignore") or byte.decode("latin-1"),
        data.decode("utf-8", "surrogateescape"),
    )


def _decode_legacy(data: bytes) -> Decoded:
    first_high_byte = re.search(rb"[\x80-\xff]", data)
    start = max(0, first_high_byte.start() - 1) if first_high_byte else 0
    sample = data[start : start + _SAMPLE]
    high_bytes = len(sample) - len(sample.decode("ascii", "ignore"))
    stray_bytes = len(_ESCAPED_BYTE.findall(sample.decode("utf-8", "surrogateescape")))
    if b"\0" in data:
        return Decoded(data.decode("latin-1"), "latin-1")
    if 2 * stray_bytes < high_bytes:
        return Decoded(_decode_mixed(data), "utf-8")
    if 8 * len(_FOREIGN_WORD.findall(sample)) > high_bytes > 20:
        # Imported late: it is slow to load, and on Western text it guesses worse than the count below.
        from charset_normalizer import from_bytes

        if (guess := from_bytes(sample).best()) and (decoded := _attempt(data, guess.encoding)):
            return decoded
    readings = filter(None, (_attempt(data, encoding) for encoding in _WESTERN_CODE_PAGES))
    return max(
        readings,
        key=lambda reading: len(_USUAL_IN_ENGLISH_OR_SPANISH.findall(reading.text, start, start + _SAMPLE)),
    )
