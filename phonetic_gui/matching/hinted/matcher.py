"""Ranking the candidates by a network that knows kinds of slip, and no language."""

import json
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA, Indel, Postfix, Prefix

from phonetic_gui.algorithms.any_language import ANY_SOUNDS, outlines
from phonetic_gui.dictionary.added.lexicon import has_frequencies, rules_of
from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH
from phonetic_gui.dictionary.hunspell.hints import hints_of
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.files.locations import bundled
from phonetic_gui.files.reading import read_text
from phonetic_gui.matching.hinted.candidates import BY_RULE, TWO_WORDS, CandidateSearch
from phonetic_gui.matching.hinted.slips import Slip, Slips
from phonetic_gui.matching.hinted.table import CAPITALISED, Entry
from phonetic_gui.matching.hybrid.network import Network
from phonetic_gui.matching.ranking import NOTHING, Matcher, Ranking, ranking_of
from phonetic_gui.progress import Progress

GUESSED_ZIPF, COUNTED_ZIPF = 0, 1
"""The places of two features, of which one is zero."""

_MOST_EDITS, _MOST_BEHIND = 6, 2
_NO_VOWELS = str.maketrans("", "", "aeiou")
_CAPITALISES_NOUNS = ("de", "lb", "nds")


def model_path() -> Path:
    return bundled("dictionaries", "hinted.json.gz")


@cache
def _network() -> Network:
    layers = json.loads(read_text(model_path()))
    return Network(*([np.array(each, np.float32) for each in layers[name]] for name in Network._fields))


class HintedMatcher(Matcher):
    def __init__(self, lexicon: Lexicon, progress: Progress) -> None:
        language, self._rules = lexicon.language, rules_of(lexicon.language)
        self._slips = Slips(hints_of(self._rules), language.alphabet)
        self._candidates = CandidateSearch(lexicon, self._slips, progress)
        self._is_counted, self._capitalises_nouns = has_frequencies(language), language.base in _CAPITALISES_NOUNS

    def _case_against(self, typed: str, entry: Entry) -> float:
        """A name is less likely for someone who typed no capital. Where nouns have one, it says less, but both ways."""
        is_capitalised, has_capital = bool(entry.kind & CAPITALISED), typed[:1].isupper()
        return 0.4 * (is_capitalised != has_capital) if self._capitalises_nouns else is_capitalised and not has_capital

    def _features(self, typed: str, word: str, entries: Sequence[Entry]) -> NDArray[np.float32]:
        keys = [word, *(each.key for each in entries)]
        (outline, *others), (sound, *sounds) = outlines(keys), ANY_SOUNDS.encode_all(keys)
        listed, rows = self._candidates.listed_corrections(word), []
        for entry, other, other_sound in zip(entries, others, sounds, strict=True):
            key, slips, cost, rarity = entry.key, [0.0] * len(Slip), 0, 0.0
            for own_cost, own_slips, own_rarity in self._slips.between(word, key):
                cost, rarity = cost + own_cost, rarity + own_rarity
                for slip in own_slips:
                    slips[slip] += 1
            rows.append(
                [
                    *((0, entry.zipf) if self._is_counted else (entry.zipf, 0)),
                    *slips,
                    cost / 5,
                    rarity,
                    OSA.distance(word, key),
                    Indel.distance(sorted(outline), sorted(other)),
                    OSA.distance(outline, other),
                    OSA.distance(sound, other_sound),
                    OSA.distance(sound.translate(_NO_VOWELS), other_sound.translate(_NO_VOWELS)),
                    outline[:1] == other[:1],
                    sound[:1] == other_sound[:1],
                    min(3, Prefix.similarity(outline, other)),
                    min(3, Postfix.similarity(outline, other)),
                    min(len(word), 12),
                    len(key) - len(word),
                    self._case_against(typed, entry),
                    bool(entry.kind & BY_RULE) * (1 + ("'" not in key)),
                    bool(entry.kind & TWO_WORDS) * (1 + 2 / min(map(len, key.split()))),
                    key in listed,
                    key == word[:-1],
                    word == key[:-1],
                    key.endswith("'s") and "'" not in word,
                ]
            )
        return np.array(rows, np.float32).T

    def measured(self, typed: str, count: int = 0) -> tuple[list[str], NDArray[np.float32]]:
        """The candidates, and a column of features for each."""
        word = self._rules.lower(typed).replace("\n", " ")
        found = (
            self._candidates.of(word, typed[:1].isupper(), count)
            if len(word) <= MAX_WORD_LENGTH and any(map(str.isalpha, word))
            else []
        )
        edits = [OSA.distance(word, each.key) for each in found]
        farthest = min(_MOST_EDITS, max(3, len(word) * 2 // 3), min(edits, default=0) + _MOST_BEHIND)
        entries = [each for each, own in zip(found, edits, strict=True) if own <= farthest]
        return [each.key for each in entries], self._features(typed, word, entries)

    def match(self, word: str, count: int) -> Ranking:
        keys, features = self.measured(word, count)
        if not keys:
            return NOTHING
        order = np.argsort(-(scores := _network().scores(features)), kind="stable")
        return ranking_of([keys[at] for at in order], scores[order].tolist(), count)
