"""Results as rows of text, for the terminal, the window and the reports alike."""

from phonetic_gui.evaluation.metrics import TITLES
from phonetic_gui.evaluation.pairs.synthetic import KINDS
from phonetic_gui.evaluation.scoring import Results, Score, Settings
from phonetic_gui.evaluation.study import Spread, Study
from phonetic_gui.messages import Figures, Message

SCORE_HEADER = [Message("Algorithm"), *TITLES.values(), Message("Mean set"), Message("ms a word")]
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


def score_row(score: Score, digits: int = 4) -> list[str]:
    values = (f"{estimate.value:.{digits}f}" for estimate in score.measures.values())
    costs = f"{score.mean_set_size:.1f}", f"{score.milliseconds_per_word:.2f}"
    return [score.algorithm.title, *map(Figures, (*values, *costs))]


def interval_row(score: Score) -> list[str]:
    return ["", *(Figures(f"{each.low:.3f}–{each.high:.3f}") for each in score.measures.values()), "", ""]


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
        pairs=len(results.data.pairs),
        lacking=results.not_in_dictionary,
    )
