"""Taking affixes off a word until a stem is left, under the conditions that Hunspell sets."""

from collections.abc import Iterable
from enum import Enum, auto
from typing import NamedTuple

from phonetic_gui.dictionary.hunspell.rules import NO_FLAG, Affix, Rules
from phonetic_gui.dictionary.hunspell.stems import Stems

_ByLetters = dict[str, dict[str, list[Affix]]]
"""By the letters that they add, and then by those that they strip."""


class Place(Enum):
    ALONE = auto()
    BEFORE = auto()
    """In a compound, and not its last part."""
    LAST = auto()


class Decomposition(NamedTuple):
    stem: str
    flags: str
    continuation: str = ""
    """The flags that its affixes give."""


def _by_letters(affixes: Iterable[Affix]) -> _ByLetters:
    found: _ByLetters = {}
    for affix in affixes:
        found.setdefault(affix.add, {}).setdefault(affix.strip, []).append(affix)
    return found


class AffixStripper:
    """Each method gives the first decomposition found. `needed` is a flag that the stem or an affix must have."""

    def __init__(self, rules: Rules, stems: Stems) -> None:
        self._rules, self._stems = rules, stems
        self._prefixes, self._suffixes = _by_letters(rules.prefixes), _by_letters(rules.suffixes)
        following = set("".join({each.continuation for each in rules.suffixes}))
        self._outer_suffixes = _by_letters(each for each in rules.suffixes if each.flag in following)
        self._longest_prefix, self._longest_suffix = (
            max(map(len, each), default=0) for each in (self._prefixes, self._suffixes)
        )
        self._kept = 0 if rules.full_strip else 1
        self._permit = rules.flag("COMPOUNDPERMITFLAG")
        self._inner_suffixes = _by_letters(each for each in rules.suffixes if self._permit in each.continuation)
        """Those that may stand inside a compound."""

    def _suffix_may_stand(self, suffix: Affix, place: Place, prefix: Affix | None, outer: str) -> bool:
        rules, continuation = self._rules, suffix.continuation
        if (prefix and not suffix.cross_product) or (outer and outer not in continuation):
            return False
        if (rules.circumfix in continuation) != bool(prefix and rules.circumfix in prefix.continuation):
            return False
        if rules.only_in_compound in continuation and (
            place is Place.ALONE or (place is Place.LAST and suffix.add and not prefix)
        ):
            return False
        return bool(
            outer or rules.need_affix not in continuation or (prefix and rules.need_affix not in prefix.continuation)
        )

    def suffixed(
        self, word: str, place: Place, needed: str = "", prefix: Affix | None = None, outer: str = ""
    ) -> Decomposition | None:
        """`prefix` has been taken off already, and so has a suffix with the flag `outer`."""
        stems, given = self._stems, prefix.continuation if prefix else ""
        barred = self._rules.only_in_compound if place is Place.ALONE else NO_FLAG
        table = self._inner_suffixes if place is Place.BEFORE else self._suffixes
        for cut in range(len(word), max(self._kept, len(word) - self._longest_suffix) - 1, -1):
            if not (groups := table.get(word[cut:])):
                continue
            for strip, suffixes in groups.items():
                if (homonyms := stems.get(stem := word[:cut] + strip)) is None:
                    continue
                for suffix in suffixes:
                    if (
                        (suffix.flag in homonyms or suffix.flag in given)
                        and suffix.fits_end(stem)
                        and self._suffix_may_stand(suffix, place, prefix, outer)
                    ):
                        for flags in homonyms.split(" "):
                            both = flags + suffix.continuation
                            if (
                                suffix.flag in flags + given
                                and (not prefix or prefix.flag in both)
                                and needed in both
                                and barred not in flags
                            ):
                                return Decomposition(stem, flags, suffix.continuation + given)
        return None

    def _twice_suffixed(self, word: str, needed: str, prefix: Affix | None = None) -> Decomposition | None:
        for cut in range(len(word), max(self._kept, len(word) - self._longest_suffix) - 1, -1):
            for strip, suffixes in self._outer_suffixes.get(word[cut:], {}).items():
                inner = word[:cut] + strip
                if not self._could_be_suffixed(inner):
                    continue
                for suffix in suffixes:
                    if (suffix.cross_product or not prefix) and suffix.fits_end(inner):
                        unexplained = None if prefix and prefix.flag in suffix.continuation else prefix
                        if found := self.suffixed(inner, Place.ALONE, needed, unexplained, suffix.flag):
                            return found._replace(continuation=found.continuation + suffix.continuation)
        return None

    def _could_be_suffixed(self, word: str) -> bool:
        cuts = range(len(word), max(0, len(word) - self._longest_suffix) - 1, -1)
        return any(word[:cut] + strip in self._stems for cut in cuts for strip in self._suffixes.get(word[cut:], ()))

    def _without_prefixes(self, word: str) -> list[tuple[Affix, str]]:
        return [
            (prefix, rest)
            for cut in range(min(self._longest_prefix, len(word) - self._kept) + 1)
            if (groups := self._prefixes.get(word[:cut]))
            for strip, prefixes in groups.items()
            for rest in [strip + word[cut:]]
            for prefix in prefixes
            if prefix.fits_start(rest)
        ]

    def prefixed(self, word: str, place: Place, needed: str = "") -> Decomposition | None:
        rules = self._rules
        for prefix, rest in self._without_prefixes(word):
            if (place is Place.ALONE and rules.only_in_compound in prefix.continuation) or (
                place is Place.LAST and self._permit not in prefix.continuation
            ):
                continue
            if prefix.flag in (homonyms := self._stems.get(rest, "")) and rules.need_affix not in prefix.continuation:
                for flags in homonyms.split(" "):
                    if prefix.flag in flags and needed in flags + prefix.continuation:
                        return Decomposition(rest, flags, prefix.continuation)
            if prefix.cross_product and (found := self.suffixed(rest, place, needed, prefix)):
                return found
        return None

    def decompose(self, word: str, place: Place = Place.ALONE, needed: str = "") -> Decomposition | None:
        if (
            found := self.prefixed(word, place, needed) or self.suffixed(word, place, needed)
        ) or not self._outer_suffixes:
            return found
        crossing = (
            self._twice_suffixed(rest, needed, prefix)
            for prefix, rest in self._without_prefixes(word)
            if prefix.cross_product
        )
        return self._twice_suffixed(word, needed) or next(filter(None, crossing), None)
