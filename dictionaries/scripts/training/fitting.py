"""Fitting a network so that the softmax over each word's candidates favours the right one."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.matching.hybrid.network import Network

Floats = NDArray[np.float32]

_BATCH = 128
_ABSENT = -1e4


class Lists(NamedTuple):
    """Each word's candidates, padded to one length."""

    features: Floats
    """By word, candidate and feature."""
    present: NDArray[np.bool_]
    answers: NDArray[np.intp]
    """The place of the right word, or -1 if it is not among the candidates."""
    weights: Floats

    def take(self, rows: NDArray[np.bool_] | NDArray[np.intp]) -> "Lists":
        return Lists(*(column[rows] for column in self))


def gather(features: Sequence[Floats], answers: Sequence[int], weights: Sequence[float]) -> Lists:
    longest = max(each.shape[1] for each in features)
    padded = np.zeros((len(features), longest, len(features[0])), np.float32)
    for row, each in enumerate(features):
        padded[row, : each.shape[1]] = each.T
    present = np.arange(longest) < np.array([each.shape[1] for each in features])[:, None]
    return Lists(padded, present, np.array(answers), np.array(weights, np.float32))


def ranks(network: Network, lists: Lists) -> NDArray[np.intp]:
    """The place that the network gives each right word, from 1; past the end if it was no candidate."""
    scores = network.scores(lists.features.reshape(-1, lists.features.shape[2]).T).reshape(lists.present.shape)
    right = scores[np.arange(len(scores)), lists.answers]
    return np.where(lists.answers < 0, 10_000, ((scores >= right[:, None]) & lists.present).sum(1))


def _gradients(weights: list[Floats], biases: list[Floats], batch: Lists) -> list[Floats]:
    layers = [batch.features.reshape(-1, batch.features.shape[2])]
    for weight, bias in zip(weights, biases, strict=False):
        layers.append(np.maximum(layers[-1] @ weight + bias, 0))
    scores = np.where(batch.present, (layers[-1] @ weights[-1]).reshape(batch.present.shape), _ABSENT)
    shares = np.exp(np.maximum(scores - scores.max(1, keepdims=True), -30))
    shares /= shares.sum(1, keepdims=True)
    shares[np.arange(len(shares)), batch.answers] -= 1
    error = (shares / len(shares)).reshape(-1, 1)
    of_weights, of_biases = [], []
    for depth in reversed(range(len(weights))):
        of_weights.append(layers[depth].T @ error)
        if depth:
            error = (error @ weights[depth].T) * (layers[depth] > 0)
            of_biases.append(error.sum(0))
    return [*reversed(of_weights), *reversed(of_biases)]


def fit(lists: Lists, hidden: Sequence[int], seed: int, steps: int = 3000, decay: float = 0.05) -> Network:
    """AdamW on batches drawn by weight, with a step size that falls to nothing."""
    random = np.random.default_rng(seed)
    lists = lists.take(lists.answers >= 0)
    rows = lists.features[lists.present]
    mean, spread = rows.mean(0, dtype=np.float64), rows.std(0, dtype=np.float64)
    scale = np.where(spread > 0, 1 / np.maximum(spread, 0.3), 0)
    lists = lists._replace(features=(lists.features - mean.astype(np.float32)) * scale.astype(np.float32))
    shapes = list(pairwise([len(mean), *hidden, 1]))
    weights = [(random.standard_normal(shape) / np.sqrt(shape[0])).astype(np.float32) for shape in shapes]
    biases = [np.zeros(size, np.float32) for size in hidden]
    parameters = [*weights, *biases]
    firsts, seconds = ([np.zeros_like(each) for each in parameters] for _ in range(2))
    chances = lists.weights.astype(np.float64)
    for step, drawn in enumerate(random.choice(len(chances), (steps, _BATCH), p=chances / chances.sum()), 1):
        rate = 0.01 * (1 - step / steps) * min(1, step / 50)
        gradients = _gradients(weights, biases, lists.take(drawn))
        for parameter, gradient, first, second in zip(parameters, gradients, firsts, seconds, strict=True):
            first += 0.1 * (gradient - first)
            second += 0.01 * (gradient**2 - second)
            parameter -= rate * (first / (np.sqrt(second) + 1e-7) + decay * parameter)
    # The scaling goes into the first layer, so that the matcher feeds in features as they are.
    weights[0] = (weights[0] * scale[:, None]).astype(np.float32)
    if biases:
        biases[0] -= mean.astype(np.float32) @ weights[0]
    return Network([each.T.copy() for each in weights], [each[:, None] for each in biases])


def averaged(networks: Sequence[Network]) -> Network:
    """Networks with one hidden layer, as a single wider one that gives the mean of their scores."""
    firsts, lasts = zip(*(network.weights for network in networks), strict=True)
    biases = np.vstack([network.biases[0] for network in networks])
    return Network([np.vstack(firsts), np.hstack(lasts) / len(networks)], [biases])
