"""Putting suggestions in the order that the sentence favours."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from phonetic_gui.matching.catalogue import DEFAULT_ALGORITHM, Algorithm
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, batches
from phonetic_gui.spelling.findings import Detection, SuggestionList
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.lookup.suggester import Suggestion
from phonetic_gui.spelling.models.batch import SentenceBatch
from phonetic_gui.spelling.models.context_model import ContextModel
from phonetic_gui.spelling.suggestions.cache import SuggestionCache
from phonetic_gui.spelling.suggestions.features import SuggestionFeatures
from phonetic_gui.spelling.suggestions.without_context import plausible

_AT_ONCE = 256


class Ranked(NamedTuple):
    suggestions: list[Suggestion]
    is_misspelled: bool = False
    """And not a name."""
    sure: bool = False


class ContextRanker:
    def __init__(self, speller: Speller, model: ContextModel, cache: SuggestionCache) -> None:
        self._speller, self._model, self._cache = speller, model, cache

    def features(self, detections: Sequence[Detection]) -> SuggestionFeatures | None:
        """For those that have suggestions."""
        lists = self._cache.of([each.word for each in detections])
        if not (entries := {each: lists[each.word] for each in detections if lists[each.word]}):
            return None
        sentences = list(dict.fromkeys(each.sentence for each in entries))
        batch = SentenceBatch(self._model, sentences, self._cache.first_guesses(sentences))
        return SuggestionFeatures(batch, self._speller.lexicons[0], entries)

    def ranked(self, detections: Sequence[Detection]) -> dict[Detection, Ranked]:
        found, classifiers = dict.fromkeys(detections, Ranked([])), self._model.classifiers
        if features := self.features(detections):
            order = features.order(classifiers["ranking"].margins(features.of_each()))
            of_the_best = features.of_the_best(order)
            verdicts = zip(
                *((classifiers[name].margins(of_the_best) > 0).tolist() for name in ("misspelled", "sure")), strict=True
            )
            texts = [features.texts[row] for row in order.rows.tolist()]
            ranked = list(map(Suggestion, texts, order.log_chances.tolist()))
            rows = zip(features.detections, features.starts, features.counts, verdicts, strict=True)
            for detection, start, count, verdict in rows:
                found[detection] = Ranked(ranked[start : start + count], *verdict)
        return found

    def _for_unknown(
        self, detections: Sequence[Detection], algorithm: Algorithm, progress: Progress
    ) -> dict[Detection, SuggestionList]:
        if algorithm.name != DEFAULT_ALGORITHM:
            self._speller.matchers(algorithm, progress)
            offered = self._speller.suggest_all([each.word for each in detections], algorithm)
            return dict(zip(detections, map(SuggestionList, offered), strict=True))
        lists = {}
        for detection, (ranked, _, sure) in self.ranked(detections).items():
            kept = plausible(detection.word, ranked, self._speller.language)
            lists[detection] = SuggestionList(kept, sure and kept[:1] == [ranked[0].text])
        return lists

    def suggest(
        self, detections: Sequence[Detection], algorithm: Algorithm, progress: Progress
    ) -> Iterator[SuggestionList]:
        for some in batches(detections, Message("Finding suggestions"), progress, _AT_ONCE):
            found = self._for_unknown([each for each in some if not each.fixes], algorithm, progress)
            yield from (SuggestionList(list(each.fixes)) if each.fixes else found[each] for each in some)
