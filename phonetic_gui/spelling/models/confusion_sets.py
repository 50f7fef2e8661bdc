"""For each real word, the words that it may have been typed for."""

from collections.abc import Mapping, Sequence
from itertools import repeat
from typing import Any

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.spelling.findings import CONFUSION_CAUSES, Cause
from phonetic_gui.spelling.text.tokens import Places

TRAITS = ("cause", "edit cost", "typed zipf", "meant zipf", "times seen", "times typed", "typed is a name")
"""The times count the pair, and the typed word, in the sentences with errors that training read."""

_LEAST_GAINS, _USUAL_LEAST_GAIN = {Cause.KEY: 1.0, Cause.FAR_KEY: 2.5}, -1.5
_NATS_IF_ALWAYS_WRONG = 10
# Few people hit a key that is far from the right one, so the sentence must be very plain about it.
_UNLIKELY_SLIP, _GAIN_FOR_ITS_COST = 8, 2.3
# For words that writers often get wrong, and others. This passes two words in three, and one error in a hundred.
_MOST_TYPICAL = 6.0, 3.5


def strings(packed: NDArray[Any]) -> list[str]:
    return packed.tobytes().decode().split("\t")


class ConfusionSets:
    def __init__(self, arrays: Mapping[str, NDArray[Any]]) -> None:
        self._numbers = {key: number for number, key in enumerate(strings(arrays["typed_words"]), 1)}
        self._counts = np.concatenate([[0], arrays["pairs_of_typed"]]).astype(np.intp)
        self._firsts = self._counts.cumsum() - self._counts
        self.words = strings(arrays["meant_words"])
        self.meant = arrays["pair_meant"].astype(np.intp)
        """For each pair, a place in `words`."""
        self.traits = arrays["pair_traits"].astype(np.float32)
        """A row for each of `TRAITS`."""
        cause, cost, _, _, seen, typed, is_name = self.traits
        least = np.array([_LEAST_GAINS.get(each, _USUAL_LEAST_GAIN) for each in CONFUSION_CAUSES], np.float32)
        self.least_gains = least[cause.astype(np.intp)] - _NATS_IF_ALWAYS_WRONG * np.sqrt(seen / (typed + 3))
        """By how many nats the meant word must fit better for a pair to be worth a close look."""
        is_unlikely = (cost >= _UNLIKELY_SLIP) & (seen == 0) & (least[cause.astype(np.intp)] > 0)
        self.least_joint_gains = np.where(is_unlikely, _GAIN_FOR_ITS_COST * cost, 2 * self.least_gains)
        """The same for both models' gains added together."""
        is_habit = self.least_gains < _USUAL_LEAST_GAIN - 0.5
        owners = self.pairs_of(np.arange(len(self._counts)))[0]
        has_habit = np.bincount(owners, is_habit) > 0
        is_accented = np.array([not word.isascii() for word in self.words])
        is_accent = cause == CONFUSION_CAUSES.index(Cause.ACCENT)
        self.adds_accent, self.drops_accent = is_accent & is_accented[self.meant], is_accent & ~is_accented[self.meant]
        """For each pair."""
        self.is_name, self.may_lack_accent = (np.bincount(owners, each) > 0 for each in (is_name, self.adds_accent))
        """For each typed word."""
        self.hides_behind_a_capital = self.is_name | self.may_lack_accent
        self.most_typical = np.where(has_habit, *_MOST_TYPICAL)
        """For each typed word. Where the trigrams find it more typical than this, it is taken to be right."""
        self.most_typical[0] = -np.inf

    def numbers(self, keys: Sequence[str]) -> Places:
        """0 for a word that has no pairs."""
        return np.fromiter(map(self._numbers.get, keys, repeat(0)), np.intp, len(keys))

    def pairs_of(self, numbers: Places) -> tuple[Places, Places]:
        """Every pair of those words: whose it is, and its own number."""
        counts = self._counts[numbers]
        owners = np.arange(len(numbers)).repeat(counts)
        return owners, np.arange(len(owners)) + (self._firsts[numbers] - counts.cumsum() + counts)[owners]
