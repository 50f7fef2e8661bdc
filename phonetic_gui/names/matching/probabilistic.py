"""Finding duplicates or links with the model: block, compare, fit, and then cluster rows or link them one to one."""

from enum import Enum
from functools import partial
from itertools import combinations

import numpy as np

from phonetic_gui.messages import Message
from phonetic_gui.names.matching import learning
from phonetic_gui.names.matching.blocking import candidate_pairs
from phonetic_gui.names.matching.clustering import Clustering
from phonetic_gui.names.matching.comparisons import Level
from phonetic_gui.names.matching.model import ComparisonVectors, LinkageModel, Nats
from phonetic_gui.names.matching.outcome import Match, Outcome, Resolve, decided_links
from phonetic_gui.names.matching.records import RecordPair, Records, Rows
from phonetic_gui.progress import Progress, portion

_METHOD = Message("Weight of evidence")


class Strictness(Enum):
    """The score at which two rows are joined, and that at which they are put to the user.

    The first is never under a half, so that two rivals cannot both be linked.
    """

    STRICT = 0.97, 0.1
    NORMAL = 0.6, 0.05
    LOOSE = 0.5, 0.01


_NEGLIGIBLE = -7.0
_LARGEST_GROUP_RECHECKED = 50
_RECHECKS = 3
_LONGEST_CHAIN_ASKED_IN_FULL = 8
_ROWS_TO_A_QUESTION, _FEWEST_QUESTIONS = 10, 20


def _rows(pairs: list[RecordPair]) -> tuple[Rows, Rows]:
    first, second = np.array(pairs, np.int32).reshape(-1, 2).T
    return first, second


def _learned(model: LinkageModel, pairs: ComparisonVectors, decisions: dict[RecordPair, bool]) -> Nats | None:
    if not decisions:
        return None
    answered = model.compared(*_rows(list(decisions)))
    return learning.corrections(answered.levels, model.log_odds(answered), list(decisions.values()), pairs.levels)


def _shared_out(model: LinkageModel, pairs: ComparisonVectors, probabilities: Nats) -> Nats:
    """`A. Lee` is at most one of Ann and Alan Lee, so those two share its probability."""
    given = model.records.fields[0]
    vague = np.flatnonzero(np.isin(pairs.levels[0], (Level.INITIAL, Level.MISSING)) & (probabilities > 0.5))
    if model.contradictions.is_noisy or not len(vague):
        return probabilities
    ends = np.array([pairs.first[vague], pairs.second[vague]])
    is_second_vague = np.less(*given.spellings.lengths[given.value_ids[ends[::-1]]])
    rows, partners = np.where(is_second_vague, ends[::-1], ends)
    names = np.unique([rows, given.spellings.sounds[given.value_ids[partners]]], axis=1)
    probabilities[vague] /= np.bincount(names[0], names[1] > 0)[rows].clip(1)
    return probabilities


def _contradicted_within(model: LinkageModel, groups: list[Match]) -> list[RecordPair]:
    """Rows that were joined through a third may never have been compared with each other."""
    groups = [each for each in groups if 2 < len(each.members) <= _LARGEST_GROUP_RECHECKED]
    pairs = [pair for each in groups for pair in combinations(each.members, 2)]
    is_contradicted = model.contradictions.contradicted(model.compared(*_rows(pairs)).levels)
    return [pairs[place] for place in np.flatnonzero(is_contradicted)]


def _without_repetition(questions: list[Match]) -> list[Match]:
    """Of many rows that may all be one person, not every two are asked about. Answers bring up the rest."""
    chains: dict[int, set[int]] = {}
    kept = []
    for question in questions:
        smaller, larger = sorted((chains.setdefault(row, {row}) for row in question.members), key=len)
        if smaller is not larger or len(larger) <= _LONGEST_CHAIN_ASKED_IN_FULL:
            kept.append(question)
        if smaller is not larger and question.score >= 0.5:
            larger |= smaller
            chains |= dict.fromkeys(smaller, larger)
    return kept


def _shortened(questions: list[Match], records: Records, strictness: Strictness) -> list[Match]:
    """The likeliest come first. Those under a half are asked only while the review is short."""
    room = max(_FEWEST_QUESTIONS, records.size // _ROWS_TO_A_QUESTION)
    return [
        each for at, each in enumerate(questions) if at < room or each.score >= 0.5 or strictness is Strictness.LOOSE
    ]


def _groups(
    model: LinkageModel,
    pairs: ComparisonVectors,
    strictness: Strictness,
    decisions: dict[RecordPair, bool],
    progress: Progress,
) -> Outcome:
    (enough, worth_asking), records = strictness.value, model.records
    probabilities = _shared_out(model, pairs, model.match_probabilities(pairs, _learned(model, pairs, decisions)))
    is_doubted = model.is_doubted(pairs)
    contradicted: list[RecordPair] = []
    for _ in range(_RECHECKS):
        clustering = Clustering(records.size, pairs, probabilities, is_doubted, contradicted, decisions)
        groups = [Match(*each) for each in clustering.clusters(enough, progress)]
        if model.contradictions.is_noisy or not (
            more := set(_contradicted_within(model, groups)).difference(contradicted)
        ):
            break
        contradicted += sorted(more)
    to_review = _without_repetition([Match(*each) for each in clustering.to_review(worth_asking)])
    return Outcome(model, _METHOD, groups, _shortened(to_review, records, strictness))


def _links(
    model: LinkageModel,
    pairs: ComparisonVectors,
    strictness: Strictness,
    decisions: dict[RecordPair, bool],
    progress: Progress,
) -> Outcome:
    progress(Message("Weighing the evidence"), 0)
    links, size, (enough, worth_asking) = decided_links(decisions), model.records.size, strictness.value
    taken = np.zeros(size, bool)
    taken[[record for link in links for record in link.members]] = True
    is_decided = np.isin(pairs.first.astype(np.int64) * size + pairs.second, [a * size + b for a, b in decisions])
    pairs = pairs.take(~(is_decided | taken[pairs.first] | taken[pairs.second]))
    probabilities, to_review = model.match_probabilities(pairs, _learned(model, pairs, decisions)), []
    order = np.argsort(-probabilities, kind="stable")[: np.count_nonzero(probabilities >= worth_asking)]
    columns = pairs.first, pairs.second, probabilities, model.is_doubted(pairs)
    for first, second, probability, is_doubted in zip(*(each[order].tolist() for each in columns), strict=True):
        if probability > enough and not is_doubted and not taken[first] and not taken[second]:
            taken[first] = taken[second] = True
            links.append(Match([first, second], probability))
        else:
            to_review.append(Match([first, second], probability))
    return Outcome(
        model,
        _METHOD,
        sorted(links, key=lambda each: (each.score, bool(each.reason))),
        _shortened(to_review, model.records, strictness),
    )


def match_by_model(records: Records, progress: Progress, strictness: Strictness = Strictness.NORMAL) -> Resolve:
    model = LinkageModel(records)
    pairs = model.plausible(candidate_pairs(records, portion(progress, 0, 3)), portion(progress, 1, 3))
    model.fit(pairs, portion(progress, 2, 3))
    pairs = pairs.take(model.log_odds(pairs) > _NEGLIGIBLE)
    return partial(_links if records.is_linking else _groups, model, pairs, strictness)
