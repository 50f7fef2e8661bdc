"""A small feed-forward network that turns a candidate's features into a score."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray


class Network(NamedTuple):
    """Scores are log odds: the softmax over one word's candidates gives their probabilities."""

    weights: list[NDArray[np.float32]]
    biases: list[NDArray[np.float32]]
    """A column for each layer but the last."""

    def scores(self, features: NDArray[np.float32]) -> NDArray[np.float32]:
        for weights, biases in zip(self.weights, self.biases, strict=False):
            features = weights @ features
            features += biases
            np.maximum(features, 0, out=features)
        scores: NDArray[np.float32] = (self.weights[-1] @ features)[0]
        return scores
