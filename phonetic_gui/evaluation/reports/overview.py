"""The documents to hand in: `report.pdf` for an evaluation and `experiment.pdf` for the thesis's study."""

from collections.abc import Callable, Iterable
from datetime import date
from itertools import groupby

from phonetic_gui.evaluation import summaries
from phonetic_gui.evaluation.groupings import BUILT_IN
from phonetic_gui.evaluation.main_findings import main_findings
from phonetic_gui.evaluation.metrics import ABOUT_INTERVALS, DEFINITIONS, TITLES
from phonetic_gui.evaluation.reports import charts
from phonetic_gui.evaluation.results import Results, Score
from phonetic_gui.evaluation.sentences.scoring import CASE_HEADER, HEADER, MENDED, ContextResults
from phonetic_gui.evaluation.study import MEASURES, SIZES, Study
from phonetic_gui.matching.catalogue import Algorithm
from phonetic_gui.messages import Message
from phonetic_gui.reporting.fonts import BOLD, REGULAR
from phonetic_gui.reporting.pages import QUIET, Cell, Column, Pages
from phonetic_gui.spelling.text.shortening import opening_words
from phonetic_gui.version import __version__

_UNPAIRED_SHOWN, _GROUPS_SHOWN, _CASES_SHOWN = 40, 60, 200
_ALGORITHMS_ACROSS, _LONGEST_HEADING = 7, 20
_LONGEST_EXCERPT = 120


def _facts(pages: Pages, facts: Iterable[tuple[str, str]]) -> None:
    pages.table([Column("", 1), Column("", 3.4)], ([[Cell(name, BOLD), value]] for name, value in facts))


def _start(title: str, say: Callable[[str], str]) -> Pages:
    pages = Pages(title, say)
    pages.paragraph(f"{date.today().isoformat()} · Phonetic Toolkit {__version__}", colour=QUIET)
    return pages


def _inputs(pages: Pages, facts: Iterable[tuple[str, str]]) -> None:
    pages.heading(Message("Inputs and settings"))
    _facts(pages, facts)


def _definitions(pages: Pages, measures: Iterable[str], algorithms: Iterable[Algorithm]) -> None:
    pages.heading(Message("Definitions"))
    sets = Message(
        "For a matcher by code, the dictionary words that share a code. For Editex and edit distance, the words with "
        "the best score. For Hybrid, the shortest head of its list, ten at most, that holds 95% of the probability."
    )
    _facts(pages, [(Message("Set of matches"), sets), *((TITLES[name], DEFINITIONS[name]) for name in measures)])
    pages.heading(Message("Algorithms"))
    _facts(pages, ((algorithm.title, algorithm.summary) for algorithm in algorithms))
    source = Message("The measures follow Keerthi Koneru's 2016 thesis on Meta-Soundex.")
    pages.paragraph(source, size=8, colour=QUIET)


def _scores(pages: Pages, results: Results) -> None:
    best = [max(score.measures[name].value for score in results.scores) for name in TITLES]
    rows = []
    for score in results.scores:
        leads = [False, *(each.value == top > 0 for each, top in zip(score.measures.values(), best, strict=True))]
        texts = zip(summaries.score_row(score), summaries.interval_row(score), [*leads, False, False], strict=True)
        rows.append([[Cell(text, BOLD if lead else REGULAR, note=interval) for text, interval, lead in texts]])
    shares = (1.8, 1.05, 1.05, 1.1, 1.05, 1.05, 1.05, 0.8, 0.8)
    titles = zip(summaries.SCORE_HEADER, shares, strict=True)
    pages.table([Column(title, share, place > 0) for place, (title, share) in enumerate(titles)], rows)
    pages.paragraph(ABOUT_INTERVALS, size=8, colour=QUIET)


def _leads(pages: Pages, results: Results) -> None:
    if results.paired_tests:
        pages.heading(Message("Which leads are real"))
        pages.paragraph(summaries.ABOUT_LEADS, size=8, colour=QUIET)
        titles = zip(summaries.LEAD_HEADER, (1, 2, 2, 0.8, 0.8, 0.7), strict=True)
        columns = [Column(title, share, place > 2) for place, (title, share) in enumerate(titles)]
        pages.table(columns, ([summaries.lead_row(test)] for test in results.paired_tests))


def _with_intervals(group: str, scores: list[Score]) -> list[Cell]:
    texts = summaries.breakdown_row(group, scores, "top1"), summaries.breakdown_intervals(scores, "top1")
    return [Cell(text, note=interval) for text, interval in zip(*texts, strict=True)]


def _breakdown(pages: Pages, results: Results, grouping: str) -> None:
    header, groups = summaries.breakdown_header(results, grouping), results.breakdown(grouping)
    largest = set(sorted(groups, key=lambda group: -groups[group][0].size)[:_GROUPS_SHOWN])
    rows = [_with_intervals(group, scores) for group, scores in groups.items() if group in largest]
    pages.heading(Message("Right word first, by {grouping}", grouping=header[0]))
    for start in range(2, len(header), _ALGORITHMS_ACROSS):
        shown = [0, 1, *range(start, min(len(header), start + _ALGORITHMS_ACROSS))]
        columns = [
            Column(
                header[at] if at or grouping in BUILT_IN else opening_words(header[0], _LONGEST_HEADING),
                1 if at else 1.6,
                at > 0,
            )
            for at in shown
        ]
        pages.table(columns, ([[row[at] for at in shown]] for row in rows))
    if len(groups) > len(rows):
        pages.paragraph(
            Message(
                "These are the {shown} largest of {total} groups. groups.csv has all.",
                shown=len(rows),
                total=len(groups),
            )
        )


def context_pdf(results: ContextResults, say: Callable[[str], str]) -> bytes:
    pages = _start(Message("Evaluation of checking in context"), say)
    _inputs(pages, [(Message("Test data"), results.data.title), (Message("Language"), results.language.title)])
    pages.heading(Message("Results"))
    pages.paragraph(results.headline())
    pages.table([Column(title, 1, at > 0) for at, title in enumerate(HEADER)], ([row] for row in results.rows()))
    if failures := [each for each in results.cases if each.verdict != MENDED]:
        pages.heading(Message("What was not mended"))
        pages.table(
            list(map(Column, CASE_HEADER, (0.7, 1.6, 1.6, 1.6, 1.6, 6))),
            ([each.cells()] for each in failures[:_CASES_SHOWN]),
        )
    if len(failures) > _CASES_SHOWN:
        pages.paragraph(Message("And {count} more.", count=len(failures) - _CASES_SHOWN))
    return pages.finish()


def report_pdf(results: Results, say: Callable[[str], str]) -> bytes:
    pages, data = _start(Message("Evaluation of phonetic algorithms"), say), results.data
    drawn, height = charts.result_charts(results), max(140, 50 + 14 * len(results.scores))
    pages.charts([charts.main_chart(results)], height)
    pages.heading(Message("Main findings"))
    for finding in main_findings(results):
        pages.paragraph(finding, size=10)
    _inputs(pages, [(Message("Test data"), data.title), *summaries.settings_rows(results.settings)])
    for remark in (summaries.headline(results), *data.remarks(), *data.warnings):
        pages.paragraph(remark)
    pages.heading(Message("Results"))
    _scores(pages, results)
    pages.heading(Message("Charts"), followed_by=height)
    pages.charts(drawn[:2], height)
    pages.charts(drawn[2:3], height)
    pages.charts(drawn[3:], height + 50)
    for grouping in results.groupings:
        _breakdown(pages, results, grouping)
    _leads(pages, results)
    _definitions(pages, TITLES, (score.algorithm for score in results.scores))
    if data.unpaired:
        pages.heading(Message("Not paired"))
        titles = Message("File"), Message("Line"), Message("Text"), Message("Reason")
        pages.table(
            list(map(Column, titles, (3, 1, 4, 3))),
            (
                [[each.file, str(each.line), opening_words(each.text, _LONGEST_EXCERPT), each.reason]]
                for each in data.unpaired[:_UNPAIRED_SHOWN]
            ),
        )
        if len(data.unpaired) > _UNPAIRED_SHOWN:
            pages.paragraph(Message("And {count} more.", count=len(data.unpaired) - _UNPAIRED_SHOWN))
    return pages.finish()


def study_pdf(study: Study, say: Callable[[str], str]) -> bytes:
    pages = _start(Message("The thesis's study on synthetic errors"), say)
    _inputs(pages, [*summaries.settings_rows(study.settings), (Message("Seed"), str(study.seed))])
    pages.paragraph(summaries.ABOUT_SPREAD)
    height = max(165, 40 + 11 * len(study.algorithms))
    for measure in ("recall", "f_measure"):
        pages.heading(TITLES[measure], followed_by=height)
        for size in SIZES:
            pages.charts([charts.study_bars(study, measure, size)], height)
    pages.heading(Message("Results"), followed_by=140)
    titles = zip(summaries.STUDY_HEADER, (2.1, 1, 2.1, 1.7, 0.8, 1.7, 0.8, 1.7, 0.8), strict=True)
    pages.table(
        [Column(title, share, place > 2) for place, (title, share) in enumerate(titles)],
        (list(rows) for _, rows in groupby(summaries.study_rows(study), lambda row: row[:2])),
    )
    _definitions(pages, MEASURES, study.algorithms)
    return pages.finish()
