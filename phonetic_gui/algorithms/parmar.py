"""Parmar and Kumbharana's algorithm for homophones, section 4. Y counts as a vowel, as their table 1 needs.

The rules run in the paper's order, in which GE is gone before the rule for DGE can see it.
"""

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.rules import Rule
from phonetic_gui.algorithms.stages import COLLAPSE_RUNS, UPPER_CASE, InOrder, Letters, each_word
from phonetic_gui.messages import Message

_STEP_5 = InOrder(
    Rule("c[eiy]", "s"),
    Rule("g[eiy]", "j"),
    Rule("wr", "r"),
    *(Rule(letters, "n") for letters in ("gn", "kn", "pn")),
    Rule("ck", "k"),
    Rule("dge", "j"),
    Rule("oul", "u"),
    Rule("ough", "f"),
    Rule("sh", "s"),
    Rule("ght", "t"),
)

PARMAR = Encoder(
    "parmar",
    "en",
    "Parmar-Kumbharana",
    Message("Ten rules for English words that sound the same"),
    (
        COLLAPSE_RUNS,
        _STEP_5,
        each_word(Message("set the first letter aside"), str.capitalize),
        Letters({"aeiouy": ""}),
        UPPER_CASE,
    ),
)
