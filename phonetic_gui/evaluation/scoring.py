"""Scoring pairs on this computer, with its other cores if the work is long enough."""

from collections.abc import Sequence
from contextlib import closing
from functools import cache, partial
from typing import NamedTuple

from phonetic_gui.evaluation.groupings import BUILT_IN
from phonetic_gui.evaluation.pairs.pair_set import Pair, PairSet
from phonetic_gui.evaluation.predictions import Predictions, Setup, SetupSpec, count_lacking, predict
from phonetic_gui.evaluation.results import Results, Settings
from phonetic_gui.evaluation.totals import Accumulator
from phonetic_gui.matching.ranking import Matcher
from phonetic_gui.messages import Message
from phonetic_gui.process_pool import ProcessPool
from phonetic_gui.progress import Progress, silent

_PAIRS_AT_ONCE = 1024
WORK_FOR_A_HELPER = 40_000
"""Pairs times algorithms. With less, it would hardly have loaded the dictionary before all was done."""


class _Job(NamedTuple):
    algorithm: int
    start: int
    pairs: Sequence[Pair]


@cache
def matchers_of(spec: SetupSpec) -> tuple[Setup, list[Matcher]]:
    """Once for each process."""
    setup = spec.setup()
    return setup, setup.matchers(silent)


def _elsewhere(spec: SetupSpec, job: _Job) -> tuple[int, int, Predictions]:
    return job.algorithm, job.start, predict(job.pairs, matchers_of(spec)[1][job.algorithm], silent)


def _predictions(pairs: Sequence[Pair], setup: Setup, progress: Progress, may_share: bool) -> list[Predictions]:
    matchers, starts = setup.matchers(progress), range(0, len(pairs), _PAIRS_AT_ONCE)
    jobs = [
        _Job(place, start, pairs[start : start + _PAIRS_AT_ONCE]) for place in range(len(matchers)) for start in starts
    ]
    done: dict[tuple[int, int], Predictions] = {}

    def here(job: _Job) -> tuple[int, int, Predictions]:
        label = Message("Scoring {algorithm}", algorithm=setup.algorithms[job.algorithm].title)
        found = predict(
            job.pairs, matchers[job.algorithm], lambda _, part: progress(label, (len(done) + part) / len(jobs))
        )
        return job.algorithm, job.start, found

    helpers = may_share * len(pairs) * len(matchers) // WORK_FOR_A_HELPER
    with closing(ProcessPool(partial(_elsewhere, setup.spec()), helpers, _Job(0, 0, []))) as pool:
        for place, start, found in pool.share(jobs, here):
            done[place, start] = found
    return [Predictions.joined([done[place, start] for start in starts]) for place in range(len(matchers))]


def with_built_in(groupings: Sequence[str]) -> list[str]:
    return list(dict.fromkeys([*groupings, *BUILT_IN]))


def evaluate(
    data: PairSet, setup: Setup, progress: Progress, groupings: Sequence[str] = (), may_share: bool = True
) -> Results:
    """Sharing starts processes that import the main module again, which another's program may not be ready for."""
    predictions = _predictions(data.pairs, setup, progress, may_share)
    accumulator = Accumulator(groupings := with_built_in(groupings))
    accumulator.add(data.pairs, data.labels, predictions, count_lacking(data.pairs, setup.lexicon))
    return Results(data, Settings.of(setup), setup.algorithms, groupings, accumulator.totals(), predictions)
