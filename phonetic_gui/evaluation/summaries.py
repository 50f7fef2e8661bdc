"""Results as rows of text, for the terminal, the window and the reports alike."""

from phonetic_gui.evaluation.groupings import BUILT_IN
from phonetic_gui.evaluation.metrics import TITLES, Estimate
from phonetic_gui.evaluation.pairs.synthetic import KINDS
from phonetic_gui.evaluation.results import PairedTest, Results, Score, Settings
from phonetic_gui.evaluation.study import Spread, Study
from phonetic_gui.messages import Figures, Message

SCORE_HEADER = [Message("Algorithm"), *TITLES.values(), Message("Mean set"), Message("ms a word")]
LEAD_HEADER = [Message("Measure"), Message("Ahead"), Message("Behind"), Message("Lead"), "p", Message("Real?")]
STUDY_HEADER = [
    Message("Errors"),
    Message("Words"),
    Message("Algorithm"),
    Message("Recall"),
    Message("Max"),
    Message("Precision"),
    Message("Max"),
    Message("F-measure"),
    Message("Max"),
]
ABOUT_SPREAD = Message(
    "Each figure is the mean ± the standard deviation of four sets, then their maximum, which is what the thesis "
    "reports. Bars show the mean, and whiskers run from the lowest set to the highest."
)
ABOUT_LEADS = Message(
    "Each two algorithms are tested on the same pairs, with all the misspellings of a word as one observation, and "
    "Holm's correction for making many tests. A lead is called real if p is under 0.05."
)


def score_row(score: Score, digits: int = 4) -> list[str]:
    values = (f"{estimate.value:.{digits}f}" for estimate in score.measures.values())
    costs = f"{score.mean_set_size:.1f}", f"{score.milliseconds_per_word:.2f}"
    return [score.algorithm.title, *map(Figures, (*values, *costs))]


def interval(estimate: Estimate) -> str:
    return Figures(f"{estimate.low:.3f}–{estimate.high:.3f}")


def interval_row(score: Score) -> list[str]:
    return ["", *map(interval, score.measures.values()), "", ""]


def _spread_cells(spread: Spread) -> tuple[str, str]:
    return Figures(f"{spread.mean:.3f} ± {spread.deviation:.3f}"), Figures(f"{spread.maximum:.3f}")


def study_rows(study: Study) -> list[list[str]]:
    return [
        [KINDS[kind], str(size), algorithm.title, *(text for each in cell.values() for text in _spread_cells(each))]
        for (kind, size, algorithm), cell in study.cells.items()
    ]


def settings_rows(settings: Settings) -> list[tuple[str, str]]:
    dictionary = Message("{name}, {count} words", name=settings.dictionary, count=settings.dictionary_size)
    return [
        (Message("Language"), settings.language.title),
        (Message("Dictionary"), dictionary),
        (Message("Distance limit"), settings.limit),
    ]


def headline(results: Results) -> str:
    return Message(
        "Pairs: {pairs}. Correct words that the dictionary lacks: {lacking}.",
        pairs=results.size,
        lacking=results.totals.lacking,
    )


def _p_value(test: PairedTest) -> str:
    """With its sign. Holm's correction makes many exactly 1, which would read as a certainty."""
    p = test.adjusted
    return Figures("< 0.001" if p < 0.001 else "> 0.99" if p > 0.99 else f"= {p:.3f}")


def lead_row(test: PairedTest) -> list[str]:
    own, other = (each.measures[test.measure].value for each in (test.ahead, test.behind))
    titles = TITLES[test.measure], test.ahead.algorithm.title, test.behind.algorithm.title
    figures = f"{own - other:.3f}", _p_value(test).removeprefix("= ")
    return [*titles, *map(Figures, figures), Message("Yes") if test.is_significant else Message("No")]


def paired_test_sentence(test: PairedTest) -> str:
    own, other = (Figures(f"{100 * each.measures[test.measure].value:.1f}") for each in (test.ahead, test.behind))
    facts = {
        "ahead": test.ahead.algorithm.title,
        "behind": test.behind.algorithm.title,
        "own": own,
        "other": other,
        "p": _p_value(test),
    }
    if test.measure == "top1":
        if test.is_significant:
            return Message(
                "{ahead} puts the right word first more often than {behind}: {own}% against {other}% (p {p}).", **facts
            )
        return Message(
            "{ahead} and {behind} put {own}% and {other}% of the right words first: the gap could be chance (p {p}).",
            **facts,
        )
    if test.is_significant:
        return Message("{ahead} has a higher recall than {behind}: {own}% against {other}% (p {p}).", **facts)
    return Message(
        "{ahead} and {behind} have recalls of {own}% and {other}%: the gap could be chance (p {p}).", **facts
    )


def top_two_tests(results: Results) -> list[PairedTest]:
    """Of the best two algorithms by each measure."""
    return list(reversed({each.measure: each for each in reversed(results.paired_tests)}.values()))


def top_two_sentences(results: Results) -> list[str]:
    return list(map(paired_test_sentence, top_two_tests(results)))


def grouping_title(grouping: str, results: Results) -> str:
    return grouping if grouping in results.data.labels else BUILT_IN[grouping]


def breakdown_header(results: Results, grouping: str) -> list[str]:
    return [grouping_title(grouping, results), Message("Pairs"), *(each.title for each in results.algorithms)]


def breakdown_row(group: str, scores: list[Score], measure: str) -> list[str]:
    return [
        group or "–",
        str(scores[0].size),
        *(Figures(f"{each.measures[measure].value:.3f}") for each in scores),
    ]


def breakdown_intervals(scores: list[Score], measure: str) -> list[str]:
    return ["", "", *(interval(each.measures[measure]) for each in scores)]
