"""How unlikely it is that someone who meant one word typed another (Brill and Moore 2000).

The cost is that of the cheapest way to cut both words into pieces of up to three letters, each pair of
pieces having a learned cost in nats. All candidates go through the table together, a typed letter at a time.
"""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.spelling.hybrid.spellings import WITHOUT_ACCENTS, letters_of

LONGEST_PIECE = 3
START, END, OTHER = "^", "$", "?"
ALPHABET = "\0" + START + END + OTHER + "abcdefghijklmnopqrstuvwxyz' áéíóúüñ"

_STEPS_PER_NAT = 5
_NO_SUCH_EDIT = 127
_UNREACHABLE = 10_000
_SIZE = len(ALPHABET)
_SYMBOLS = bytes(
    next(ALPHABET.index(each) for each in (chr(code), chr(WITHOUT_ACCENTS[code]), OTHER) if each in ALPHABET)
    if chr(code) not in START + END
    else ALPHABET.index(OTHER)
    for code in range(256)
)
_AS_TEXT = bytes(ord(ALPHABET[symbol]) for symbol in _SYMBOLS)
_SYMBOL_OF = np.frombuffer(_SYMBOLS, np.uint8).astype(np.intp)


def framed(spelling: bytes) -> str:
    """A word in the model's alphabet, between the marks that let an edit belong to one end."""
    return START + spelling.translate(_AS_TEXT).decode("latin-1") + END


def _number(piece: str) -> int:
    return _number(piece[:-1]) * _SIZE + ALPHABET.index(piece[-1]) if piece else 0


class Channel:
    def __init__(self, costs: Mapping[tuple[str, str], float]) -> None:
        """`costs` maps (meant, typed) pieces, and holds every pair of single or empty pieces."""
        self.costs = costs
        # Row 0 and column 0 stand for pieces that no edit has.
        self._rows = {piece: row for row, piece in enumerate(sorted({typed for _, typed in costs}), 1)}
        columns = {piece: column for column, piece in enumerate(sorted({meant for meant, _ in costs}), 1)}
        omission = {letter: round(_STEPS_PER_NAT * costs.get((letter, ""), 0)) for letter in ALPHABET}
        self._omission = np.array(list(omission.values()))
        # Each cost is stored less that of leaving its letters out. Leaving letters out is then free, and the
        # step along a row of the table is one running minimum.
        whole = {piece: sum(map(omission.__getitem__, piece)) for piece in columns}
        self._table = np.full((len(self._rows) + 1, len(columns) + 1), _NO_SUCH_EDIT, np.int8)
        self._table[[self._rows[typed] for _, typed in costs], [columns[meant] for meant, _ in costs]] = np.clip(
            [round(_STEPS_PER_NAT * cost) - whole[meant] for (meant, _), cost in costs.items()], -128, _NO_SUCH_EDIT
        )
        # By three consecutive symbols: the columns of the pieces, from empty to longest, that end there.
        endings = np.zeros((LONGEST_PIECE + 1, _SIZE, _SIZE, _SIZE), np.intp)
        for piece, column in columns.items():
            endings[len(piece)].reshape(-1, _SIZE ** len(piece))[:, _number(piece)] = column
        self._columns_ending = endings.reshape(LONGEST_PIECE + 1, -1)

    def cost(self, spelling: bytes, meant: NDArray[np.bytes_]) -> NDArray[np.float32]:
        typed, count, reach = framed(spelling), len(meant), LONGEST_PIECE
        lengths = np.strings.str_len(meant)
        longest = int(lengths.max())
        places = longest + 3
        symbols = np.zeros((places + 2, count), np.intp)
        symbols[3] = ALPHABET.index(START)
        symbols[4 : 4 + longest] = _SYMBOL_OF.take(letters_of(meant)[:, :longest].T)
        symbols[lengths + 4, np.arange(count)] = ALPHABET.index(END)
        triples = (symbols[:-2] * _SIZE + symbols[1:-1]) * _SIZE + symbols[2:]
        columns = self._columns_ending.take(triples.ravel(), 1)[::-1]
        rows = [
            self._rows.get(typed[end - size : end], 0) if size <= end else 0
            for end in range(1, len(typed) + 1)
            for size in (3, 2, 1)
        ]
        edits = self._table.take(rows, 0).take(columns, 1).astype(np.int16).reshape(len(typed), reach, reach + 1, -1)

        best = np.full((reach + len(typed), reach + places, count), _UNREACHABLE, np.int16)
        best[reach - 1, reach:] = 0
        row, place, item = best.strides
        before: NDArray[np.int16] = np.ndarray(edits.shape, np.int16, best, strides=(row, row, place, item))
        for options, earlier, result in zip(edits, before, best[reach:, reach:], strict=True):
            options += earlier
            np.minimum.accumulate(np.minimum.reduce(options, (0, 1)).reshape(places, count), out=result)
        return np.asarray((best[-1, -1] + self._omission.take(symbols).sum(0)) / _STEPS_PER_NAT, np.float32)
