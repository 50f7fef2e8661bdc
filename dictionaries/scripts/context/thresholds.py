"""Fitting the small networks, with each threshold set on scores from cross-validation."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

import numpy as np

from dictionaries.scripts.context.examples import Examples
from dictionaries.scripts.context.synthetic_errors import PLANTED
from dictionaries.scripts.context.training_data import CLEAN, EDITED, FOLDS
from dictionaries.scripts.training.fitting import Lists, averaged, fit
from phonetic_gui.matching.hybrid.network import Network
from phonetic_gui.spelling.models.context_model import Classifier

# In 1,000 words of the held-out training text, before the whole text has been weighed.
FALSE_CONFUSIONS, FALSE_SPLITS = 1.0, 0.12
# Shares of real misspellings.
TAKEN_FOR_TERMS = 0.018
SCREENED_OUT = {"en": 0.033, "es": 0.02}
TAKEN_FOR_NAMES = {"en": 0.05, "es": 0.028}
SURE_RIGHT = {"en": 0.992, "es": 0.968}
"""So that 97% hold for other writers. Most English examples are transplanted, and easier than real ones."""
_ENOUGH_REAL_ERRORS = 1000
STRONG_DECAY = 0.7
"""For the classifiers that have only a few hundred real English errors to learn from."""
_HIDDEN, _NETWORKS, _STEPS, _DECAY = 16, 3, 2000, 0.4
# Real errors, planted ones, good words in edited text, and words that correctors left alone, which may be errors too.
_WEIGHTS = 1.0, 0.2, 3.0, 0.15


def _balanced(sources: np.ndarray) -> np.ndarray:
    """A large file counts for more than a small one, but not in proportion."""
    _, numbers, counts = np.unique(sources, return_inverse=True, return_counts=True)
    weights = counts[numbers] ** -0.4
    return weights / weights.sum()


def _network(lists: Lists, seed: int, decay: float = _DECAY) -> Network:
    return averaged([fit(lists, [_HIDDEN], seed + each, _STEPS, decay) for each in range(_NETWORKS)])


def fit_classifier(examples: Examples, seed: int, by_group: bool = True, decay: float = _DECAY) -> Network:
    """Each example competes with a blank, whose score is the same for all."""
    if by_group:
        examples = examples.take(examples.labels | (examples.sources != PLANTED))
    labels, planted, weights = examples.labels, examples.sources == PLANTED, np.zeros(len(examples.labels), np.float32)
    edited = examples.is_from(*EDITED)
    groups = labels & ~planted, planted, ~labels & edited, ~labels & ~edited
    for group, weight in zip(groups, _WEIGHTS, strict=True):
        weights[group] = weight * _balanced(examples.sources[group])
    if not by_group:
        weights = _balanced(examples.sources).astype(np.float32)
    blanks = np.broadcast_to(examples.features.mean(0), examples.features.shape)
    lists = Lists(
        np.stack([blanks, examples.features], 1), np.ones((len(labels), 2), bool), labels.astype(np.intp), weights
    )
    network = _network(lists, seed, decay)
    # One more hidden unit, always on, takes the blank's score away, so that folds' scores can be compared.
    (first, last), [biases] = network
    blank = network.scores(blanks[:1].T)
    return Network(
        [np.vstack([first, 0 * first[:1]]), np.hstack([last, -blank[None]])],
        [np.vstack([biases, np.ones_like(biases[:1])])],
    )


def fit_ranker(examples: Examples, seed: int) -> Network:
    _, firsts, owners = np.unique(examples.places, return_index=True, return_inverse=True)
    columns = np.arange(len(owners)) - firsts[owners]
    features = np.zeros((len(firsts), columns.max() + 1, examples.features.shape[1]), np.float32)
    present, answers = np.zeros(features.shape[:2], bool), np.full(len(firsts), -1)
    features[owners, columns], present[owners, columns] = examples.features, True
    answers[owners[examples.labels]] = columns[examples.labels]
    return _network(Lists(features, present, answers, _balanced(examples.sources[firsts])), seed)


def cross_validated(
    examples: Examples, learn: Callable[[Examples, int], Network], seed: int
) -> tuple[Network, np.ndarray]:
    """The network from all of them, and each one's score from a network that did not see its fold."""
    scores = np.zeros(len(examples.labels), np.float32)
    for fold in range(FOLDS):
        held_out = examples.folds == fold
        scores[held_out] = learn(examples.take(~held_out), seed).scores(examples.features[held_out].T)
    return learn(examples, seed), scores


def winners(examples: Examples, scores: np.ndarray) -> np.ndarray:
    order = np.lexsort((-scores, examples.places))
    return order[np.unique(examples.places[order], return_index=True)[1]]


def report(name: str, hits: np.ndarray, sources: np.ndarray, totals: Sequence[str]) -> None:
    """`totals` has the source of every error that might have been a hit."""
    shares = (f"{each} {100 * hits[sources == each].sum() / totals.count(each):.1f}%" for each in sorted(set(totals)))
    print(f"{name}: {', '.join(shares)}", flush=True)


def within_false_alarms(
    examples: Examples,
    rate: float,
    name: str,
    errors: Sequence[str],
    thousands: Mapping[str, float],
    seed: int,
    decay: float = _DECAY,
) -> Classifier:
    """`thousands` counts the words of each kind of edited text."""
    network, scores = cross_validated(examples, partial(fit_classifier, decay=decay), seed)
    rows = winners(examples, scores)
    best, scores = examples.take(rows), scores[rows]
    threshold = np.sort(scores[best.is_from(CLEAN) & ~best.labels])[-1 - int(rate * thousands[CLEAN])]
    report(name, best.labels & (scores > threshold), best.sources, errors)
    false = (f"{each} {(scores[best.is_from(each)] > threshold).sum() / size:.2f}" for each, size in thousands.items())
    print(f"  threshold {threshold:.2f}; false marks in 1,000 words: {', '.join(false)}", flush=True)
    return Classifier(network, float(threshold))


def within_misses(examples: Examples, share: float, seed: int, name: str) -> tuple[Classifier, np.ndarray]:
    """It passes that share of real writers' errors as good words. With each example's margin in cross-validation."""
    network, scores = cross_validated(examples, fit_classifier, seed)
    threshold = np.quantile(scores[examples.labels & examples.is_in_own_sentence()], share)
    report(f"{name}, taken for errors", scores > threshold, examples.sources, examples.sources.tolist())
    return Classifier(network, float(threshold)), scores - threshold


def within_precision(
    examples: Examples, is_allowed: np.ndarray, precision: float, seed: int, errors: Sequence[str]
) -> Classifier:
    """Among the examples that nothing else rules out."""
    network, scores = cross_validated(examples, partial(fit_classifier, by_group=False, decay=STRONG_DECAY), seed)
    order = np.argsort(-scores)
    has_enough = (is_real := examples.is_in_own_sentence()).sum() >= _ENOUGH_REAL_ERRORS
    order = order[(is_allowed & (is_real | ~has_enough))[order]]
    precisions = examples.labels[order].cumsum() / np.arange(1, len(order) + 1)
    threshold = scores[order[np.flatnonzero(precisions >= precision).max(initial=0)]]
    is_sure = is_allowed & (scores > threshold)
    report("Non-words with a sure fix", is_sure, examples.sources, errors)
    report("  of those, right", is_sure & examples.labels, examples.sources, examples.sources[is_sure].tolist())
    return Classifier(network, float(threshold))


def as_arrays(name: str, classifier: Classifier) -> dict[str, np.ndarray]:
    (first, last), [biases] = classifier.network
    parts = {"first": first, "last": last, "biases": biases, "threshold": classifier.threshold}
    return {f"{name}_{part}": np.array(array, np.float32) for part, array in parts.items()}
