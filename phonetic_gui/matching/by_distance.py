"""Matchers that measure the distance to every word. Their set is the group with the best score."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein
from rapidfuzz.process import cdist

from phonetic_gui.algorithms.editex import Editex
from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH
from phonetic_gui.dictionary.index.listing import Listing, listing
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.matching.ranking import NOTHING, ONE_EDIT, Matcher, Ranking
from phonetic_gui.progress import Progress


class DistanceMatcher(Matcher):
    def __init__(self, words: Listing, distances: Callable[[str], NDArray[Any]]) -> None:
        self._words = words
        self._distances = distances

    def match(self, word: str, count: int) -> Ranking:
        key = word.lower()[:MAX_WORD_LENGTH]
        distances = self._distances(key)
        # Two at least, since the word itself may be among them.
        enough = min(len(distances), max(count, 1) + 1)
        reach = next(limit for limit in range(256) if np.count_nonzero(distances <= limit) >= enough)
        near = np.array([at for at in np.flatnonzero(distances <= reach).tolist() if self._words.key(at) != key])
        if not len(near) or not any(map(str.isalpha, key)):
            return NOTHING
        scores = self._words.centizipfs[near] - ONE_EDIT * distances[near].astype(np.int32)
        set_size = int(np.count_nonzero(distances[near] == distances[near].min()))
        order = np.argsort(-scores, kind="stable")[: max(count, set_size)]
        return Ranking([self._words.key(at) for at in near[order].tolist()], scores[order].tolist(), set_size)


def editex_matcher(lexicon: Lexicon, progress: Progress) -> Matcher:
    words = listing(lexicon, progress)
    pieces = lexicon.part("editex", lambda _: [Editex(piece) for piece in words.folded_pieces()], progress)
    return DistanceMatcher(words, lambda key: np.concatenate([piece.distances(key) for piece in pieces]))


def levenshtein_matcher(lexicon: Lexicon, progress: Progress) -> Matcher:
    words = listing(lexicon, progress)

    def distances(key: str) -> NDArray[np.uint8]:
        pieces = words.pieces()
        return np.concatenate([cdist([key], some, scorer=Levenshtein.distance, dtype=np.uint8)[0] for some in pieces])

    return DistanceMatcher(words, distances)
