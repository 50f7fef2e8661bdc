"""The thesis's two word-by-word documents, and the same as CSV."""

from collections.abc import Callable, Iterator
from itertools import chain

from phonetic_gui.evaluation.metrics import TITLES
from phonetic_gui.evaluation.pairs.pair_set import Pair
from phonetic_gui.evaluation.predictions import Predictions
from phonetic_gui.evaluation.result_rows import RESULTS_HEADER, result_rows
from phonetic_gui.evaluation.results import Results
from phonetic_gui.evaluation.sentences.scoring import ContextResults
from phonetic_gui.evaluation.study import Study
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, portion
from phonetic_gui.reporting.fonts import BOLD
from phonetic_gui.reporting.pages import QUIET, RIGHT, Cell, Column, Pages
from phonetic_gui.reporting.spreadsheets import csv_bytes

MAX_PAIRS_IN_PDF = 10_000
_ALGORITHMS_ACROSS = 7


def _start(title: str, about: str, results: Results, say: Callable[[str], str]) -> Pages:
    pages = Pages(title, say, wide=True)
    pages.paragraph(results.data.title, colour=QUIET)
    pages.paragraph(about)
    if (total := len(results.data.pairs)) > MAX_PAIRS_IN_PDF:
        pages.paragraph(
            Message(
                "These are the first {shown} of {total} pairs. results.csv has all.",
                shown=MAX_PAIRS_IN_PDF,
                total=total,
            )
        )
    return pages


def _pairs(results: Results, name: str, progress: Progress, limit: int | None) -> Iterator[tuple[int, Pair]]:
    pairs, label = results.data.pairs[:limit], Message("Writing {name}", name=name)
    for number, pair in enumerate(pairs):
        progress(label, number / len(pairs))
        yield number, pair


def _first_choice(score: Predictions, number: int) -> Cell:
    first = next(iter(score.suggestions(number)), "–")
    return Cell(first, BOLD, RIGHT) if score.ranks[number] == 1 else Cell(first, colour=QUIET)


def corrected_pdf(results: Results, say: Callable[[str], str], progress: Progress) -> bytes:
    about = Message("Each algorithm's first suggestion, in bold where it is the correct word.")
    pages = _start(Message("Corrected words"), about, results, say)
    starts = range(0, len(results.predictions), _ALGORITHMS_ACROSS)
    for part, start in enumerate(starts):
        across = slice(start, start + _ALGORITHMS_ACROSS)
        scores = results.predictions[across]
        titles = Message("Misspelling"), Message("Correct word"), *(each.title for each in results.algorithms[across])
        pages.table(
            [Column(title, 1) for title in titles],
            (
                [[pair.typed, pair.correct, *(_first_choice(score, number) for score in scores)]]
                for number, pair in _pairs(
                    results, "corrected.pdf", portion(progress, part, len(starts)), MAX_PAIRS_IN_PDF
                )
            ),
        )
    return pages.finish()


def suggestions_pdf(results: Results, say: Callable[[str], str], progress: Progress) -> bytes:
    about = Message("Each algorithm's first ten suggestions, and the place that it gave the correct word.")
    pages = _start(Message("Suggestions"), about, results, say)

    def rows(number: int, pair: Pair) -> list[list[Cell | str]]:
        return [
            [
                Cell("" if place else pair.typed, BOLD),
                "" if place else pair.correct,
                results.algorithms[place].title,
                Cell(str(score.ranks[number]), BOLD, RIGHT) if score.ranks[number] else Cell("–", colour=QUIET),
                score.listing(number),
            ]
            for place, score in enumerate(results.predictions)
        ]

    pages.table(
        [
            Column(Message("Misspelling"), 2),
            Column(Message("Correct word"), 2),
            Column(Message("Algorithm"), 2),
            Column(Message("Rank"), 0.9),
            Column(Message("Suggestions"), 9),
        ],
        (rows(*each) for each in _pairs(results, "suggestions.pdf", progress, MAX_PAIRS_IN_PDF)),
    )
    return pages.finish()


def results_csv(results: Results, progress: Progress) -> bytes:
    names, pairs = [each.name for each in results.algorithms], _pairs(results, "results.csv", progress, None)
    return csv_bytes(
        chain(
            [RESULTS_HEADER],
            (row for number, pair in pairs for row in result_rows(pair, number, names, results.predictions)),
        )
    )


def groups_csv(results: Results) -> bytes:
    rows = (
        [
            grouping,
            group,
            each.algorithm.name,
            each.size,
            *(round(one.value, 6) for one in each.measures.values()),
            *(round(end, 6) for one in each.measures.values() for end in (one.low, one.high)),
        ]
        for grouping in results.groupings
        for group, scores in results.breakdown(grouping).items()
        for each in scores
    )
    ends = (f"{name}_{end}" for name in TITLES for end in ("low", "high"))
    return csv_bytes([["grouping", "group", "algorithm", "pairs", *TITLES, *ends], *rows])


def cases_csv(results: ContextResults) -> bytes:
    rows = ([each.sentence.line, each.verdict, *each.error, each.fix, each.sentence.text] for each in results.cases)
    return csv_bytes([["line", "outcome", "start", "wrong", "right", "kind", "suggested", "text"], *rows])


def study_csv(study: Study) -> bytes:
    header = ["kind", "size", "algorithm", "measure", "mean", "deviation", "minimum", "maximum"]
    rows = (
        [kind, size, algorithm.name, measure, *(round(value, 6) for value in spread)]
        for (kind, size, algorithm), cell in study.cells.items()
        for measure, spread in cell.items()
    )
    return csv_bytes([header, *rows])
