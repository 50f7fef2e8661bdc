"""The order of training: the screen, then the edit costs, then the ranker."""

from collections.abc import Sequence

from dictionaries.scripts.training.edit_costs import aligned, learn_costs
from dictionaries.scripts.training.fitting import Lists, fit, gather
from dictionaries.scripts.training.pairs import FOLDS, Example
from dictionaries.scripts.training.typist import Typist
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.progress import silent
from phonetic_gui.spelling.hybrid.candidates import Typed
from phonetic_gui.spelling.hybrid.channel import Channel
from phonetic_gui.spelling.hybrid.features import close_features, quick_features
from phonetic_gui.spelling.hybrid.model import Model
from phonetic_gui.spelling.hybrid.network import Network
from phonetic_gui.spelling.hybrid.run_ons import RunOns
from phonetic_gui.spelling.hybrid.shortlist import shortlist
from phonetic_gui.spelling.hybrid.word_table import word_table

SYNTHETIC_PAIRS = 12_000
# Beside 1 for each file of real pairs.
SYNTHETIC_WEIGHT = 0.8
SCREEN_UNITS = 12
RANKER_UNITS = {"en": 32, "es": 12}


def _place(keys: list[str], example: Example) -> int:
    return keys.index(example.meant) if example.meant in keys else -1


class Course:
    def __init__(self, lexicon: Lexicon, real: Sequence[Example], seed: int, synthetic: int = SYNTHETIC_PAIRS) -> None:
        self.seed = seed
        self.language = lexicon.language.base
        self.examples = [*real, *Typist(lexicon, seed).examples(synthetic, SYNTHETIC_WEIGHT)]
        self._weights = [example.weight for example in self.examples]
        self._table = word_table(lexicon, silent)
        self._typed = [Typed.of(example.typed, self.language) for example in self.examples]
        self._alignments = [aligned(example) for example in self.examples]
        self.screen = self._fit_screen()
        self.lists = self._close_lists()

    def _fit_screen(self) -> Network:
        features, places = [], []
        for typed, example in zip(self._typed, self.examples, strict=True):
            near = self._table.near(typed)
            features.append(quick_features(typed, near))
            places.append(_place(self._table.keys(near), example))
        return fit(gather(features, places, self._weights), [SCREEN_UNITS], self.seed, steps=1500)

    def _channel(self, without_fold: int | None = None) -> Channel:
        kept = [number for number, example in enumerate(self.examples) if example.fold != without_fold]
        return Channel(learn_costs([self.examples[at] for at in kept], [self._alignments[at] for at in kept]))

    def _close_lists(self) -> Lists:
        """Each word is costed by a channel that never saw its stem, or the ranker would trust it too much."""
        channels = [self._channel(fold) for fold in range(FOLDS)]
        run_ons = RunOns(self._table, self.language)
        features, places = [], []
        for typed, example in zip(self._typed, self.examples, strict=True):
            keys, candidates, quick = shortlist(typed, self._table, run_ons, self.screen)
            features.append(close_features(typed, candidates, quick, channels[example.fold]))
            places.append(_place(keys, example))
        return gather(features, places, self._weights)

    def fit_ranker(self, lists: Lists, linear: bool = False) -> Network:
        return fit(lists, [] if linear else [RANKER_UNITS[self.language]], self.seed)

    def model(self) -> Model:
        return Model(self.screen, self._channel(), self.fit_ranker(self.lists))
