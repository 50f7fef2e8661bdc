"""Runs of text with their character formatting, and the plain text and declared languages that they make."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from locale import windows_locale
from typing import NamedTuple

from phonetic_gui.documents.declarations import NO_LANGUAGE, Declarations, Passage
from phonetic_gui.documents.superscripts import CONTEXT, lowered, raised

NOT_PROOFED = (255, 1024)
"""LibreOffice's and Word's identifiers for no language."""
_PRIMARY_LANGUAGE, _FIRST_REGION = 0x3FF, 0x400
_LETTER = re.compile(r"[^\W\d_]")
_LINE = re.compile(r"[^\n]+")


class Formatting(NamedTuple):
    """What `\\plain` resets."""

    language: int | None = None
    """A Windows language identifier. None is the document's default."""
    no_proof: bool = False
    hidden: bool = False
    deleted: bool = False
    rise: int = 0
    """Above zero for a superscript, and below it for a subscript."""


class Run(NamedTuple):
    text: str
    formatting: Formatting
    generated: bool = False
    """As a field's result is, which its program writes again."""


class Stretch(NamedTuple):
    text: str
    language: str
    """A BCP 47 tag, or nothing."""


def language_tag(identifier: int | None) -> str:
    if identifier is None:
        return ""
    if identifier in NOT_PROOFED:
        return NO_LANGUAGE
    if "_" in (locale := windows_locale.get(identifier, "")):
        return locale.replace("_", "-")
    return windows_locale.get(identifier & _PRIMARY_LANGUAGE | _FIRST_REGION, "und").partition("_")[0]


def _whole(text: str) -> str:
    """A character beyond the first 65,536 is written as two halves."""
    return text if text.isascii() else text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "replace")


def stretches_of(runs: Sequence[Run], default: int | None) -> list[Stretch]:
    def kind(run: Run) -> tuple[int | None, int]:
        language = default if run.formatting.language is None else run.formatting.language
        return NOT_PROOFED[0] if run.generated or run.formatting.no_proof else language, run.formatting.rise

    merged = [(_whole("".join(run.text for run in group)), *key) for key, group in groupby(runs, kind)]
    stretches, before = list[Stretch](), ""
    for number, (text, language, rise) in enumerate(merged, 1):
        if rise:
            after = merged[number][0] if number < len(merged) and not merged[number][2] else ""
            text = (raised if rise > 0 else lowered)(before, text, after[:CONTEXT])
        stretches.append(Stretch(text, language_tag(language)))
        before = (before + text[-CONTEXT:])[-CONTEXT:]
    return stretches


def text_of(stretches: Sequence[Stretch]) -> str:
    return "".join(each.text for each in stretches).removesuffix("\n")


def _lines(stretches: Sequence[Stretch]) -> Iterator[Stretch]:
    """The pieces of lines that have letters."""
    for text, language in stretches:
        yield from (Stretch(line, language) for line in _LINE.findall(text) if _LETTER.search(line))


def declarations(text: str, stretches: Sequence[Stretch], default: str) -> Declarations:
    """`text` has the lines of the stretches in their order, with more or fewer line ends.

    A default in which nothing is written is only that of the program. The commonest language takes its place.
    """
    passages, done, lengths = list[Passage](), 0, dict[str, int]()
    for line, language in _lines(stretches):
        done = text.index(line, done) + len(line)
        passages.append(Passage(done - len(line), done, language))
        lengths[language] = lengths.get(language, 0) + len(line)
    lengths.pop(NO_LANGUAGE, None)
    if default not in lengths:
        default = "" if "" in lengths else max(lengths, key=lengths.__getitem__, default="")
    return Declarations(default, [each for each in passages if each.language not in ("", default)])
