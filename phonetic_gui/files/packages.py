"""Office files: zip archives of XML parts, read as streams within fixed limits."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from typing import NamedTuple
from urllib.parse import unquote
from xml.parsers import expat

from phonetic_gui.files.reading import MAX_UNPACKED_BYTES, unpacked_too_large
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress, silent

ZIP_MARKS = (b"PK\x03\x04", b"PK\x05\x06")
# Each element costs two calls into Python. This many take a second or two.
MAX_ELEMENTS = 1_000_000
_ATTRIBUTES_TO_AN_ELEMENT = 2
_MAX_MEMBERS = 20_000
_MAX_DEPTH = 500
# The parser holds a whole tag in memory, and reads it again with each piece.
_MAX_PIECES_WITHOUT_A_TAG = 12
_MAX_ATTRIBUTES_WITHOUT_A_TAG = 100_000
_PIECE = 1 << 20
_DIRECTORY_ENTRY = b"PK\x01\x02"
_ENCRYPTED = 0x1
_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""")

Attributes = dict[str, str]


class Relation(NamedTuple):
    identifier: str
    kind: str
    """The last word of its type, which is the same in the Strict and the Transitional formats."""
    part: str


class PartReader:
    """Hears an XML part. A name is its namespace, a space, and its local name."""

    parser: expat.XMLParserType
    """The one at work, which knows how far it has come."""
    depth = 0
    """Kept by readers that hold something for each open element."""

    def start(self, name: str, attributes: Attributes) -> None: ...

    def end(self, name: str) -> None: ...

    def text(self, text: str) -> None: ...


class LocalNames(dict[str, str]):
    """Names without their namespace, looked up at the speed of a dictionary."""

    def __missing__(self, name: str) -> str:
        local = name.rpartition(" ")[2]
        if len(self) < _MAX_MEMBERS:
            self[name] = local
        return local


class _Starts(PartReader):
    def __init__(self, hear: Callable[[str, Attributes], None]) -> None:
        self._hear = hear

    def start(self, name: str, attributes: Attributes) -> None:
        self._hear(name.rpartition(" ")[2], attributes)


class Package:
    def __init__(self, data: bytes, name: str, progress: Progress = silent, max_elements: int = MAX_ELEMENTS) -> None:
        self.name = name
        self._progress = progress
        self._max_elements = max_elements
        self._elements = self._attributes = 0
        if data.count(_DIRECTORY_ENTRY) > _MAX_MEMBERS:
            raise PhoneticError("{name} has more than the limit of {limit} parts.", name=name, limit=_MAX_MEMBERS)
        try:
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        except (zipfile.BadZipFile, NotImplementedError, ValueError, OSError):
            raise PhoneticError(
                "{name} is damaged: its end is missing or garbled, as after a download that stopped.", name=name
            ) from None
        self._members = {each.filename.replace("\\", "/").lower(): each for each in self._archive.infolist()}
        if sum(member.file_size for member in self._archive.infolist()) > MAX_UNPACKED_BYTES:
            raise unpacked_too_large(name)

    @property
    def parts(self) -> list[str]:
        return [each.filename.replace("\\", "/") for each in self._members.values() if not each.is_dir()]

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._members

    def damaged(self, part: str) -> PhoneticError:
        return PhoneticError("{name} is damaged: its part {part} cannot be read.", name=self.name, part=part)

    def _too_intricate(self) -> PhoneticError:
        return PhoneticError(
            "{name} has more than the limit of {limit} paragraphs, cells and other elements.",
            name=self.name,
            limit=self._max_elements,
        )

    @contextmanager
    def _reading(self, part: str) -> Iterator[None]:
        try:
            yield
        except (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, LookupError, ValueError, OverflowError):
            raise self.damaged(part) from None

    def _pieces(self, part: str) -> Iterator[bytes]:
        if part not in self:
            raise PhoneticError("{name} is damaged: its part {part} is missing.", name=self.name, part=part)
        return self._unpacked(self._members[part.lower()])

    def _unpacked(self, member: zipfile.ZipInfo) -> Iterator[bytes]:
        part = member.filename
        if member.flag_bits & _ENCRYPTED:
            raise protected(self.name)
        # Office allows no other method, and the others unpack without a limit.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise self.damaged(part)
        with self._reading(part), self._archive.open(member) as stream:
            while piece := stream.read(_PIECE):
                self._progress(Message("Reading {name}", name=self.name), stream.tell() / member.file_size)
                yield piece

    def opening(self, part: str) -> bytes:
        return next(self._pieces(part), b"") if part in self else b""

    def content(self, part: str) -> bytes:
        return b"".join(self._pieces(part))

    def with_parts(self, parts: Mapping[str, bytes]) -> bytes:
        """The archive with new content for some parts. The rest keep theirs, with their order, dates and packing."""
        stream, new = io.BytesIO(), {self._members[part.lower()]: content for part, content in parts.items()}
        with zipfile.ZipFile(stream, "w") as archive:
            archive.comment = self._archive.comment
            for member in self._archive.infolist():
                content = new[member] if member in new else b"".join(self._unpacked(member))
                archive.writestr(copy(member), content)
        return stream.getvalue()

    def count(self, part: str, mark: bytes) -> int:
        return sum(piece.count(mark) for piece in self._pieces(part))

    def _weigh(self, part: str) -> None:
        """Counting marks is fifty times as fast as parsing, so what is over a limit is refused at once."""
        pieces_without_a_tag = 0
        for piece in self._pieces(part):
            tags, attributes = piece.count(b"<"), piece.count(b"=")
            self._elements += tags - piece.count(b"</")
            self._attributes += attributes
            pieces_without_a_tag = 0 if tags else pieces_without_a_tag + 1
            if max(self._elements, self._attributes // _ATTRIBUTES_TO_AN_ELEMENT) > self._max_elements:
                raise self._too_intricate()
            if not tags and attributes > _MAX_ATTRIBUTES_WITHOUT_A_TAG:
                raise self._too_intricate()
            if pieces_without_a_tag > _MAX_PIECES_WITHOUT_A_TAG:
                raise PhoneticError(
                    "{name} has a paragraph or cell larger than the limit of {limit} MB.",
                    name=self.name,
                    limit=_MAX_PIECES_WITHOUT_A_TAG,
                )

    def stream(self, part: str, reader: PartReader) -> Iterator[None]:
        """Tell `reader` the part, pausing after each piece."""

        def refuse_doctype(*_: object) -> None:
            raise self.damaged(part)  # Office writes none, and its entities could grow without limit.

        self._weigh(part)
        parser = reader.parser = expat.ParserCreate(namespace_separator=" ")
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = refuse_doctype
        parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
        parser.CharacterDataHandler = reader.text
        for piece in self._pieces(part):
            with self._reading(part):
                parser.Parse(piece)
            if reader.depth > _MAX_DEPTH:
                raise self.damaged(part)
            yield
        with self._reading(part):
            parser.Parse(b"", True)
        yield

    def read(self, part: str, reader: PartReader) -> None:
        for _ in self.stream(part, reader):
            pass

    def scan(self, part: str, hear: Callable[[str, Attributes], None]) -> None:
        """Call `hear` with the local name and the attributes of each element."""
        self.read(part, _Starts(hear))

    def relations(self, part: str = "") -> list[Relation]:
        """The parts that one part, or the package itself, refers to. Nothing outside the archive is followed."""
        folder, file = posixpath.split(part)
        found = []

        def hear(name: str, attributes: Attributes) -> None:
            if name == "Relationship" and attributes.get("TargetMode") != "External":
                target = posixpath.normpath(posixpath.join("/", folder, attributes["Target"])).lstrip("/")
                kind = attributes["Type"].rpartition("/")[2]
                found.append(Relation(attributes["Id"], kind, target if target in self else unquote(target)))
            if len(found) > _MAX_MEMBERS:
                raise self._too_intricate()

        if (listing := posixpath.join(folder, "_rels", f"{file}.rels")) in self:
            self.scan(listing, hear)
        return found

    def main_part(self) -> str:
        """Empty for an archive that is no Office file."""
        named = (each.part for each in self.relations() if each.kind == "officeDocument")
        usual = (part for part in ("word/document.xml", "xl/workbook.xml") if part in self)
        return next(named, "") or next(usual, "")


def encoding_of(xml: bytes) -> str:
    """Of a part that has been parsed, so that it is one which the parser knows."""
    if 0 in xml[:4]:
        return "utf-16-be" if xml.startswith((b"\xfe\xff", b"\0")) else "utf-16-le"
    return found[1].decode() if (found := _DECLARED_ENCODING.match(xml)) else "utf-8"


def protected(name: str) -> PhoneticError:
    return PhoneticError("{name} is protected by a password. Save a copy without one.", name=name)
