"""The text of an RTF file, by Microsoft's specification 1.9.1.

The libraries for this drop headers, footnotes and text boxes without a word.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from phonetic_gui.documents.content import (
    MAX_CHARACTERS,
    Content,
    Source,
    too_much_text,
    unread_files,
    with_notes_and_headers,
)
from phonetic_gui.files.text.encodings import WINDOWS_1252
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress

MAX_COMMANDS = 4_000_000
# Most commands only format the text, and are passed over in runs. Each other one costs some Python.
_MAX_TOKENS = 500_000
_MAX_DEPTH = 500
_BETWEEN_REPORTS = 20_000

_CHARACTERS = {
    **dict.fromkeys((b"par", b"line", b"sect", b"page", b"column", b"cell", b"nestcell", b"\n", b"\r"), "\n"),
    **{b"tab": "\t", b"emdash": "—", b"endash": "–", b"bullet": "•", b"emspace": " ", b"enspace": " "},
    **{b"lquote": "‘", b"rquote": "’", b"ldblquote": "“", b"rdblquote": "”", b"qmspace": " "},
    **{b"~": "\xa0", b"_": "-"},
}
_NOTES_AND_HEADERS = frozenset(
    b"header headerl headerr headerf footer footerl footerr footerf footnote annotation shptxt dptxbxtext".split()
)
# Groups that hold no prose. So does any other that opens with \*, unless it is a wrapper.
_NOT_PROSE = frozenset(
    b"fonttbl colortbl stylesheet info pict listtext pntext fldinst sp shprslt nonshppict nonesttables xe tc "
    b"filetbl revtbl listtable listoverridetable NeXTGraphic mmath".split()
)
_WRAPPERS = frozenset((b"shpinst", b"do", b"ud"))
_CODE_PAGES = {b"mac": "mac-roman", b"pc": "cp437", b"pca": "cp850"}
_BY_CHARACTER_SET = {
    **{77: "mac-roman", 128: "cp932", 129: "cp949", 134: "gbk", 136: "cp950", 161: "cp1253", 162: "cp1254"},
    **{163: "cp1258", 177: "cp1255", 178: "cp1256", 186: "cp1257", 204: "cp1251", 222: "cp874", 238: "cp1250"},
}
_OBEYED = {*b"u uc f deff deleted plain fcharset ansicpg upr objemb bin".split(), *_CODE_PAGES}
_OBEYED |= {*filter(bytes.isalpha, _CHARACTERS), *_NOTES_AND_HEADERS, *_NOT_PROSE, *_WRAPPERS}
_TOKEN = re.compile(
    rb"""
      \\(?P<word>%s)(?![a-zA-Z])(?P<number>-?\d{1,10})?\ ?
    | (?P<text>(?:[^\\{}]++|\\'[0-9a-fA-F]{2}|\\[\\{}]){1,1000})
    | (?P<brace>[{}])
    | \\(?P<symbol>[^a-zA-Z])
    | (?:\\(?!(?:%s)(?![a-zA-Z]))[a-zA-Z]++-?\d*+\ ?){1,1000}
    """
    % ((b"|".join(sorted(_OBEYED)),) * 2),
    re.VERBOSE,
)
_ESCAPE = re.compile(rb"\\(?:'(..)|(.))")
_MAC_CODE_PAGE = 10_000
_UNITS = 1 << 16


class _Group(NamedTuple):
    """What holds until the group's closing brace."""

    output: list[str] | None
    """None where there is no prose."""
    font: int = 0
    stand_ins: int = 1
    """How many characters follow a Unicode one, for readers that lack it."""
    deleted: bool = False
    outer: list[str] | None = None
    """Where the text would go if the group turns out to be a wrapper."""


@dataclass
class _Reader:
    name: str
    body: list[str] = field(default_factory=list)
    outside_the_body: list[list[str]] = field(default_factory=list)
    embedded: int = 0

    def __post_init__(self) -> None:
        self._group = _Group(self.body)
        self._enclosing: list[_Group] = []
        self._code_page = WINDOWS_1252
        self._fonts: dict[int, str] = {}
        self._bytes = bytearray()
        self._to_skip = 0
        self._room = MAX_CHARACTERS

    def _write(self, text: str) -> None:
        if self._group.output is not None and not self._group.deleted:
            self._group.output.append(text)
            self._room -= len(text)
            if self._room < 0:
                raise too_much_text(self.name)

    def _decode_bytes(self) -> None:
        """All at once, since a character of an Asian code page is two bytes that may be written differently."""
        encoding = self._fonts.get(self._group.font, self._code_page)
        try:
            self._write(self._bytes.decode(encoding, "replace"))
        except LookupError:
            raise PhoneticError(
                "{name} uses an unknown code page, {encoding}.", name=self.name, encoding=encoding
            ) from None
        self._bytes.clear()

    def _take_bytes(self, written: bytes) -> None:
        if self._group.output is not None:
            data = _ESCAPE.sub(_unescaped, written.translate(None, b"\r\n\0\x1a"))
            self._bytes += data[self._to_skip :]
            self._to_skip = max(0, self._to_skip - len(data))

    def _obey(self, word: bytes, number: int | None) -> None:
        group = self._group
        if word in _CHARACTERS:
            if not self._to_skip:
                self._write(_CHARACTERS[word])
            self._to_skip = max(0, self._to_skip - 1)
        elif word == b"u" and number is not None:
            self._write(chr(number % _UNITS))
            self._to_skip = group.stand_ins
        elif word in (b"f", b"deff"):
            self._group = group._replace(font=number or 0)
        elif word == b"uc":
            self._group = group._replace(stand_ins=number or 0)
        elif word == b"deleted" or (word == b"plain" and group.deleted):
            self._group = group._replace(deleted=word == b"deleted" and number != 0)
        elif word == b"fcharset" and number in _BY_CHARACTER_SET:
            self._fonts[group.font] = _BY_CHARACTER_SET[number]
        elif word == b"ansicpg" and number:
            self._code_page = "mac-roman" if number == _MAC_CODE_PAGE else f"cp{number}"
        elif word in _CODE_PAGES:
            self._code_page = _CODE_PAGES[word]
        else:
            self._redirect(word)

    def _redirect(self, word: bytes) -> None:
        group = self._group
        reachable = group.output if group.output is not None else group.outer
        if word in (b"*", b"upr"):
            self._group = group._replace(output=None, outer=reachable)
        elif word in _WRAPPERS:
            self._group = group._replace(output=reachable, outer=None)
        elif word in _NOTES_AND_HEADERS and reachable is not None:
            self.outside_the_body.append([])
            self._group = group._replace(output=self.outside_the_body[-1], outer=None)
        elif word in _NOT_PROSE or group.outer is not None:
            self._group = group._replace(output=None, outer=None)
        elif word == b"objemb":
            self.embedded += 1

    def _tokens(self, data: bytes, progress: Progress) -> Iterator[re.Match[bytes]]:
        start, count = 0, 0
        while start < len(data):
            restart = len(data)
            for token in _TOKEN.finditer(data, start):
                if (count := count + 1) % _BETWEEN_REPORTS == 0:
                    progress(Message("Reading {name}", name=self.name), token.start() / len(data))
                    if count > _MAX_TOKENS:
                        raise _too_intricate(self.name, _MAX_TOKENS)
                if token["word"] == b"bin":
                    restart = token.end() + max(0, int(token["number"] or 0))
                    break
                yield token
            start = restart

    def read(self, data: bytes, progress: Progress) -> None:
        for token in self._tokens(data, progress):
            word, number, text, brace, symbol = token.groups()
            if text:
                self._take_bytes(text)
                continue
            if self._bytes:
                self._decode_bytes()
            if not brace:
                self._obey(word or symbol or b"", int(number) if number else None)
            elif brace == b"{" and len(self._enclosing) < _MAX_DEPTH:
                self._enclosing.append(self._group)
            elif brace == b"{":
                raise PhoneticError("{name} is damaged: its groups are nested too deeply.", name=self.name)
            elif self._enclosing:
                self._group, self._to_skip = self._enclosing.pop(), 0
        if self._enclosing:
            raise PhoneticError(
                "{name} is damaged: its end is missing or garbled, as after a download that stopped.", name=self.name
            )
        self._decode_bytes()


def _unescaped(escape: re.Match[bytes]) -> bytes:
    return escape[2] or bytes([int(escape[1], 16)])


def _too_intricate(name: str, limit: int) -> PhoneticError:
    return PhoneticError("{name} has more than the limit of {limit} RTF commands.", name=name, limit=limit)


def _joined(pieces: list[str]) -> str:
    """A character beyond the first 65,536 is written as two halves."""
    return "".join(pieces).encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace").removesuffix("\n")


def read(source: Source) -> Content:
    data, name, progress, _ = source
    if sum(map(data.count, (b"\\", b"{", b"}"))) > MAX_COMMANDS:
        raise _too_intricate(name, MAX_COMMANDS)
    reader = _Reader(name)
    reader.read(data[data.index(b"{") :], progress)
    return with_notes_and_headers(
        _joined(reader.body), map(_joined, reader.outside_the_body), unread_files(reader.embedded)
    )
