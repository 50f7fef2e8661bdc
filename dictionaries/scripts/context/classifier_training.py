"""Labelled examples for each classifier, given the models of the language."""

from functools import partial

import numpy as np

from dictionaries.scripts.context import thresholds
from dictionaries.scripts.context.confusion_sets import Pairs, listed_zipfs, seen_pairs
from dictionaries.scripts.context.examples import Examples, LabelledText, Truth
from dictionaries.scripts.context.synthetic_errors import PLANTED, ErrorPlanter
from dictionaries.scripts.context.tables import Tables
from dictionaries.scripts.context.training_data import CLEAN, FOLDS, TrainingData
from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.matching.hybrid.network import Network
from phonetic_gui.spelling.detectors import confusion, split
from phonetic_gui.spelling.detectors.name import could_be_names
from phonetic_gui.spelling.findings import Detection
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.models.batch import SentenceBatch
from phonetic_gui.spelling.models.context_model import Arrays, Classifier, ContextModel
from phonetic_gui.spelling.suggestions.cache import SuggestionCache
from phonetic_gui.spelling.suggestions.in_context import ContextRanker


class ClassifierTraining:
    def __init__(self, data: TrainingData, language_arrays: Arrays, pairs: Pairs, speller: Speller, seed: int) -> None:
        self._data, self._arrays, self._speller, self._seed = (data, dict(language_arrays), speller, seed)
        self._real = [*data.seen_by_models, *data.errors]
        typed = {typed for typed, _ in seen_pairs(self._real) if typed.isalpha()}
        # Words made by rule are not listed, and hide errors as well as any.
        zipfs = dict.fromkeys(typed - speller.unknown_among(typed), 0.0) | listed_zipfs(speller.lexicons[0])[0]
        self._tables = Tables(pairs, zipfs, self._real, speller.language.base)
        planted = ErrorPlanter(speller, pairs, data, seed).plant()
        self._sentences = [*data.errors, *data.clean, *planted]
        self._labelled = LabelledText(self._sentences, speller)
        self._arrays |= self._tables.arrays(self._real)
        # A sentence's own errors are kept out of the counts that it is scored with.
        others = ([*data.seen_by_models, *(each for each in data.errors if each.fold != fold)] for fold in range(FOLDS))
        self._models = [ContextModel(self._arrays | self._tables.arrays(sentences)) for sentences in others]
        self._cache = SuggestionCache(speller, self._models[0])

    def _errors(self, *kinds: str) -> list[str]:
        return [sentence.source for sentence in self._sentences for error in sentence.errors if error.kind in kinds]

    def proposals(self) -> tuple[Examples, Examples]:
        """Confusions and splits."""
        proposers = confusion.proposals, partial(split.proposals, lexicon=self._speller.lexicons[0])
        found = [
            [self._labelled.proposed(*batch, propose) for propose in proposers]
            for fold, model in enumerate(self._models)
            for batch in self._labelled.sentence_batches(model, self._cache, fold)
        ]
        confused, parted = map(Examples.joined, zip(*found, strict=True))
        return confused, parted

    def of_real_words(self, confused: Examples, parted: Examples) -> dict[str, Classifier]:
        thousands = sum(len(sentence.text.split()) for sentence in self._data.clean) / 1000
        fit = thresholds.within_false_alarms
        return {
            "confusion": fit(
                confused,
                thresholds.FALSE_CONFUSIONS * thousands,
                self._seed,
                "Real-word errors mended",
                self._errors("real-word"),
            ),
            "split": fit(
                parted, thresholds.FALSE_SPLITS * thousands, self._seed, "Splits mended", self._errors("split")
            ),
        }

    def _ranked(self, truths: dict[Detection, Truth]) -> tuple[Network, list[Detection], Examples]:
        """The ranker, and each word with the features of the suggestion that comes first in cross-validation."""
        scored_folds, offered = [], []
        for fold, model in enumerate(self._models):
            scored = ContextRanker(self._speller, model, self._cache).features(
                [each for each in truths if truths[each].fold == fold]
            )
            own = [
                truths[detection]
                for detection, count in zip(scored.detections, scored.counts, strict=True)
                for _ in range(count)
            ]
            is_right = [truth.right == key_of(text) for truth, text in zip(own, scored.texts, strict=True)]
            scored_folds.append(scored)
            offered.append(Examples.of(scored.of_each(), is_right, own))
        real = [each.take((each.sources != CLEAN) & (each.sources != PLANTED)) for each in offered]
        best = []
        for fold, (scored, examples) in enumerate(zip(scored_folds, offered, strict=True)):
            ranker = thresholds.fit_ranker(Examples.joined(real[:fold] + real[fold + 1 :]), self._seed)
            order = scored.order(ranker.scores(examples.features.T))
            is_right = examples.labels[order.rows[scored.starts]]
            best.append(Examples.of(scored.of_the_best(order), is_right, [truths[each] for each in scored.detections]))
        detections = [detection for scored in scored_folds for detection in scored.detections]
        return thresholds.fit_ranker(Examples.joined(real), self._seed), detections, Examples.joined(best)

    def of_unknown_words(self) -> dict[str, Classifier]:
        truths, errors = self._labelled.unknown_words(), self._errors("non-word")
        ranker, detections, best = self._ranked(truths)
        thresholds.report("Non-words with the right fix first", best.labels, best.sources, errors)
        is_error = np.array([bool(truths[detection].right) for detection in detections])
        batch = SentenceBatch(self._models[0], list(dict.fromkeys(detection.sentence for detection in detections)), {})
        names = {detection for detection, _ in could_be_names(batch, self._speller)}
        has_capitals = np.array([detection in names for detection in detections])
        capitalised = best._replace(labels=is_error).take(has_capitals)
        allowed = thresholds.NAMES_MARKED * (capitalised.sources == CLEAN).sum()
        of_errors = capitalised.sources[capitalised.labels].tolist()
        misspelled = thresholds.within_false_alarms(
            capitalised, allowed, self._seed, "Capitalised errors marked", of_errors
        )
        # Correctors leave many real misspellings alone, so only edited text can show that a word needs no fix.
        is_marked_name = (best.sources == CLEAN) & has_capitals & (misspelled.margins(best.features.T) > 0)
        sure = thresholds.within_precision(
            best.take(is_error | is_marked_name),
            thresholds.SURE_RIGHT[self._speller.language.base],
            self._seed,
            errors,
        )
        return {"ranking": Classifier(ranker, 0), "misspelled": misspelled, "sure": sure}

    def arrays(self, classifiers: dict[str, Classifier]) -> Arrays:
        return self._arrays | {
            key: array for each in classifiers.items() for key, array in thresholds.as_arrays(*each).items()
        }
