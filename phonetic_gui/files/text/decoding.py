"""Bytes to text and back: the one place that decides a file's encoding."""

import codecs
import re
from typing import NamedTuple

from phonetic_gui.files.text.encodings import WINDOWS_1252, codec_named, title_of, to_bytes, to_text
from phonetic_gui.messages import PhoneticError

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_SAMPLE = 200_000
_LONGEST_LINE_KEPT_WHOLE = 10_000
# In UTF-16, text in a Latin alphabet has a zero for most of its high bytes.
_ZERO_SHARE = 0.6
_STRAY_CONTROLS = 2
_CHARACTERS_TO_A_CONTROL = 50

_CONTROL = re.compile(r"[\x01-\x08\x0e-\x19\x1c-\x1f]")
_HIGH_BYTE = re.compile(rb"[\x80-\xff]")
_ESCAPED_BYTES = re.compile("[\udc80-\udcff]+")
# In Windows-1252, a word's last letter and the punctuation after it (SÍ”, está……) can be valid UTF-8 by chance.
_PUNCTUATION = rb"[\x85\x91-\x94\x96\x97\x99\xa0\xab\xae\xbb]"
_UTF8_BY_CHANCE = re.compile(
    rb"(?=[\xc7-\xf3])(?:(?<=[A-Z])[\xc8-\xcb\xcd\xd1\xd3\xd6\xda\xdc]P"
    rb"|(?<=[A-Za-z])(?:\xdfP|[\xe0\xe8-\xeb\xed]PP|\xe1[\x85\x91-\x94\x96\x97\xa0]P|[\xf1\xf3]PPP))".replace(
        b"P", _PUNCTUATION
    )
)


class Decoded(NamedTuple):
    text: str
    encoding: str
    mark: bytes = b""
    doubtful: bool = False
    """Whether no encoding fitted well."""


class EncodingTooNarrow(PhoneticError):
    """The file's encoding has no place for a character of the text."""


def encode(decoded: Decoded) -> bytes:
    try:
        return decoded.mark + to_bytes(decoded.text, decoded.encoding)
    except UnicodeEncodeError as error:
        raise EncodingTooNarrow(
            "This file's encoding, {encoding}, cannot hold “{character}”.",
            encoding=title_of(decoded.encoding),
            character=error.object[error.start],
        ) from None


def decode(data: bytes, name: str, encoding: str | None = None, declared: str | None = None) -> Decoded:
    """`encoding` is the user's choice. The one that the file has `declared` yields to a mark, and to evident UTF-8."""
    if encoding:
        decoded = _decode_as(data, name, encoding)
    else:
        decoded = _decode_marked(data, name) or _decode_unmarked(data, declared)
    sample = decoded.text[:_SAMPLE]
    if "\0" in decoded.text and encoding:
        raise PhoneticError("{name} is not text in {encoding}.", name=name, encoding=title_of(encoding))
    if (
        "\0" in decoded.text
        or len(_CONTROL.findall(sample)) > _STRAY_CONTROLS + len(sample) // _CHARACTERS_TO_A_CONTROL
    ):
        raise PhoneticError("{name} is not a text file.", name=name)
    return decoded


def _decode_as(data: bytes, name: str, encoding: str) -> Decoded:
    mark = next((mark for mark, marked in _MARKS if marked == encoding and data.startswith(mark)), b"")
    try:
        return Decoded(to_text(data[len(mark) :], encoding), encoding, mark)
    except UnicodeError as error:
        raise PhoneticError(
            "{name} is not in {encoding}: byte {position} has no meaning there.",
            name=name,
            encoding=title_of(encoding),
            position=getattr(error, "start", 0) + len(mark),
        ) from None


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
        return Decoded(to_text(data, encoding), encoding)
    except UnicodeError:
        return None


def _decode_declared(data: bytes, declared: str | None) -> Decoded | None:
    """The declaration was read as ASCII, so it is false if it names an encoding such as UTF-16."""
    encoding = declared and codec_named(declared)
    return _attempt(data, encoding) if encoding and "a".encode(encoding) == b"a" else None


def _decode_unmarked(data: bytes, declared: str | None) -> Decoded:
    opening = data[:_SAMPLE]
    for encoding, high_bytes in (("utf-16-le", opening[1::2]), ("utf-16-be", opening[::2])):
        if high_bytes.count(0) > _ZERO_SHARE * len(high_bytes) and (decoded := _attempt(data, encoding)):
            return decoded
    if data.isascii():
        return _decode_declared(data, declared) or Decoded(data.decode(), "utf-8")
    if b"\0" in data:
        return Decoded("\0", "utf-8")
    sample = _telling_part(data)
    if _is_mostly_utf8(sample):
        return Decoded(_decode_mixed(data), "utf-8")
    if decoded := _decode_declared(data, declared):
        return decoded
    from phonetic_gui.files.text.code_pages import guess_code_page  # Its patterns are slow to compile.

    encoding, doubtful = guess_code_page(sample)
    if declared == "utf-8" and encoding == WINDOWS_1252:
        return Decoded(_decode_mixed(data), "utf-8", doubtful=doubtful)
    decoded = _attempt(data, encoding) or Decoded(to_text(data, WINDOWS_1252), WINDOWS_1252)
    return decoded._replace(doubtful=doubtful)


def _telling_part(data: bytes) -> bytes:
    """From the first line that is not ASCII, and cut at a line's end so that no character is."""
    first = next(_HIGH_BYTE.finditer(data)).start()
    start = max(data.rfind(b"\n", 0, first) + 1, first - _LONGEST_LINE_KEPT_WHOLE)
    end = data.find(b"\n", first + _SAMPLE, first + _SAMPLE + _LONGEST_LINE_KEPT_WHOLE)
    return data[start : end if end > 0 else first + _SAMPLE]


def _is_mostly_utf8(sample: bytes) -> bool:
    high_bytes = len(sample) - len(sample.decode("ascii", "ignore"))
    stray_bytes = sum(map(len, _ESCAPED_BYTES.findall(sample.decode("utf-8", "surrogateescape"))))
    by_chance = sum(map(len, _UTF8_BY_CHANCE.findall(sample)))
    return high_bytes > by_chance if not stray_bytes else high_bytes > 2 * (stray_bytes + by_chance)


def _decode_mixed(data: bytes) -> str:
    """UTF-8, into which Windows-1252 text may have been pasted."""
    if whole := _attempt(data, "utf-8"):
        return whole.text
    return _ESCAPED_BYTES.sub(
        lambda stray: to_text(stray[0].encode("utf-8", "surrogateescape"), WINDOWS_1252),
        data.decode("utf-8", "surrogateescape"),
    )
