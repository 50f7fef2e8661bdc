"""NumPy arrays in an SQLite file, in pieces so that no array is ever held twice."""

import sqlite3
from typing import Any

import numpy as np
from numpy.typing import NDArray

Arrays = dict[str, NDArray[Any]]

_PIECE = 1 << 20


def write_arrays(database: sqlite3.Connection, arrays: Arrays) -> None:
    database.execute("CREATE TABLE arrays (name TEXT, type TEXT, length INTEGER, start INTEGER, piece BLOB)")
    for name, array in arrays.items():
        raw = array.view(np.uint8)
        for start in range(0, len(raw) or 1, _PIECE):
            row = (name, array.dtype.str, len(array), start, raw[start : start + _PIECE].tobytes())
            database.execute("INSERT INTO arrays VALUES (?, ?, ?, ?, ?)", row)


def read_arrays(database: sqlite3.Connection) -> Arrays:
    arrays: Arrays = {}
    for name, kind, length, start, piece in database.execute("SELECT * FROM arrays"):
        if name not in arrays:
            arrays[name] = np.empty(length, kind)
        arrays[name].view(np.uint8)[start : start + len(piece)] = np.frombuffer(piece, np.uint8)
    return arrays
