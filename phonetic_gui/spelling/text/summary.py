"""How long a text is, and which language it is plainly in."""

import re

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.registry import distinct_languages
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.text.words import prose_words, slices

_SAMPLE = 20_000
_COUNTED_AT_ONCE = 4000
_FEWEST_STOP_WORDS = 5
_CLEAR_RATIO = 5
_WORDS_TO_A_STOP_WORD = 6
_WORD_COUNTED = re.compile(r"[^\W_]\S*")


def word_count(text: str, progress: Progress) -> int:
    """Runs between spaces that hold a letter or digit, as word processors count."""
    count = 0
    for offset, piece in slices(text, size=_COUNTED_AT_ONCE):
        progress("", offset / len(text))
        count += len(_WORD_COUNTED.findall(piece))
    return count


def plain_language(text: str) -> Language | None:
    """None for a text that is short, mixed, or in no language that we have."""
    words = list(prose_words(text[:_SAMPLE].lower()))
    counts = {language: sum(word in language.stop_words for word in words) for language in distinct_languages()}
    best, second, *_ = sorted(counts, key=counts.__getitem__, reverse=True)
    enough = max(_FEWEST_STOP_WORDS, _CLEAR_RATIO * counts[second], len(words) / _WORDS_TO_A_STOP_WORD)
    return best if counts[best] >= enough else None
