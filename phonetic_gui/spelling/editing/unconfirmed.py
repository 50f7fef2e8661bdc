"""A text's unconfirmed words, each once, whatever its capitals and with or without a possessive ending."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from phonetic_gui.dictionary.forms import clean
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, batches, silent
from phonetic_gui.spelling.findings import Cause
from phonetic_gui.spelling.text import case
from phonetic_gui.spelling.text.line_breaks import unbroken

_WORDS_AT_ONCE = 512


class UnconfirmedWord(NamedTuple):
    key: str
    title: str
    uses: int
    cause: Cause
    """That of its first use."""
    written: tuple[str, ...]
    """Each way in which the text has it."""
    entries: tuple[str, ...]
    """The fewest personal words that accept all of those."""


def without_possessive(written: str, possessive: str) -> str:
    """As a personal word, which accepts the possessive too."""
    word = clean(unbroken(written))
    has_ending = possessive and len(word) > len(possessive) and word.lower().endswith(possessive)
    return word[: -len(possessive)] if has_ending else word


def _entries(written: Sequence[str], possessive: str) -> tuple[str, ...]:
    """A word may gain capitals but not lose them, so the spellings with the fewest are tried first."""
    stems = {clean(unbroken(each)): without_possessive(each, possessive) for each in written}
    entries: list[str] = []
    for word, stem in sorted(stems.items(), key=lambda pair: sum(map(str.isupper, pair[1]))):
        ending = word[len(stem) :].lower()
        if not entries or not case.allows([entry + ending for entry in entries], word):
            entries.append(stem)
    return tuple(dict.fromkeys(entries))


def grouped(uses: Iterable[tuple[str, Cause]], possessive: str, progress: Progress = silent) -> list[UnconfirmedWord]:
    """The commonest first, and otherwise in the order of the text."""
    counts, causes = Counter[str](), dict[str, Cause]()
    for word, cause in uses:
        counts[word] += 1
        causes.setdefault(word, cause)
    spellings = defaultdict(list)
    for word in counts:
        spellings[without_possessive(word, possessive).lower()].append(word)
    words = []
    for keys in batches(list(spellings), Message("Checking the spelling"), progress, _WORDS_AT_ONCE):
        for key in keys:
            written = tuple(spellings[key])
            entries, total = _entries(written, possessive), sum(counts[each] for each in written)
            words.append(UnconfirmedWord(key, entries[0], total, causes[written[0]], written, entries))
    return sorted(words, key=lambda word: -word.uses)
