"""Letters and signs as LaTeX writes them, and the encoding that a file names with `inputenc`."""

import re
import unicodedata
from functools import cached_property

from phonetic_gui.files.text.encodings import can_hold, codec_named

ACCENTS = dict(
    zip(
        "`'^\"~=.uvHckrdb",
        "\u0300\u0301\u0302\u0308\u0303\u0304\u0307\u0306\u030c\u030b\u0327\u0328\u030a\u0323\u0331",
        strict=True,
    )
)
LETTERS = dict(zip("ss ae AE oe OE aa AA o O l L i j".split(), "ßæÆœŒåÅøØłŁıȷ", strict=True))
PUNCTUATION = {"ldots": "…", "dots": "…", "textendash": "–", "textemdash": "—", "textquoteright": "’", "slash": "/"}
GERMAN_SHORTHANDS = dict(zip("aouAOUs=~`'-|\"", [*"äöüÄÖÜß--„“", "", "", ""], strict=True))

_BASE = r"\\[ij](?![a-zA-Z])(?:\{\}| )?|[a-zA-Z]"
ACCENT = re.compile(rf"""\\(?:([`'^"~=.]) ?|([uvHckrdb])(?: |(?=\{{)))(?:\{{({_BASE})\}}|({_BASE}))""")
_MATHS_ACCENTS = dict(
    zip("grave acute hat ddot tilde bar dot breve check".split(), list(ACCENTS.values())[:9], strict=True)
)
_MATHS_ACCENT = re.compile(rf"\$\\({'|'.join(_MATHS_ACCENTS)}) ?\{{?(?:\\[a-z]+\{{)?([a-zA-Z])\}}{{0,2}}\$")
_INPUT_ENCODING = re.compile(r"(?<![^\r\n])[ \t]*\\usepackage\[(\w+)\]\{inputenc\}")
_CODECS = {"ansinew": "cp1252", "latin1": "cp1252", "applemac": "mac-roman", "latin9": "iso8859-15", "utf8x": "utf-8"}
_DECLARED_WITHIN = 100_000
_ESCAPES = str.maketrans(
    {character: f"\\{character}" for character in "&%$#_{}"}
    | {"\\": "\\textbackslash{}", "~": "\\textasciitilde{}", "^": "\\textasciicircum{}"}
)
_IN_ASCII = {"’": "'", "‘": "`", "“": "``", "”": "''", "–": "--", "—": "---", "¿": "?`", "¡": "!`"}


def accented(accent: re.Match[str]) -> str:
    letter = (accent[3] or accent[4]).strip("\\{} ") + ACCENTS[accent[1] or accent[2]]
    return unicodedata.normalize("NFC", letter)


def accented_in_maths(source: str, start: int, end: int) -> str:
    """The letter, if a formula only puts an accent in a word, as in `Schr$\\ddot{o}$dinger`."""
    is_in_a_word = source[start - 1 : start].isalpha() or source[end : end + 1].isalpha()
    found = _MATHS_ACCENT.fullmatch(source, start, end) if is_in_a_word else None
    return unicodedata.normalize("NFC", found[2] + _MATHS_ACCENTS[found[1]]) if found else ""


def _named_in(source: str) -> str:
    return found[1] if (found := _INPUT_ENCODING.search(source, 0, _DECLARED_WITHIN)) else ""


def declared_encoding(data: bytes) -> str | None:
    name = _named_in(data[:_DECLARED_WITHIN].decode("latin-1"))
    return codec_named(_CODECS.get(name, name)) if name else None


def _as_macro(character: str) -> str:
    base, *marks = list(unicodedata.normalize("NFD", character))
    if name := next((name for name, letter in LETTERS.items() if letter == character), None):
        return f"{{\\{name}}}"
    if len(marks) == 1 and (name := next((name for name, mark in ACCENTS.items() if mark == marks[0]), None)):
        return f"\\{name}{{{base}}}" if name.isalpha() else f"\\{name}{base}"
    return _IN_ASCII.get(character, character)


class Writer:
    def __init__(self, source: str) -> None:
        self._source = source

    @cached_property
    def _encoding(self) -> str:
        """An ASCII file that writes its accents as macros, or is not meant for UTF-8, stays ASCII."""
        name = _named_in(self._source)
        is_narrow = name and not name.startswith("utf8")
        if self._source.isascii():
            return "ascii" if is_narrow or ACCENT.search(self._source) else "utf-8"
        return (codec_named(name) or codec_named(_CODECS.get(name, "ascii")) or "ascii") if is_narrow else "utf-8"

    def escape(self, text: str, _opening: str, _at: int) -> str:
        text = text.translate(_ESCAPES)
        return "".join(each if each.isascii() or can_hold(self._encoding, each) else _as_macro(each) for each in text)
