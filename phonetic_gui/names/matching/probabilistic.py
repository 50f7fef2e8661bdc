"""Finding duplicates or links with the model: block, compare, fit, and then cluster rows or link them one to one."""

from functools import partial

import numpy as np

from phonetic_gui.messages import Message
from phonetic_gui.names.matching.blocking import candidate_pairs
from phonetic_gui.names.matching.clustering import Clustering
from phonetic_gui.names.matching.model import ComparisonVectors, LinkageModel
from phonetic_gui.names.matching.outcome import Match, Outcome, Resolve, decided_links
from phonetic_gui.names.matching.records import RecordPair, Records
from phonetic_gui.progress import Progress, portion

_METHOD = Message("Weight of evidence")

# Above a half, so that two rivals can never both be linked and a near tie goes to review.
_LINK_THRESHOLD = 0.6
_REVIEW_THRESHOLD = 0.1
_NEGLIGIBLE = -7.0


def _groups(
    model: LinkageModel, pairs: ComparisonVectors, decisions: dict[RecordPair, bool], progress: Progress
) -> Outcome:
    clustering = Clustering(model.records.size, pairs.first, pairs.second, model.match_probabilities(pairs), decisions)
    groups = [Match(*each) for each in clustering.clusters(progress)]
    return Outcome(
        model,
        _METHOD,
        sorted(groups, key=lambda each: each.score),
        [Match(*each) for each in clustering.to_review(_REVIEW_THRESHOLD)],
    )


def _links(
    model: LinkageModel, pairs: ComparisonVectors, decisions: dict[RecordPair, bool], progress: Progress
) -> Outcome:
    progress(Message("Weighing the evidence"), 0)
    links, size = decided_links(decisions), model.records.size
    taken = np.zeros(size, bool)
    taken[[record for link in links for record in link.members]] = True
    is_decided = np.isin(pairs.first.astype(np.int64) * size + pairs.second, [a * size + b for a, b in decisions])
    pairs = pairs.take(~(is_decided | taken[pairs.first] | taken[pairs.second]))
    probabilities, to_review = model.match_probabilities(pairs), []
    order = np.argsort(-probabilities, kind="stable")[: np.count_nonzero(probabilities >= _REVIEW_THRESHOLD)]
    for first, second, probability in zip(
        *(each[order].tolist() for each in (pairs.first, pairs.second, probabilities)), strict=True
    ):
        if probability >= _LINK_THRESHOLD and not taken[first] and not taken[second]:
            taken[first] = taken[second] = True
            links.append(Match([first, second], probability))
        else:
            to_review.append(Match([first, second], probability))
    return Outcome(model, _METHOD, sorted(links, key=lambda each: each.score), to_review)


def match_by_model(records: Records, progress: Progress) -> Resolve:
    model = LinkageModel(records)
    pairs = model.plausible(candidate_pairs(records, portion(progress, 0, 3)), portion(progress, 1, 3))
    model.fit(pairs, portion(progress, 2, 3))
    return partial(_links if records.is_linking else _groups, model, pairs.take(model.log_odds(pairs) > _NEGLIGIBLE))
