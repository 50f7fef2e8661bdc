"""The changes that correct some prose: those that are safe to make unseen, and those that the user names."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.documents.prose import Change, Prose
from phonetic_gui.matching.catalogue import DEFAULT_ALGORITHM, find_algorithm
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.skipping import blanked
from phonetic_gui.spelling.speller import Speller
from phonetic_gui.spelling.surroundings import broken_like, broken_words, on_one_line
from phonetic_gui.spelling.words import Piece, prose_words, word_spans

Fix = tuple[int, int, str]
"""A start and an end in the prose, and the words to put there."""

_WITHIN_A_PHRASE = re.compile(r"[^\S\r\n]*(?:\r\n|[\r\n])?[^\S\r\n]*")


def sure_fixes(
    prose: Prose, pieces: Sequence[Piece], speller: Speller, chosen: Mapping[str, str], progress: Progress
) -> list[Fix]:
    from phonetic_gui.spelling.context.reader import Reader  # Slow to import, and not always wanted.

    reader, hybrid = Reader(speller, progress), find_algorithm(DEFAULT_ALGORITHM, speller.language)
    found = [each for each in reader.read(prose.text, pieces, progress) if each[2].is_unknown]
    advice = zip(found, reader.adviser.advise([each[2] for each in found], hybrid, chosen, progress), strict=True)
    return [(start, end, each.suggestions[0]) for (start, end, _), each in advice if each.sure]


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

    def find(self, prose: Prose, pieces: Sequence[Piece]) -> Iterator[Fix]:
        text = blanked(prose.text, _apart([piece for piece in pieces if piece[2]]))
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
