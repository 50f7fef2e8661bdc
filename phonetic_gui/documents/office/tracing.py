"""Where each character of an edited text comes from, so that formatting and notes go with their words."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from functools import cached_property
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from phonetic_gui.documents.alignment import successors
from phonetic_gui.documents.office.looks import PLAIN, Kind, Look
from phonetic_gui.documents.office.pieces import Pieces
from phonetic_gui.documents.prose import Change

Origins = NDArray[np.int32]
"""The number of a piece for each character. It is `~number` for one that was put there, and is not where it was."""

_TOKEN = re.compile(r"[^\W⁰¹²³⁴⁵⁶⁷⁸⁹]+|⁽?[⁰¹²³⁴⁵⁶⁷⁸⁹]+⁾?|.", re.DOTALL)
_BREAK = re.compile("[\t\n]")
_MOST_TOKENS_COMPARED = 3000
_LOOKED_BACK = 2000
_LONGEST_RESPELLING = 80


class TracedText(str):
    """It has one origin more than it has characters, for the end of its last paragraph."""

    __slots__ = ("origins",)
    origins: Origins

    def __new__(cls, text: str, origins: Origins) -> "TracedText":
        traced = super().__new__(cls, text)
        traced.origins = origins
        return traced


def numbers_of(origins: Origins) -> Origins:
    return np.where(origins < 0, ~origins, origins)


def runs_of(origins: Origins) -> Iterator[tuple[int, int, int]]:
    """The start, the end and the origin of each stretch that has one origin."""
    edges = [0, *(np.flatnonzero(np.diff(origins)) + 1).tolist(), len(origins)]
    return zip(edges, edges[1:], origins[edges[:-1]].tolist(), strict=False) if len(origins) else iter(())


def _differences(old: Sequence[str], new: Sequence[str], finds_moves: bool) -> Iterator[tuple[int, int, int, int]]:
    """In characters. The longest matches are taken first, which leaves a moved sentence in one piece."""
    before, after = (list(accumulate(map(len, each), initial=0)) for each in (old, new))
    if finds_moves and max(len(old), len(new)) < _MOST_TOKENS_COMPARED:
        same = [tuple(each) for each in SequenceMatcher(str.isspace, old, new, autojunk=False).get_matching_blocks()]
    else:
        same = [tuple(each) for each in Levenshtein.opcodes(old, new).as_matching_blocks()]
    done = new_done = 0
    for first, new_first, size in same:
        if (done, new_done) != (first, new_first):
            yield before[done], before[first], after[new_done], after[new_first]
        done, new_done = first + size, new_first + size


class Tracer:
    def __init__(self, pieces: Pieces) -> None:
        self.pieces = pieces
        self.kinds = np.array([look.kind for look in pieces.looks], np.int8)
        self.paragraph_of = np.repeat(np.arange(len(pieces.paragraphs)), np.diff(pieces.firsts))
        """For each piece, as are the other arrays."""
        self.can_be_rebuilt = np.array([each.can_be_rebuilt for each in pieces.paragraphs])[self.paragraph_of]
        self.original = TracedText(pieces.text, np.repeat(np.arange(len(self.kinds), dtype=np.int32), pieces.lengths))

    @cached_property
    def enclosures(self) -> NDArray[np.int64]:
        return np.array([number for each in self.pieces.paragraphs for number in (*each.places[2::3], 0)], np.int64)

    def _is_text(self, text: TracedText, at: int) -> bool:
        kind = self.kinds[max(origin := text.origins[at], ~origin)]
        return bool(kind == Kind.TEXT or (kind == Kind.END and text[at : at + 1] not in ("", "\n")))

    def _is_ordinary(self, text: TracedText, at: int) -> bool:
        """Whether text that is typed beside this character is meant to look like it."""
        look = self.pieces.looks[max(origin := text.origins[at], ~origin)]
        return self._is_text(text, at) and not (look.link or look.shift or look.hidden or look.symbols)

    def _end_of_paragraph(self, text: TracedText, at: int) -> int:
        while (at := text.find("\n", at)) >= 0 and self.kinds[max(origin := text.origins[at], ~origin)] != Kind.END:
            at += 1
        return int(max(origin := text.origins[at], ~origin))

    def _origin_of_typing(self, text: TracedText, start: int, end: int, typed: str) -> int:
        """For what takes the place of a stretch that has no letters to pass their look on."""
        origins, before = text.origins, start - 1
        if start and self._is_text(text, before):
            goes_on = origins[before] == origins[end] or (text[before] + typed[0]).isalnum()
            if goes_on or self._is_ordinary(text, before):
                return int(origins[before])
        if self._is_ordinary(text, end) or (text[before:start] in ("", "\n") and self._is_text(text, end)):
            return int(origins[end])
        own_end = self._end_of_paragraph(text, end)
        first = self.pieces.firsts[self.paragraph_of[own_end]]
        for at in range(before, max(-1, start - _LOOKED_BACK), -1):
            if first <= (number := int(max(origins[at], ~origins[at]))) < own_end and self._is_ordinary(text, at):
                return ~number
        return ~own_end

    def _typed(self, text: TracedText, start: int, end: int, new: str) -> Origins:
        """New letters take the look of those that they replace or follow."""
        old = np.array([at for at in range(start, min(end, start + _LOOKED_BACK)) if self._is_text(text, at)], int)
        if not new:
            return text.origins[:0]
        if len(old):
            heirs = successors("".join([text[at] for at in old]), new)
            origins = np.repeat(text.origins[old], [len(heir) for heir in heirs])
        else:
            origins = np.full(len(new), self._origin_of_typing(text, start, end, new), np.int32)
        for found in _BREAK.finditer(new):
            at = found.start()
            origins[at] = min(origins[at], ~origins[at]) if found[0] == "\t" else ~self._end_of_paragraph(text, end)
        return origins

    def _pasted(self, text: TracedText, start: int, end: int, new: TracedText) -> Origins:
        """Within a link or a content control it is as if typed, and so is a copy from a field or a chart."""
        origins, numbers = ~numbers_of(new.origins), numbers_of(new.origins)
        sides = numbers_of(text.origins[[max(0, start - 1), end]])
        is_enclosed = start and 0 != self.enclosures[sides[0]] == self.enclosures[sides[1]]
        host = self.pieces.paragraphs[self.paragraph_of[self._end_of_paragraph(text, end)]]
        kinds = self.kinds[numbers]
        as_typed = (kinds == Kind.FIELD) | ((kinds == Kind.TEXT) & bool(is_enclosed or not host.can_be_rebuilt))
        as_typed |= ~self.can_be_rebuilt[numbers] & (kinds != Kind.NOTE) & (kinds != Kind.OBJECT)
        return np.where(as_typed, self._typed(text, start, end, new), origins) if as_typed.any() else origins

    def _changes_within(self, text: TracedText, start: int, end: int, new: str) -> Iterator[Change]:
        """A long change is looked into: most of it may be as it was, or be the same words in another place."""
        old, found = text[start:end], list[Change]()
        if (
            not old
            or not new
            or (
                len(old) < _LONGEST_RESPELLING
                and old.count(" ") < 2
                and all(self._is_text(text, at) for at in range(start, end))
            )
        ):
            yield start, end, new
            return
        for first, last, new_first, new_last in _differences(old.splitlines(True), new.splitlines(True), False):
            gone, come = old[first:last].splitlines(True), new[new_first:new_last].splitlines(True)
            is_line_by_line = len(gone) == len(come) and last - first > _MOST_TOKENS_COMPARED
            for was, becomes in zip(gone, come, strict=True) if is_line_by_line else [("".join(gone), "".join(come))]:
                for a, b, c, d in _differences(_TOKEN.findall(was), _TOKEN.findall(becomes), True):
                    found.append((start + first + a, start + first + b, becomes[c:d]))
                first += len(was)
        removed = {text[first:last].strip(): first for first, last, _ in found}
        for first, last, words in found:
            if (core := words.strip()) and core in removed and not core.isdigit():
                at, margin = text.index(core, removed[core]), words.index(core)
                yield first, last, words[:margin]
                yield last, last, TracedText(core, text.origins[at : at + len(core)])
                yield last, last, words[margin + len(core) :]
            else:
                for a, b, c, d in _differences(_TOKEN.findall(text, first, last), _TOKEN.findall(words), False):
                    yield first + a, first + b, words[c:d]

    def origins_for(self, text: TracedText, change: Change) -> Origins:
        """Of its new text, which is a `TracedText` if it was cut or copied from this document."""
        start, end, new = change
        if isinstance(new, TracedText):
            return self._pasted(text, start, end, new)
        origins: list[Origins] = []
        for first, last, words in self._changes_within(text, start, end, new):
            trace = (
                self._pasted(text, first, last, words)
                if isinstance(words, TracedText)
                else self._typed(text, first, last, words)
            )
            origins += text.origins[start:first], trace
            start = last
        return np.concatenate([*origins, text.origins[start:end]])

    def changed(self, text: TracedText, changes: Sequence[Change]) -> TracedText:
        pieces, origins, done = list[str](), list[Origins](), 0
        for change in changes:
            pieces += text[done : change[0]], change[2]
            origins += text.origins[done : change[0]], self.origins_for(text, change)
            done = change[1]
        return TracedText("".join([*pieces, text[done:]]), np.concatenate([*origins, text.origins[done:]]))

    def traced(self, text: str) -> TracedText:
        """Where nobody saw the edits, they are worked out by comparing."""
        if isinstance(text, TracedText):
            return text
        return self.changed(self.original, [(0, len(self.original), text)] * (text != self.original))

    def looks_in(self, text: TracedText, start: int, end: int) -> Iterator[tuple[Look, int]]:
        """Each with how many characters have it. What is typed in an empty paragraph is plain."""
        for first, last, origin in runs_of(text.origins[start:end]):
            look = self.pieces.looks[max(origin, ~origin)]
            yield PLAIN if look.kind is Kind.END and origin < 0 else look, last - first

    def starts_of(self, text: TracedText, pieces: Sequence[int]) -> list[int]:
        """Where the paragraphs that began with these pieces now begin."""
        in_place = np.flatnonzero(text.origins >= 0)
        earlier = text.origins[in_place].searchsorted(pieces)
        return [int(in_place[count - 1]) + 1 if count else 0 for count in earlier]
