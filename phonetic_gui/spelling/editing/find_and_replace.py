"""Finding text, and replacing it in few edits: an editor pays for each edit, and little for its length."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator

from phonetic_gui.dictionary.scripts import MARKS
from phonetic_gui.documents.prose import Change, Markup, Prose
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.editing.marks import TWO_UNITS, character_offset, utf16_length
from phonetic_gui.spelling.text.case import styled_like

Span = tuple[int, int]
Edit = tuple[int, int, str]
"""A start and an end in UTF-16 units, and what to put between them."""

_LETTER_OR_NUMBER = rf"[^\W_]|[{MARKS}]"
_SPACE = "[ \xa0]"
_NOTHING = "(?!)"
_BETWEEN_REPORTS = 2000


def search_pattern(wanted: str, whole_words: bool) -> str:
    """A regular expression that Python and Qt read alike. A space and a no-break space find each other."""
    pattern = _SPACE.join(map(re.escape, re.split(_SPACE, wanted))) or _NOTHING
    return f"(?<!{_LETTER_OR_NUMBER}){pattern}(?!{_LETTER_OR_NUMBER})" if whole_words else pattern


def occurrences(text: str, pattern: str, match_case: bool) -> Iterator[Span]:
    return (match.span() for match in re.finditer(pattern, text, re.NOFLAG if match_case else re.IGNORECASE))


def with_capitals_of(found: str, new: str, wanted: str) -> str:
    """`new` for one match of a search that ignores case, unless its capitals are the point of the change."""
    if new.lower() == found.lower() or (found == wanted and not new.islower()):
        return new
    has_those_of_the_search = styled_like(wanted, new.lower()) == new
    return styled_like(found.replace("’", "'"), new.lower() if has_those_of_the_search else new)


def in_characters(text: str, edits: Iterable[Edit]) -> Iterator[Change]:
    wide = [found.start() + count for count, found in enumerate(TWO_UNITS.finditer(text))]
    return ((start - bisect_left(wide, start), end - bisect_left(wide, end), new) for start, end, new in edits)


def adjusted_edits(text: str, edits: Iterable[Edit], earlier: Prose, markup: Markup) -> list[Edit]:
    """With those that keep the markup whole."""
    prose, wide = (
        earlier if earlier.source == text else markup(text),
        [each.start() for each in TWO_UNITS.finditer(text)],
    )
    changes = prose.adjusted(list(in_characters(text, edits)))
    return [(start + bisect_left(wide, start), end + bisect_left(wide, end), new) for start, end, new in changes]


def joined_edits(text: str, changes: Iterable[Change], caret: int, progress: Progress) -> tuple[list[Edit], int]:
    """The edits that make `changes`, which come in order, and how many changes there were.

    There is one edit on each side of the caret, so that it keeps its place.
    """
    caret = character_offset(text, caret)
    sides: dict[bool, tuple[int, int, list[str]]] = {}
    count = 0
    for count, (start, end, new) in enumerate(changes, 1):
        if count % _BETWEEN_REPORTS == 0:
            progress("", start / len(text))
        first, last, pieces = sides.get(start >= caret, (start, start, []))
        pieces += text[last:start], new
        sides[start >= caret] = first, end, pieces
    edits = [
        (utf16_length(text[:first]), utf16_length(text[:last]), "".join(pieces))
        for first, last, pieces in sides.values()
    ]
    return edits, count
