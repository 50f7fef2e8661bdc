"""The translations in a gettext catalogue, by “The Format of PO Files” in the gettext manual.

This file reads entries and their strings. `gettext_messages.py` finds what is not prose within one translation.
No library for the format says where in the file a string is.
"""

import codecs
import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field

from phonetic_gui.documents.declarations import Declarations
from phonetic_gui.documents.markup.gettext_messages import Translation
from phonetic_gui.documents.prose import BREAK, Prose, Role, Span

# A string that is never closed ends with its line.
_TOKEN = re.compile(
    r"""
      (?P<comment>\#[^\r\n]*)
    | (?P<keyword>msgctxt|msgid_plural|msgid|msgstr|domain)\b(?:[ \t]*+\[[ \t\d]*+\]?)?
    | "(?P<string>(?:[^"\\\r\n]++|\\(?:\r\n|.)?)*+)"?
    | (?P<stray>[^\s"\ufeff][^"\r\n]*)
    """,
    re.VERBOSE | re.DOTALL,
)
_ESCAPE = re.compile(r"(?P<bytes>(?:\\[0-7]{1,3}|\\x[0-9a-fA-F]{1,2})+)|\\(?P<character>\r\n|.)", re.DOTALL)
_BYTE = re.compile(r"\\x?[^\\]+")
_ESCAPED = {"n": "\n", "t": "\t", **dict.fromkeys("abfrv", " "), **dict.fromkeys(("\n", "\r", "\r\n"), "")}
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "\t": "\\t"})
_OLD_ENTRY = ("#~", "#|")
_FIELD = re.compile(r"^([\w-]+):(.*)", re.MULTILINE)
_CHARSET = re.compile(r"charset=\s*([\w.:-]+)", re.IGNORECASE)
_LOCALE = re.compile(r"[a-zA-Z]{2,3}(?:[_-][a-zA-Z\d]{2,8})*(?=[.@]|$)")
_HEADER_WITHIN_BYTES = 200_000


class _Message:
    """The text of adjoining strings. Each of its parts is a run of plain characters or one escaped character."""

    def __init__(self, source: str, strings: list[tuple[int, int]], encoding: str = "utf-8") -> None:
        self.parts = [part for string in strings for part in _parts(source, *string, encoding) if part.stand_in]
        self.text = "".join(part.stand_in for part in self.parts)
        self._offsets = [0]
        for part in self.parts:
            self._offsets.append(self._offsets[-1] + len(part.stand_in))

    def _written(self, offset: int) -> tuple[int, int]:
        number = bisect_right(self._offsets, offset) - 1
        start, end, characters, _ = self.parts[number]
        start += offset - self._offsets[number]
        return (start, end) if len(characters) == 1 else (start, start + 1)

    def in_source(self, span: Span) -> Span:
        return span._replace(start=self._written(span.start)[0], end=self._written(span.end - 1)[1])

    def syntax(self) -> Iterator[Span]:
        """Its escapes, and the quotes and line ends between its strings, which may fall within a word."""
        done = self.parts[0].start
        for part in self.parts:
            yield Span(done, part.start)
            if part.end - part.start != len(part.stand_in):
                yield part
            done = part.end


def _escaped_bytes(escapes: re.Match[str], encoding: str) -> Iterator[Span]:
    decoder, start = codecs.getincrementaldecoder(encoding)("replace"), escapes.start()
    for each in _BYTE.finditer(escapes.string, *escapes.span()):
        number = int(each[0][2:], 16) if each[0][1] == "x" else int(each[0][1:], 8)
        if decoded := decoder.decode(bytes([number % 256]), each.end() == escapes.end()):
            yield Span(start, each.end(), decoded[-1] if decoded.isprintable() else " ", Role.CHARACTERS)
            start = each.end()


def _parts(source: str, start: int, end: int, encoding: str) -> Iterator[Span]:
    for escape in _ESCAPE.finditer(source, start, end):
        yield Span(start, escape.start(), source[start : escape.start()])
        if escape["bytes"]:
            yield from _escaped_bytes(escape, encoding)
        else:
            yield Span(*escape.span(), _ESCAPED.get(escape["character"], escape["character"]), Role.CHARACTERS)
        start = escape.end()
    yield Span(start, end, source[start:end])


@dataclass
class _Entry:
    """Each string is given as the start and end of what stands between its quotes."""

    flags: set[str] = field(default_factory=set)
    originals: list[list[tuple[int, int]]] = field(default_factory=list)
    translations: list[list[tuple[int, int]]] = field(default_factory=list)
    has_context: bool = False

    @property
    def is_header(self) -> bool:
        strings = [string for original in self.originals for string in original]
        return bool(strings and self.translations) and not self.has_context and all(a == b for a, b in strings)


class _Catalogue:
    def __init__(self, source: str) -> None:
        self.entries = [entry := _Entry()]
        self.comments: list[tuple[int, int]] = []
        self.strays: list[tuple[int, int]] = []
        """Text outside any string, as after a quote that should have been escaped."""
        strings: list[tuple[int, int]] = []
        flags = set[str]()
        for token in _TOKEN.finditer(source):
            if (keyword := token["keyword"]) == "msgstr":
                entry.translations.append(strings := [])
            elif keyword:
                if entry.translations:
                    self.entries.append(entry := _Entry())
                entry.flags |= flags
                entry.has_context |= keyword == "msgctxt"
                strings, flags = [], set()
                if keyword.startswith("msgid"):
                    entry.originals.append(strings)
            elif token["stray"]:
                self.strays.append(token.span())
            elif not token["comment"]:
                strings.append(token.span("string"))
            elif token[0].startswith(_OLD_ENTRY):
                flags = set() if token[0].startswith("#~") else flags
            else:
                self.comments.append(token.span())
                flags.update(token[0].replace(",", " ").split() if token[0].startswith("#,") else ())
        self.header: dict[str, str] = {}
        if header := next((each for each in self.entries if each.is_header), None):
            fields = _FIELD.findall(_Message(source, header.translations[0]).text)
            self.header = {name.lower(): value.strip() for name, value in fields}
            if fields:
                self.entries.remove(header)

    @property
    def language(self) -> str:
        locale = _LOCALE.match(self.header.get("language", ""))
        return locale[0].replace("_", "-") if locale else ""

    @property
    def encoding(self) -> str | None:
        """None for a template's `CHARSET`, and for any in which the header itself could not have been written."""
        charset = _CHARSET.search(self.header.get("content-type", ""))
        try:
            fits = charset and b'msgid "\\n"'.decode(charset[1], "replace") == 'msgid "\\n"'
            return codecs.lookup(charset[1]).name if charset and fits else None
        except (LookupError, ValueError):
            return None


def declared_encoding(data: bytes) -> str | None:
    """Python's name for the charset in the header."""
    return _Catalogue(data[:_HEADER_WITHIN_BYTES].removeprefix(codecs.BOM_UTF8).decode("latin-1")).encoding


def read(source: str) -> Prose:
    catalogue = _Catalogue(source)
    encoding, marker = catalogue.encoding or "utf-8", catalogue.header.get("x-accelerator-marker", "")
    spans, stretches = list[Span](), list(catalogue.strays)
    starts, translations = list[int](), list[Translation]()
    for entry in catalogue.entries:
        original = "\n".join(_Message(source, strings).text for strings in entry.originals)
        for strings in entry.translations:
            if (message := _Message(source, strings, encoding)).text:
                translation = Translation(message.text, original, entry.flags, marker)
                spans += *map(message.in_source, translation.spans()), *message.syntax()
                stretches.append((message.parts[0].start, message.parts[-1].end))
                starts.append(message.parts[0].start)
                translations.append(translation)
    done = 0
    for start, end in [*sorted(stretches), (len(source), len(source))]:
        spans += [Span(done, start, BREAK)] * (done < start)
        done = max(done, end)

    def escape(text: str, opening: str, at: int) -> str:
        number = bisect_right(starts, at)
        return (translations[number - 1].escaped(text, opening) if number else text).translate(_ESCAPES)

    return Prose(source, spans, escape, Declarations(catalogue.language, comments=catalogue.comments))
