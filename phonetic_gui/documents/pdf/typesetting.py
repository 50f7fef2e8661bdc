"""Undoing what typesetting does to words: accents set apart from their letters, raised marks, and hyphens."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from pypdf import PageObject

from phonetic_gui.documents.superscripts import CONTEXT, raised

# A page's number may stand between the halves.
_BROKEN = re.compile(r"(?<![\w/@.])([^\W\d_]{1,40})([-\u2010\u00ad]) *\n(\s*(?:\d{1,4} *\n\s*)?)([^\W\d_]+)(\S*) ?")

_COMBINING = dict(
    zip("´`ˆ˜¨˚ˇ˘¯˙˝¸˛", "\u0301\u0300\u0302\u0303\u0308\u030a\u030c\u0306\u0304\u0307\u030b\u0327\u0328", strict=True)
)
# TeX's first fonts have no accented letters, so it draws an accent and steps back, which may be read as a space.
# Some of these signs are also typed as apostrophes and quotes, and in addresses.
_LOOSE_ACCENT = re.compile(
    r"""
      (?P<capital>[CST])\ ?¸(?:\ (?=[^\W\d_]))?
    | (?: ´(?=\ ?[aeiouyıAEIOUY]|(?<=[^\W\d_]´)\ ?(?!s\b|n\b|clock)[cnsz])
        | `(?=(?<=[^\W\d_]`)\ ?[aeiouıAEIOU]|\ ?[aeAE]\ (?![^`\n]{0,200}['’`]\W))
        | ˜(?<!/˜)(?=\ ?[naoNAO])
        | ˆ(?=\ ?[aeiouıAEIOU])
        | [¨˚ˇ˘¯˙˝¸˛]
      )\ ?(?P<letter>[a-zA-Zı])
    """,
    re.VERBOSE,
)

_LARGEST_SUPERSCRIPT, _LEAST_RISE = 0.85, 0.15
"""As shares of the size of the text beside it."""
_MARK = re.compile(r"\d[\d,–-]{0,30}|[a-z](?:,[a-z\d]){0,9}")
_SPACE = re.compile(r"\s*")


class _Run(NamedTuple):
    start: int
    text: str
    size: float
    baseline: float


def _is_raised(run: _Run, beside: _Run) -> bool:
    """A rise that is set as a state of the text does not show in the baseline, so small digits always count."""
    is_higher = _LEAST_RISE * beside.size < abs(run.baseline - beside.baseline) < beside.size
    return run.size < _LARGEST_SUPERSCRIPT * beside.size and (is_higher or run.text[0].isdigit())


def _with_marks_raised(text: str, runs: Sequence[_Run]) -> Iterator[str]:
    done = 0
    for number, run in enumerate(runs):
        start, end = run.start, run.start + len(run.text)
        before, after = text[max(0, start - CONTEXT) : start], text[end : end + CONTEXT]
        touched = [
            *list(runs[number - 1 : number]) * before[-1:].isalpha(),
            *list(runs[number + 1 : number + 2]) * after[:1].isalpha(),
        ]
        if _MARK.fullmatch(run.text) and any(_is_raised(run, each) for each in touched):
            yield from (text[done:start], raised(before, run.text, after))
            done = end
    yield text[done:]


def text_of(page: PageObject) -> str:
    """With citations and note marks as raised digits, since a word that ends in a plain digit is not checked."""
    drawn: list[tuple[str, float, float]] = []

    def note(piece: str, graphics: Sequence[float], matrix: Sequence[float], _: Any, font_size: float) -> None:
        if piece.strip():
            size = abs(font_size) * math.hypot(*matrix[2:4]) * math.hypot(*graphics[2:4])
            drawn.append((piece.strip(), size, matrix[4] * graphics[1] + matrix[5] * graphics[3] + graphics[5]))

    text, runs, done = page.extract_text(visitor_text=note), list[_Run](), 0
    for piece, size, baseline in drawn:
        if (gap := _SPACE.match(text, done)) and text.startswith(piece, start := gap.end()):
            runs.append(_Run(start, piece, size, baseline))
            done = start + len(piece)
    return _LOOSE_ACCENT.sub(_accented, "".join(_with_marks_raised(text, runs)))


def _accented(loose: re.Match[str]) -> str:
    letter, accent = (loose["capital"], "¸") if loose["capital"] else (loose["letter"], loose[0][0])
    composed = unicodedata.normalize("NFC", letter.replace("ı", "i") + _COMBINING[accent])
    return composed if len(composed) == 1 else loose[0]


def unhyphenated(text: str, knows: Callable[[str], bool] | None) -> str:
    """A hyphen stays in `well-known`: two words that make no word, or that the text hyphenates elsewhere."""
    compounds = set(re.findall(r"\b[^\W\d_]++-[^\W\d_]+", text.lower()))

    def join(broken: re.Match[str]) -> str:
        left, hyphen, gap, right, rest = broken.groups()
        is_compound = (
            f"{left}-{right}".lower() in compounds
            or (right[0].isupper() and not (left + right).isupper())
            or (knows is not None and not knows(left + right) and knows(left) and knows(right))
        )
        word = left + "-" * (is_compound and hyphen.isprintable()) + right + rest
        is_whole_line = text.startswith("\n", broken.end()) and not gap.strip()
        return word if is_whole_line else f"{word}\n{gap}"

    return _BROKEN.sub(join, text)
