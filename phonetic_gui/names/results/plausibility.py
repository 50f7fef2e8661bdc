"""Saying when a result is hard to believe, and what to try."""

import numpy as np

from phonetic_gui.messages import Message
from phonetic_gui.names.matching.comparisons import Level
from phonetic_gui.names.matching.outcome import Outcome

_FEWEST_ROWS, _FEWEST_SHARED_NAMES = 10, 3
_MOST_SAMPLED = 2000


def _too_many_joined(outcome: Outcome) -> list[str]:
    grouped, size = sum(len(match.members) for match in outcome.matches), outcome.records.size
    if size < _FEWEST_ROWS or 2 * grouped <= size:
        return []
    return [
        Message(
            "Most of the rows are in groups, which is unusual unless the list has a row for each visit or payment. "
            "Read a few groups. If they mix people, check the columns' roles or match more strictly."
        )
    ]


def _too_few_linked(outcome: Outcome) -> list[str]:
    records = outcome.records
    names = list(zip(*(field.value_ids.tolist() for field in records.fields[:2]), strict=True))
    own = {name: record for record, name in enumerate(names[: records.first_size]) if any(name)}
    shared = [(own[name], record) for record, name in enumerate(names) if record >= records.first_size and name in own]
    if len(shared) < _FEWEST_SHARED_NAMES or 4 * len(outcome.matches) > len(shared):
        nothing = Message(
            "No rows were linked. If the lists have people in common, check the roles of their name columns."
        )
        return [nothing] * (not outcome.matches)
    levels = outcome.model.compared(*np.array(shared[:_MOST_SAMPLED], np.int32).T).levels
    if not (levels > Level.SAME).any():
        return [Message("Few rows were linked. If a list has a person twice, find its duplicates first.")]
    worst = records.fields[int(np.argmax((levels > Level.SAME).sum(1)))]
    return [
        Message(
            "Few rows were linked, though {count} names are in both lists. They differ most often in “{column}”. "
            "If that column does not tell people apart, set it to be ignored.",
            count=len(shared),
            column=worst.title,
        )
    ]


def warnings_of(outcome: Outcome) -> list[str]:
    records, unreliable = outcome.records, sorted(outcome.model.contradictions.unreliable)
    excused = Message(
        "Sure duplicates often differ in these, so a difference there does not keep rows apart: {columns}.",
        columns=", ".join(records.fields[number].title for number in unreliable),
    )
    return [*(_too_few_linked if records.is_linking else _too_many_joined)(outcome), *[excused] * bool(unreliable)]
