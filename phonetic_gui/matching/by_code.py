"""The words that share a code, ordered by edit distance and then by frequency."""

from collections.abc import Iterator, Sequence

import numpy as np
from rapidfuzz.distance import Levenshtein
from rapidfuzz.process import cdist

from phonetic_gui.algorithms.encoder import Encoder, split_codes
from phonetic_gui.dictionary.index.code_groups import code_groups
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.matching.ranking import NOTHING, ONE_EDIT, Matcher, Ranking
from phonetic_gui.progress import Progress, batches, silent


class CodeMatcher(Matcher):
    def __init__(self, lexicon: Lexicon, encoder: Encoder, max_distance: int | None, progress: Progress) -> None:
        self._encoder = encoder
        self._groups = code_groups(lexicon, encoder, progress)
        self._max_distance = encoder.max_distance if max_distance is None else max_distance

    def match(self, word: str, count: int) -> Ranking:
        return self._ranked(word.lower(), self._encoder.encode(word))

    def match_all(self, words: Sequence[str], count: int) -> Iterator[Ranking]:
        for batch in batches(words, "", silent, size=500):
            for word, codes in zip(batch, self._encoder.encode_all(batch), strict=True):
                yield self._ranked(word.lower(), split_codes(codes))

    def _ranked(self, key: str, codes: tuple[str, ...]) -> Ranking:
        words, zipfs = self._groups.words(codes)
        if codes and self._encoder.nearest_code_fallback and words in ([], [key]):
            words, zipfs = self._groups.words(self._groups.nearest(codes[0]))
        if not words:
            return NOTHING
        distances = cdist([key], words, scorer=Levenshtein.distance, dtype=np.int32)[0]
        kept = np.flatnonzero((distances > 0) & (distances <= (self._max_distance or ONE_EDIT)))
        scores = (np.frombuffer(zipfs.encode("utf-32-le"), np.int32) - ONE_EDIT * distances)[kept]
        order = np.argsort(-scores, kind="stable")
        return Ranking([words[at] for at in kept[order].tolist()], scores[order].tolist(), len(kept))
