"""Undo for the origins of a Word or OpenDocument text, since Qt's restores only the characters."""

from typing import NamedTuple

import numpy as np

from phonetic_gui.documents.office.tracing import Origins


class Step(NamedTuple):
    undo_steps: int
    """How many Qt had after it. Typing that Qt joins into one has the same number."""
    start: int
    before: Origins
    after: Origins


class OriginHistory:
    def __init__(self) -> None:
        self._done: list[Step] = []
        self._undone: list[Step] = []

    def record(self, step: Step) -> None:
        self._done.append(step)
        self._undone.clear()

    def replayed(self, origins: Origins, undo_steps: int) -> Origins:
        """The origins at the place in its history where Qt now is."""
        while self._done and self._done[-1].undo_steps > undo_steps:
            self._undone.append(step := self._done.pop())
            origins = np.concatenate([origins[: step.start], step.before, origins[step.start + len(step.after) :]])
        while self._undone and self._undone[-1].undo_steps <= undo_steps:
            self._done.append(step := self._undone.pop())
            origins = np.concatenate([origins[: step.start], step.after, origins[step.start + len(step.before) :]])
        return origins

    def note_taken_back(self, undone_to: int, undo_steps: int) -> None:
        """Qt has undone more than a refused edit, and the rest has been done again as one step."""
        self._done = [
            each._replace(undo_steps=undo_steps) if each.undo_steps > undone_to else each for each in self._done
        ]
        self._undone.clear()
