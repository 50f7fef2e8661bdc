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
        # BLAS would round the last few columns differently, and a word's scores would hang on its place in a batch.
        scores: NDArray[np.float32] = np.einsum("i,ij->j", self.weights[-1][0], features)
        return scores

    def repeatable_scores(self, features: NDArray[np.float32]) -> NDArray[np.float32]:
        """On some processors BLAS rounds every layer by a column's place. Double precision keeps that from a tie."""
        return self.scores(features.astype(np.float64)).astype(np.float32)
