"""The words within a TeX formula, as in `\\text{for every}`."""

import re
from collections.abc import Iterator

from phonetic_gui.documents.prose import OBJECT, Role, Span

_TEXT = re.compile(
    r"(?P<index>[_^]\s?\{?\s?)?\\(?P<command>(?:short)?intertext|text(?:rm|it|sl|normal|up)?|mbox|hbox|tag\*?)\s?"
    r"\{(?P<words>(?:[^{}]|\{[^{}]{0,200}\}){1,1000}+)\}(?P<applied>\s?(?:[_^(\[]|\\left|\\big))?"
)
_WITHIN_TEXT = re.compile(r"(?P<formula>\$[^$]*\$|\\\(.*?\\\)|\\(?:\w*ref|cite\w*)\{[^{}]*\})|\\[a-zA-Z]+|\\.|[{}~]")
_PHRASE = re.compile(r"[^\W\d_]{2}\W*\s|\s\W*[^\W\d_]{2}")
_WORD, _SHORT_WORD = (re.compile(rf"[^\W\d_][^\W\dA-Z_]{{{more},}}[.,:;]?") for more in (4, 2))


def _is_prose(text: re.Match[str]) -> bool:
    """One word is more often the name of an index, a function or a unit."""
    if _PHRASE.search(text["words"]):
        return True
    is_set_apart = text.string[text.start() - 1].isspace() and text.string[text.end() : text.end() + 1].isspace()
    return bool((_SHORT_WORD if is_set_apart else _WORD).fullmatch(text["words"])) and not (
        text["index"] or text["applied"]
    )


def formula_spans(source: str, start: int, end: int) -> Iterator[Span]:
    """With an accent or the like in a word, the words are left as a part of the formula."""
    for text in _TEXT.finditer(source, start, end):
        if _is_prose(text) and not re.search(r"""\\[`'^"~]""", text["words"]):
            yield Span(start, text.start("words"), f"{OBJECT} ", Role.CODE)
            for each in _WITHIN_TEXT.finditer(source, *text.span("words")):
                yield Span(*each.span(), OBJECT, Role.CODE) if each["formula"] else Span(*each.span(), " ")
            yield Span(text.end("words"), start := text.end("words") + 1, " ")
    yield Span(start, end, OBJECT, Role.CODE)
