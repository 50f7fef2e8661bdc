"""Putting suggestions in the order that the sentence favours."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from phonetic_gui.matching.catalogue import DEFAULT_ALGORITHM, Algorithm
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, batches
from phonetic_gui.spelling.findings import Detection, SuggestionList
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.lookup.suggester import Suggestion
from phonetic_gui.spelling.models.batch import SentenceBatch
from phonetic_gui.spelling.models.context_model import ContextModel
from phonetic_gui.spelling.sentence_checking.text_profile import TextProfile
from phonetic_gui.spelling.suggestions.cache import SuggestionCache
from phonetic_gui.spelling.suggestions.features import ABOUT_THE_FIX, SuggestionFeatures
from phonetic_gui.spelling.suggestions.sure_fixes import is_surely_wrong
from phonetic_gui.spelling.suggestions.without_context import plausible

_AT_ONCE = 256
_LIKE_NOTHING = 5.0


class Ranked(NamedTuple):
    suggestions: list[Suggestion]
    error_margin: float = -_LIKE_NOTHING
    """By how many nats it seems a misspelling, and no name or term."""
    is_first_safe: bool = False
    """Given that it is a misspelling."""


class ContextRanker:
    def __init__(self, speller: Speller, model: ContextModel, cache: SuggestionCache) -> None:
        self._speller, self._model, self._cache = speller, model, cache

    def features(
        self, detections: Sequence[Detection], batch: SentenceBatch | None = None
    ) -> SuggestionFeatures | None:
        """For those that have suggestions. `batch` holds their sentences, if the caller has one."""
        lists = self._cache.of([each.word for each in detections])
        if not (entries := {each: lists[each.word] for each in detections if lists[each.word]}):
            return None
        if not batch:
            sentences = list(dict.fromkeys(each.sentence for each in entries))
            # In every sentence, or a word's suggestions would depend on which others are asked about with it.
            batch = SentenceBatch(self._model, sentences, self._cache.first_guesses(sentences, math.inf))
        return SuggestionFeatures(batch, self._speller.lexicons[0], entries)

    def ranked(self, detections: Sequence[Detection], batch: SentenceBatch | None = None) -> dict[Detection, Ranked]:
        found, classifiers = dict.fromkeys(detections, Ranked([])), self._model.classifiers
        if features := self.features(detections, batch):
            order = features.order(classifiers["ranking"].margins(features.of_each()))
            of_the_best = features.of_the_best(order)
            as_term, as_name = (classifiers[name].margins(of_the_best) for name in ("term", "name"))
            safety = classifiers["sure"].margins(of_the_best[ABOUT_THE_FIX])
            margins = np.where([each.word.islower() for each in features.detections], as_term, as_name)
            verdicts = zip(margins.astype(float).round(1).tolist(), (safety > 0).tolist(), strict=True)
            texts = [features.texts[row] for row in order.rows.tolist()]
            ranked = list(map(Suggestion, texts, order.log_chances.tolist()))
            rows = zip(features.detections, features.starts, features.counts, verdicts, strict=True)
            for detection, start, count, verdict in rows:
                found[detection] = Ranked(ranked[start : start + count], *verdict)
        return found

    def _for_unknown(
        self,
        detections: Sequence[Detection],
        algorithm: Algorithm,
        text: TextProfile | None,
        progress: Progress,
    ) -> dict[Detection, SuggestionList]:
        if algorithm.name != DEFAULT_ALGORITHM:
            self._speller.matchers(algorithm, progress)
            offered = self._speller.suggest_all([each.word for each in detections], algorithm)
            return dict(zip(detections, map(SuggestionList, offered), strict=True))
        lists = {}
        for detection, (ranked, margin, is_safe) in self.ranked(detections).items():
            kept = plausible(detection.word, ranked, self._speller.language)
            sure = bool(
                text
                and is_safe
                and detection.is_unknown
                and kept[:1] == [ranked[0].text]
                and is_surely_wrong(detection, kept[0], margin, text, self._speller.lexicons[0])
            )
            lists[detection] = SuggestionList(kept, sure)
        return lists

    def suggest(
        self,
        detections: Sequence[Detection],
        algorithm: Algorithm,
        text: TextProfile | None,
        progress: Progress,
    ) -> Iterator[SuggestionList]:
        for some in batches(detections, Message("Finding suggestions"), progress, _AT_ONCE):
            found = self._for_unknown([each for each in some if not each.fixes], algorithm, text, progress)
            yield from (SuggestionList(list(each.fixes)) if each.fixes else found[each] for each in some)
