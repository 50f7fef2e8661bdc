"""Refined Soundex: more groups of letters than Soundex, the vowels' places kept, and no limit of length."""

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.stages import COLLAPSE_RUNS, COPY_FIRST_LETTER, Letters
from phonetic_gui.messages import Message

_GROUPS = ("aeiouyhw", "bp", "fv", "cks", "gj", "qxz", "dt", "l", "mn", "r")

REFINED_SOUNDEX = Encoder(
    "refined-soundex",
    "en",
    "Refined Soundex",
    Message("A stricter Soundex: far fewer false matches"),
    (COPY_FIRST_LETTER, Letters({letters: str(digit) for digit, letters in enumerate(_GROUPS)}), COLLAPSE_RUNS),
)
