"""Putting a word list's frequencies on the bundled dictionaries' scale."""

import math

from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, batches

# A list of this many words is taken to cover a whole text; a shorter one, that share of it.
_WHOLE_VOCABULARY = 30_000


def zipfs_of_counts(counts: dict[str, float]) -> dict[str, float]:
    if 1 < max(counts.values()) < 9 and not all(count == int(count) for count in counts.values()):
        return counts  # They are on the Zipf scale already.
    offset = 9 + math.log10(min(1, len(counts) / _WHOLE_VOCABULARY) / sum(counts.values()))
    least = min(filter(None, counts.values()))
    return {word: max(0, math.log10(count or least) + offset) for word, count in counts.items()}


def zipfs_of(counts: dict[str, float], bundled: Lexicon, progress: Progress) -> dict[str, float]:
    """Frequencies that can compete with a bundled dictionary's. A list that has none borrows from it."""
    if any(counts.values()):
        return zipfs_of_counts(counts)
    usual = min(4, max(1, 6.5 - math.log10(len(counts))))
    bundled.size(progress)
    zipfs: dict[str, float] = {}
    for words in batches(list(counts), Message("Reading the word list"), progress):
        known = bundled.zipfs([word.lower() for word in words])
        zipfs |= {word: max(usual, known.get(word.lower(), 0)) for word in words}
    return zipfs
