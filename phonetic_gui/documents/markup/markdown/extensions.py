"""What Pandoc, Quarto, bookdown, kramdown and MkDocs add within a paragraph."""

import re
from collections.abc import Iterator, Sequence

from phonetic_gui.documents.declarations import NO_LANGUAGE, Passage
from phonetic_gui.documents.markup.language_tags import language_tag
from phonetic_gui.documents.markup.markdown.strings import prose_parameters
from phonetic_gui.documents.prose import BREAK, OBJECT, Role, Span

_ATTRIBUTES = re.compile(r"""\{(?:[:#.=-]|\s*[#.]|\s*[\w-]+\s?=|(?<=[)\]]\{))(?:"[^"]{0,1000}"|[^{}"]){0,1000}+\}""")
_STAND_INS = {
    r"\[\^[^\s\]]{1,100}\]|\^\[": " ",  # Footnotes
    r"\|": BREAK,  # Cells
    r"\[![A-Za-z]+\][+-]?|\[TOC\]|(?m:^\*\[[^\]\n]{1,100}\]:)": BREAK,  # Alerts and abbreviations
    r"(?<![\w:]):[a-z][\w+-]{1,40}:(?![\w:])": " ",  # Emoji
    r"(?<=\])\[[^\[\]\n]{0,200}\]|!?\[\[[^\[\]|\n]{1,200}(?:\||\]\])": " ",  # The targets of references and wiki links
    r"(?<![\w@/.])@(?:\{[^{}\n]{1,200}\}|\w++(?:[:.#$%&+?~/-]\w++)+)": OBJECT,  # Citations and cross-references
    r"\\@ref\([^()\s]{1,200}\)|\((?:ref:|\\?#)[\w:./-]{1,200}\)": OBJECT,  # The same in bookdown
    r"\\(?:index|label|nocite)\{(?:[^{}]|\{[^{}]{0,200}\}){0,300}+\}": "",  # LaTeX that Pandoc passes on
    r"\\(?:\w{0,20}(?:ref|cite)\w{0,9}|gls\w*|ac\w{0,9}|texttt|url|input|include\w*|[vh]space)\*?(?:\[[^\[\]]{0,200}\]){0,2}"
    r"\{[^{}]{0,300}\}": OBJECT,
    r"(?<![\w+])\+\+[\w+-]{1,60}\+\+": OBJECT,  # Keys
    r"(?<=\w)(?:\^[^\s^]{1,20}\^|~[^\s~]{1,20}~(?!~))": " ",  # Raised and lowered
}
_EXTENSION = re.compile("|".join(f"({pattern})" for pattern in _STAND_INS))
_LANGUAGE = re.compile(r"""(?<![\w-])(?:xml:)?lang\s?=\s?["']?([\w-]+)|(?<![\w-])spellcheck=["']?(false)""")
_BRACKETS = re.compile(r"[\[\]]")
_STRESSED = re.compile(r"(\*{1,2}|_{1,2})[^*_]{1,1000}\1\Z")


def outside(content: str, markup: Sequence[Span]) -> str:
    """The content with its code blanked, so that nothing that starts in code is taken for an extension."""
    characters = list(content)
    for start, end, _, role in markup:
        if role is Role.CODE:
            characters[start:end] = "\0" * (end - start)
    return "".join(characters)


def language_of(attributes: str) -> str:
    found = _LANGUAGE.search(attributes)
    return "" if not found else NO_LANGUAGE if found[2] else language_tag(found[1])


def _bracketed(content: str) -> dict[int, int]:
    """Where each pair of brackets opens, by where it ends."""
    opened, opening_of = list[int](), dict[int, int]()
    for bracket in _BRACKETS.finditer(content) if "]{" in content else ():
        if bracket[0] == "[":
            opened.append(bracket.start())
        elif opened:
            opening_of[bracket.end()] = opened.pop()
    return opening_of


def spans(content: str) -> Iterator[Span]:
    stand_ins = list(_STAND_INS.values())
    for found in _EXTENSION.finditer(content):
        stand_in = stand_ins[(found.lastindex or 1) - 1]
        yield Span(*found.span(), stand_in, Role.CODE if stand_in == OBJECT else Role.MARKUP)
    opening_of = _bracketed(content)
    for found in _ATTRIBUTES.finditer(content):
        start, stand_in = found.start(), " "
        if start in opening_of:
            yield Span(opening_of[start], opening_of[start] + 1)
            start, stand_in = start - 1, ""
        for first, last in prose_parameters(content, *found.span()):
            yield Span(start, first, stand_in := BREAK)
            start = last
        yield Span(start, found.end(), stand_in)


def passages(content: str, outside_code: str) -> Iterator[Passage]:
    """Pandoc's `[words]{lang=fr}`. In kramdown the attributes follow stressed words, or have a line of their own."""
    opening_of = _bracketed(outside_code)
    for found in _ATTRIBUTES.finditer(outside_code):
        if language := language_of(found[0]):
            start, end = found.span()
            if start in opening_of:
                yield Passage(opening_of[start], end, language)
            elif stressed := _STRESSED.search(content, max(0, start - 1000), start):
                yield Passage(stressed.start(), end, language)
            elif not start or (content[start - 1].isspace() and end == len(content)):
                yield Passage(0, len(content), language)
