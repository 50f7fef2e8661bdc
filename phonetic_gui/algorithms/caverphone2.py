"""Caverphone 2.0 (Hood 2004), the thesis's "Caverphone"."""

from phonetic_gui.algorithms.caverphone_rules import CONSONANTS_AND_VOWELS, GH_AND_RUNS, OPENINGS
from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.rules import END, START, Rule
from phonetic_gui.algorithms.stages import InOrder, fit
from phonetic_gui.messages import Message

_RULES = InOrder(
    Rule("e", "", before=END),
    *OPENINGS,
    Rule("trough", "trou2f", after=START),
    *CONSONANTS_AND_VOWELS,
    Rule("j", "y"),
    Rule("y3", "Y3", after=START),
    Rule("y", "A", after=START),
    Rule("y", "3"),
    *GH_AND_RUNS,
    Rule("w3", "W3"),
    Rule("wh3", "Wh3"),
    Rule("w", "3", before=END),
    Rule("w", "2"),
    Rule("h", "A", after=START),
    Rule("h", "2"),
    Rule("r3", "R3"),
    Rule("r", "3", before=END),
    Rule("r", "2"),
    Rule("l3", "L3"),
    Rule("l", "3", before=END),
    Rule("l", "2"),
    Rule("2", ""),
    Rule("3", "A", before=END),
    Rule("3", ""),
)

CAVERPHONE2 = Encoder(
    "caverphone2",
    "en",
    "Caverphone 2",
    Message("Long codes for accents that drop R and L"),
    (_RULES, fit(10, "1")),
)
