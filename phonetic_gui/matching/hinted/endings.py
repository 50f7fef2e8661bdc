"""Mending the ending of a word whose stem is spelled right, for a dictionary with too many forms to list."""

from collections import defaultdict
from collections.abc import Iterator

from rapidfuzz.distance import OSA
from rapidfuzz.process import extract

from phonetic_gui.dictionary.hunspell.lookup import Lookup

_SHORTEST_ENDING, _LONG_ENDING, _SHORTEST_ROOT = 3, 6, 2
_NEAREST = 3


class Endings:
    def __init__(self, lookup: Lookup) -> None:
        self._stems = lookup.stems
        added = defaultdict[str, defaultdict[str, set[str]]](lambda: defaultdict(set))
        for suffix in lookup.rules.suffixes:
            if len(suffix.add) >= _SHORTEST_ENDING:
                added[suffix.strip][suffix.flag].add(suffix.add)
        self._added = {strip: {flag: sorted(each) for flag, each in flags.items()} for strip, flags in added.items()}
        """By the letters that they strip, and then by flag."""

    def guesses(self, word: str) -> Iterator[str]:
        for cut in range(_SHORTEST_ROOT, len(word) - 1):
            root, typed = word[:cut], word[cut:]
            for strip, by_flag in self._added.items():
                if flags := self._stems.get(root + strip):
                    endings = [ending for flag in flags for ending in by_flag.get(flag, ())]
                    near = extract(
                        typed,
                        endings,
                        scorer=OSA.distance,
                        limit=_NEAREST,
                        score_cutoff=1 + (len(typed) >= _LONG_ENDING),
                    )
                    yield from (root + ending for ending, _, _ in near)
