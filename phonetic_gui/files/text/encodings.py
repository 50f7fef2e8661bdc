"""The encodings that a user can name, and converting between them and text."""

import codecs
from contextlib import suppress

from phonetic_gui.messages import PhoneticError

WINDOWS_1252 = "cp1252"

TITLES = {
    "utf-8": "UTF-8",
    "utf-16-le": "UTF-16 LE",
    "utf-16-be": "UTF-16 BE",
    WINDOWS_1252: "Windows-1252",
    "iso8859-15": "ISO 8859-15",
    "mac-roman": "Mac Roman",
    "cp850": "DOS 850",
    "cp437": "DOS 437",
    "cp1250": "Windows-1250",
    "iso8859-2": "ISO 8859-2",
    "cp1251": "Windows-1251",
    "koi8-r": "KOI8-R",
    "cp1253": "Windows-1253",
    "cp1254": "Windows-1254",
    "cp932": "Shift JIS",
    "gb18030": "GB 18030",
    "big5": "Big5",
    "cp949": "EUC-KR",
}

# Python refuses the five bytes that Windows-1252 leaves unassigned. Windows keeps them, as control characters.
_WINDOWS_CHARACTERS = "".join(bytes([byte]).decode(WINDOWS_1252, "ignore") or chr(byte) for byte in range(256))
_WINDOWS_BYTES = codecs.charmap_build(_WINDOWS_CHARACTERS)


def title_of(encoding: str) -> str:
    return TITLES.get(encoding, encoding.upper())


def codec_named(name: str) -> str | None:
    """Python's own name for a text encoding, if it has one."""
    with suppress(LookupError, ValueError):
        "a".encode(name)  # Unlike `lookup`, this refuses codecs such as base64.
        return codecs.lookup(name).name
    return None


def find_encoding(name: str) -> str:
    """The one spelling of an encoding's name that the rest of the code uses."""
    for encoding, title in TITLES.items():
        if name.lower() == title.lower():
            return encoding
    if codec := codec_named(name):
        return codec
    raise PhoneticError("Unknown encoding “{name}”. Choose from {choices}.", name=name, choices=", ".join(TITLES))


def to_text(data: bytes, encoding: str) -> str:
    if encoding == WINDOWS_1252:
        return codecs.charmap_decode(data, "strict", _WINDOWS_CHARACTERS)[0]
    return data.decode(encoding)


def to_bytes(text: str, encoding: str) -> bytes:
    if encoding == WINDOWS_1252:
        return codecs.charmap_encode(text, "strict", _WINDOWS_BYTES)[0]
    return text.encode(encoding)


def can_hold(encoding: str, text: str) -> bool:
    try:
        return to_text(to_bytes(text, encoding), encoding) == text
    except UnicodeError:
        return False
