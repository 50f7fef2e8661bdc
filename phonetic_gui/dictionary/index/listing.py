"""A whole dictionary at hand, for what must look at every word."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.algorithms.any_language import romanised
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress

_PIECE = 30_000
_SORTED_LETTERS = 14


class Listing:
    """The words are one long string: as a list, the Spanish ones would take six times the memory."""

    def __init__(self, lexicon: Lexicon, progress: Progress) -> None:
        texts, lengths, centizipfs = [], [np.zeros(1, np.int32)], []
        for batch in lexicon.batches(Message("Reading the word list"), progress):
            texts.append("\n".join(batch.keys) + "\n")
            lengths.append(np.array([len(key) + 1 for key in batch.keys], np.int32))
            centizipfs.append(np.array(batch.centizipfs, np.int16))
        self._text = "".join(texts)
        self._starts = np.concatenate(lengths).cumsum(dtype=np.int32)
        self.centizipfs = np.concatenate(centizipfs)

    def __len__(self) -> int:
        return len(self.centizipfs)

    def key(self, place: int) -> str:
        return self._text[self._starts[place] : self._starts[place + 1] - 1]

    def pieces(self) -> Iterator[list[str]]:
        for start in range(0, len(self), _PIECE):
            yield self._text[self._starts[start] : self._starts[min(len(self), start + _PIECE)] - 1].split("\n")

    @cached_property
    def _folded_texts(self) -> list[bytes]:
        return [romanised("\n".join(keys)).encode() for keys in self.pieces()]

    def folded_pieces(self) -> Iterator[NDArray[np.bytes_]]:
        """The words without their accents."""
        return (np.array(text.split(b"\n"), np.bytes_) for text in self._folded_texts)

    @cached_property
    def _alphabetical(self) -> NDArray[np.int32]:
        # Filled in place: joining the pieces would hold them twice, at the peak of the window's memory.
        openings = np.empty(len(self), f"S{_SORTED_LETTERS}")
        for start, piece in zip(range(0, len(self), _PIECE), self.folded_pieces(), strict=True):
            openings[start : start + _PIECE] = piece
        return openings.argsort(kind="stable").astype(np.int32)

    def containing(self, text: str) -> NDArray[np.int32]:
        """The words that start with `text`, then those that have it later. Accents affect neither search nor order."""
        wanted, order = romanised(text).encode(), self._alphabetical
        found_at = np.concatenate([np.strings.find(piece, wanted).astype(np.int8) for piece in self.folded_pieces()])
        return np.concatenate([order[found_at[order] == 0], order[found_at[order] > 0]])


def listing(lexicon: Lexicon, progress: Progress) -> Listing:
    return lexicon.part("listing", lambda relay: Listing(lexicon, relay), progress)
