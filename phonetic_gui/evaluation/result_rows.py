"""The rows of `results.csv`, apart from the reports so that executors need no ReportLab."""

from collections.abc import Iterator, Sequence

from phonetic_gui.evaluation.pairs.pair_set import Pair
from phonetic_gui.evaluation.predictions import Predictions

RESULTS_HEADER = ("misspelling", "correct", "algorithm", "hit", "rank", "set_size", "suggestions")


def result_rows(
    pair: Pair, number: int, algorithms: Sequence[str], predictions: Sequence[Predictions]
) -> Iterator[list[object]]:
    for name, each in zip(algorithms, predictions, strict=True):
        rank, size = int(each.ranks[number]), int(each.set_sizes[number])
        yield [
            pair.typed,
            "|".join(pair.answers),
            name,
            int(0 < rank <= size),
            rank or "",
            size,
            "|".join(each.suggestions(number)),
        ]
