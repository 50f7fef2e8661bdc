"""Listing a dictionary's forms. If they are too many, those with the longest affixes are left out."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice, takewhile
from typing import NamedTuple

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH
from phonetic_gui.dictionary.hunspell.rules import ONLY_IN_CAPITALS, Affix, Rules
from phonetic_gui.dictionary.hunspell.stems import Stems
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, batches

MOST_FORMS = 1_500_000
# A form's weight is the letters that its affixes add, and these.
_A_PREFIX, _A_SECOND_SUFFIX, _AN_ELISION = 2, 3, 100
_WEIGHTS = (*range(16), 20, _AN_ELISION - 1, 2 * _AN_ELISION)
_USUAL_STRIP = 2
_SAMPLED_STEMS = 1500
_REMEMBERED_ENDINGS = 100_000
_STEMS_AT_ONCE = 200


class Form(NamedTuple):
    word: str
    stem: str
    weight: int
    """0 for a bare stem."""


def _weight(affix: Affix) -> int:
    """One that rewrites much of its stem makes an irregular form, which is common however long it is."""
    letters = max(min(1, len(affix.add)), len(affix.add) - max(0, len(affix.strip) - _USUAL_STRIP))
    return letters + _AN_ELISION * ("'" in affix.add[-1:] or ("'" in affix.add and bool(affix.strip)))


class Expansion:
    def __init__(self, rules: Rules, stems: Stems, most: int, progress: Progress, elisions: bool = True) -> None:
        self._rules, self._stems = rules, stems
        self._suffixes, self._prefixes = defaultdict[str, list[Affix]](list), defaultdict[str, list[Affix]](list)
        for table, affixes in ((self._suffixes, rules.suffixes), (self._prefixes, rules.prefixes)):
            for affix in sorted(affixes, key=_weight):
                if rules.only_in_compound not in affix.continuation:
                    table[affix.flag].append(affix)
        self._reach = {flag: max(each.reach for each in affixes) for flag, affixes in self._suffixes.items()}
        self._fitting: dict[tuple[str, str], list[tuple[int, Affix]]] = {}
        self._lightest = {flag: _A_PREFIX + _weight(affixes[0]) for flag, affixes in self._prefixes.items()}
        weights = _WEIGHTS[: None if elisions else -1]
        self._heaviest = self._affordable(weights, most, progress)
        self.is_whole = self._heaviest == weights[-1]
        """Apart from compounds."""

    def _affordable(self, weights: Iterable[int], most: int, progress: Progress) -> int:
        step, affordable = len(self._stems) // _SAMPLED_STEMS + 1, 0
        sample = list(islice(self._stems.items(), 0, None, step))
        for weight in weights:
            progress(Message("Reading the word list"), 0)
            room, self._heaviest, self._fitting = most // step, weight, {}
            for stem, homonyms in sample:
                forms = (form for flags in homonyms.split(" ") for form, _ in self._forms(stem, flags, weight))
                if (room := room - len(set(islice(forms, 4 * room + 1)))) < 0:
                    return affordable
            affordable = weight
        return affordable

    def _suffixed(self, word: str, flags: str, room: int) -> Iterator[tuple[str, int, Affix]]:
        for flag in flags:
            if reach := self._reach.get(flag):
                if (fitting := self._fitting.get(key := (flag, word[-reach:]))) is None:
                    if len(self._fitting) > _REMEMBERED_ENDINGS:
                        self._fitting.clear()
                    fitting = self._fitting[key] = [
                        (_weight(each), each)
                        for each in takewhile(lambda each: _weight(each) <= self._heaviest, self._suffixes[flag])
                        if word.endswith(each.strip)
                        and each.fits_end(word)
                        and (word != each.strip or self._rules.full_strip)
                    ]
                for weight, suffix in fitting:
                    if weight > room:
                        break
                    yield word[: len(word) - len(suffix.strip)] + suffix.add, weight, suffix

    def _prefixed(self, word: str, flags: str, room: int) -> Iterator[tuple[str, int, Affix]]:
        for flag in flags:
            if self._lightest.get(flag, room + 1) <= room:
                for prefix in self._prefixes[flag]:
                    if (
                        word.startswith(prefix.strip)
                        and (weight := _A_PREFIX + _weight(prefix)) <= room
                        and prefix.fits_start(word)
                    ):
                        yield prefix.add + word[len(prefix.strip) :], weight, prefix

    def _forms(self, stem: str, flags: str, heaviest: int) -> Iterator[tuple[str, int]]:
        need, circumfix = self._rules.need_affix, self._rules.circumfix
        if ONLY_IN_CAPITALS in flags or self._rules.only_in_compound in flags:
            return
        if need not in flags:
            yield stem, 0
        for word, weight, prefix in self._prefixed(stem, flags, heaviest):
            if need not in prefix.continuation and circumfix not in prefix.continuation:
                yield word, weight
            for longer, more, suffix in self._suffixed(
                word, prefix.continuation * prefix.cross_product, heaviest - weight
            ):
                if (circumfix in prefix.continuation) == (circumfix in suffix.continuation):
                    yield longer, weight + more
        may_be_prefixed = any(flag in self._prefixes for flag in flags)
        for word, weight, suffix in self._suffixed(stem, flags, heaviest):
            if not (continuation := suffix.continuation):
                yield word, weight
                if not may_be_prefixed:
                    continue
            elif need not in continuation and circumfix not in continuation:
                yield word, weight
            ways = [(word, weight)]
            for longer, more, _ in self._suffixed(word, continuation, heaviest - weight - _A_SECOND_SUFFIX):
                ways.append((longer, weight + more + _A_SECOND_SUFFIX))
            yield from ways[1:] * (circumfix not in continuation)
            for each, so_far in ways * suffix.cross_product:
                for longer, more, prefix in self._prefixed(each, flags + continuation, heaviest - so_far):
                    if prefix.cross_product and (circumfix in prefix.continuation) == (circumfix in continuation):
                        yield longer, so_far + more

    def forms(self, progress: Progress, without: str = "") -> Iterator[Form]:
        """Some more than once. Stems that have a flag of `without` are left out, and forbidden words always are."""
        forbidden, entries = self._rules.forbidden, list(self._stems.items())
        barred = {
            word
            for stem, homonyms in entries
            if forbidden in homonyms and forbidden in (flags := homonyms.partition(" ")[0])
            for word, _ in self._forms(stem, flags, self._heaviest)
            if word == stem or word not in self._stems
        }
        for batch in batches(entries, Message("Listing the forms of the words"), progress, _STEMS_AT_ONCE):
            for stem, homonyms in batch:
                for flags in homonyms.split(" "):
                    if not any(flag in flags for flag in without + forbidden):
                        for word, weight in self._forms(stem, flags, self._heaviest):
                            if word not in barred and 0 < len(word) <= MAX_WORD_LENGTH:
                                yield Form(word, stem, weight)
