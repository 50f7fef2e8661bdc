"""Finding the misspellings in a script that has no spaces between its words, such as Thai.

A run of letters is cut into the fewest words of the dictionary. What is left over belongs to a misspelling.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import product

from rapidfuzz.distance import OSA
from rapidfuzz.process import extractOne

from phonetic_gui.dictionary.forms import clean
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.dictionary.scripts import MARKS, WITHOUT_SPACES
from phonetic_gui.progress import silent

RUN = re.compile(f"[{WITHOUT_SPACES}]")
# No word ends after a vowel that is written first, or starts with one that follows its consonant.
_CLUSTER = re.compile(f"[เ-ไເ-ໄ]?(?:.[\u17d2\u1039])*.[{MARKS}ะาำๅະາຳຽ]*", re.DOTALL)
_REPEATS_OR_SHORTENS = "ๆฯໆຯៗ"
_LEFT_OVER = 1000
_WORDS_TAKEN_IN = 2
_LONGEST_MISSPELLING = 30


class Segmenter:
    def __init__(self, lexicons: Sequence[Lexicon]) -> None:
        listed = {key for lexicon in lexicons for batch in lexicon.batches("", silent) for key in batch.keys}
        # A consonant alone is listed as the letter's name, and would excuse any slip.
        self._words = {word for word in listed if len(word) > 1 and RUN.match(word)} | set(_REPEATS_OR_SHORTENS)
        self._openings = {word[:end] for word in self._words for end in range(1, len(word))}
        self._by_length: dict[int, list[str]] = {}
        for word in self._words:
            self._by_length.setdefault(len(word), []).append(word)

    def _parts(self, run: str) -> list[tuple[int, int, bool]]:
        """Each with whether it is a word. What is left over comes in single clusters."""
        cuts = [0, *(found.end() for found in _CLUSTER.finditer(run))]
        clusters = [clean(found) for found in _CLUSTER.findall(run)]
        best = [(0, 0, True), *[(len(run) * _LEFT_OVER + 1, 0, False)] * len(clusters)]
        """For each cut, the least cost of what is before it, the cut before that, and whether a word lies between."""
        for first in range(len(clusters)):
            cost, word = best[first][0], ""
            best[first + 1] = min(best[first + 1], (cost + _LEFT_OVER, first, False))
            for last in range(first, len(clusters)):
                if (word := word + clusters[last]) in self._words:
                    best[last + 1] = min(best[last + 1], (cost + 1, first, True))
                if word not in self._openings:
                    break
        parts, last = [], len(clusters)
        while last:
            _, first, is_word = best[last]
            parts.append((cuts[first], cuts[last], is_word))
            last = first
        return parts[::-1]

    def _is_one_slip_from_a_word(self, typed: str) -> bool:
        lists = (self._by_length.get(len(typed) + more, []) for more in (0, 1, -1))
        return any(extractOne(typed, words, scorer=OSA.distance, score_cutoff=1) for words in lists)

    def misspellings(self, run: str) -> Iterator[tuple[int, int]]:
        """The pieces of a misspelled word may be words, so it takes in its neighbours if that brings it near one."""
        parts, done = self._parts(run), 0
        for first, (_, _, is_word) in enumerate(parts):
            if is_word or first < done:
                continue
            last = next((at for at in range(first, len(parts)) if parts[at][2]), len(parts)) - 1
            starts = range(max(done, first - _WORDS_TAKEN_IN), first + 1)
            ends = range(last, min(len(parts), last + _WORDS_TAKEN_IN + 1))
            extents = sorted(product(starts, ends), key=lambda extent: parts[extent[0]][0] - parts[extent[1]][1])
            texts = ((extent, run[parts[extent[0]][0] : parts[extent[1]][1]]) for extent in extents)
            near = (
                extent
                for extent, text in texts
                if len(text) < _LONGEST_MISSPELLING and self._is_one_slip_from_a_word(text)
            )
            first, last = next(near, (first, last))
            yield parts[first][0], parts[last][1]
            done = last + 1
