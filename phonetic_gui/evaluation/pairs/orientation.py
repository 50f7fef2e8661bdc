"""Telling misspellings from correct words, where no heading does, by the share of each side that is in a dictionary.

A table is turned as its layout is found, since its further columns are matched against the correct one. Pairs in any
format are tested again when all are read and their language is known.
"""

from phonetic_gui.messages import Message

CLEAR_LEAD = 0.2
TURNED_NOTE = Message("The dictionary showed which side is correct.")


def is_clearly_correct(known_share: float, other_known_share: float) -> bool:
    return known_share > other_known_share + CLEAR_LEAD
