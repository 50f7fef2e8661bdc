"""The classifiers for unknown words: which suggestion is first, whether the word is wrong, and whether it is sure."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from dictionaries.scripts.context import thresholds
from dictionaries.scripts.context.examples import Examples, Truth
from dictionaries.scripts.context.synthetic_errors import PLANTED
from dictionaries.scripts.context.training_data import EDITED
from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.matching.hybrid.network import Network
from phonetic_gui.spelling.detectors.detector import Resources
from phonetic_gui.spelling.detectors.name import could_be_names, screening_features
from phonetic_gui.spelling.detectors.rare_word import could_be_terms
from phonetic_gui.spelling.findings import Detection
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.lookup.word_evidence import word_evidence
from phonetic_gui.spelling.models.batch import SentenceBatch
from phonetic_gui.spelling.models.context_model import Classifier, ContextModel
from phonetic_gui.spelling.suggestions.cache import SuggestionCache
from phonetic_gui.spelling.suggestions.features import ABOUT_THE_FIX
from phonetic_gui.spelling.suggestions.in_context import ContextRanker

_MOST_USES_OF_A_GOOD_WORD = 2


def usable(truths: dict[Detection, Truth]) -> dict[Detection, Truth]:
    """Correctors leave many real misspellings alone, so only edited text can show that a word is right."""
    kept, uses = {}, Counter[tuple[str, str]]()
    for detection, truth in truths.items():
        uses[detection.word, truth.source] += 1
        if truth.right or (truth.source in EDITED and uses[detection.word, truth.source] <= _MOST_USES_OF_A_GOOD_WORD):
            kept[detection] = truth
    return kept


class UnknownWordTraining:
    def __init__(
        self, truths: dict[Detection, Truth], models: Sequence[ContextModel], speller: Speller, seed: int
    ) -> None:
        """There is a model for each fold."""
        self._truths, self._models, self._speller, self._seed = truths, models, speller, seed
        self._cache = SuggestionCache(speller, models[0], remembered=len(truths))

    def _ranked(self) -> tuple[Network, list[Detection], list[str], Examples]:
        """The ranker, and each word with the suggestion that comes first in cross-validation, and its features."""
        truths, scored_folds, offered = self._truths, [], []
        for fold, model in enumerate(self._models):
            ranker = ContextRanker(self._speller, model, self._cache)
            scored = ranker.features([each for each in truths if truths[each].fold == fold])
            own = [
                truths[each] for each, count in zip(scored.detections, scored.counts, strict=True) for _ in range(count)
            ]
            is_right = [truth.right == key_of(text) for truth, text in zip(own, scored.texts, strict=True)]
            scored_folds.append(scored)
            offered.append(Examples.of(scored.of_each(), is_right, own))
        real = [each.take(~each.is_from(*EDITED, PLANTED) & ~each.is_restyled()) for each in offered]
        best, firsts = [], []
        for fold, (scored, examples) in enumerate(zip(scored_folds, offered, strict=True)):
            network = thresholds.fit_ranker(Examples.joined(real[:fold] + real[fold + 1 :]), self._seed)
            order = scored.order(network.scores(examples.features.T))
            rows = order.rows[scored.starts]
            firsts += [scored.texts[row] for row in rows.tolist()]
            best.append(
                Examples.of(
                    scored.of_the_best(order), examples.labels[rows], [truths[each] for each in scored.detections]
                )
            )
        detections = [detection for scored in scored_folds for detection in scored.detections]
        return thresholds.fit_ranker(Examples.joined(real), self._seed), detections, firsts, Examples.joined(best)

    def _screen(self, detections: list[Detection]) -> tuple[set[Detection], Classifier]:
        """With those that could be names."""
        model = self._models[0]
        sentences = list(dict.fromkeys(each.sentence for each in detections))
        batch = SentenceBatch(model, sentences, self._cache.first_guesses(sentences))
        names = set(could_be_names(batch, self._speller)).intersection(detections)
        asked = [each for each in detections if each in names]
        features = screening_features(
            batch, asked, Resources(self._speller, self._cache, ContextRanker(self._speller, model, self._cache))
        )
        truths = [self._truths[each] for each in asked]
        examples = Examples.of(features, [bool(each.right) for each in truths], truths)
        return names, thresholds.within_misses(
            examples, thresholds.SCREENED_OUT[self._speller.language.base], self._seed, "Screen"
        )[0]

    def classifiers(self, errors: Sequence[str]) -> dict[str, Classifier]:
        """`errors` has the source of every non-word."""
        ranker, detections, firsts, best = self._ranked()
        thresholds.report("Non-words with the right fix first", best.labels, best.sources, errors)
        is_error = np.array([bool(self._truths[each].right) for each in detections])
        # Even edited text has misspellings, and these are nearly always such.
        mistaken = {each.key for each, wrong in zip(detections, is_error, strict=True) if wrong and each.word.islower()}
        is_suspect = ~is_error & [
            each.word.islower() and (each.key in mistaken or fold_accents(each.key) == fold_accents(key_of(first)))
            for each, first in zip(detections, firsts, strict=True)
        ]
        names, screen = self._screen(
            [each for each, suspect in zip(detections, is_suspect, strict=True) if not suspect]
        )
        is_name = np.array([each in names for each in detections])
        terms = set(could_be_terms(detections, self._speller))
        is_term = np.array([each in terms for each in detections]) & ~is_suspect

        margins, language = np.zeros(len(detections), np.float32), self._speller.language.base
        labelled = best._replace(labels=is_error)
        name, margins[is_name] = thresholds.within_misses(
            labelled.take(is_name), thresholds.TAKEN_FOR_NAMES[language], self._seed, "Capitalised"
        )
        term, margins[is_term] = thresholds.within_misses(
            labelled.take(is_term), thresholds.TAKEN_FOR_TERMS, self._seed, "In lower case"
        )
        evidence = word_evidence({each.word for each in detections}, self._speller.lexicons[0])
        may_be_right = np.array([evidence[each.word].may_be_right for each in detections])
        thresholds.report(
            "Quiet at one use", is_term & may_be_right & (margins <= 0), best.sources, best.sources[is_term].tolist()
        )
        is_plain = is_error & ~best.is_from(PLANTED) & ~best.is_restyled()
        sure = thresholds.within_precision(
            best._replace(features=best.features[:, ABOUT_THE_FIX]).take(is_plain),
            (~may_be_right & (margins > 0))[is_plain],
            thresholds.SURE_RIGHT[language],
            self._seed,
            errors,
        )
        return {"ranking": Classifier(ranker, 0), "screen": screen, "name": name, "term": term, "sure": sure}
