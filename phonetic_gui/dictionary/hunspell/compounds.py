"""Words made of several stems: by their flags for each place, or by a rule over the flags of all."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from phonetic_gui.dictionary.hunspell.affix_stripping import AffixStripper, Decomposition, Place
from phonetic_gui.dictionary.hunspell.rules import NO_FLAG, Rules
from phonetic_gui.dictionary.hunspell.stems import Stems

_RULE_STEP = re.compile(r"(?:\(([^)]+)\)|([^*?]))([*?]?)")
_REMEMBERED_PARTS = 20_000
_MOST_PARTS = 100

Steps = tuple[tuple[str, str], ...]
"""Each is a flag, and `*`, `?` or nothing."""


class _Joint(NamedTuple):
    """Where two parts may not meet."""

    ending: str
    own_flag: str
    opening: str
    other_flag: str


class Compounds:
    def __init__(self, rules: Rules, stems: Stems, stripper: AffixStripper) -> None:
        self._rules, self._stems, self._stripper = rules, stems, stripper
        self._anywhere, self._begin = rules.flag("COMPOUNDFLAG"), rules.flag("COMPOUNDBEGIN")
        self._middle, self._end = rules.flag("COMPOUNDMIDDLE"), rules.flag("COMPOUNDEND")
        self._barred, self._root = rules.flag("COMPOUNDFORBIDFLAG"), rules.flag("COMPOUNDROOT")
        self._capital = rules.flag("FORCEUCASE")
        self._shortest = max(1, rules.number("COMPOUNDMIN", 3))
        self._most_parts = rules.number("COMPOUNDWORDMAX", _MOST_PARTS)
        self._most_syllables, self._vowels = rules.number("COMPOUNDSYLLABLE", 0), rules.text("COMPOUNDSYLLABLE", 1)
        self._joints = [self._joint(*row[:2]) for row in rules.table("CHECKCOMPOUNDPATTERN", 2)]
        self._slips = [
            (old, new.replace("_", " ")) for old, new, *_ in rules.table("REP", 2) if "CHECKCOMPOUNDREP" in rules
        ]
        self._patterns = [
            tuple((rules.one_flag(long or short), times) for long, short, times in _RULE_STEP.findall(row[0]))
            for row in rules.table("COMPOUNDRULE")
        ]
        self._in_patterns = frozenset(flag for steps in self._patterns for flag, _ in steps)
        self.by_flags = (self._anywhere, self._begin) != (NO_FLAG, NO_FLAG)
        self.opening = lru_cache(_REMEMBERED_PARTS)(self._opening)
        self.closing = lru_cache(_REMEMBERED_PARTS)(self._closing)

    def _joint(self, ending: str, opening: str) -> _Joint:
        (ending, _, own), (opening, _, other) = ending.partition("/"), opening.partition("/")
        return _Joint(ending, own and self._rules.one_flag(own), opening, other and self._rules.one_flag(other))

    def _bare(self, part: str, *wanted: str) -> Decomposition | None:
        for flags in self._stems.get(part, "").split(" "):
            if self._rules.need_affix not in flags and any(flag in flags for flag in wanted):
                return Decomposition(part, flags)
        return None

    def _opening(self, part: str, is_first: bool) -> Decomposition | None:
        wanted = [flag for flag in (self._anywhere, self._begin if is_first else self._middle) if flag != NO_FLAG]
        if self._barred in self._stems.get(part, "").partition(" ")[0]:
            return None
        found = self._bare(part, *wanted)
        for flag in wanted:
            found = (
                found
                or self._stripper.suffixed(part, Place.BEFORE, flag)
                or self._stripper.prefixed(part, Place.BEFORE, flag)
            )
        return found if found and self._barred not in found.continuation else None

    def _closing(self, part: str) -> Decomposition | None:
        wanted = [flag for flag in (self._anywhere, self._end) if flag != NO_FLAG]
        found = self._bare(part, *wanted)
        for flag in wanted:
            found = found or self._stripper.decompose(part, Place.LAST, flag)
        return found if found and self._barred not in found.continuation else None

    def _may_meet(self, word: str, cut: int) -> bool:
        before, after = word[cut - 1], word[cut]
        if before == after and "CHECKCOMPOUNDTRIPLE" in self._rules and after * 3 in word[max(0, cut - 2) : cut + 2]:
            return False
        return not (
            (before.isupper() or after.isupper()) and "-" not in (before, after) and "CHECKCOMPOUNDCASE" in self._rules
        )

    def _may_follow(self, part: str, own: Decomposition, rest: str, other: Decomposition) -> bool:
        return not any(
            rest.startswith(opening)
            and own_flag in own.flags
            and other_flag in other.flags
            and part.endswith(own.stem if ending == "0" else ending)
            for ending, own_flag, opening, other_flag in self._joints
        )

    def _is_short_enough(self, parts: int, letters: str) -> bool:
        return (
            parts <= self._most_parts or 0 < sum(letter in self._vowels for letter in letters) <= self._most_syllables
        )

    def _hides_a_slip(self, word: str) -> bool:
        """Whether it is a simple word with one of the dictionary's usual errors, or without its space."""
        near = [
            word[:at] + new + word[at + len(old) :]
            for old, new in self._slips
            if old in word
            for at in range(len(word))
            if word.startswith(old, at)
        ]
        spaced = (f"{word[:cut]} {word[cut:]}" in self._stems for cut in range(1, len(word)))
        return any(spaced) or any(each in self._stems or self._stripper.decompose(each) for each in near)

    def _rests(self, word: str, cut: int) -> Iterator[str]:
        yield word[cut:]
        if "SIMPLIFIEDTRIPLE" in self._rules and cut > 2 and word[cut - 1] == word[cut - 2]:
            yield word[cut - 1 :]

    def _from(
        self, word: str, before: str, count: int, has_capital: bool, failed: set[tuple[str, int]]
    ) -> Decomposition | None:
        """The first part of `word`, which comes after `count` others. `failed` spares the search repeating itself."""
        state, forbidden = (word, count if self._most_parts < _MOST_PARTS else 0), self._rules.forbidden
        if state in failed:
            return None
        failed.add(state)
        for cut in range(self._shortest, len(word) - self._shortest + 1):
            if not (own := self.opening(part := word[:cut], not count)) or not self._may_meet(word, cut):
                continue
            if forbidden in own.flags:
                return None
            so_far = count + 1 + (self._root in own.flags)
            for rest in self._rests(word, cut):
                last = self.closing(rest)
                if last and forbidden in last.flags:
                    return None
                if (
                    last
                    and (has_capital or self._capital not in last.flags)
                    and self._may_follow(part, own, rest, last)
                ):
                    is_repeated = last[:2] == own[:2] and "CHECKCOMPOUNDDUP" in self._rules
                    if not is_repeated and self._is_short_enough(
                        so_far + 1 + (self._root in last.flags), before + part + last.stem
                    ):
                        return None if self._hides_a_slip(word) else own
                following = self._from(rest, before + part, so_far, has_capital, failed)
                if following and self._may_follow(part, own, rest, following):
                    return None if self._hides_a_slip(word) else own
        return None

    def _matches(self, word: str, steps: Steps, failed: set[tuple[str, Steps]], is_first: bool = False) -> bool:
        if not steps or (word, steps) in failed:
            return False
        failed.add((word, steps))
        (flag, times), after = steps[0], steps[1:]
        if times and self._matches(word, after, failed, is_first):
            return True
        may_be_last = not is_first and all(times for _, times in after)
        last = may_be_last and (self._bare(word, flag) or self._stripper.decompose(word, Place.LAST))
        if last and flag in last.flags:
            return True
        cuts = (
            cut
            for cut in range(self._shortest, len(word) - self._shortest + 1)
            if flag in self._stems.get(word[:cut], "")
        )
        return any(self._matches(word[cut:], steps if times == "*" else after, failed) for cut in cuts)

    def decompose(self, word: str, has_capital: bool) -> Decomposition | None:
        if self.by_flags and (found := self._from(word, "", 0, has_capital, set())):
            return found
        openings = (self._stems.get(word[:cut], "") for cut in range(1, len(word)))
        if not self._patterns or self._in_patterns.isdisjoint("".join(openings)):
            return None
        is_right = any(self._matches(word, steps, set(), is_first=True) for steps in self._patterns)
        return Decomposition(word, "") if is_right else None
