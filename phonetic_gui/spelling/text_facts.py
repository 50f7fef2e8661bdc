"""How long a text is, and which language it is plainly in."""

import re

from phonetic_gui.progress import Progress
from phonetic_gui.spelling.checker import slices
from phonetic_gui.spelling.words import prose_words

# Very common in one language and no word of the other.
_TELLTALES = {
    "en": re.compile(r"the|and|of|to|is|in|that|it|you|was|for|with|my|this|are|have|we|not|but|they|be|at|on|i|she"),
    "es": re.compile(r"el|la|los|las|de|del|que|y|en|un|una|es|por|con|para|se|su|mi|al|lo|muy|pero|más|yo|como|está"),
}
_SAMPLE = 20_000
_FEWEST_TELLTALES = 5
_CLEAR_RATIO = 5
_WORD_COUNTED = re.compile(r"[^\W_]\S*")


def word_count(text: str, progress: Progress) -> int:
    """Runs between spaces that hold a letter or digit, as word processors count."""
    count = 0
    for offset, piece in slices(text):
        progress("", offset / len(text))
        count += len(_WORD_COUNTED.findall(piece))
    return count


def plain_language(text: str) -> str | None:
    """`en` or `es`; None for a text that is short, mixed, or in neither."""
    words = list(prose_words(text[:_SAMPLE].lower()))
    (fewer, _), (more, language) = sorted(
        (sum(1 for _ in filter(pattern.fullmatch, words)), code) for code, pattern in _TELLTALES.items()
    )
    return language if more >= max(_FEWEST_TELLTALES, _CLEAR_RATIO * fewer, len(words) / 6) else None
