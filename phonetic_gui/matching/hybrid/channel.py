"""How unlikely it is that someone who meant one word typed another (Brill and Moore 2000).

The cost is that of the cheapest way to cut both words into pieces of up to three letters, each pair of
pieces having a learned cost in nats. Candidates of one length go through the table together, a typed
letter at a time.
"""

from collections.abc import Mapping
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
# As many as keep one step's arrays in the processor's cache.
_PAIRS_AT_ONCE = 400

Nats = NDArray[np.float32]
Places = NDArray[np.intp]


def _nearest_in(alphabet: str) -> str:
    """For each byte, what stands for it in an alphabet."""
    choices = ((chr(code), chr(WITHOUT_ACCENTS[code]), OTHER) for code in range(BYTE_VALUES))
    return "".join(next((each for each in three if each in alphabet), "\0") for three in choices)


_AS_LETTERS = _nearest_in(LETTERS).encode("latin-1")


def in_letters(spelling: bytes) -> str:
    return spelling.translate(_AS_LETTERS).decode("latin-1")


_TYPED_ALPHABET = "\0" + LETTERS + START + END
_TYPED_SYMBOLS = np.array([_TYPED_ALPHABET.index(letter) for letter in _nearest_in("\0" + LETTERS)])


def _by_last_three(pieces: Mapping[str, int], alphabet: str) -> NDArray[np.intp]:
    """By three consecutive symbols: the numbers of the pieces, from longest to empty, that end there."""
    size = len(alphabet)
    ending = np.zeros((LONGEST_PIECE + 1, size**LONGEST_PIECE), np.intp)
    for piece, number in pieces.items():
        first = sum(alphabet.index(letter) * size**place for place, letter in enumerate(piece[::-1]))
        ending[LONGEST_PIECE - len(piece), first :: size ** len(piece)] = number
    return ending


def _framed(words: NDArray[np.bytes_], lengths: Places, symbols_of: Places, size: int) -> tuple[Places, Places]:
    """By place and word: the last three symbols as one number, and the symbols. The first place is before `START`.

    `START` and `END` are the last two of an alphabet of that size.
    """
    longest, first_letter = int(lengths.max()), _LEAD_IN + 1 + len(START)
    symbols = np.zeros((first_letter + longest + len(END), len(words)), np.intp)
    symbols[first_letter - 1] = size - len(START + END)
    symbols[first_letter : first_letter + longest] = symbols_of.take(letters_of(words)[:, :longest].T)
    symbols[first_letter + lengths, np.arange(len(words))] = size - len(END)
    return (symbols[:-2] * size + symbols[1:-1]) * size + symbols[2:], symbols


class Channel:
    def __init__(self, costs: Mapping[tuple[str, str], float]) -> None:
        """`costs` maps (meant, typed) pieces, and holds every pair of single or empty ones.

        What is typed is letters; what is meant is letters or phonemes. `START` and `END` frame both.
        """
        meant, typed = zip(*costs, strict=True)
        letters = "\0" + "".join(sorted({piece for piece in set(meant) if len(piece) == 1} - {START, END}))
        alphabet = letters + START + END
        self._size = len(alphabet)
        self._symbols = np.array([alphabet.index(letter) for letter in _nearest_in(letters)])
        # Row 0 and column 0 stand for pieces that no edit has.
        rows = {piece: row for row, piece in enumerate(sorted(set(typed)), 1)}
        columns = {piece: column for column, piece in enumerate(sorted(set(meant)), 1)}
        omission = {letter: round(_STEPS_PER_NAT * costs.get((letter, ""), 0)) for letter in alphabet}
        self._omission = np.array(list(omission.values()))
        # Each cost is stored less that of leaving its letters out. Leaving letters out is then free, and the
        # step along a row of the table is one running minimum.
        whole = np.array([0, *(sum(map(omission.__getitem__, piece)) for piece in columns)])
        row, column = np.array(list(map(rows.__getitem__, typed))), np.array(list(map(columns.__getitem__, meant)))
        nats = np.array(list(costs.values()), float)
        steps = (_STEPS_PER_NAT * nats).round()
        self._edits = np.array(["", *columns]).take(column), np.array(["", *rows]).take(row), nats
        table = np.full((len(rows) + 1, len(columns) + 1), _NO_SUCH_EDIT, np.int8)
        table[row, column] = np.clip(steps - whole[column], _CHEAPEST_EDIT, _NO_SUCH_EDIT)
        self._table = table.ravel()
        self._columns_ending = _by_last_three(columns, alphabet)
        self._rows_ending = _by_last_three(rows, _TYPED_ALPHABET)[:LONGEST_PIECE] * table.shape[1]

    @property
    def costs(self) -> dict[tuple[str, str], float]:
        """As they were given. Kept so, they would take five times the memory."""
        meant, typed, nats = (each.tolist() for each in self._edits)
        return dict(zip(zip(meant, typed, strict=True), nats, strict=True))

    def costs_of(self, typed: NDArray[np.bytes_], owners: NDArray[np.intp], meant: NDArray[np.bytes_]) -> Nats:
        """For each of `meant`, from the word of `typed` that its owner says."""
        typed_lengths, lengths = np.strings.str_len(typed), np.strings.str_len(meant)
        triples, _ = _framed(typed, typed_lengths, _TYPED_SYMBOLS, len(_TYPED_ALPHABET))
        rows = self._rows_ending.take(triples[1:], 1)
        costs = np.empty(len(meant), np.float32)
        for length in np.unique(lengths):
            group = np.flatnonzero(lengths == length)
            group = group[(-typed_lengths[owners[group]]).argsort(kind="stable")]
            for some in np.array_split(group, 1 + len(group) // _PAIRS_AT_ONCE):
                steps = typed_lengths[owners[some]] + len(START + END)
                costs[some] = self._cheapest(rows.take(owners[some], 2), steps, meant[some], lengths[some])
        return costs

    def _cheapest(self, rows: Places, steps: Places, meant: NDArray[np.bytes_], lengths: Places) -> Nats:
        """`rows` is by size of typed piece, typed letter and pair. The pairs with most `steps` come first."""
        triples, symbols = _framed(meant, lengths, self._symbols, self._size)
        columns = self._columns_ending.take(triples, 1)
        reach, (places, count) = LONGEST_PIECE, triples.shape
        # In steps, by typed letter, place and pair, with a margin that the longest pieces reach back into.
        best = np.full((reach + steps[0], reach + places, count), _UNREACHABLE, np.int16)
        best[reach - 1, reach:] = 0
        row, place, item = best.strides
        # By typed letter, size of typed piece, size of meant piece, place and pair.
        before: NDArray[np.int16] = np.ndarray(
            (steps[0], reach, reach + 1, places, count), np.int16, best, strides=(row, row, place, place, item)
        )
        for letter, active in enumerate((steps[:, None] > np.arange(steps[0])).sum(0).tolist()):
            edits = self._table.take(rows[:, letter, None, None, :active] + columns[:, :, :active], mode="wrap")
            options = (before[letter, ..., :active] + edits).reshape(-1, places, active)
            np.minimum.accumulate(np.minimum.reduce(options), out=best[reach + letter, reach:, :active])
        total = best[reach + steps - 1, -1, np.arange(count)] + self._omission.take(symbols).sum(0)
        return np.asarray(total / _STEPS_PER_NAT, np.float32)


class Channels(NamedTuple):
    """From the meant word's letters, and from its phonemes (Toutanova and Moore 2002)."""

    spelling: Channel
    pronunciation: Channel | None = None
