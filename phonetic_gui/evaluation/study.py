"""The thesis's study: three kinds of error, three sizes, four sets of each."""

from itertools import product
from statistics import fmean, stdev
from typing import Any, NamedTuple

from phonetic_gui.evaluation.pairs.synthetic import KINDS, Generator
from phonetic_gui.evaluation.scoring import Settings, Setup, score
from phonetic_gui.matching.catalogue import Algorithm
from phonetic_gui.progress import Progress, portion, silent

SIZES = (200, 500, 800)
SETS = 4
MEASURES = ("recall", "precision", "f_measure")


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


def run_study(setup: Setup, seed: int, progress: Progress) -> Study:
    generator = Generator(setup.lexicon, progress)
    plan = list(product(KINDS, SIZES, setup.algorithms))
    sets = {
        (kind, size): [generator.pairs(kind, size, f"{seed}-{size}-{number}", silent).pairs for number in range(SETS)]
        for kind, size in product(KINDS, SIZES)
    }
    cells = {}
    for place, (kind, size, algorithm) in enumerate(plan):
        scores = [
            score(pairs, algorithm, setup, portion(progress, place * SETS + number, len(plan) * SETS))
            for number, pairs in enumerate(sets[kind, size])
        ]
        cells[kind, size, algorithm] = {
            name: Spread.of([each.measures[name].value for each in scores]) for name in MEASURES
        }
    return Study(Settings.of(setup), seed, list(setup.algorithms), cells)
