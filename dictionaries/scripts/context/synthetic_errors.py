"""Seeded errors planted in edited sentences, for the kinds that real writers gave too few of."""

import math
import random
import re
from collections import defaultdict
from collections.abc import Iterator

from dictionaries.scripts.context.confusion_sets import Pairs, edit_costs
from dictionaries.scripts.context.training_data import Error, LabelledSentence, TrainingData
from dictionaries.scripts.training.typist import Typist
from phonetic_gui.spelling.findings import Cause
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.text import case

PLANTED = "planted"
TRANSPLANTED = "transplanted"
"""Real misspellings, in other people's sentences."""
_ENOUGH_MISSPELLINGS, _FEWEST_TRANSPLANTS = 6000, 1500
_WORD = re.compile(r"(?<![\w'’-])[^\W\d_]+(?:'[^\W\d_]+)?(?![\w'’-])")
_CHANCES = {Cause.KEY: 0.1, Cause.FAR_KEY: 0.05, Cause.SOUND: 1, Cause.ACCENT: 1, Cause.APOSTROPHE: 1}
_CONFUSIONS, _SPLITS, _CAPITALISED = 7000, 1500, 2500
_USUAL_SLIP = 4.0
"""Nats. A dearer one is planted less often."""
_WELL_KNOWN = 3.2
"""A slip in a rarer name cannot be told from another name."""


class ErrorPlanter:
    def __init__(self, speller: Speller, pairs: Pairs, data: TrainingData, seed: int) -> None:
        self._random, self._typist, self._speller = random.Random(seed), Typist(speller.lexicons[0], seed), speller
        self._confusion_sets, self._misspellings = defaultdict(list), defaultdict(list)
        zipfs = speller.lexicons[0].zipfs(list({typed for typed, _ in pairs}))
        for (typed, meant), cost in zip(pairs, edit_costs(list(pairs), speller.language.base), strict=True):
            cause = pairs[typed, meant]
            ease = min(1, math.exp((_USUAL_SLIP - cost) / 2)) if cause in (Cause.KEY, Cause.FAR_KEY) else 1
            # Writers seldom reach for a word that they have never seen.
            self._confusion_sets[meant].append((typed, ease * _CHANCES[cause] * min(1, zipfs[typed] / 4) ** 2))
        self._listed, self._clean, real = (defaultdict(list), data.clean, [*data.seen_by_models, *data.errors])
        for typed, meant in data.misspellings:
            self._listed[meant].append(typed)
        self._zipfs = speller.lexicons[0].zipfs(list(self._listed))
        non_words = sum(error.kind == "non-word" for each in real for error in each.errors)
        self._transplants = max(_FEWEST_TRANSPLANTS, _ENOUGH_MISSPELLINGS - non_words)
        for error in (error for sentence in real for error in sentence.errors if error.kind == "non-word"):
            self._misspellings[error.right.lower()].append(error.wrong.lower())

    def _confusion(self, word: str) -> str | None:
        if others := self._confusion_sets.get(word.lower()):
            typed, chance = self._random.choice(others)
            if self._random.random() < chance * min(1, len(word) / 4) ** 2:
                return typed if self._speller.known(typed := case.styled_like(word, typed)) else None
        return None

    def _split(self, word: str) -> str | None:
        cut = self._random.randint(2, max(2, len(word) - 2))
        return f"{word[:cut]} {word[cut:]}" if len(word) > 5 and word.isalpha() and word.islower() else None

    def _capitalised(self, word: str) -> str | None:
        if not word[0].isupper() or len(word) < 5 or self._typist.zipf(word.lower()) < _WELL_KNOWN:
            return None
        real = self._misspellings.get(word.lower())
        typed = self._random.choice(real) if real and self._random.random() < 0.6 else self._typist.typo(word.lower())
        return None if self._speller.forms([typed]) else case.styled_like(word, typed)

    def _transplant(self, word: str) -> str | None:
        """The commonest words are seldom misspelled."""
        if (key := word.lower()) in self._listed and self._random.random() < 10 ** (
            0.7 * (4.5 - self._zipfs.get(key, 0))
        ):
            return case.styled_like(word, self._random.choice(self._listed[key]))
        return None

    def plant(self) -> Iterator[LabelledSentence]:
        for kind, spoil, wanted, source in (
            ("real-word", self._confusion, _CONFUSIONS, PLANTED),
            ("split", self._split, _SPLITS, PLANTED),
            ("non-word", self._capitalised, _CAPITALISED, PLANTED),
            ("non-word", self._transplant, self._transplants, TRANSPLANTED),
        ):
            for _ in range(200 * wanted):
                text, _, _, _, fold = self._random.choice(self._clean)
                words = list(_WORD.finditer(text))
                if words and (typed := spoil((word := self._random.choice(words))[0])):
                    error = Error(word.start(), typed, word[0], kind)
                    yield LabelledSentence(
                        text[: word.start()] + typed + text[word.end() :], (error,), (), source, fold
                    )
                    if not (wanted := wanted - 1):
                        break
