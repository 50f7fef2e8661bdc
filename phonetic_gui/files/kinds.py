"""What kind of file some bytes are, whatever it is called, and what to do about a kind that we cannot read."""

import re
from enum import Enum, auto

from phonetic_gui.files.packages import ZIP_MARKS, Package, protected
from phonetic_gui.messages import Message, PhoneticError


class FileKind(Enum):
    TEXT = auto()
    WORD = auto()
    WORKBOOK = auto()
    RTF = auto()
    OPEN_DOCUMENT = auto()
    PDF = auto()


_AS_WORD = Message("Save it as .docx or as plain text.")
_AS_WORKBOOK = Message("Save it as .xlsx or CSV.")
_COPY = Message("Copy its text into the editor or a text file.")
_UNPACK = Message("Unpack it, and open the files inside.")

Unreadable = tuple[str, str]
"""What a file is, and what to do."""

_PRESENTATION = Message("a presentation"), _COPY
_ARCHIVE = Message("an archive"), _UNPACK
_BY_OPENING: dict[bytes, Unreadable] = {
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF....WEBP": (
        Message("a picture"),
        Message("Its text must first be recognised by an OCR program."),
    ),
    rb"7z\xbc\xaf|Rar!\x1a|\xfd7zXZ|BZh\d1AY&SY|\x28\xb5\x2f\xfd|.{257}ustar(?:  )?\0": _ARCHIVE,
    rb"\xffWPC": (Message("a WordPerfect document"), _AS_WORD),
    rb".{60}BOOKMOBI": (Message("an e-book"), _COPY),
}
_BY_MEDIA_TYPE: dict[bytes, Unreadable] = {
    b"opendocument.spreadsheet": (Message("an OpenDocument spreadsheet (.ods)"), _AS_WORKBOOK),
    b"opendocument.presentation": _PRESENTATION,
    b"epub": (Message("an e-book"), _COPY),
}
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_BY_STREAM: dict[str, Unreadable] = {
    "WordDocument": (Message("a Word 97-2003 document (.doc)"), _AS_WORD),
    "Workbook": (Message("an Excel 97-2003 workbook (.xls)"), _AS_WORKBOOK),
    "PowerPoint Document": _PRESENTATION,
    "__substg1.0_": (Message("an Outlook message"), _COPY),
}
_PDF = re.compile(rb"(?:\xef\xbb\xbf)?\s{0,8}%PDF-\d")
# PDF readers look for the header in the first 1,024 bytes. A file with binary data marks that in the next line.
_LATE_PDF = re.compile(rb".{0,1024}?%PDF-\d\.\d(?P<binary>\s{1,4}% ?[\x80-\xff]{4})?", re.DOTALL)
_PDF_END = re.compile(rb"startxref\s+\d+\s+%%EOF[\s\0]*\Z")
_RTF = re.compile(rb"(?:\xef\xbb\xbf)?\s{0,8}\{\\rtf")


def _refusal(name: str, what: Unreadable) -> PhoneticError:
    return PhoneticError("{name} is {kind}, which cannot be read. {advice}", name=name, kind=what[0], advice=what[1])


def _refusal_of_compound_file(data: bytes, name: str) -> PhoneticError:
    if "EncryptedPackage".encode("utf-16-le") in data:
        return protected(name)
    # A document's own stream is listed before those of the objects inside it.
    places = {stream: data.find(stream.encode("utf-16-le")) for stream in _BY_STREAM}
    if present := [stream for stream, place in places.items() if place >= 0]:
        return _refusal(name, _BY_STREAM[min(present, key=places.__getitem__)])
    return _refusal(name, (Message("an old Office file"), Message("Save it as .docx or .xlsx.")))


def _kind_of_archive(package: Package) -> FileKind:
    main = package.main_part().lower()
    if main.endswith(".bin"):
        raise _refusal(package.name, (Message("a binary Excel workbook (.xlsb)"), _AS_WORKBOOK))
    if main.startswith("ppt/"):
        raise _refusal(package.name, _PRESENTATION)
    if main.startswith("xl/"):
        return FileKind.WORKBOOK
    if main.startswith("word/") or b"wordprocessingml" in package.opening(main):
        return FileKind.WORD
    if "Index/Document.iwa" in package or "Index.zip" in package:
        advice = Message("Export it as .docx, .xlsx or plain text.")
        raise _refusal(package.name, (Message("a Pages, Numbers or Keynote file"), advice))
    if "[Content_Types].xml" in package and not main:
        raise package.damaged("_rels/.rels")
    media_type = package.opening("mimetype") or package.opening("META-INF/manifest.xml")
    if b"opendocument.text" in media_type:
        return FileKind.OPEN_DOCUMENT
    raise _refusal(package.name, next((what for mark, what in _BY_MEDIA_TYPE.items() if mark in media_type), _ARCHIVE))


def _is_pdf(data: bytes, name: str) -> bool:
    """A text may quote a header, so one that comes late needs more evidence."""
    if not (header := _LATE_PDF.match(data)):
        return bool(_PDF.match(data))
    is_named_so = name.lower().removesuffix(".gz").endswith(".pdf")
    has_streams = header["binary"] and b"endstream" in data and not _is_utf8(data)
    return bool(_PDF.match(data) or is_named_so or has_streams or _PDF_END.search(data[-1024:]))


def _is_utf8(data: bytes) -> bool:
    return len(data.decode(errors="ignore").encode()) == len(data)


def kind_of(data: bytes, name: str) -> FileKind:
    if data.startswith(ZIP_MARKS):
        return _kind_of_archive(Package(data, name))
    if data.startswith(_COMPOUND_FILE):
        raise _refusal_of_compound_file(data, name)
    for opening, what in _BY_OPENING.items():
        if re.match(opening, data, re.DOTALL):
            raise _refusal(name, what)
    return FileKind.PDF if _is_pdf(data, name) else FileKind.RTF if _RTF.match(data) else FileKind.TEXT
