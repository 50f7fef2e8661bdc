"""Fitting the letter model, on words that none of the classifiers' examples has."""

import random
from collections.abc import Collection

import numpy as np
from scipy.sparse import csr_matrix
from sklearn.linear_model import LogisticRegression

from dictionaries.scripts.context.training_data import TrainingData
from dictionaries.scripts.training.typist import Typist
from dictionaries.scripts.word_lists.evidence import uses
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.progress import silent
from phonetic_gui.spelling.models.letter_model import WEIGHTS, letter_runs

_TYPOS, _RARE_WORDS, _NAMES = 15_000, 25_000, 50_000
_RARE_ZIPF, _COMMON_ZIPF = (1.0, 2.2), 3.3
_REAL_ERRORS_WEIGHT = 3


def train_letter_model(data: TrainingData, lexicon: Lexicon, held_out: Collection[str], seed: int) -> np.ndarray:
    chance, typist = random.Random(seed), Typist(lexicon, seed)
    zipfs = {
        key: zipf / 100
        for some in lexicon.batches("", silent)
        for key, zipf in zip(some.keys, some.centizipfs, strict=True)
    }

    def sample(words: set[str], most: int) -> list[str]:
        kept = sorted(word for word in words if word not in held_out and word.isalpha())
        return chance.sample(kept, min(most, len(kept)))

    real = {typed for typed, _ in data.misspellings}
    real |= {each.wrong.lower() for line in data.seen_by_models for each in line.errors if each.kind == "non-word"}
    common = sample({key for key in zipfs if zipfs[key] >= _COMMON_ZIPF and len(key) > 3}, _TYPOS)
    wrong = [
        *sample(real, len(real)) * _REAL_ERRORS_WEIGHT,
        *sample(set(map(typist.typo, common)) - zipfs.keys(), _TYPOS),
    ]
    names = {word.lower() for word in uses(lexicon.language.base) if not word.islower()} - zipfs.keys()
    rare = {key for key in zipfs if _RARE_ZIPF[0] <= zipfs[key] <= _RARE_ZIPF[1]}
    runs = list(map(letter_runs, [*wrong, *sample(names, _NAMES), *sample(rare, _RARE_WORDS)]))
    places, ends = np.concatenate(runs), np.cumsum([0, *map(len, runs)])
    counts = csr_matrix((np.ones(len(places)), places, ends), (len(runs), WEIGHTS))
    model = LogisticRegression(C=0.1, class_weight="balanced", fit_intercept=False, max_iter=300)
    return model.fit(counts, np.arange(len(runs)) < len(wrong)).coef_[0].astype(np.float16)
