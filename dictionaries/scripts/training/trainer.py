"""The order of training: the screen, then the edit costs, then the ranker."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from dictionaries.scripts.phonemes import USUAL_LETTERS
from dictionaries.scripts.training.alignment import Alignment, align
from dictionaries.scripts.training.edit_costs import learn_costs
from dictionaries.scripts.training.fitting import Lists, averaged, fit, gather
from dictionaries.scripts.training.pairs import FOLDS, Example
from dictionaries.scripts.training.typist import Typist
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.matching.hybrid.candidates import Candidates, Typed
from phonetic_gui.matching.hybrid.channel import LETTERS, Channel, Channels, in_letters
from phonetic_gui.matching.hybrid.features import CLOSE, Features, close_features, quick_features
from phonetic_gui.matching.hybrid.matcher import BATCH
from phonetic_gui.matching.hybrid.model import Model
from phonetic_gui.matching.hybrid.network import Network
from phonetic_gui.matching.hybrid.pronunciations import pronunciations
from phonetic_gui.matching.hybrid.run_ons import RunOns
from phonetic_gui.matching.hybrid.shortlist import shortlist
from phonetic_gui.matching.hybrid.spellings import fixed_width, to_bytes
from phonetic_gui.matching.hybrid.word_table import word_table
from phonetic_gui.progress import batches, silent

SYNTHETIC_PAIRS = 12_000
# Beside 1 for all the real pairs.
SYNTHETIC_WEIGHT = 0.25
SCREEN_UNITS = 12
SCREEN_STEPS = 1500
RANKERS = 3
RANKER_STEPS = 4000


class Settings(NamedTuple):
    """Chosen by cross-validation. Spanish has fewer hard pairs to learn from."""

    min_stems: int
    ranker_units: int
    weight_decay: float
    unused: tuple[str, ...] = ()
    """Features that add nothing in this language."""


SETTINGS = {
    "en": Settings(3, 48, 0.05, ("last letter", "final s", "accent", "typed accent")),
    "es": Settings(2, 32, 0.3),
}


def _letters(word: str) -> str:
    return in_letters(to_bytes(word))


def _place(keys: list[str], example: Example) -> int:
    return keys.index(example.meant) if example.meant in keys else -1


class Trainer:
    def __init__(self, lexicon: Lexicon, real: Sequence[Example], seed: int, synthetic: int = SYNTHETIC_PAIRS) -> None:
        self.seed = seed
        self.language = lexicon.language
        self._settings = SETTINGS[self.language.base]
        synthetic_weight = SYNTHETIC_WEIGHT * sum(example.weight for example in real)
        self.examples = [*real, *Typist(lexicon, seed).examples(synthetic, synthetic_weight)]
        self._weights = [example.weight for example in self.examples]
        self._table = word_table(lexicon, silent)
        self._by_spelling = [(each, align(_letters(each.meant), _letters(each.typed))) for each in self.examples]
        self._by_ear = self._align_phonemes(real)
        self.screen = self._fit_screen()
        self.lists = self._close_lists()

    def _gathered(self, measure: Callable[[Typed, int], tuple[Candidates, Features]]) -> Lists:
        """`measure` takes a batch of words and their fold."""
        features, places = {}, {}
        for fold in range(FOLDS):
            numbers = [number for number, example in enumerate(self.examples) if example.fold == fold]
            for batch in batches(numbers, "", silent, BATCH):
                candidates, measured = measure(Typed.of([self.examples[at].typed for at in batch], self.language), fold)
                keys = self._table.keys(candidates)
                for number, stretch in zip(batch, candidates.stretches(len(batch)), strict=True):
                    features[number], places[number] = (
                        measured[:, stretch],
                        _place(keys[stretch], self.examples[number]),
                    )
        in_order = range(len(self.examples))
        return gather([features[at] for at in in_order], [places[at] for at in in_order], self._weights)

    def _fit_screen(self) -> Network:
        def measure(typed: Typed, _: int) -> tuple[Candidates, Features]:
            near = self._table.near(typed)
            return near, quick_features(typed, near)

        return fit(self._gathered(measure), [SCREEN_UNITS], self.seed, steps=SCREEN_STEPS)

    def _align_phonemes(self, real: Sequence[Example]) -> list[tuple[Example, Alignment]]:
        """Only real pairs: the synthetic typist never spells by ear."""
        if not self.language.has_pronunciations:
            return []
        said = pronunciations(self.language.base).of(fixed_width([to_bytes(example.meant) for example in real]))
        return [
            (example, align(phonemes.decode("latin-1"), _letters(example.typed)))
            for example, phonemes in zip(real, said.tolist(), strict=True)
            if phonemes
        ]

    def _channels(self, without_fold: int | None = None) -> Channels:
        sides = ((self._by_spelling, LETTERS), (self._by_ear, "".join(USUAL_LETTERS)))
        return Channels(
            *(
                Channel(
                    learn_costs(
                        [pair for pair in aligned if pair[0].fold != without_fold], alphabet, self._settings.min_stems
                    )
                )
                for aligned, alphabet in sides
                if aligned
            )
        )

    def _close_lists(self) -> Lists:
        """Each word is costed by a channel that never saw its stem, or the ranker would trust it too much."""
        channels = [self._channels(fold) for fold in range(FOLDS)]
        run_ons = RunOns(self._table, self.language)

        def measure(typed: Typed, fold: int) -> tuple[Candidates, Features]:
            candidates, quick = shortlist(typed, self._table, run_ons, self.screen)
            return candidates, close_features(typed, candidates, quick, channels[fold], self.language.base)

        lists = self._gathered(measure)
        lists.features[..., [CLOSE.index(name) for name in self._settings.unused]] = 0
        return lists

    def fit_ranker(self, lists: Lists, linear: bool = False, attempt: int = 0) -> Network:
        hidden = [] if linear else [self._settings.ranker_units]
        return fit(lists, hidden, self.seed + attempt, RANKER_STEPS, self._settings.weight_decay)

    def model(self) -> Model:
        """The ranker is the mean of several, which takes the luck of one start out of it."""
        ranker = averaged([self.fit_ranker(self.lists, attempt=attempt) for attempt in range(RANKERS)])
        return Model(self.screen, self._channels(), ranker)
