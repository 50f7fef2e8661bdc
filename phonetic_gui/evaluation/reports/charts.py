"""Which charts show an evaluation and the study."""

from phonetic_gui.evaluation.metrics import TITLES, TOP, top_k
from phonetic_gui.evaluation.pairs.synthetic import KINDS
from phonetic_gui.evaluation.results import Results
from phonetic_gui.evaluation.study import Study
from phonetic_gui.messages import Message
from phonetic_gui.reporting.charts import Chart, bars, curves, grouped_bars


def main_chart(results: Results) -> Chart:
    names, estimates = zip(*((each.algorithm.title, each.measures["top1"]) for each in results.scores), strict=True)
    return bars(Message("Right word first"), names, estimates, best_first=True)


def result_charts(results: Results) -> list[Chart]:
    names = [score.algorithm.title for score in results.scores]
    within_k = [[top_k(score.outcomes, k).value for k in range(1, TOP + 1)] for score in results.scores]
    return [
        *(
            bars(TITLES[measure], names, [score.measures[measure] for score in results.scores])
            for measure in ("recall", "precision", "f_measure")
        ),
        curves(Message("Correct word within the first k"), names, within_k),
    ]


def study_bars(study: Study, measure: str, size: int) -> Chart:
    """Like the thesis's figures 5 to 10: bars for the mean of the sets, whiskers from the least to the most."""
    spreads = {
        name: [study.cells[kind, size, each][measure] for each in study.algorithms] for kind, name in KINDS.items()
    }
    return grouped_bars(
        Message("{measure}, {size} words", measure=TITLES[measure], size=size),
        [algorithm.title for algorithm in study.algorithms],
        {name: [(each.mean, each.minimum, each.maximum) for each in group] for name, group in spreads.items()},
        max(cell[measure].maximum for cell in study.cells.values()),
    )
