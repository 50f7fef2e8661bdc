"""The spellings that one cell holds."""

import re
from collections.abc import Callable, Collection

from rapidfuzz.distance import Indel

from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.files.tables.rows import Row

Knows = Callable[[list[str]], Collection[str]]
"""Gives those of the words that a dictionary has."""

UNRELATED = 0.4
"""Words that are less alike than this are seldom a misspelling and its answer."""

_SEPARATOR = re.compile(r"[,;|/\n]")
_COUNT = re.compile(r"\s*(?:[*×]\s*\d+|\(\d+\))(?=[\s,;|/]|$)")
_ERROR = re.compile(r"#[¡¿]?[A-ZÑ][A-ZÑ/_0]*[!?]?")
_MOST_ENTRIES = 1000  # The rest of a longer cell is then one word, and too long.
_SAMPLED_LENGTH, _SAMPLED_ENTRIES = 200, 3
# A spreadsheet turns these words into booleans, in the language that it is set to.
_BOOLEANS = [
    each.split() for each in ("true false", "verdadero falso", "vrai faux", "wahr falsch", "vero falso", "waar onwaar")
]


def cell(row: Row, column: int) -> str:
    return row.cells[column] if column < len(row.cells) else ""


def is_error(text: str) -> bool:
    """Such as `#N/A`."""
    return text.startswith("#") and _ERROR.fullmatch(text) is not None


def similarity(first: str, second: str) -> float:
    return Indel.normalized_similarity(fold_accents(first) or first.lower(), fold_accents(second) or second.lower())


def entries(text: str) -> list[str]:
    """Without counts, as in `gardin*3`."""
    if text.isalpha():
        return [text]
    return [each.strip() for each in _SEPARATOR.split(_COUNT.sub("", text), _MOST_ENTRIES) if each.strip()]


def spellings(text: str, other: str, least: float = UNRELATED) -> list[str]:
    """Spaces part them too, where the words are more like `other` one by one than together: not in `a lot`."""
    found = []
    for entry in entries(text):
        words = entry.split(maxsplit=_MOST_ENTRIES)
        alike = [similarity(word, other) for word in words] if words[1:] else [0]
        is_list = " " not in other and min(alike) >= least and max(alike) > max(0.6, similarity("".join(words), other))
        found += words if is_list else [entry]
    return found


def unbooleaned(text: str, other: str, knows: Knows) -> str:
    """The word that is most like its partner; of two, the one in the dictionary's language."""
    if text not in ("True", "False"):
        return text
    side = text == "False"
    best = max(similarity(words[side], other) for words in _BOOLEANS)
    tied = [words for words in _BOOLEANS if similarity(words[side], other) == best]
    known = knows([word for words in tied for word in words]) if tied[1:] else ()
    # English comes last, since other dictionaries often have its words too.
    return max(reversed(tied), key=lambda words: sum(word in known for word in words))[side]


def first_words(text: str) -> list[str]:
    """For judging a column by: none unless the cell is a word or two, or a list of spellings."""
    found = [] if is_error(text) else entries(text[:_SAMPLED_LENGTH].lower())[:_SAMPLED_ENTRIES]
    if not found or not any(map(str.isalpha, found[0])) or any(map(str.isdigit, found[0])):
        return []
    first, *others = found[0].split()
    if others and all(similarity(first, each) >= UNRELATED for each in others):
        return [found[0], first]
    return found if len(others) < _SAMPLED_ENTRIES else []


def best_similarity(first: list[str], second: list[str]) -> float:
    return max((similarity(one, other) for one in first for other in second), default=0)
