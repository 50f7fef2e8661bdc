"""What counted for and against two rows being one person, in plain words."""

from typing import NamedTuple

import numpy as np

from phonetic_gui.messages import Message
from phonetic_gui.names.matching.comparisons import Level
from phonetic_gui.names.matching.model import RELATIVES, LinkageModel
from phonetic_gui.names.reading.attributes import Kind

_DESCRIPTIONS = {
    Level.SAME: Message("the same"),
    Level.NICKNAME: Message("one is a nickname of the other"),
    Level.INITIAL: Message("the initial fits"),
    Level.PART: Message("one is a part of the other"),
    Level.SLIP: Message("one slip apart"),
    Level.SOUND: Message("they sound alike"),
    Level.CLOSE: Message("nearly the same"),
    Level.SIMILAR: Message("only a little alike"),
    Level.SAME_YEAR: Message("only the year is the same"),
    Level.A_YEAR_APART: Message("a year apart"),
    Level.TWO_YEARS_APART: Message("two years apart"),
    Level.YEARS_APART: Message("a few years apart"),
    Level.ANOTHER_NAME: Message("two different names"),
    Level.DIFFERENT: Message("different"),
}
# In nats.
_STRONG, _RARE, _COMMON = 4.0, 1.5, -1.0
_MOST_PARTNERS = 200


class Explanation(NamedTuple):
    in_favour: list[str]
    """The weightiest first."""
    against: list[str]
    remarks: list[str]


def _reason(title: str, level: Level, weight: float, rarity: float) -> str:
    saying = _DESCRIPTIONS[level]
    if level is Level.SAME and not _COMMON < rarity < _RARE:
        saying = Message("the same, and rare") if rarity > 0 else Message("the same, but common")
    if abs(weight) > _STRONG:
        return Message("{column}: {saying} (strong)", column=title, saying=saying)
    return Message("{column}: {saying}", column=title, saying=saying)


def nearest(model: LinkageModel, record: int, members: list[int]) -> int:
    """The member of its group that is most like it."""
    others = np.array([each for each in members if each != record][:_MOST_PARTNERS], np.int32)
    return int(others[model.log_odds(model.compared(np.minimum(others, record), np.maximum(others, record))).argmax()])


def explain(model: LinkageModel, first: int, second: int) -> Explanation:
    pair = model.compared(*np.array([[first], [second]], np.int32))
    weights, explanation = model.match_weights(pair)[:, 0], Explanation([], [], [])
    for number in np.argsort(-abs(weights), kind="stable").tolist():
        is_understood = model.records.fields[number].kind is not Kind.OTHER
        if (level := Level(pair.levels[number, 0])) and (is_understood or weights[number] < 0):
            reason = _reason(model.records.fields[number].title, level, weights[number], pair.rarity[number, 0])
            (explanation.in_favour if weights[number] > 0 else explanation.against).append(reason)
    if pair.is_swapped[0]:
        explanation.remarks.append(Message("The given name and the surname seem to be swapped."))
    odds = model.classes(pair)[:, 0]
    if odds[RELATIVES] > max(0, odds.max() - 2):
        explanation.remarks.append(Message("They could be relatives."))
    if model.contradictions.contradicted(pair.levels)[0]:
        explanation.remarks.append(Message("Something contradicts it, so only you can join them."))
    elif model.is_doubted(pair)[0]:
        explanation.remarks.append(Message("Too little confirms it, so only you can join them."))
    if not pair.levels[:2].any():
        explanation.remarks.append(Message("There are no names to compare."))
    return explanation
