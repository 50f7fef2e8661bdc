"""Training the gap filler with two softmaxes: against words drawn at random, and against the word's confusion set."""

import time

import numpy as np
from numba import njit

from dictionaries.scripts.context.token_stream import RARE, TokenStream
from phonetic_gui.spelling.models.gap_filler import ENDINGS, FAR, FAR_WEIGHT, NEAR, SLOTS, endings_of
from phonetic_gui.spelling.text.tokens import MOODS

WIDTH, HIDDEN = 64, 176
EXAMPLES = {"en": 64_000_000, "es": 36_000_000}
_BATCH, _DRAWN = 512, 96
_VECTOR_RATE, _LAYER_RATE = 0.16, 0.002
_FIRST_SQUARES = 0.02
# Keeps the scores near log probabilities, so that they can be compared between gaps.
_PULL_TO_NORMAL = 0.1
_CONFUSION_SET_WEIGHT = 2.0
# Users' sentences have misspellings round the gap, of which only the ending is known.
_HIDDEN_SHARE = 0.04
_STEPS_IN_A_DEVIATION = 5
# Words commoner than this are thinned out, and their biases make up for it afterwards.
_THINNED_ABOVE = 1e-3

# In all three kernels `table` has the words' rows and then the endings', and `parts` has each key's three rows.


@njit(fastmath=True, inline="always")
def _add_vector(out, table, word, parts, key, weight):
    first, second = parts[key, 1], parts[key, 2]
    for at in range(WIDTH):
        out[at] += weight * (table[word, at] + table[first, at] + table[second, at])


@njit(fastmath=True, inline="always")
def _step(table, squares, word, parts, key, gradient, rate):
    """AdaGrad, with one sum of squares for each row."""
    square = np.float32(0)
    for at in range(WIDTH):
        square += gradient[at] * gradient[at]
    for row in (np.int64(word), np.int64(parts[key, 1]), np.int64(parts[key, 2])):
        squares[row] += square / WIDTH
        size = rate / np.sqrt(squares[row])
        for at in range(WIDTH):
            table[row, at] -= size * gradient[at]


@njit(fastmath=True)
def _read_contexts(places, tokens, words, hidden, rare, table, parts, inputs, used):
    inputs[:] = 0
    for row, place in enumerate(places):
        for side in range(2):
            at = place
            for distance in range(FAR):
                if tokens[at] or not distance:
                    at += 2 * side - 1
                if distance < NEAR:
                    slot = side * NEAR + distance
                    word = rare if hidden[row, slot] and tokens[at] else words[at]
                    used[row, slot, 0], used[row, slot, 1] = word, tokens[at]
                    _add_vector(inputs[row, slot], table, word, parts, tokens[at], np.float32(1))
                elif tokens[at]:
                    _add_vector(
                        inputs[row, 2 * NEAR + side], table, words[at], parts, tokens[at], np.float32(FAR_WEIGHT)
                    )


@njit(fastmath=True)
def _learn_outputs(wanted, keys, words, rivals, drawn_mass, table, squares, biases, parts, rate, errors, normalisers):
    """The true words and their confusion sets. Fills in each row's error and what its drawn words are divided by."""
    vectors, gradient = np.empty((rivals.shape[1] + 1, WIDTH), np.float32), np.empty(WIDTH, np.float32)
    masses, loss = np.empty(len(vectors), np.float32), 0.0
    for row, key in enumerate(keys):
        count = 1
        while count < len(vectors) and rivals[key, count - 1] >= 0:
            count += 1
        vectors[:count] = 0
        for each in range(count):
            other = rivals[key, each - 1] if each else key
            word = parts[other, 0] if each else words[row]
            _add_vector(vectors[each], table, word, parts, other, np.float32(1))
            score = biases[word]
            for at in range(WIDTH):
                score += vectors[each, at] * wanted[row, at]
            masses[each] = np.exp(max(min(score, 20), -60))
        whole, close = masses[0] + drawn_mass[row], masses[:count].sum()
        normalisers[row] = (1 + 2 * _PULL_TO_NORMAL * np.log(whole)) / whole
        loss -= np.log(masses[0] / whole)
        errors[row] = 0
        for each in range(count):
            slope = _CONFUSION_SET_WEIGHT * (masses[each] / close - (each == 0))
            if each == 0:
                slope += masses[0] * normalisers[row] - 1
            if abs(slope) > 0.003:
                other = rivals[key, each - 1] if each else key
                word = parts[other, 0] if each else words[row]
                for at in range(WIDTH):
                    errors[row, at] += np.float32(slope) * vectors[each, at]
                    gradient[at] = np.float32(slope) * wanted[row, at]
                _step(table, squares, word, parts, other, gradient, rate)
    return loss


@njit(fastmath=True)
def _learn_vectors(used, gradients, table, squares, parts, rate):
    for row in range(used.shape[0]):
        for slot in range(used.shape[1]):
            _step(table, squares, used[row, slot, 0], parts, used[row, slot, 1], gradients[row, slot], rate)


@njit(fastmath=True)
def _adam(weights, gradient, first, second, rate):
    for at in range(len(weights)):
        first[at] += np.float32(0.1) * (gradient[at] - first[at])
        second[at] += np.float32(0.005) * (gradient[at] * gradient[at] - second[at])
        weights[at] -= rate * first[at] / (np.sqrt(second[at]) + np.float32(1e-6))


class _Trainer:
    def __init__(self, stream: TokenStream, rivals: np.ndarray, seed: int) -> None:
        self.random = random = np.random.default_rng(seed)
        self._stream, self._rivals, self._rare = stream, rivals, stream.keys.index(RARE)
        numbers = np.arange(len(stream.keys))
        words = np.where(numbers < stream.modelled, numbers, self._rare)
        self._parts = np.column_stack([words, stream.modelled + endings_of(stream.keys)]).astype(np.int32)
        self.table = 0.03 * random.standard_normal((stream.modelled + ENDINGS, WIDTH), np.float32)
        self._squares = np.full(len(self.table), _FIRST_SQUARES, np.float32)
        self.kept = np.sqrt(_THINNED_ABOVE * stream.counts.sum() / np.maximum(stream.counts, 1)).clip(max=1)
        counts = np.maximum(stream.counts * self.kept, 1)
        self.biases = np.log(counts[: stream.modelled] / counts.sum()).astype(np.float32)
        self.biases[1 : self._rare + 1] = (
            np.log(counts[stream.modelled :].mean() / counts.sum()) if len(counts) > stream.modelled else -20
        )
        chances = counts**0.75 * (numbers > self._rare)
        self._cumulative, self._log_chances = (
            chances.cumsum() / chances.sum(),
            np.log(_DRAWN * chances / chances.sum() + 1e-30).astype(np.float32),
        )
        self.layers = [
            random.standard_normal((SLOTS * WIDTH, HIDDEN), np.float32) * np.float32((SLOTS * WIDTH) ** -0.5),
            np.zeros((len(MOODS), HIDDEN), np.float32),
            random.standard_normal((HIDDEN, WIDTH), np.float32) * np.float32(HIDDEN**-0.5),
        ]
        self._moments = [np.zeros((2, layer.size), np.float32) for layer in self.layers]
        self._inputs, self._used = (
            np.empty((_BATCH, SLOTS, WIDTH), np.float32),
            np.empty((_BATCH, 2 * NEAR, 2), np.int32),
        )
        self._errors, self._normalisers = np.empty((_BATCH, WIDTH), np.float32), np.empty(_BATCH, np.float32)

    def learn(self, places: np.ndarray, pace: float) -> float:
        stream, table, parts, (hidden_weights, mood_biases, output_weights) = (
            self._stream,
            self.table,
            self._parts,
            self.layers,
        )
        hidden_words = self.random.random((_BATCH, 2 * NEAR)) < _HIDDEN_SHARE
        _read_contexts(
            places, stream.tokens, stream.words, hidden_words, self._rare, table, parts, self._inputs, self._used
        )
        inputs, moods, keys = self._inputs.reshape(_BATCH, -1), stream.moods[places], stream.tokens[places]
        hidden = inputs @ hidden_weights
        hidden += mood_biases[moods]
        wanted = np.maximum(hidden, 0, out=hidden) @ output_weights

        drawn = self._cumulative.searchsorted(self.random.random(_DRAWN)).clip(max=len(parts) - 1)
        vectors = table[parts[drawn]].sum(1)
        masses = np.exp((wanted @ vectors.T + (self.biases[parts[drawn, 0]] - self._log_chances[drawn])).clip(-30, 20))
        masses *= keys[:, None] != drawn
        rate = np.float32(_VECTOR_RATE * (0.25 + 0.75 * pace))
        state = table, self._squares, self.biases, parts, rate
        loss = _learn_outputs(
            wanted, keys, stream.words[places], self._rivals, masses.sum(1), *state, self._errors, self._normalisers
        )
        masses *= self._normalisers[:, None]
        errors = self._errors + masses @ vectors
        _learn_vectors(
            np.column_stack([parts[drawn, 0], drawn]).astype(np.int32)[:, None],
            (masses.T @ wanted)[:, None],
            table,
            self._squares,
            parts,
            rate,
        )

        hidden_errors = errors @ output_weights.T
        hidden_errors *= hidden > 0
        input_errors = (hidden_errors @ hidden_weights[: 2 * NEAR * WIDTH].T).reshape(_BATCH, -1, WIDTH)
        _learn_vectors(self._used, input_errors, table, self._squares, parts, rate)
        by_mood = (moods == np.array(MOODS)[:, None]).astype(np.float32)
        gradients = inputs.T @ hidden_errors, by_mood @ hidden_errors, hidden.T @ errors
        for layer, gradient, moments in zip(self.layers, gradients, self._moments, strict=True):
            _adam(layer.ravel(), gradient.ravel(), *moments, np.float32(_LAYER_RATE * pace))
        return loss / _BATCH


def train_gap_filler(stream: TokenStream, rivals: np.ndarray, seed: int, examples: int) -> dict[str, np.ndarray]:
    """`rivals` has a confusion set for each key, padded with -1."""
    trainer, steps = _Trainer(stream, rivals, seed), examples // _BATCH
    is_word = np.array([key[:1].isalpha() for key in stream.keys])[stream.tokens]
    places = np.flatnonzero(is_word).astype(np.int32).repeat(stream.weights[is_word].astype(np.intp))
    losses, began, queue = [], time.monotonic(), places[:0]
    for step in range(steps):
        while len(queue) < _BATCH:
            is_kept = trainer.random.random(len(places), np.float32) < trainer.kept[stream.tokens[places]]
            queue = np.concatenate([queue, trainer.random.permutation(places[is_kept])])
        losses.append(trainer.learn(queue[:_BATCH], min(step / 200, 1 - step / steps)))
        queue = queue[_BATCH:]
        if (step + 1) % max(1, steps // 20) == 0:
            print(
                f"{(step + 1) / steps:4.0%}  loss {np.mean(losses):.3f}  {time.monotonic() - began:.0f} s", flush=True
            )
            losses.clear()
    words = trainer.table[: stream.modelled]
    step_size = words.std() / _STEPS_IN_A_DEVIATION
    floats = trainer.table[stream.modelled :], trainer.biases - np.log(trainer.kept[: stream.modelled]), *trainer.layers
    names = "ending_vectors", "word_biases", "hidden_weights", "mood_biases", "output_weights"
    return {
        "word_vectors": np.round(words / step_size).clip(-127, 127).astype(np.int8),
        "vector_step": np.array(step_size, np.float32),
        **{name: array.astype(np.float16) for name, array in zip(names, floats, strict=True)},
    }
