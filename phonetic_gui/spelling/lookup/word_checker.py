"""Finding the misspelled words of a text."""

import heapq
import re
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property
from itertools import compress, filterfalse
from operator import not_

from phonetic_gui.dictionary.derivation import common_words
from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.dictionary.scripts import MARKS
from phonetic_gui.documents.prose import Prose
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, silent
from phonetic_gui.spelling.lookup import segmentation
from phonetic_gui.spelling.lookup.neighbours import is_excused
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.text.line_breaks import broken_words
from phonetic_gui.spelling.text.skipping import Reason, blanked, without_code
from phonetic_gui.spelling.text.words import CLOSING, OPENING, Piece, pieces, slices

_REMEMBERED_CHUNKS = 150_000
_IDENTIFIER = re.compile(r"\D+\d")
_WORD_STOP_WORD = re.compile(r"([^\W\d_]{5,})\.([a-z]{2,3})")
_LETTER = rf"[\w{MARKS}]"

Verdict = tuple[Piece, ...]
"""The misspelled words and the skipped parts of a chunk."""


class WordChecker:
    """Prose repeats itself, so each distinct run of non-space characters is looked up once."""

    def __init__(self, speller: Speller, ignored: Collection[str] = ()) -> None:
        """`ignored` are the keys of words to pass."""
        self._speller = speller
        self._ignored = ignored
        self._other_scripts = frozenset[str]().union(*(each.other_scripts for each in speller.languages))
        self._signs = "".join(each.word_signs for each in speller.lexicons)
        self._joining_signs = frozenset(f"-{self._signs}")
        self._compound = re.compile(rf"{_LETTER}++(?:[-'’{re.escape(self._signs)}]{_LETTER}++)*")
        self._verdicts: dict[str, Verdict] = {}
        self._passed: set[str] = set()

    def _not_ignored(self, words: Iterable[str]) -> set[str]:
        return {word for word in words if key_of(word) not in self._ignored}

    def _unknown_among(self, words: Collection[str]) -> set[str]:
        return self._not_ignored(self._speller.unknown_among(words))

    def _pass_known(self, chunks: Collection[str]) -> tuple[list[str], set[str]]:
        """Most are a known word and some punctuation, and need no splitting. Returns the rest, and unknown words."""
        words = [chunk.lstrip(OPENING).rstrip(CLOSING) for chunk in chunks]
        plain = set(filter(str.isalpha, words))
        unknown = self._speller.unknown_among(plain)
        is_known = list(map((plain - unknown).__contains__, words))
        self._passed.update(compress(chunks, is_known))
        return list(compress(chunks, map(not_, is_known))), unknown

    def _verdicts_on(self, chunks: Iterable[str], found_unknown: set[str]) -> dict[str, Verdict]:
        split = {chunk: pieces(chunk, self._other_scripts, self._signs) for chunk in chunks}
        words = {chunk[a:b] for chunk, found in split.items() for a, b, why in found if not why}
        unknown = self._not_ignored(found_unknown) | self._unknown_among(words - found_unknown)
        verdicts = {}
        for chunk, found in split.items():
            noted: list[Piece] = []
            for a, b, why in found:
                if why is Reason.ADDRESS and (stop := self._end_of_misspelling_before_a_stop(chunk[a:b])):
                    noted.append((a, a + stop, None))
                elif not why and chunk[a:b] in unknown and segmentation.RUN.match(chunk, a):
                    noted += self._misspellings_in_a_run(chunk, a, b)
                elif why or chunk[a:b] in unknown:
                    noted.append((a, b, why))
                elif not chunk[a:b].isalpha() and _IDENTIFIER.match(chunk, a, b):
                    noted.append((a, b, Reason.IDENTIFIER))
            may_be_joined = noted and not self._joining_signs.isdisjoint(chunk)
            verdicts[chunk] = self._outside_known_compounds(chunk, noted) if may_be_joined else tuple(noted)
        return verdicts

    @cached_property
    def _segmenter(self) -> segmentation.Segmenter:
        return segmentation.Segmenter(self._speller.lexicons)

    def _misspellings_in_a_run(self, chunk: str, start: int, end: int) -> Iterator[Piece]:
        found = ((start + a, start + b) for a, b in self._segmenter.misspellings(chunk[start:end]))
        return ((a, b, None) for a, b in found if self._unknown_among([chunk[a:b]]))

    def _end_of_misspelling_before_a_stop(self, address: str) -> int:
        """`beleive.it` has the form of an Italian address, and is two words with no space between."""
        found = _WORD_STOP_WORD.fullmatch(address)
        if not found or self._speller.language.archive or self._unknown_among(found.groups()) != {found[1]}:
            return 0
        return found.end(1) * common_words(self._speller.lexicons[0]).one_edit_from(found[1].lower())

    def _outside_known_compounds(self, chunk: str, noted: list[Piece]) -> Verdict:
        """A user's list may hold `Baden-Powell` and not its halves."""
        compounds = [each for each in self._compound.finditer(chunk) if not self._joining_signs.isdisjoint(each[0])]
        # An abbreviation such as `t.ex.` is listed with its last stop.
        ways = {each.span(): {each[0], each[0] + "." * chunk.startswith(".", each.end())} for each in compounds}
        unknown = self._unknown_among(set[str]().union(*ways.values()))
        known = [span for span, words in ways.items() if words - unknown]
        return tuple(piece for piece in noted if not any(start <= piece[0] < end for start, end in known))

    def _is_excused(self, text: str, start: int, end: int) -> bool:
        return any(is_excused(text, start, end, each, self._speller.known) for each in self._speller.languages)

    def _without_broken_words(self, text: str) -> tuple[str, list[Piece]]:
        """A word hyphenated over a line end is right if it is right whole, or if both its halves are."""
        broken = {(a, b, c, d): (text[a:b] + text[c:d], text[a:b], text[c:d]) for a, b, c, d in broken_words(text)}
        unknown = self._unknown_among({word for words in broken.values() for word in words}) if broken else set()
        wrong: list[Piece] = [
            (a, d, None)
            for (a, b, c, d), (whole, left, right) in broken.items()
            if whole in unknown and (right in unknown or (left in unknown and not self._is_excused(text, a, b)))
        ]
        return blanked(text, [(a, d, None) for a, _, _, d in broken]), wrong

    def _in_prose(self, text: str, progress: Progress, start: int, end: int | None) -> Iterator[Piece]:
        label = Message("Checking the spelling")
        while start and not text[start - 1].isspace():
            start -= 1
        for offset, piece in slices(text, start, end):
            progress(label, offset / len(text))
            if len(self._verdicts) + len(self._passed) > _REMEMBERED_CHUNKS:
                self._verdicts, self._passed = {}, set()
            verdicts, chunks = self._verdicts, list(filterfalse(self._passed.__contains__, piece.split()))
            rest, unknown = self._pass_known({chunk for chunk in chunks if chunk not in verdicts})
            verdicts.update(new := self._verdicts_on(rest, unknown))
            self._passed.update(filterfalse(new.get, new))
            position = 0
            for chunk in filter(verdicts.get, chunks):
                position = _find_whole(piece, chunk, position)
                for a, b, why in verdicts[chunk]:
                    if why or not self._is_excused(text, offset + position + a, offset + position + b):
                        yield offset + position + a, offset + position + b, why
                position += len(chunk)

    def check(self, text: str, progress: Progress = silent, start: int = 0, end: int | None = None) -> Iterator[Piece]:
        """The misspelled words between `start` and about `end`, and what was skipped, in order."""
        text, code = without_code(text)
        text, broken = self._without_broken_words(text)
        return heapq.merge(code, broken, self._in_prose(text, progress, start, end))

    def check_prose(
        self, prose: Prose, progress: Progress = silent, start: int = 0, end: int | None = None
    ) -> list[Piece]:
        """Likewise, with what the markup says is code."""
        code = [(a, b, Reason[role.name]) for a, b, role in prose.code()]
        return sorted([*code, *self.check(prose.text, progress, start, end)], key=lambda piece: piece[0])


def _find_whole(text: str, chunk: str, position: int) -> int:
    while True:
        position = text.index(chunk, position)
        end = position + len(chunk)
        if (position == 0 or text[position - 1].isspace()) and (end == len(text) or text[end].isspace()):
            return position
        position += 1
