"""Kölner Phonetik (Postel 1969). Umlauts fold to their vowels and ß to ss, which is how it codes them."""

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.rules import START, Rule
from phonetic_gui.algorithms.stages import COLLAPSE_RUNS, InOrder, Letters, Scan
from phonetic_gui.messages import Message

_IN_CONTEXT = Scan(
    Rule("p", "3", before="h"),
    Rule("[dt]", "8", before="[csz]"),
    Rule("c", "4", after=START, before="[ahkloqrux]"),
    Rule("c", "4", not_after="^|[sz]", before="[ahkoqux]"),
    Rule("x", "48", not_after="[ckq]"),
)
_OTHERWISE = Letters(
    {"aeijouy": "0", "h": "", "bp": "1", "dt": "2", "fvw": "3", "gkq": "4", "l": "5", "mn": "6", "r": "7", "cszx": "8"}
)

COLOGNE = Encoder(
    "cologne",
    "en",
    "Cologne",
    Message("For German names and words"),
    (_IN_CONTEXT, _OTHERWISE, COLLAPSE_RUNS, InOrder(Rule("0", "", not_after=START))),
)
