"""Whether a word is right, as Hunspell would say: in each way of reading its capitals, and then piece by piece."""

import re
from collections.abc import Iterator
from itertools import product

from phonetic_gui.dictionary.hunspell.affix_stripping import AffixStripper, Decomposition
from phonetic_gui.dictionary.hunspell.compounds import Compounds
from phonetic_gui.dictionary.hunspell.rules import NO_FLAG, ONLY_IN_CAPITALS, Rules
from phonetic_gui.dictionary.hunspell.stems import Stems

_NUMBER = re.compile(r"[0-9]+(?:[.,-][0-9]+)*")
_USUAL_BREAKS = ("-", "^-", "-$")
_LONGEST, _MOST_BREAKS, _MOST_SHARPS = 100, 10, 5


class Lookup:
    def __init__(self, rules: Rules, stems: Stems) -> None:
        self.rules, self.stems = rules, stems
        self._stripper = AffixStripper(rules, stems)
        self.compounds = Compounds(rules, stems, self._stripper)
        self._breaks = [row[0] for row in rules.table("BREAK")] if "BREAK" in rules else _USUAL_BREAKS
        self._never_suggested = rules.flag("NOSUGGEST"), rules.flag("SUBSTANDARD")
        self._warned = rules.flag("WARN") if "FORBIDWARN" in rules else NO_FLAG

    def _decompose(self, word: str, has_capital: bool, barred: str = NO_FLAG) -> Decomposition | None:
        """Of the word exactly as it is given. It may be a forbidden one."""
        rules = self.rules
        unfit = rules.need_affix, rules.only_in_compound, barred
        if (homonyms := self.stems.get(word)) is not None:
            for number, flags in enumerate(homonyms.split(" ")):
                if (not number and rules.forbidden in flags) or not any(flag in flags for flag in unfit):
                    return Decomposition(word, flags)
        found = self._stripper.decompose(word)
        if found and rules.only_in_compound not in found.flags and barred not in found.flags:
            return found
        return self.compounds.decompose(word, has_capital)

    def _for_capitals(self, word: str) -> Iterator[str]:
        """What a word in capitals may stand for, besides the usual two."""
        rules, small = self.rules, self.rules.lower(word)
        before, apostrophe, after = small.partition("'")
        if apostrophe and after:
            yield from (f"{each}'{rules.capitalised(after)}" for each in (before, rules.capitalised(before)))
        if "ss" in small and "CHECKSHARPS" in rules:
            first, *others = small.split("ss", _MOST_SHARPS)
            for joints in product(("ß", "ss"), repeat=len(others)):
                if "ß" in joints:
                    yield (sharp := first + "".join(map(str.__add__, joints, others)))
                    yield rules.capitalised(sharp)

    def _in_any_case(self, word: str) -> Decomposition | None:
        rules, small = self.rules, self.rules.lower(word)
        if small == word:
            return self._decompose(word, False)
        is_title = small[1:] == word[1:]
        if not is_title and not word.replace("ß", "").isupper():
            return self._decompose(word, True)
        for each in () if is_title else (word, *self._for_capitals(word)):
            if found := self._decompose(each, True):
                return found
        found = self._decompose(
            word if is_title else rules.capitalised(small), True, ONLY_IN_CAPITALS if is_title else NO_FLAG
        )
        if found and (is_title or rules.forbidden in found.flags or rules.keep_case not in found.flags):
            return found
        found = self._decompose(small, True)
        is_sharp = is_title and "ß" in small and "CHECKSHARPS" in rules
        return found if found and (is_sharp or rules.keep_case not in found.flags) else None

    def _in_pieces(self, word: str) -> bool:
        if sum(word.count(each) for each in self._breaks) >= _MOST_BREAKS:
            return False
        for mark in self._breaks:
            if len(mark) > 1 and mark[0] == "^":
                if word.startswith(mark[1:]) and self._is_right(word[len(mark) - 1 :]):
                    return True
            elif len(mark) > 1 and mark[-1] == "$":
                if word.endswith(mark[:-1]) and self._is_right(word[: 1 - len(mark)]):
                    return True
            elif (first := word.find(mark)) > 0:
                for cut in {first, word.find(mark, first + 1)}:
                    if (
                        0 < cut < len(word) - len(mark)
                        and self._is_right(word[:cut])
                        and self._is_right(word[cut + len(mark) :])
                    ):
                        return True
        return False

    def _is_right(self, word: str) -> bool:
        if not (bare := word.rstrip(".")) or _NUMBER.fullmatch(bare):
            return True
        if found := self._in_any_case(bare) or (bare != word and self._in_any_case(f"{bare}.")):
            return self.rules.forbidden not in found.flags and self._warned not in found.flags
        return not bare.isalpha() and self._in_pieces(bare)

    def _as_listed(self, word: str) -> str:
        return self.rules.without_ignored(self.rules.converted(word))

    def accepts(self, word: str) -> bool:
        return len(word) < _LONGEST and self._is_right(self._as_listed(word))

    def may_suggest(self, word: str) -> bool:
        """Whether it is right with just these capitals, and is not among the words that are never suggested."""
        found = self._decompose(self._as_listed(word), word[:1].isupper(), ONLY_IN_CAPITALS)
        barred = self.rules.forbidden, self._warned, *self._never_suggested
        return found is not None and not any(flag in found.flags + found.continuation for flag in barred)
