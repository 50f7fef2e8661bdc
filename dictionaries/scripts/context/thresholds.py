"""Fitting the five small networks, with each threshold set on scores from cross-validation."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from dictionaries.scripts.context.examples import Examples
from dictionaries.scripts.context.synthetic_errors import PLANTED
from dictionaries.scripts.context.training_data import CLEAN, FOLDS
from dictionaries.scripts.training.fitting import Lists, averaged, fit
from phonetic_gui.matching.hybrid.network import Network
from phonetic_gui.spelling.models.context_model import Classifier

# In 1,000 words of the held-out training text.
FALSE_CONFUSIONS, FALSE_SPLITS = 0.7, 0.07
NAMES_MARKED = 0.22
SURE_RIGHT = {"en": 0.994, "es": 0.98}
"""So that 97% hold for other writers. Most English examples are transplanted, and easier than real ones."""
_HIDDEN, _NETWORKS, _STEPS, _DECAY = 16, 3, 2000, 0.4
# Real errors, planted ones, good words in edited text, and words that correctors left alone, which may be errors too.
_WEIGHTS = 1.0, 0.2, 3.0, 0.6
_STRAYS_WEIGHT = 0.3


def _balanced(sources: np.ndarray) -> np.ndarray:
    """A large file counts for more than a small one, but not in proportion."""
    _, numbers, counts = np.unique(sources, return_inverse=True, return_counts=True)
    weights = counts[numbers] ** -0.4
    return weights / weights.sum()


def _network(lists: Lists, seed: int) -> Network:
    return averaged([fit(lists, [_HIDDEN], seed + each, _STEPS, _DECAY) for each in range(_NETWORKS)])


def fit_classifier(examples: Examples, seed: int, by_group: bool = True) -> Network:
    """Each example competes with a blank, whose score is the same for all."""
    if by_group:
        examples = examples.take(examples.labels | (examples.sources != PLANTED))
    labels, planted, weights = examples.labels, examples.sources == PLANTED, np.zeros(len(examples.labels), np.float32)
    edited = examples.sources == CLEAN
    groups = labels & ~planted, planted, ~labels & edited, ~labels & ~edited
    for group, weight in zip(groups, _WEIGHTS, strict=True):
        weights[group] = weight * _balanced(examples.sources[group])
    if not by_group:
        weights = np.where(planted | edited, _STRAYS_WEIGHT, 1).astype(np.float32)
    blanks = np.broadcast_to(examples.features.mean(0), examples.features.shape)
    lists = Lists(
        np.stack([blanks, examples.features], 1), np.ones((len(labels), 2), bool), labels.astype(np.intp), weights
    )
    network = _network(lists, seed)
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


def within_false_alarms(examples: Examples, allowed: float, seed: int, name: str, errors: Sequence[str]) -> Classifier:
    network, scores = cross_validated(examples, fit_classifier, seed)
    rows = winners(examples, scores)
    best, scores = examples.take(rows), scores[rows]
    threshold = np.sort(scores[(best.sources == CLEAN) & ~best.labels])[-1 - int(allowed)]
    report(name, best.labels & (scores > threshold), best.sources, errors)
    of_writers = (scores > threshold) & (best.sources != CLEAN) & (best.sources != PLANTED)
    print(f"  threshold {threshold:.2f}; right marks on real writers: {100 * best.labels[of_writers].mean():.1f}%")
    return Classifier(network, float(threshold))


def within_precision(examples: Examples, precision: float, seed: int, errors: Sequence[str]) -> Classifier:
    network, scores = cross_validated(examples, partial(fit_classifier, by_group=False), seed)
    order = np.argsort(-scores)
    order = order[~np.isin(examples.sources[order], (CLEAN, PLANTED))]
    precisions = examples.labels[order].cumsum() / np.arange(1, len(order) + 1)
    threshold = scores[order[np.flatnonzero(precisions >= precision).max(initial=0)]]
    print(f"Names in edited text with a sure fix: {(scores[examples.sources == CLEAN] > threshold).sum()}")
    report("Non-words with a sure fix", examples.labels & (scores > threshold), examples.sources, errors)
    return Classifier(network, float(threshold))


def as_arrays(name: str, classifier: Classifier) -> dict[str, np.ndarray]:
    (first, last), [biases] = classifier.network
    parts = {"first": first, "last": last, "biases": biases, "threshold": classifier.threshold}
    return {f"{name}_{part}": np.array(array, np.float32) for part, array in parts.items()}
