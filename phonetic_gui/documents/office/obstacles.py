"""What keeps an edited text from being written back into its document."""

import re
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.documents.office.looks import Kind
from phonetic_gui.documents.office.paragraphs import BODY, TABLE
from phonetic_gui.documents.office.tracing import Origins, TracedText, Tracer, numbers_of, runs_of
from phonetic_gui.messages import Message

UNWRITABLE = re.compile("[\0-\x08\x0b-\x1f\u2028\u2029\ufdd0\ufdd1\ufffe\uffff]")


class Obstacles:
    def __init__(self, tracer: Tracer) -> None:
        self._tracer, pieces, kinds = tracer, tracer.pieces, tracer.kinds
        self._lengths = np.array(pieces.lengths)
        self._must_stay = (kinds == Kind.FIELD) | (kinds == Kind.OBJECT)
        self._must_stay[kinds == Kind.END] = ~np.fromiter(pieces.removable_ends(), bool)
        self._can_be_rebuilt = tracer.can_be_rebuilt
        self._takes_notes = np.array([each.label in (BODY, TABLE) for each in pieces.paragraphs])[tracer.paragraph_of]

    @cached_property
    def _unwritable_at_first(self) -> int:
        return len(UNWRITABLE.findall(self._tracer.original))

    def are_letters(self, origins: Origins, text: str) -> bool:
        """Whether typing or removing these can be no obstacle."""
        is_text = self._tracer.kinds[numbers_of(origins)] == Kind.TEXT
        return bool(is_text.all() and (origins >= 0).all()) and not UNWRITABLE.search(text)

    def missing_notes(self, text: TracedText) -> int:
        is_present = np.bincount(numbers_of(text.origins), minlength=len(self._lengths)) > 0
        return int((~is_present & (self._tracer.kinds == Kind.NOTE)).sum())

    def _lost(self, lost: NDArray[np.bool_]) -> Message | None:
        kinds = self._tracer.kinds
        if (lost & self._must_stay & (kinds != Kind.END)).any():
            return Message("A field, a formula, a picture or a page break cannot be changed, moved or removed here.")
        if (lost & self._must_stay).any():
            return Message(
                "These paragraphs cannot be joined: a picture, a field, or the edge of a table or list is between."
            )
        return _only_words() if (lost & (kinds != Kind.TEXT) & ~self._can_be_rebuilt).any() else None

    def _of_notes(self, origins: Origins, numbers: Origins) -> Message | None:
        places = np.flatnonzero(self._tracer.kinds[numbers] == Kind.NOTE)
        marks = [
            (max(origin, ~origin), places[end - 1] - places[start] + 1, end - start)
            for start, end, origin in runs_of(origins[places])
        ]
        if len({number for number, *_ in marks}) < len(marks) or any(
            not extent == count == self._lengths[number] for number, extent, count in marks
        ):
            return Message("The mark of a note can be moved or removed, but not changed or copied.")
        return None

    def in_the_way(self, text: TracedText) -> Message | None:
        origins, kinds, enclosures = text.origins, self._tracer.kinds, self._tracer.enclosures
        numbers, in_place, put = numbers_of(origins), np.flatnonzero(origins >= 0), np.flatnonzero(origins < 0)
        kept = origins[in_place]
        if obstacle := self._lost(np.bincount(kept, minlength=len(kinds)) != self._lengths):
            return obstacle
        if len(UNWRITABLE.findall(text)) > self._unwritable_at_first:
            return Message("A document cannot hold control characters.")
        if (kinds[numbers[put]] == Kind.OBJECT).any():
            return Message("A field, a formula, a picture or a page break cannot be changed, moved or removed here.")
        following = in_place.searchsorted(put)
        before, after = kept[np.maximum(following - 1, 0)], kept[following]
        if not self._can_be_rebuilt[after].all():
            return _only_words()
        if ((enclosures[after] != 0) & (enclosures[before] == enclosures[after]) & (following > 0)).any():
            return Message("A field or a content control cannot be split.")
        if not self._takes_notes[after[kinds[numbers[put]] == Kind.NOTE]].all():
            return Message("The mark of a note can only stand in the body.")
        return self._of_notes(origins, numbers)


def _only_words() -> Message:
    return Message("Only the words of this paragraph can be changed, not its lines or tabs.")
