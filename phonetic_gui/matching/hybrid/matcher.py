"""The hybrid matcher: spelling, sound and frequency searched together, and the union ranked."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.matching.hybrid.candidates import Typed
from phonetic_gui.matching.hybrid.features import close_features
from phonetic_gui.matching.hybrid.model import Model, bundled_model
from phonetic_gui.matching.hybrid.pronunciations import pronunciations
from phonetic_gui.matching.hybrid.run_ons import RunOns
from phonetic_gui.matching.hybrid.shortlist import shortlist
from phonetic_gui.matching.hybrid.word_table import word_table
from phonetic_gui.matching.ranking import NOTHING, Matcher, Ranking, ranking_of
from phonetic_gui.progress import Progress, batches, silent

BATCH = 128
"""Words enough to spread the cost of each call, and few enough to keep the window responsive between calls."""
_LETTER = re.compile(rb"[a-z\xdf-\xf6\xf8-\xff]")


def _loaded_model(language: str) -> Model:
    model = bundled_model(language)
    if model.channels.pronunciation:
        pronunciations(language)  # Now, and not at the first word.
    return model


class HybridMatcher(Matcher):
    def __init__(self, lexicon: Lexicon, progress: Progress, model: Model | None = None) -> None:
        self._language = language = lexicon.language
        self._table = word_table(lexicon, progress)
        self._run_ons = lexicon.part("run-ons", lambda _: RunOns(self._table, language), progress)
        # As a part, so that two threads that ask at once do not both load it.
        self._model = model or lexicon.part("model", lambda _: _loaded_model(language.base), progress)

    def match(self, word: str, count: int) -> Ranking:
        return self._match_batch([word], count)[0]

    def match_all(self, words: Sequence[str], count: int) -> Iterator[Ranking]:
        return (each for batch in batches(words, "", silent, BATCH) for each in self._match_batch(batch, count))

    def _match_batch(self, words: Sequence[str], count: int) -> list[Ranking]:
        typed, model = Typed.of(words, self._language), self._model
        candidates, quick = shortlist(typed, self._table, self._run_ons, model.screen, count)
        if not len(candidates.owners):
            return [NOTHING] * len(words)
        features = close_features(typed, candidates, quick, model.channels, self._language.base)
        scores = model.ranker.repeatable_scores(features)
        order = np.lexsort((-scores, candidates.owners))
        keys, ordered = self._table.keys(candidates.take(order)), scores.take(order).tolist()
        return [
            ranking_of(keys[stretch], ordered[stretch], count) if _LETTER.search(spelling) else NOTHING
            for spelling, stretch in zip(typed.spellings.tolist(), candidates.stretches(len(words)), strict=True)
        ]
