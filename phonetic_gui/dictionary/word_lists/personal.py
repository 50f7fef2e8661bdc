"""Personal words in and out of other checkers' files."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.word_lists.reading import WordList
from phonetic_gui.messages import Message, PhoneticError

# Personal words are indexed afresh after each change; a longer list belongs in an index of its own.
MAX_IMPORTED_WORDS = 20_000


class Export(NamedTuple):
    content: bytes
    left_out: Sequence[str] = ()
    """The words that the other checker cannot hold."""


class Format(NamedTuple):
    title: str
    file_name: str
    write: Callable[[Sequence[str], Language], Export]


def _lines(words: Sequence[str], end: str = "\n") -> str:
    return "".join(word + end for word in words)


def _plain(words: Sequence[str], language: Language) -> Export:
    return Export(_lines(words).encode())


def _for_word(words: Sequence[str], language: Language) -> Export:
    return Export(("\ufeff" + _lines(words, "\r\n")).encode("utf-16-le"))


def _for_aspell(words: Sequence[str], language: Language) -> Export:
    """Aspell refuses to start if one word has a character that its language lacks. It splits words at hyphens."""
    allowed = re.compile(language.aspell_word)
    kept = dict.fromkeys(part for word in words for part in word.split("-") if allowed.fullmatch(part))
    return Export(
        _lines([f"personal_ws-1.1 {language.base} {len(kept)} utf-8", *kept]).encode(),
        [word for word in words if not all(map(allowed.fullmatch, word.split("-")))],
    )


FORMATS = (
    Format(Message("Plain list"), "personal-words.txt", _plain),
    Format("Microsoft Word", "personal-words.dic", _for_word),
    Format("Hunspell", "personal-words.dic", _plain),
    Format("Aspell", "personal-words.pws", _for_aspell),
)


def require_few_enough(found: WordList, name: str) -> None:
    if len(found.counts) > MAX_IMPORTED_WORDS:
        raise PhoneticError(
            "{name} has more than {limit} words. Import it as a word list instead.", name=name, limit=MAX_IMPORTED_WORDS
        )
