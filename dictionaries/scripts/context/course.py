"""Teaching the judges, given the models of the language."""

from functools import partial

import numpy as np

from dictionaries.scripts.context import judges
from dictionaries.scripts.context.confusables import Pairs, listed_zipfs, seen_pairs
from dictionaries.scripts.context.examples import Examples, Truth, Worksheet
from dictionaries.scripts.context.material import CLEAN, FOLDS, Material
from dictionaries.scripts.context.planting import PLANTED, Planter
from dictionaries.scripts.context.tables import Tables
from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.matching.hybrid.network import Network
from phonetic_gui.spelling.context import confusions, splits
from phonetic_gui.spelling.context.adviser import Adviser
from phonetic_gui.spelling.context.findings import Doubt
from phonetic_gui.spelling.context.judging import could_be_names
from phonetic_gui.spelling.context.model import Arrays, ContextModel, Judge
from phonetic_gui.spelling.context.offers import Offers
from phonetic_gui.spelling.context.scene import Scene
from phonetic_gui.spelling.speller import Speller


class Course:
    def __init__(self, material: Material, language_arrays: Arrays, pairs: Pairs, speller: Speller, seed: int) -> None:
        self._material, self._arrays, self._speller, self._seed = material, dict(language_arrays), speller, seed
        self._real = [*material.taught, *material.errors]
        typed = {typed for typed, _ in seen_pairs(self._real) if typed.isalpha()}
        # Words made by rule are not listed, and hide errors as well as any.
        zipfs = dict.fromkeys(typed - speller.unknown_among(typed), 0.0) | listed_zipfs(speller.lexicons[0])[0]
        self._tables = Tables(pairs, zipfs, self._real, speller.language.base)
        planted = Planter(speller, pairs, material, seed).plant()
        self._sentences = [*material.errors, *material.clean, *planted]
        self._sheet = Worksheet(self._sentences, speller)
        self._arrays |= self._tables.arrays(self._real)
        # A sentence's own errors are kept out of the counts that it is judged with.
        others = ([*material.taught, *(each for each in material.errors if each.fold != fold)] for fold in range(FOLDS))
        self._models = [ContextModel(self._arrays | self._tables.arrays(sentences)) for sentences in others]
        self._offers = Offers(speller, self._models[0])

    def _errors(self, *kinds: str) -> list[str]:
        return [sentence.source for sentence in self._sentences for error in sentence.errors if error.kind in kinds]

    def proposals(self) -> tuple[Examples, Examples]:
        """Confusions and splits."""
        proposers = confusions.proposals, partial(splits.proposals, lexicon=self._speller.lexicons[0])
        found = [
            [self._sheet.proposed(*scene, propose) for propose in proposers]
            for fold, model in enumerate(self._models)
            for scene in self._sheet.scenes(model, self._offers, fold)
        ]
        confused, split = map(Examples.joined, zip(*found, strict=True))
        return confused, split

    def of_real_words(self, confused: Examples, split: Examples) -> dict[str, Judge]:
        thousands = sum(len(sentence.text.split()) for sentence in self._material.clean) / 1000
        teach = judges.within_false_alarms
        return {
            "confusion": teach(
                confused,
                judges.FALSE_CONFUSIONS * thousands,
                self._seed,
                "Real-word errors mended",
                self._errors("real-word"),
            ),
            "split": teach(split, judges.FALSE_SPLITS * thousands, self._seed, "Splits mended", self._errors("split")),
        }

    def _ranked(self, truths: dict[Doubt, Truth]) -> tuple[Network, list[Doubt], Examples]:
        """The ranker, and each word with the features of the suggestion that comes first in cross-validation."""
        contests, offers = [], []
        for fold, model in enumerate(self._models):
            contest = Adviser(self._speller, model, self._offers).contest(
                [each for each in truths if truths[each].fold == fold]
            )
            own = [
                truths[doubt] for doubt, count in zip(contest.doubts, contest.counts, strict=True) for _ in range(count)
            ]
            is_right = [truth.right == key_of(text) for truth, text in zip(own, contest.texts, strict=True)]
            contests.append(contest)
            offers.append(Examples.of(contest.features(), is_right, own))
        real = [each.take((each.sources != CLEAN) & (each.sources != PLANTED)) for each in offers]
        best = []
        for fold, (contest, examples) in enumerate(zip(contests, offers, strict=True)):
            ranker = judges.best_of_rivals(Examples.joined(real[:fold] + real[fold + 1 :]), self._seed)
            order = contest.order(ranker.scores(examples.features.T))
            is_right = examples.labels[order.rows[contest.starts]]
            best.append(
                Examples.of(contest.features_of_the_best(order), is_right, [truths[each] for each in contest.doubts])
            )
        doubts = [doubt for contest in contests for doubt in contest.doubts]
        return judges.best_of_rivals(Examples.joined(real), self._seed), doubts, Examples.joined(best)

    def of_unknown_words(self) -> dict[str, Judge]:
        truths, errors = self._sheet.unknown_words(), self._errors("non-word")
        ranker, doubts, best = self._ranked(truths)
        judges.report("Non-words with the right fix first", best.labels, best.sources, errors)
        is_error = np.array([bool(truths[doubt].right) for doubt in doubts])
        scene = Scene(self._models[0], list(dict.fromkeys(doubt.sentence for doubt in doubts)), {})
        names = {doubt for doubt, _ in could_be_names(scene, self._speller)}
        has_capitals = np.array([doubt in names for doubt in doubts])
        capitalised = best._replace(labels=is_error).take(has_capitals)
        allowed = judges.NAMES_MARKED * (capitalised.sources == CLEAN).sum()
        of_errors = capitalised.sources[capitalised.labels].tolist()
        misspelled = judges.within_false_alarms(
            capitalised, allowed, self._seed, "Capitalised errors marked", of_errors
        )
        # Correctors leave many real misspellings alone, so only edited text can show that a word needs no fix.
        is_marked_name = (best.sources == CLEAN) & has_capitals & (misspelled.margins(best.features.T) > 0)
        sure = judges.within_precision(
            best.take(is_error | is_marked_name), judges.SURE_RIGHT[self._speller.language.base], self._seed, errors
        )
        return {"ranking": Judge(ranker, 0), "misspelled": misspelled, "sure": sure}

    def arrays(self, taught: dict[str, Judge]) -> Arrays:
        return self._arrays | {key: array for each in taught.items() for key, array in judges.as_arrays(*each).items()}
