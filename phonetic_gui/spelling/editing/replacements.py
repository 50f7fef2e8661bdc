"""The replacements that the user names, and how any fix is written in the source."""

import re
from collections.abc import Callable, Iterator, Sequence

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.documents.prose import Change, Prose
from phonetic_gui.spelling.findings import Fix
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.text.line_breaks import broken_like, broken_words, on_one_line
from phonetic_gui.spelling.text.skipping import blanked
from phonetic_gui.spelling.text.words import Piece, prose_words, word_spans

_WITHIN_A_PHRASE = re.compile(r"[^\S\r\n]*(?:\r\n|[\r\n])?[^\S\r\n]*")


class Replacements:
    """Of whole words or phrases, in any case. An address, a path or code is not a word."""

    def __init__(self, pairs: Sequence[tuple[str, str]], speller: Speller) -> None:
        self._respell: dict[str, Callable[[str], str]] = {
            key_of(" ".join(old.split())): speller.respelling(old, new) for old, new in pairs
        }
        self._lengths = sorted({len(list(prose_words(old))) for old, _ in pairs}, reverse=True)
        self._possessive = speller.language.possessive

    def _fix_at(self, prose: Prose, words: Sequence[tuple[int, int]], first: int) -> Fix | None:
        for length in (length for length in self._lengths if first + length <= len(words)):
            start, end = words[first][0], words[first + length - 1][1]
            for stop in (end, end - len(self._possessive)):
                old, ending = on_one_line(prose.text[start:stop]), key_of(prose.text[stop:end])
                respell = self._respell.get(key_of(old)) if ending in ("", self._possessive) else None
                if respell and prose.can_rewrite(start, stop) and not _spans_paragraphs(prose.text[start:stop]):
                    return start, stop, respell(old)
        return None

    def find(self, prose: Prose, skipped: Sequence[Piece]) -> Iterator[Fix]:
        text = blanked(prose.text, _apart(skipped))
        broken = [(a, d, None) for a, _, _, d in broken_words(text)]
        words, done = sorted([*word_spans(blanked(text, broken)), *(each[:2] for each in broken)]), 0
        for first, (start, _) in enumerate(words):
            if start >= done and (fix := self._fix_at(prose, words, first)):
                done = fix[1]
                yield fix


def _apart(pieces: Sequence[Piece]) -> list[Piece]:
    """Without those that lie inside an earlier one."""
    kept: list[Piece] = []
    for piece in pieces:
        if not kept or piece[0] >= kept[-1][1]:
            kept.append(piece)
    return kept


def _spans_paragraphs(phrase: str) -> bool:
    return "\t" in phrase or not all(map(_WITHIN_A_PHRASE.fullmatch, re.findall(r"\s+", phrase)))


def in_source(prose: Prose, fix: Fix) -> Change:
    """The same change, as the source must write it."""
    start, end, new = fix
    return *prose.in_source(start, end), prose.rewritten(start, end, broken_like(prose.text[start:end], new))
