"""What is expected before a list is seen. A long list soon outweighs it; a list of three rows has nothing else."""

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.names.matching.comparisons import Level
from phonetic_gui.names.reading.attributes import Kind

# For each level: its share among pairs that are one person, and among pairs taken by chance.
_WORDS = {
    Level.SLIP: (0.08, 0.0008),
    Level.PART: (0.02, 0.0003),
    Level.CLOSE: (0.03, 0.001),
    Level.SIMILAR: (0.02, 0.01),
}
_NAMES = _WORDS | {Level.SOUND: (0.03, 0.0008), Level.INITIAL: (0.002, 0.0001)}
_GIVEN = _NAMES | {
    Level.SAME: (0.72, 0.01),
    Level.NICKNAME: (0.05, 0.002),
    Level.INITIAL: (0.03, 0.002),
    Level.ANOTHER_NAME: (0.008, 0.6),
    Level.DIFFERENT: (0.012, 0.38),
}
_YEARS = {Level.A_YEAR_APART: (0.1, 0.03), Level.TWO_YEARS_APART: (0.03, 0.03), Level.YEARS_APART: (0.015, 0.08)}
_TABLES: dict[Kind, dict[Level, tuple[float, float]]] = {
    Kind.GIVEN: _GIVEN,
    Kind.MIDDLE: _GIVEN | {Level.SAME: (0.65, 0.03), Level.INITIAL: (0.15, 0.02), Level.DIFFERENT: (0.05, 0.38)},
    Kind.SURNAME: _NAMES | {Level.SAME: (0.8, 0.001), Level.DIFFERENT: (0.015, 0.99)},
    Kind.GENERATION: {Level.SAME: (0.9999, 0.5), Level.DIFFERENT: (0.0001, 0.5)},
    Kind.SEX: {Level.SAME: (0.985, 0.5), Level.DIFFERENT: (0.015, 0.5)},
    Kind.YEAR: _YEARS | {Level.SAME: (0.85, 0.015), Level.SLIP: (0.003, 0.1), Level.DIFFERENT: (0.002, 0.75)},
    Kind.DATE: {
        Level.SAME: (0.82, 0.0001),
        Level.SLIP: (0.07, 0.001),
        Level.PART: (0.05, 0.001),
        Level.SAME_YEAR: (0.015, 0.015),
        Level.CLOSE: (0.015, 0.01),
        Level.SIMILAR: (0.002, 0.002),
        Level.A_YEAR_APART: (0.008, 0.03),
        Level.TWO_YEARS_APART: (0.003, 0.03),
        Level.YEARS_APART: (0.002, 0.08),
        Level.DIFFERENT: (0.002, 0.83),
    },
    Kind.PLACE: _WORDS | {Level.SAME: (0.75, 0.03), Level.DIFFERENT: (0.1, 0.95)},
    Kind.ADDRESS: _WORDS | {Level.SAME: (0.65, 0.002), Level.DIFFERENT: (0.2, 0.95)},
    Kind.POSTCODE: _WORDS | {Level.SAME: (0.7, 0.005), Level.SLIP: (0.08, 0.02), Level.DIFFERENT: (0.15, 0.95)},
    Kind.EMAIL: {
        Level.SAME: (0.65, 0.0002),
        Level.SLIP: (0.03, 0.0001),
        Level.CLOSE: (0.02, 0.01),
        Level.DIFFERENT: (0.3, 1),
    },
    Kind.PHONE: {Level.SAME: (0.7, 0.0005), Level.SLIP: (0.02, 0.02), Level.DIFFERENT: (0.28, 1)},
    Kind.NUMBER: {Level.SAME: (0.96, 0.00001), Level.SLIP: (0.03, 0.001), Level.DIFFERENT: (0.005, 1)},
    Kind.OTHER: _WORDS | {Level.SAME: (0.5, 0.05), Level.SLIP: (0.04, 0.01), Level.DIFFERENT: (0.4, 0.9)},
}
_UNHEARD_OF = 1e-6

RARE_NAME = {Kind.GIVEN: 0.001, Kind.MIDDLE: 0.01, Kind.SURNAME: 0.0002}
"""The least share of people that a name is taken to have."""


def expected(kind: Kind) -> NDArray[np.float64]:
    """Two rows, each with a share for every level: for one person, and by chance."""
    shares = np.array([_TABLES[kind].get(level, (_UNHEARD_OF, _UNHEARD_OF)) for level in Level]).T
    return np.asarray(shares / shares.sum(1, keepdims=True))
