"""Following an RTF file's groups, to find each run of text and the part of the document that it belongs to."""

from collections.abc import Callable
from typing import NamedTuple

from phonetic_gui.documents.content import MAX_CHARACTERS, Source, too_much_text
from phonetic_gui.documents.rtf.runs import NOT_PROOFED, Formatting, Run
from phonetic_gui.documents.rtf.tokens import token_pattern, tokens, unescaped
from phonetic_gui.files.text.encodings import WINDOWS_1252
from phonetic_gui.messages import PhoneticError

_MAX_DEPTH = 500

_CHARACTERS = {
    **dict.fromkeys((b"par", b"line", b"sect", b"page", b"column", b"cell", b"nestcell", b"\n", b"\r"), "\n"),
    **{b"tab": "\t", b"emdash": "—", b"endash": "–", b"bullet": "•", b"emspace": " ", b"enspace": " "},
    **{b"lquote": "‘", b"rquote": "’", b"ldblquote": "“", b"rdblquote": "”", b"qmspace": " "},
    **{b"~": "\xa0", b"_": "-", b"zwbo": "\u200b", b"zwnj": "\u200c", b"zwj": "\u200d"},
}
_NOTES_AND_HEADERS = frozenset(
    b"header headerl headerr headerf footer footerl footerr footerf footnote annotation shptxt dptxbxtext".split()
)
# Groups that hold no prose. So does any other that opens with \*, unless it is a wrapper.
_NOT_PROSE = frozenset(
    b"fonttbl colortbl info pict listtext pntext sp shprslt nonshppict nonesttables xe tc "
    b"filetbl revtbl listtable listoverridetable NeXTGraphic mmath".split()
)
_WRAPPERS = frozenset((b"shpinst", b"do", b"ud"))
_CODE_PAGES = {b"mac": "mac-roman", b"pc": "cp437", b"pca": "cp850"}
_BY_CHARACTER_SET = {
    **{77: "mac-roman", 128: "cp932", 129: "cp949", 134: "gbk", 136: "cp950", 161: "cp1253", 162: "cp1254"},
    **{163: "cp1258", 177: "cp1255", 178: "cp1256", 186: "cp1257", 204: "cp1251", 222: "cp874", 238: "cp1250"},
}
# Each is given its number, which is 1 if there is none.
_FORMATTING: dict[bytes, Callable[[Formatting, int], Formatting]] = {
    b"plain": lambda *_: Formatting(),
    b"lang": lambda was, number: was._replace(language=number or None),
    b"noproof": lambda was, number: was._replace(no_proof=bool(number)),
    b"v": lambda was, number: was._replace(hidden=bool(number)),
    b"deleted": lambda was, number: was._replace(deleted=bool(number)),
    b"nosupersub": lambda was, _: was._replace(rise=0),
    b"super": lambda was, number: was._replace(rise=int(number > 0)),
    b"sub": lambda was, number: was._replace(rise=-int(number > 0)),
    # In half points. Text is also moved by a little to fit its line.
    b"up": lambda was, number: was._replace(rise=int(number == 1 or number > _SLIGHT_SHIFT)),
}
_SLIGHT_SHIFT = 3
# The results of all other fields are generated.
_FIELDS_WITH_TYPED_TEXT = (b"HYPERLINK", b"FORMTEXT", b"FILLIN", b"QUOTE", b"MACROBUTTON", b"GOTOBUTTON")
_TOKEN = token_pattern(
    {
        *b"u uc f deff deflang fcharset ansicpg upr objemb chftn stylesheet fldinst fldrslt".split(),
        *filter(bytes.isalpha, _CHARACTERS),
        *(*_FORMATTING, *_CODE_PAGES, *_NOTES_AND_HEADERS, *_NOT_PROSE, *_WRAPPERS),
    }
)
_MAC_CODE_PAGE = 10_000
_UNITS = 1 << 16


class _Group(NamedTuple):
    """What holds until the group's closing brace."""

    output: list[Run] | None
    """None where there is no prose."""
    font: int = 0
    stand_ins: int = 1
    """How many characters follow a Unicode one, for readers that lack it."""
    formatting: Formatting = Formatting()
    generated: bool = False
    destination: bytes = b""
    """For the few groups without prose that say something about it."""
    outer: list[Run] | None = None
    """Where the text would go if the group turns out to be a wrapper."""


class Reader:
    def __init__(self, name: str) -> None:
        self.name = name
        self.body: list[Run] = []
        self.outside_the_body: list[list[Run]] = []
        self.embedded = 0
        self.default_language: int | None = None
        self.language_of_normal_style: int | None = None
        self._styles = self._notes = 0
        self._instructions: dict[int, bytes] = {}
        """The opening of the last field's instruction, by the depth of its group."""
        self._instruction_depth = 0
        self._group = _Group(self.body)
        self._enclosing: list[_Group] = []
        self._code_page = WINDOWS_1252
        self._fonts: dict[int, str] = {}
        self._bytes = bytearray()
        self._to_skip = 0
        self._room = MAX_CHARACTERS

    def _write(self, text: str, rise: int = 0) -> None:
        output, formatting = self._group.output, self._group.formatting
        if output is not None and not (formatting.deleted or formatting.hidden):
            output.append(Run(text, formatting._replace(rise=rise) if rise else formatting, self._group.generated))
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
            data = unescaped(written)
            self._bytes += data[self._to_skip :]
            self._to_skip = max(0, self._to_skip - len(data))
        elif self._group.destination == b"fldinst":
            so_far = self._instructions.get(self._instruction_depth, b"")
            self._instructions[self._instruction_depth] = (so_far + unescaped(written)).lstrip()[:20]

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
        elif word in _FORMATTING:
            self._group = group._replace(
                formatting=_FORMATTING[word](group.formatting, 1 if number is None else number)
            )
            if word == b"lang" and group.destination == b"stylesheet" and self._styles == 1:
                self.language_of_normal_style = number
        elif word == b"deflang" and number not in (0, *NOT_PROOFED):
            self.default_language = number
        elif word == b"chftn":  # It stands where a note is cited, and again in the note.
            self._notes += group.destination != b"footnote"
            self._write(str(self._notes), rise=1)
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
            # The mark that cites a note is often raised by a group that holds the note too.
            formatting = group.formatting._replace(rise=0)
            self._group = _Group(self.outside_the_body[-1], group.font, group.stand_ins, formatting, destination=word)
        elif word in (b"stylesheet", b"fldinst"):
            self._group = group._replace(output=None, outer=None, destination=word)
            self._instruction_depth = len(self._enclosing)
            self._instructions[self._instruction_depth] = b""
        elif word == b"fldrslt":
            instruction = self._instructions.pop(len(self._enclosing), b"").upper()
            if instruction and not instruction.startswith(_FIELDS_WITH_TYPED_TEXT):
                self._group = group._replace(generated=True)
        elif word in _NOT_PROSE or group.outer is not None:
            self._group = group._replace(output=None, outer=None)
        elif word == b"objemb":
            self.embedded += 1

    def read(self, source: Source) -> None:
        for token in tokens(source, _TOKEN):
            passed, word, number, text, brace, symbol = token.groups()
            if passed and self._group.outer is not None:
                self._redirect(b"")
            if text:
                self._take_bytes(text)
                continue
            if self._bytes:
                self._decode_bytes()
            if not brace:
                self._obey(word or symbol or b"", int(number) if number else None)
            elif brace == b"{" and len(self._enclosing) < _MAX_DEPTH:
                self._enclosing.append(self._group)
                self._styles += self._group.destination == b"stylesheet"
            elif brace == b"{":
                raise PhoneticError("{name} is damaged: its groups are nested too deeply.", name=self.name)
            elif self._enclosing:
                self._group, self._to_skip = self._enclosing.pop(), 0
        if self._enclosing:
            raise PhoneticError(
                "{name} is damaged: its end is missing or garbled, as after a download that stopped.", name=self.name
            )
        self._decode_bytes()
