"""The thesis's study: three kinds of error, three sizes, four sets of each."""

from collections.abc import Callable, Sequence
from itertools import product
from statistics import fmean, stdev
from typing import Any, NamedTuple

from phonetic_gui.evaluation.pairs.pair_set import PairSet
from phonetic_gui.evaluation.pairs.synthetic import KINDS, PairGenerator
from phonetic_gui.evaluation.predictions import Setup
from phonetic_gui.evaluation.results import Results, Settings
from phonetic_gui.evaluation.scoring import evaluate
from phonetic_gui.matching.catalogue import Algorithm
from phonetic_gui.progress import Progress

SIZES = (200, 500, 800)
SETS = 4
MEASURES = ("recall", "precision", "f_measure")
_SET = "set"

Scorer = Callable[[PairSet, Setup, Progress, Sequence[str]], Results]


class Spread(NamedTuple):
    """A measure over the sets of one kind and size. The thesis reports only the maximum."""

    mean: float
    deviation: float
    minimum: float
    maximum: float

    @classmethod
    def of(cls, values: list[float]) -> "Spread":
        return cls(fmean(values), stdev(values), min(values), max(values))


class Study(NamedTuple):
    settings: Settings
    seed: int
    algorithms: list[Algorithm]
    cells: dict[tuple[str, int, Algorithm], dict[str, Spread]]
    """By kind, size and algorithm; then by measure."""

    def as_json(self) -> dict[str, Any]:
        rows = [
            {"kind": kind, "size": size, "algorithm": algorithm.name}
            | {name: spread._asdict() for name, spread in cell.items()}
            for (kind, size, algorithm), cell in self.cells.items()
        ]
        return {**self.settings.as_json(), "seed": self.seed, "sets": SETS, "results": rows}


def run_study(setup: Setup, seed: int, progress: Progress, scorer: Scorer = evaluate) -> Study:
    """All the sets are scored as the groups of one file, so that they can be shared out like any other."""
    generator, data = PairGenerator(setup.lexicon, progress), PairSet("", labels={_SET: []})
    for kind, size, number in product(KINDS, SIZES, range(SETS)):
        data.pairs += generator.pairs(kind, size, f"{seed}-{size}-{number}", lambda label, _: progress(label, 0)).pairs
        data.labels[_SET] += [f"{kind} {size} {number}"] * size
    sets = scorer(data, setup, progress, [_SET]).breakdown(_SET)
    cells = {
        (kind, size, algorithm): {
            name: Spread.of([sets[f"{kind} {size} {number}"][place].measures[name].value for number in range(SETS)])
            for name in MEASURES
        }
        for kind, size in product(KINDS, SIZES)
        for place, algorithm in enumerate(setup.algorithms)
    }
    return Study(Settings.of(setup), seed, list(setup.algorithms), cells)
