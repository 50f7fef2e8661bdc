"""What is expected before a list is seen. A long list soon outweighs it; a list of three rows has nothing else."""

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.names.matching.agreement import Grade
from phonetic_gui.names.reading.traits import Kind

# For each grade: its share among pairs that are one person, and among pairs taken by chance.
_WORDS = {
    Grade.SLIP: (0.08, 0.0008),
    Grade.PART: (0.02, 0.0003),
    Grade.CLOSE: (0.03, 0.001),
    Grade.SIMILAR: (0.02, 0.01),
}
_NAMES = _WORDS | {Grade.SOUND: (0.03, 0.0008), Grade.INITIAL: (0.002, 0.0001)}
_GIVEN = _NAMES | {
    Grade.SAME: (0.72, 0.01),
    Grade.NICKNAME: (0.05, 0.002),
    Grade.INITIAL: (0.03, 0.002),
    Grade.ANOTHER_NAME: (0.004, 0.6),
    Grade.DIFFERENT: (0.012, 0.38),
}
_YEARS = {Grade.A_YEAR_APART: (0.1, 0.03), Grade.TWO_YEARS_APART: (0.03, 0.03), Grade.YEARS_APART: (0.015, 0.08)}
_TABLES: dict[Kind, dict[Grade, tuple[float, float]]] = {
    Kind.GIVEN: _GIVEN,
    Kind.MIDDLE: _GIVEN | {Grade.SAME: (0.65, 0.03), Grade.INITIAL: (0.15, 0.02), Grade.DIFFERENT: (0.05, 0.38)},
    Kind.SURNAME: _NAMES | {Grade.SAME: (0.8, 0.001), Grade.DIFFERENT: (0.015, 0.99)},
    Kind.GENERATION: {Grade.SAME: (0.9999, 0.5), Grade.DIFFERENT: (0.0001, 0.5)},
    Kind.SEX: {Grade.SAME: (0.985, 0.5), Grade.DIFFERENT: (0.015, 0.5)},
    Kind.YEAR: _YEARS | {Grade.SAME: (0.85, 0.015), Grade.SLIP: (0.003, 0.1), Grade.DIFFERENT: (0.002, 0.75)},
    Kind.DATE: {
        Grade.SAME: (0.82, 0.0001),
        Grade.SLIP: (0.07, 0.001),
        Grade.PART: (0.05, 0.001),
        Grade.SAME_YEAR: (0.015, 0.015),
        Grade.CLOSE: (0.015, 0.01),
        Grade.SIMILAR: (0.002, 0.002),
        Grade.A_YEAR_APART: (0.008, 0.03),
        Grade.TWO_YEARS_APART: (0.003, 0.03),
        Grade.YEARS_APART: (0.002, 0.08),
        Grade.DIFFERENT: (0.002, 0.83),
    },
    Kind.PLACE: _WORDS | {Grade.SAME: (0.75, 0.03), Grade.DIFFERENT: (0.1, 0.95)},
    Kind.ADDRESS: _WORDS | {Grade.SAME: (0.65, 0.002), Grade.DIFFERENT: (0.2, 0.95)},
    Kind.POSTCODE: _WORDS | {Grade.SAME: (0.7, 0.005), Grade.SLIP: (0.08, 0.02), Grade.DIFFERENT: (0.15, 0.95)},
    Kind.OTHER: _WORDS | {Grade.SAME: (0.5, 0.05), Grade.SLIP: (0.04, 0.01), Grade.DIFFERENT: (0.4, 0.9)},
}
_UNHEARD_OF = 1e-6

RARE_NAME = {Kind.GIVEN: 0.001, Kind.MIDDLE: 0.01, Kind.SURNAME: 0.0002}
"""The least share of people that a name is taken to have."""


def expected(kind: Kind) -> NDArray[np.float64]:
    """Two rows, each with a share for every grade: for one person, and by chance."""
    shares = np.array([_TABLES[kind].get(grade, (_UNHEARD_OF, _UNHEARD_OF)) for grade in Grade]).T
    return np.asarray(shares / shares.sum(1, keepdims=True))
