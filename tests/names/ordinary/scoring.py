"""How a search for duplicates did on a list whose people are known."""

from collections import Counter, defaultdict
from itertools import combinations

from phonetic_gui.names.matching.probabilistic import match_by_model
from phonetic_gui.names.matching.records import Records
from phonetic_gui.names.reading.lists import read_people
from phonetic_gui.progress import silent

SCORE_BANDS = (0.0, 0.2, 0.5, 0.7, 0.85, 0.95, 0.99)


def outcome_of(path):
    return match_by_model(Records([read_people(path)], silent), silent)({}, silent)


def counts_of(outcome, identities):
    """A row is wrongly joined if its group has someone else's. A true pair is found if a question would join it."""
    who = [identities[place] for place in outcome.records.places]
    group = {record: match.members[0] for match in outcome.matches for record in match.members}
    asked = {frozenset(group.get(record, record) for record in match.members) for match in outcome.to_review}
    counts, rows_of = Counter(rows=len(who), asked=len(outcome.to_review)), defaultdict(list)
    for record, identity in enumerate(who):
        rows_of[identity].append(group.get(record, record))
    for one, other in (pair for rows in rows_of.values() for pair in combinations(rows, 2)):
        counts.update(pairs=1, joined=one == other, found=one == other or frozenset((one, other)) in asked)
    for match in outcome.matches:
        counts["wrong"] += len(match.members) * (len({who[record] for record in match.members}) > 1)
    for match in (each for each in (*outcome.matches, *outcome.to_review) if len(each.members) == 2):
        band = max(each for each in SCORE_BANDS if each <= match.score)
        counts[band, "shown"] += 1
        counts[band, "score"] += match.score
        counts[band, "right"] += who[match.members[0]] == who[match.members[1]]
    return counts
