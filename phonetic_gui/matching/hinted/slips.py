"""Explaining the difference between two words as the cheapest series of slips, each of a kind that people make."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from enum import IntEnum, auto
from functools import cache, lru_cache
from itertools import permutations

from rapidfuzz.distance import Levenshtein

from phonetic_gui.algorithms.any_language import romanised
from phonetic_gui.dictionary.hunspell.hints import Hints
from phonetic_gui.dictionary.scripts import is_letters


class Slip(IntEnum):
    ACCENT_DROPPED = 0
    ACCENT_ADDED = auto()
    ACCENT_CHANGED = auto()
    UNDOUBLED = auto()
    DOUBLED = auto()
    SWAPPED = auto()
    LISTED = auto()
    SOUND_ALIKE = auto()
    SILENT_H = auto()
    NEXT_KEY = auto()
    NEXT_KEY_ADDED = auto()
    OTHER_VOWEL = auto()
    OTHER_LETTER = auto()
    VOWEL_DROPPED = auto()
    VOWEL_ADDED = auto()
    CONSONANT_DROPPED = auto()
    CONSONANT_ADDED = auto()
    MARK_DROPPED = auto()
    MARK_ADDED = auto()
    SPACE_DROPPED = auto()


# These only choose between explanations. What each slip weighs is learned.
COSTS = (2, 3, 3, 3, 4, 5, 4, 5, 5, 7, 7, 7, 10, 6, 8, 7, 9, 3, 6, 7)
# Spellings of one sound, or of near sounds, somewhere in Europe.
_SOUND_ALIKES = (
    "f ph v pf, k c qu q ck ch cq cqu, s ss c ç z ß sc x, ti ci si ssi zi, z tz ts zz, i y ie ih ee j, o au eau oh, "
    "e ai ei ä eh, é er ez ai, an en am em, in ain ein im, g j ge gi gu gh, gn ni, gl l, gli li, ll y ill, "
    "sch sh ch sc, "
    "sce scie, ce cie, ge gie, gn gni, cu qu, eu äu oi, œ oe ö eu e, d t dt th, b p, g k c, ig ich, v w b, m n, "
    "x ks chs cc ct, u ou w, ae ä, ue ü, "
    "о а, е и я э, з с, д т, б п, в ф, г к, ж ш щ, тся ться, ь ъ, ι η υ ει οι, ο ω, ε αι"
)
_LONGEST_PIECE = 4
_REMEMBERED = 100_000

Explanation = tuple[int, tuple[Slip, ...], float]
"""Its cost, its slips, and how rare the letters are that the writer would have had to miss, each from 0 to 1."""


@cache
def _base(letter: str) -> str:
    return {"ı": "i", "ł": "l", "ø": "o", "đ": "d"}.get(letter) or unicodedata.normalize("NFD", letter)[0]


@cache
def _is_vowel(letter: str) -> bool:
    return romanised(letter)[:1] in tuple("aeiouy")


class Slips:
    def __init__(self, hints: Hints, letters: str) -> None:
        """`letters` are the language's, the commonest first, for a dictionary that does not list them."""
        self.hints, order = hints, hints.letters or letters
        self._rarity = {letter: place / len(order) for place, letter in enumerate(order)}
        self.pieces = defaultdict[str, dict[str, Slip]](dict)
        """By what is typed: what may be meant, and the kind of slip that it would be."""
        known = set(letters + order)
        groups = ([each for each in group.split() if known.issuperset(each)] for group in _SOUND_ALIKES.split(","))
        for slip, pairs in (
            (Slip.SOUND_ALIKE, [*(pair for group in groups for pair in permutations(group, 2)), *sorted(hints.alike)]),
            (
                Slip.LISTED,
                [*(each for each in hints.replacements if len(each[0]) <= _LONGEST_PIECE), *sorted(hints.related)],
            ),
        ):
            for typed, meant in pairs:
                self.pieces[typed][meant] = slip
        for typed, meant in permutations(sorted(known), 2):
            if _base(typed) == _base(meant):
                slip = (
                    Slip.ACCENT_DROPPED
                    if typed == _base(typed)
                    else Slip.ACCENT_ADDED
                    if meant == _base(meant)
                    else Slip.ACCENT_CHANGED
                )
                self.pieces[typed][meant] = slip
        self._cheapest = lru_cache(_REMEMBERED)(self._explain)

    def _steps(self, before: str, typed: str, meant: str) -> Iterator[tuple[int, int, Slip]]:
        """Each with how many typed and meant letters it covers. `before` is the letter before both."""
        own, other = typed[:1], meant[:1]
        for length in range(1, min(_LONGEST_PIECE, len(typed)) + 1):
            for piece, slip in self.pieces.get(typed[:length], {}).items():
                if meant.startswith(piece):
                    yield length, len(piece), slip
        if own and other and own != other:
            if typed[1:2] == other and meant[1:2] == own:
                yield 2, 2, Slip.SWAPPED
            is_next = (own, other) in self.hints.neighbours
            yield (
                1,
                1,
                Slip.OTHER_VOWEL
                if _is_vowel(own) and _is_vowel(other)
                else Slip.NEXT_KEY
                if is_next
                else Slip.OTHER_LETTER,
            )
        if other:
            usual = (
                Slip.SPACE_DROPPED
                if other == " "
                else Slip.MARK_DROPPED
                if not is_letters(f"a{other}")
                else Slip.VOWEL_DROPPED
                if _is_vowel(other)
                else Slip.CONSONANT_DROPPED
            )
            yield 0, 1, Slip.UNDOUBLED if other == before else Slip.SILENT_H if other == "h" else usual
        if own:
            is_next = (own, before) in self.hints.neighbours or (own, typed[1:2]) in self.hints.neighbours
            usual = (
                Slip.MARK_ADDED
                if not is_letters(f"a{own}")
                else Slip.VOWEL_ADDED
                if _is_vowel(own)
                else Slip.NEXT_KEY_ADDED
                if is_next
                else Slip.CONSONANT_ADDED
            )
            yield 1, 0, Slip.DOUBLED if own == before else Slip.SILENT_H if own == "h" else usual

    def _explain(self, before: str, typed: str, meant: str) -> Explanation:
        if typed == meant:
            return 0, (), 0
        best: Explanation = self._cheapest(typed[0], typed[1:], meant[1:]) if typed[:1] == meant[:1] else (1000, (), 0)
        if best[0] <= COSTS[Slip.DOUBLED]:
            return best
        for own, other, slip in self._steps(before, typed, meant):
            if COSTS[slip] < best[0]:
                cost, slips, rarity = self._cheapest(meant[other - 1] if other else before, typed[own:], meant[other:])
                if cost + COSTS[slip] < best[0]:
                    missed = self._rarity.get(meant[0], 1) if other and slip >= Slip.NEXT_KEY else 0
                    best = cost + COSTS[slip], (slip, *slips), rarity + missed
        return best

    def between(self, typed: str, meant: str) -> list[Explanation]:
        """For each stretch that differs, taken with a letter on either side."""
        stretches: list[list[int]] = []
        for tag, start, end, other_start, other_end in Levenshtein.opcodes(typed, meant).as_list():
            if tag != "equal" and stretches and start - stretches[-1][1] < 2:
                stretches[-1][1::2] = end, other_end
            elif tag != "equal":
                stretches.append([start, end, other_start, other_end])
        return [
            self._cheapest("", typed[max(0, a - 1) : b + 1], meant[max(0, c - 1) : d + 1]) for a, b, c, d in stretches
        ]
