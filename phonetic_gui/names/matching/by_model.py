"""Finding duplicates or links with the model: compare the candidates, fit, and settle on groups or pairs."""

from functools import partial

import numpy as np

from phonetic_gui.messages import Message
from phonetic_gui.names.matching.candidates import candidates
from phonetic_gui.names.matching.fields import RecordPair, Records
from phonetic_gui.names.matching.groups import Grouping
from phonetic_gui.names.matching.model import Compared, Model
from phonetic_gui.names.matching.outcome import Match, Outcome, Settle, decided_links
from phonetic_gui.progress import Progress, portion

BY_MODEL = Message("Weight of evidence")

# Above a half, so that two rivals can never both be linked and a near tie goes to review.
_LINKED = 0.6
_WORTH_A_LOOK = 0.1
_NEGLIGIBLE = -7.0


def _groups(model: Model, pairs: Compared, decisions: dict[RecordPair, bool], progress: Progress) -> Outcome:
    grouping = Grouping(model.records.size, pairs.first, pairs.second, model.chances(pairs), decisions)
    groups = [Match(*each) for each in grouping.groups(progress)]
    return Outcome(
        model,
        BY_MODEL,
        sorted(groups, key=lambda each: each.score),
        [Match(*each) for each in grouping.doubts(_WORTH_A_LOOK)],
    )


def _links(model: Model, pairs: Compared, decisions: dict[RecordPair, bool], progress: Progress) -> Outcome:
    progress(Message("Weighing the evidence"), 0)
    links, size = decided_links(decisions), model.records.size
    taken = np.zeros(size, bool)
    taken[[record for link in links for record in link.members]] = True
    is_decided = np.isin(pairs.first.astype(np.int64) * size + pairs.second, [a * size + b for a, b in decisions])
    pairs = pairs.take(~(is_decided | taken[pairs.first] | taken[pairs.second]))
    chances, doubts = model.chances(pairs), []
    order = np.argsort(-chances, kind="stable")[: np.count_nonzero(chances >= _WORTH_A_LOOK)]
    for first, second, chance in zip(
        *(each[order].tolist() for each in (pairs.first, pairs.second, chances)), strict=True
    ):
        if chance >= _LINKED and not taken[first] and not taken[second]:
            taken[first] = taken[second] = True
            links.append(Match([first, second], chance))
        else:
            doubts.append(Match([first, second], chance))
    return Outcome(model, BY_MODEL, sorted(links, key=lambda each: each.score), doubts)


def weigh(records: Records, progress: Progress) -> Settle:
    model = Model(records)
    pairs = model.hopeful(candidates(records, portion(progress, 0, 3)), portion(progress, 1, 3))
    model.fit(pairs, portion(progress, 2, 3))
    return partial(_links if records.is_linking else _groups, model, pairs.take(model.log_odds(pairs) > _NEGLIGIBLE))
