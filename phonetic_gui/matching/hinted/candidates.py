"""The words that a typed one may stand for: listed words near it, and words that only the rules can make."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import islice, product

from rapidfuzz.distance import OSA

from phonetic_gui.algorithms.any_language import outlines
from phonetic_gui.dictionary.added.lexicon import AddedLexicon
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.matching.hinted.endings import Endings
from phonetic_gui.matching.hinted.slips import Slips
from phonetic_gui.matching.hinted.table import CAPITALISED, LOWER_CASE, PART_OF_A_COMPOUND, Entry, table_of
from phonetic_gui.progress import Progress

BY_RULE, TWO_WORDS = 4, 8
"""Added to an entry's kind."""

_NEAREST, _NEAREST_TO_A_PART, _NEAREST_AFTER_AN_ELISION = 12, 4, 6
_SHORTEST_PART, _MOST_CUTS = 3, 4
_LETTERS_TRIED, _COMMONEST_LETTERS, _USUAL_PART = 32, 6, 6
_ZIPF_BY_RULE = 1.0
# Opening consonants, vowels and closing consonants. The list holds the stems, so only the endings need this.
_JAMO, _JAMO_TRIED = (range(0x1100, 0x1113), range(0x1161, 0x1176), range(0x11A8, 0x11C3)), 6


class CandidateSearch:
    def __init__(self, lexicon: Lexicon, slips: Slips, progress: Progress) -> None:
        self._lexicon, self._slips, self._table = lexicon, slips, table_of(lexicon, progress)
        lexicon.size(progress)
        self._ruled = lexicon if isinstance(lexicon, AddedLexicon) else None
        self._endings = (
            Endings(self._ruled.lookup()) if self._ruled and not self._ruled.lists_every_inflection else None
        )
        hints = slips.hints
        self._next_keys = {
            key: sorted(other for own, other in hints.neighbours if own == key) for key, _ in hints.neighbours
        }
        self._letters = (hints.letters or lexicon.language.alphabet)[:_LETTERS_TRIED]
        self._elisions: dict[str, list[str]] = {}
        """By their outlines, so that `alinizio` finds `all'`."""
        for elision in sorted(hints.elisions):
            self._elisions.setdefault(outlines([elision])[0], []).append(elision)
        self._longest_elision = max(map(len, hints.elisions), default=0)
        self._longer = [
            (old.strip("^$"), re.compile(_anchored(old)), new)
            for old, new in hints.replacements
            if old not in slips.pieces or not old.isalpha()
        ]

    def listed_corrections(self, word: str) -> list[str]:
        """By the dictionary's replacements that are long, or tied to an end."""
        return [
            word[: found.start()] + new + word[found.end() :]
            for old, pattern, new in self._longer
            if old in word
            for found in pattern.finditer(word)
        ]

    def _usual_slips_from(self, word: str) -> Iterator[str]:
        for at, letter in enumerate(word):
            head, tail = word[:at], word[at + 1 :]
            yield from (head + tail, head + letter * 2 + tail, head + tail[:1] + letter + tail[1:])
            for end in range(at + 1, min(at + 3, len(word)) + 1):
                yield from (head + meant + word[end:] for meant in self._slips.pieces.get(word[at:end], ()))

    def _one_slip_from(self, word: str, letters: str = "") -> Iterator[str]:
        """With the keys beside its own, and with any of `letters` put in."""
        yield from self._usual_slips_from(word)
        yield from (
            word[:at] + key + word[at + 1 :]
            for at, letter in enumerate(word)
            for key in self._next_keys.get(letter, ())
        )
        yield from (word[:at] + letter + word[at:] for at in range(len(word) + 1) for letter in letters)

    def _cuts(self, word: str, may_be_compound: bool) -> list[tuple[str, str, str]]:
        """What is right before a misspelled part, that part, and what is right after it."""
        if "'" in word[1:-1]:
            before, _, after = word.rpartition("'")
            return [(f"{before}'", after, "")]
        if "-" in word[1:-1]:
            return [
                (word[: part.start()], part[0], word[part.end() :])
                for part in islice(re.finditer("[^-]{3,}", word), _MOST_CUTS)
            ]
        if not may_be_compound or not self._ruled or not (compounds := self._ruled.lookup().compounds).by_flags:
            return []
        starts, ends = [0], [len(word)]
        for cut in range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1):
            openings = (
                compounds.opening(word[start:cut], False) for start in starts[1:] if cut - start >= _SHORTEST_PART
            )
            if compounds.opening(word[:cut], True) or compounds.opening(word[:cut].capitalize(), True) or any(openings):
                starts.append(cut)
            start = len(word) - cut
            if compounds.closing(word[start:]) or any(
                compounds.opening(word[start:end], False) for end in ends[1:] if end - start >= _SHORTEST_PART
            ):
                ends.append(start)
        spans = [(start, end) for start, end in product(starts, ends) if _SHORTEST_PART <= end - start < len(word)]
        best = sorted(
            spans, key=lambda span: abs(span[1] - span[0] - _USUAL_PART) + 2 * (span[0] > 0 and span[1] < len(word))
        )[:_MOST_CUTS]
        return [(word[:start], word[start:end], word[end:]) for start, end in best]

    def _part_by_part(self, word: str, may_be_compound: bool) -> dict[str, float]:
        """Guesses for the rules to judge, each with its frequency."""
        endings = self._endings.guesses(word) if self._endings else ()
        guesses = dict.fromkeys([*self.listed_corrections(word), *endings, *_with_another_jamo(word)], _ZIPF_BY_RULE)
        openings = outlines([word[:cut] for cut in range(1, min(len(word), self._longest_elision + 1))])
        for cut, opening in enumerate(openings * ("'" not in word), 1):
            guesses |= {f"{elision}'{word[cut:]}": _ZIPF_BY_RULE for elision in self._elisions.get(opening, ())}
        for before, part, after in self._cuts(word, may_be_compound):
            is_elided = before.endswith("'")
            near = (
                self._listed_near(part, _NEAREST_AFTER_AN_ELISION)
                if is_elided
                else self._table.near(part, _NEAREST_TO_A_PART)
            )
            guesses |= {before + each.key + after: each.zipf for each in near if OSA.distance(each.key, part) < 3}
            if is_elided:
                guesses |= dict.fromkeys(
                    (each + part for each in self._one_slip_from(before) if each[:-1] in self._slips.hints.elisions),
                    _ZIPF_BY_RULE,
                )
            elif before.isalpha():  # Parts are often joined by a letter, or bring three of a kind together.
                joints = (before + "s", before[:-1], *[before + before[-1]] * (before[-1] == before[-2]))
                guesses |= dict.fromkeys((each + part + after for each in joints), _ZIPF_BY_RULE)
        return guesses

    def _admit(self, guesses: dict[str, float], found: dict[str, Entry]) -> None:
        for key, zipf in guesses.items():
            if self._ruled and key not in found and " " not in key and (made := self._ruled.forms_by_rule(key)):
                found[key] = Entry(key, zipf, BY_RULE + (LOWER_CASE if made[0] == key else CAPITALISED))

    def _listed_near(self, word: str, count: int) -> list[Entry]:
        """A search by signature can miss even a single slip among a million words, so each of those is looked up."""
        zipfs = self._lexicon.zipfs(list({*self._one_slip_from(word, self._letters), *self.listed_corrections(word)}))
        forms = Lexicon.forms(self._lexicon, list(zipfs))
        slipped = [Entry(key, zipfs[key], int(forms[key][0] != key)) for key in sorted(zipfs)]
        return [*slipped, *(each for each in self._table.near(word, count) if each.kind != PART_OF_A_COMPOUND)]

    def _two_words(self, word: str) -> list[Entry]:
        spaced = [
            each.split(" ") for each in (*self._usual_slips_from(word), *self.listed_corrections(word)) if " " in each
        ]
        ways = [*([word[:cut], word[cut:]] for cut in range(1, len(word))), *spaced, re.split("['-]", word, maxsplit=1)]
        zipfs = self._lexicon.zipfs([each for way in ways for each in way])
        ways = [way for way in ways if way[1:] and all(each in zipfs for each in way)]
        forms = Lexicon.forms(self._lexicon, [each for way in ways for each in way])
        return [
            Entry(" ".join(way), min(zipfs[each] for each in way), TWO_WORDS)
            for way in ways
            if all(each in forms[each] for each in way)
        ]

    def of(self, word: str, has_capital: bool, count: int) -> list[Entry]:
        found = {each.key: each for each in self._listed_near(word, max(_NEAREST, count))}
        if ruled := self._ruled:
            # Judging is slow, so compounds and then single slips are tried only while nothing has come near.
            self._admit(self._part_by_part(word, _are_far(word, found)), found)
            is_far = _are_far(word, found)
            if is_far and ruled.lookup().compounds.by_flags:
                lookup, slipped = ruled.lookup(), sorted(set(self._usual_slips_from(word)))
                right = (each for each in slipped if lookup.may_suggest(each.capitalize() if has_capital else each))
                self._admit(dict.fromkeys(right, _ZIPF_BY_RULE), found)
            elif is_far and self._endings:
                self._admit(
                    dict.fromkeys(sorted(self._one_slip_from(word, self._letters[:_COMMONEST_LETTERS])), _ZIPF_BY_RULE),
                    found,
                )
        return [each for each in (*found.values(), *self._two_words(word)) if each.key != word]


def _with_another_jamo(word: str) -> Iterator[str]:
    """A Korean syllable is written as one character, but typed and mistyped letter by letter."""
    letters = unicodedata.normalize("NFD", word) if "가" <= word[:1] <= "힣" else ""
    for at, letter in enumerate(letters[-_JAMO_TRIED:], max(0, len(letters) - _JAMO_TRIED)):
        for others in (each for each in _JAMO if ord(letter) in each):
            yield from (unicodedata.normalize("NFC", letters[:at] + chr(each) + letters[at + 1 :]) for each in others)


def _are_far(word: str, keys: Iterable[str]) -> bool:
    return all(OSA.distance(word, key) != 1 for key in keys)


def _anchored(old: str) -> str:
    return "^" * old.startswith("^") + re.escape(old.strip("^$")) + "$" * old.endswith("$")
