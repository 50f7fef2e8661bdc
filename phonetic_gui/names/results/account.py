"""What counted for and against two rows being one person, in plain words."""

from typing import NamedTuple

import numpy as np

from phonetic_gui.messages import Message
from phonetic_gui.names.matching.agreement import Grade
from phonetic_gui.names.matching.model import RELATIVES, Model

_SAYINGS = {
    Grade.SAME: Message("the same"),
    Grade.NICKNAME: Message("one is a nickname of the other"),
    Grade.INITIAL: Message("the initial fits"),
    Grade.PART: Message("one is a part of the other"),
    Grade.SLIP: Message("one slip apart"),
    Grade.SOUND: Message("they sound alike"),
    Grade.CLOSE: Message("nearly the same"),
    Grade.SIMILAR: Message("only a little alike"),
    Grade.SAME_YEAR: Message("only the year is the same"),
    Grade.A_YEAR_APART: Message("a year apart"),
    Grade.TWO_YEARS_APART: Message("two years apart"),
    Grade.YEARS_APART: Message("a few years apart"),
    Grade.ANOTHER_NAME: Message("two different names"),
    Grade.DIFFERENT: Message("different"),
}
# In nats.
_STRONG, _RARE, _COMMON = 4.0, 1.5, -1.0
_MOST_PARTNERS = 200


class Account(NamedTuple):
    in_favour: list[str]
    """The weightiest first."""
    against: list[str]
    remarks: list[str]


def _reason(title: str, grade: Grade, weight: float, rarity: float) -> str:
    saying = _SAYINGS[grade]
    if grade is Grade.SAME and not _COMMON < rarity < _RARE:
        saying = Message("the same, and rare") if rarity > 0 else Message("the same, but common")
    if abs(weight) > _STRONG:
        return Message("{column}: {saying} (strong)", column=title, saying=saying)
    return Message("{column}: {saying}", column=title, saying=saying)


def nearest(model: Model, record: int, members: list[int]) -> int:
    """The member of its group that is most like it."""
    others = np.array([each for each in members if each != record][:_MOST_PARTNERS], np.int32)
    return int(others[model.log_odds(model.compared(np.minimum(others, record), np.maximum(others, record))).argmax()])


def account_of(model: Model, first: int, second: int) -> Account:
    pair = model.compared(*np.array([[first], [second]], np.int32))
    weights, account = model.weights(pair)[:, 0], Account([], [], [])
    for number in np.argsort(-abs(weights), kind="stable").tolist():
        if grade := Grade(pair.grades[number, 0]):
            reason = _reason(model.records.fields[number].title, grade, weights[number], pair.rarity[number, 0])
            (account.in_favour if weights[number] > 0 else account.against).append(reason)
    if pair.is_swapped[0]:
        account.remarks.append(Message("The given name and the surname seem to be swapped."))
    odds = model.classes(pair)[:, 0]
    if odds[RELATIVES] > max(0, odds.max() - 2):
        account.remarks.append(Message("They could be relatives."))
    if not pair.grades[:2].any():
        account.remarks.append(Message("There are no names to compare."))
    return account
