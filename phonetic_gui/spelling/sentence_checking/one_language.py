"""All that can be said of a sentence by itself, in one language."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Protocol

from phonetic_gui.matching.catalogue import Algorithm
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, batches, silent
from phonetic_gui.spelling.detectors.detector import Resources
from phonetic_gui.spelling.detectors.registry import SENTENCE_DETECTORS
from phonetic_gui.spelling.findings import Detection, Sentence, SuggestionList, Verdicts
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.models.batch import SentenceBatch
from phonetic_gui.spelling.models.context_model import context_model
from phonetic_gui.spelling.suggestions.cache import SuggestionCache
from phonetic_gui.spelling.suggestions.in_context import ContextRanker
from phonetic_gui.spelling.suggestions.without_context import suggest_alone

_WORDS_AT_ONCE = 64


class SentenceChecker(Protocol):
    def check(self, sentences: Sequence[Sentence]) -> Verdicts:
        """For distinct sentences."""

    def suggest(
        self, detections: Sequence[Detection], algorithm: Algorithm, progress: Progress
    ) -> Iterator[SuggestionList]: ...


def unknown_words(sentence: Sentence) -> tuple[Detection, ...]:
    return tuple(Detection(sentence, *span) for span in sentence.unknown)


def _keep(detection: Detection, kept: list[Detection]) -> None:
    """The registry says which of two that overlap is kept."""
    rival = next((each for each in kept if each.overlaps(detection.start, detection.end)), None)
    if not rival:
        kept.append(detection)
    elif detection.fixes and (rival[:3], rival.fixes[:1]) == (detection[:3], detection.fixes[:1]):
        kept[kept.index(rival)] = detection


class WithModels:
    """Making one loads the models."""

    def __init__(self, speller: Speller, progress: Progress = silent) -> None:
        self._model = model = context_model(speller.lexicons[0], progress)
        cache = SuggestionCache(speller, model, progress)
        self._resources = Resources(speller, cache, ContextRanker(speller, model, cache))
        self._detectors = [each.detect for each in SENTENCE_DETECTORS if each.language in ("", speller.language.base)]

    def check(self, sentences: Sequence[Sentence]) -> Verdicts:
        batch = SentenceBatch(self._model, sentences, self._resources.cache.first_guesses(sentences))
        detected = (detect(batch, self._resources) for detect in self._detectors)
        kept: dict[Sentence, list[Detection]] = defaultdict(list)
        for detection in chain(*detected, *map(unknown_words, sentences)):
            _keep(detection, kept[detection.sentence])
        return {each: tuple(sorted(kept.get(each, ()), key=lambda found: found.start)) for each in sentences}

    def suggest(
        self, detections: Sequence[Detection], algorithm: Algorithm, progress: Progress
    ) -> Iterator[SuggestionList]:
        return self._resources.ranker.suggest(detections, algorithm, progress)


class WithoutModels:
    """For an added language. No word is taken for a name, and no fix is sure."""

    def __init__(self, speller: Speller) -> None:
        self._speller = speller

    def check(self, sentences: Sequence[Sentence]) -> Verdicts:
        return {each: unknown_words(each) for each in sentences}

    def suggest(
        self, detections: Sequence[Detection], algorithm: Algorithm, progress: Progress
    ) -> Iterator[SuggestionList]:
        self._speller.matchers(algorithm, progress)
        for some in batches(detections, Message("Finding suggestions"), progress, _WORDS_AT_ONCE):
            lists = suggest_alone(self._speller, [each.word for each in some], algorithm)
            for detection, offered in zip(some, lists, strict=True):
                yield SuggestionList(list(detection.fixes)) if detection.fixes else offered


def checker_for(speller: Speller, progress: Progress) -> SentenceChecker:
    return WithModels(speller, progress) if speller.language.has_models else WithoutModels(speller)
