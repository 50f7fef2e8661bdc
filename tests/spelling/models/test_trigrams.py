import numpy as np
import pytest

from dictionaries.scripts.context.trigram_training import count_trigrams
from phonetic_gui.spelling.models.model_file import pack, unpack
from phonetic_gui.spelling.models.trigrams import Trigrams

WORDS = 30


@pytest.mark.parametrize("seed", range(3))
def test_counted_trigrams_are_probabilities_that_follow_the_text(seed):
    noise = np.random.default_rng(seed).integers(0, WORDS, (3000, 4))
    text = np.hstack([noise, np.tile([0, 7, 8, 9, 5, 8, 4], (len(noise), 1))]).ravel()
    model, every = Trigrams(unpack(pack(count_trigrams(text, WORDS)))), np.arange(WORDS)

    def chances(first, second):
        return np.exp(model.log_probability(np.full(WORDS, first), np.full(WORDS, second), every))

    assert (chances(7, 8).argmax(), chances(5, 8).argmax()) == (9, 4)
    for history in ((7, 8), (1, 2), (3, 0)):
        assert chances(*history).sum() == pytest.approx(1, abs=0.2)
