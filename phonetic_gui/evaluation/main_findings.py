"""The three things that a reader of an evaluation should know first."""

from phonetic_gui.evaluation import summaries
from phonetic_gui.evaluation.metrics import Estimate
from phonetic_gui.evaluation.results import Results, Score
from phonetic_gui.messages import Figures, Message

# A smaller group is too often the worst by chance.
_FEWEST_PAIRS = 20


def _percentages(estimate: Estimate) -> dict[str, str]:
    return {name: Figures(f"{100 * value:.1f}") for name, value in estimate._asdict().items()}


def _of_one_algorithm(score: Score) -> list[str]:
    first, recall = (_percentages(score.measures[name]) for name in ("top1", "recall"))
    title = score.algorithm.title
    return [
        Message("{name} puts the right word first for {value}% of the pairs ({low}–{high}).", name=title, **first),
        Message("{name} has a recall of {value}% ({low}–{high}).", name=title, **recall),
    ]


def _weakness(results: Results, best: Score) -> str:
    place, hardest = results.scores.index(best), list[tuple[Estimate, str, str]]()
    for grouping in results.groupings:
        scores = {group: scores[place] for group, scores in results.breakdown(grouping).items()}
        large = [(each.measures["top1"], group) for group, each in scores.items() if each.size >= _FEWEST_PAIRS]
        if large[1:] and min(large)[0].high < best.measures["top1"].value:
            hardest.append((*min(large), grouping))
    if not hardest:
        return Message(
            "{name} has the right word among its first ten for {value}% of the pairs ({low}–{high}).",
            name=best.algorithm.title,
            **_percentages(best.measures["top10"]),
        )
    estimate, group, grouping = min(hardest)
    return Message(
        "{name} does worst where “{grouping}” is {group}: the right word is first for {value}% ({low}–{high}).",
        name=best.algorithm.title,
        grouping=summaries.grouping_title(grouping, results),
        group=group or "–",
        **_percentages(estimate),
    )


def main_findings(results: Results) -> list[str]:
    """Who puts the right word first most often, who finds it most often, and where the former falls short."""
    best = max(results.scores, key=lambda each: each.measures["top1"].value)
    leads = sorted(summaries.top_two_tests(results), key=lambda test: test.measure != "top1")
    return [*(list(map(summaries.paired_test_sentence, leads)) or _of_one_algorithm(best)), _weakness(results, best)]
