"""Personal words in and out of other checkers' files."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from phonetic_gui.dictionary.word_lists import WordList, read_word_list
from phonetic_gui.files.reading import read_bytes
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress

# Personal words are indexed afresh after each change; a longer list belongs in an index of its own.
MAX_IMPORTED_WORDS = 20_000


class Format(NamedTuple):
    title: str
    file_name: str
    write: Callable[[Sequence[str], str], bytes]
    """Takes the words and their language."""


def _lines(words: Sequence[str], end: str = "\n") -> str:
    return "".join(word + end for word in words)


FORMATS = (
    Format(Message("Plain list"), "personal-words.txt", lambda words, _: _lines(words).encode()),
    Format(
        "Microsoft Word", "personal-words.dic", lambda words, _: ("\ufeff" + _lines(words, "\r\n")).encode("utf-16-le")
    ),
    Format("Hunspell", "personal-words.dic", lambda words, _: _lines(words).encode()),
    Format(
        "Aspell",
        "personal-words.pws",
        lambda words, language: _lines([f"personal_ws-1.1 {language} {len(words)} utf-8", *words]).encode(),
    ),
)


def read_personal_words(path: Path, progress: Progress) -> WordList:
    found = read_word_list(read_bytes(path), path.name, progress)
    if len(found.counts) > MAX_IMPORTED_WORDS:
        raise PhoneticError(
            "{name} has more than {limit} words. Import it as a word list instead.",
            name=path.name,
            limit=MAX_IMPORTED_WORDS,
        )
    return found
