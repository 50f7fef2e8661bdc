"""Caverphone 1.0 (Hood 2002): the paper's list of rules, from which its JavaScript departs."""

from phonetic_gui.algorithms.caverphone_rules import CONSONANTS_AND_VOWELS, GH_AND_RUNS, OPENINGS
from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.rules import START, Rule
from phonetic_gui.algorithms.stages import InOrder, fit
from phonetic_gui.messages import Message

_RULES = InOrder(
    *OPENINGS,
    *CONSONANTS_AND_VOWELS,
    *GH_AND_RUNS,
    Rule("w3", "W3"),
    Rule("wy", "Wy"),
    Rule("wh3", "Wh3"),
    Rule("why", "Why"),
    Rule("w", "2"),
    Rule("h", "A", after=START),
    Rule("h", "2"),
    Rule("r3", "R3"),
    Rule("ry", "Ry"),
    Rule("r", "2"),
    Rule("l3", "L3"),
    Rule("ly", "Ly"),
    Rule("l", "2"),
    Rule("j", "y"),
    Rule("y3", "Y3"),
    Rule("y", "2"),
    Rule("2", ""),
    Rule("3", ""),
)

CAVERPHONE1 = Encoder(
    "caverphone1", "en", "Caverphone 1", Message("For names in old New Zealand electoral rolls"), (_RULES, fit(6, "1"))
)
