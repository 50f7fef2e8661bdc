"""The ways in which pairs are put into groups, to be scored apart."""

import re
from collections.abc import Mapping, Sequence

from rapidfuzz.distance import OSA

from phonetic_gui.evaluation.pairs.columns import find_column
from phonetic_gui.evaluation.pairs.pair_set import Pair, PairSet
from phonetic_gui.messages import Message, PhoneticError

DISTANCE, LENGTH = "edit-distance", "word-length"
BUILT_IN = {DISTANCE: Message("Edit distance"), LENGTH: Message("Word length")}
_FAR = 4
_LENGTHS = ("1–4",) * 5 + ("5–6",) * 2 + ("7–8",) * 2 + ("9–10",) * 2 + ("11+",)


def find_grouping(name: str, data: PairSet) -> str:
    """A column of the file comes before a built-in grouping of the same name."""
    wanted = name.strip().casefold()
    own = next((title for title in data.labels if title.casefold() == wanted), None)
    if found := own or next(
        (each for each in BUILT_IN if re.sub("[_ ]", "-", wanted) in (each, each.partition("-")[2])), None
    ):
        return found
    titles = data.layout.titles if data.layout and (wanted.isdecimal() or len(wanted) == 1) else []
    if titles and (title := titles[find_column(name, titles, data.title)]) in data.labels:
        return title
    raise PhoneticError(
        "Cannot group by “{name}”. Choose from {choices}.", name=name, choices=", ".join([*data.labels, *BUILT_IN])
    )


def groups_of(grouping: str, pairs: Sequence[Pair], labels: Mapping[str, Sequence[str]]) -> Sequence[str]:
    """For each pair."""
    if grouping in labels:
        return labels[grouping]
    if grouping == LENGTH:
        return [_LENGTHS[min(len(pair.answers[0]), len(_LENGTHS) - 1)] for pair in pairs]
    edits = (min(OSA.distance(pair.typed, each) for each in pair.answers) for pair in pairs)
    return [str(each) if each < _FAR else f"{_FAR}+" for each in edits]


def natural_order(group: str) -> list[str]:
    """9 comes before 10."""
    return [part.zfill(20) if part.isdecimal() else part for part in re.split(r"(\d+)", group.casefold())] + [group]
