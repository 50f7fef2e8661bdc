"""How unlikely it is that someone who meant one word typed another (Brill and Moore 2000).

The cost is that of the cheapest way to cut both words into pieces of up to three letters, each pair of
pieces having a learned cost in nats. All candidates go through the table together, a typed letter at a time.
"""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.matching.hybrid.spellings import BYTE_VALUES, WITHOUT_ACCENTS, letters_of

LONGEST_PIECE = 3
START, END, OTHER = "^", "$", "?"
LETTERS = OTHER + "abcdefghijklmnopqrstuvwxyz' áéíóúüñ"

# Costs are whole steps, so that an edit fits in a byte and a path in two. A fifth of a nat is below their noise.
_STEPS_PER_NAT = 5
_CHEAPEST_EDIT, _NO_SUCH_EDIT = np.iinfo(np.int8).min, np.iinfo(np.int8).max
# Dearer than any real path, with room to add one to it in 16 bits.
_UNREACHABLE = 10_000
# Blanks before a word, so that its first letter ends a piece of every length.
_LEAD_IN = LONGEST_PIECE - 1
_PIECE_SIZES = range(LONGEST_PIECE, 0, -1)


def _nearest_in(alphabet: str) -> str:
    """For each byte, what stands for it in an alphabet."""
    choices = ((chr(code), chr(WITHOUT_ACCENTS[code]), OTHER) for code in range(BYTE_VALUES))
    return "".join(next((each for each in three if each in alphabet), "\0") for three in choices)


_AS_LETTERS = _nearest_in(LETTERS).encode("latin-1")


def in_letters(spelling: bytes) -> str:
    return spelling.translate(_AS_LETTERS).decode("latin-1")


@lru_cache(maxsize=1)
def _typed_pieces(spelling: bytes) -> list[str]:
    """For each typed letter, the pieces that end with it, longest first. Both channels ask in turn."""
    typed = "\0" * _LEAD_IN + START + in_letters(spelling) + END
    return [typed[end - size : end] for end in range(LONGEST_PIECE, len(typed) + 1) for size in _PIECE_SIZES]


class Channel:
    def __init__(self, costs: Mapping[tuple[str, str], float]) -> None:
        """`costs` maps (meant, typed) pieces, and holds every pair of single or empty ones.

        What is typed is letters; what is meant is letters or phonemes. `START` and `END` frame both.
        """
        self.costs = costs
        letters = "\0" + "".join(sorted({meant for meant, _ in costs if len(meant) == 1} - {START, END}))
        alphabet = letters + START + END
        self._size = len(alphabet)
        self._start, self._end = alphabet.index(START), alphabet.index(END)
        self._symbols = np.array([alphabet.index(letter) for letter in _nearest_in(letters)])
        # Row 0 and column 0 stand for pieces that no edit has.
        self._rows = {piece: row for row, piece in enumerate(sorted({typed for _, typed in costs}), 1)}
        columns = {piece: column for column, piece in enumerate(sorted({meant for meant, _ in costs}), 1)}
        omission = {letter: round(_STEPS_PER_NAT * costs.get((letter, ""), 0)) for letter in alphabet}
        self._omission = np.array(list(omission.values()))
        # Each cost is stored less that of leaving its letters out. Leaving letters out is then free, and the
        # step along a row of the table is one running minimum.
        whole = {piece: sum(map(omission.__getitem__, piece)) for piece in columns}
        self._table = np.full((len(self._rows) + 1, len(columns) + 1), _NO_SUCH_EDIT, np.int8)
        self._table[[self._rows[typed] for _, typed in costs], [columns[meant] for meant, _ in costs]] = np.clip(
            [round(_STEPS_PER_NAT * cost) - whole[meant] for (meant, _), cost in costs.items()],
            _CHEAPEST_EDIT,
            _NO_SUCH_EDIT,
        )
        # By three consecutive symbols: the columns of the pieces, from longest to empty, that end there.
        self._columns_ending = np.zeros((LONGEST_PIECE + 1, self._size**LONGEST_PIECE), np.intp)
        for piece, column in columns.items():
            number = sum(alphabet.index(letter) * self._size**place for place, letter in enumerate(piece[::-1]))
            self._columns_ending[LONGEST_PIECE - len(piece), number :: self._size ** len(piece)] = column

    def cost(self, spelling: bytes, meant: NDArray[np.bytes_]) -> NDArray[np.float32]:
        """In nats, for each of `meant`."""
        pieces, count, reach = _typed_pieces(spelling), len(meant), LONGEST_PIECE
        lengths = np.strings.str_len(meant)
        longest = int(lengths.max())
        places = 1 + len(START) + longest + len(END)  # The first is before anything is meant.
        symbols = np.zeros((_LEAD_IN + places, count), np.intp)
        first_letter = _LEAD_IN + 1 + len(START)
        symbols[first_letter - 1] = self._start
        symbols[first_letter : first_letter + longest] = self._symbols.take(letters_of(meant)[:, :longest].T)
        symbols[first_letter + lengths, np.arange(count)] = self._end
        triples = (symbols[:-2] * self._size + symbols[1:-1]) * self._size + symbols[2:]
        columns = self._columns_ending.take(triples.ravel(), 1)
        rows = [self._rows.get(piece, 0) for piece in pieces]
        edits = self._table.take(rows, 0).take(columns, 1, mode="wrap").astype(np.int16)
        # In steps, by typed letter, size of typed piece, size of meant piece, and place and candidate.
        edits = edits.reshape(-1, reach, reach + 1, places * count)

        # In steps, by typed letter, place and candidate, with a margin that the longest pieces reach back into.
        best = np.full((reach + len(edits), reach + places, count), _UNREACHABLE, np.int16)
        best[reach - 1, reach:] = 0
        row, place, item = best.strides
        before: NDArray[np.int16] = np.ndarray(edits.shape, np.int16, best, strides=(row, row, place, item))
        flattened = edits.reshape(len(edits), -1, places, count)
        for options, flat, earlier, result in zip(edits, flattened, before, best[reach:, reach:], strict=True):
            options += earlier
            np.minimum.accumulate(np.minimum.reduce(flat), out=result)
        return np.asarray((best[-1, -1] + self._omission.take(symbols).sum(0)) / _STEPS_PER_NAT, np.float32)


class Channels(NamedTuple):
    """From the meant word's letters, and from its phonemes (Toutanova and Moore 2002)."""

    spelling: Channel
    pronunciation: Channel | None = None
