"""Letting the user's answers move the other pairs that differ in the same way."""

import numpy as np

from phonetic_gui.names.matching.comparisons import Level, Levels
from phonetic_gui.names.matching.model import Nats

# The variance, in squared nats, of how far the model may be wrong about one level of one field.
_DOUBT = 1.0
_STEPS = 20
_MOST_ANSWERS = 2000


def corrections(answered: Levels, log_odds: Nats, are_same: list[bool], levels: Levels) -> Nats:
    """What to add to the log odds of the pairs with `levels`, by logistic regression on the answers.

    Only differences are learned from, so that answers never weaken rows that agree in everything.
    """
    answered, log_odds, answers = answered[:, -_MOST_ANSWERS:], log_odds[-_MOST_ANSWERS:], are_same[-_MOST_ANSWERS:]
    features = (answered[:, None] == np.arange(len(Level))[:, None]) & (answered[:, None] > Level.SAME)
    design = features.reshape(-1, len(answers)).T.astype(float)
    weights = np.zeros(design.shape[1])
    # With the curvature at its bound of a quarter, no step overshoots.
    step = np.linalg.inv(design.T @ design / 4 + np.eye(len(weights)) / _DOUBT)
    for _ in range(_STEPS):
        errors = np.array(answers) - 1 / (1 + np.exp(-log_odds - design @ weights))
        weights += step @ (design.T @ errors - weights / _DOUBT)
    return np.asarray(np.take_along_axis(weights.reshape(len(levels), -1).astype(np.float32), levels, 1).sum(0))
