"""The hybrid matcher: spelling, sound and frequency searched together, and the union ranked."""

import numpy as np

from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.matching.hybrid.candidates import Typed
from phonetic_gui.matching.hybrid.features import close_features
from phonetic_gui.matching.hybrid.model import Model, bundled_model
from phonetic_gui.matching.hybrid.pronunciations import pronunciations
from phonetic_gui.matching.hybrid.run_ons import RunOns
from phonetic_gui.matching.hybrid.shortlist import shortlist
from phonetic_gui.matching.hybrid.word_table import word_table
from phonetic_gui.matching.ranking import NOTHING, Matcher, Ranking
from phonetic_gui.progress import Progress

# What evaluation counts as the set: the shortest head of the list that is this likely to hold the word.
_SET_PROBABILITY = 0.95
_LARGEST_SET = 10


def _loaded_model(language: str) -> Model:
    model = bundled_model(language)
    if model.channels.pronunciation:
        pronunciations(language)  # Now, and not at the first word.
    return model


class HybridMatcher(Matcher):
    def __init__(self, lexicon: Lexicon, progress: Progress, model: Model | None = None) -> None:
        self._language = language = lexicon.language
        self._table = word_table(lexicon, progress)
        self._run_ons = lexicon.part("run-ons", lambda _: RunOns(self._table, language.base), progress)
        # As a part, so that two threads that ask at once do not both load it.
        self._model = model or lexicon.part("model", lambda _: _loaded_model(language.base), progress)

    def match(self, word: str, count: int) -> Ranking:
        typed, model = Typed.of(word, self._language), self._model
        if not any(map(str.isalpha, typed.spelling.decode("latin-1"))):
            return NOTHING
        keys, candidates, quick = shortlist(typed, self._table, self._run_ons, model.screen, count)
        if not keys:
            return NOTHING
        scores = model.ranker.scores(close_features(typed, candidates, quick, model.channels))
        order = (-scores).argsort(kind="stable")
        scores = scores.take(order)
        running = np.exp(scores - scores[0]).cumsum()
        set_size = min(_LARGEST_SET, int(running.searchsorted(_SET_PROBABILITY * running[-1])) + 1)
        kept = max(count, set_size)
        return Ranking([keys[place] for place in order[:kept].tolist()], scores[:kept].tolist(), set_size)
