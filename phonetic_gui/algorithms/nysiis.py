"""NYSIIS (Taft 1970), cut to six characters."""

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.rules import END, START, VOWEL, Rule
from phonetic_gui.algorithms.stages import COLLAPSE_RUNS, UPPER_CASE, InOrder, Scan, cut
from phonetic_gui.messages import Message

_ENDS = InOrder(
    Rule("mac", "mcc", after=START),
    Rule("kn", "nn", after=START),
    Rule("k", "c", after=START),
    Rule("p[hf]", "ff", after=START),
    Rule("sch", "sss", after=START),
    Rule("[ei]e", "y", before=END),
    Rule("dt|rt|rd|nt|nd", "d", before=END),
)

# Taft replaces a silent H or W by the letter before it and then drops the repeat; dropping it is the same.
_MIDDLE = InOrder(
    Rule("ev", "af", not_after=START),
    *(Rule(vowel, "a", not_after=START) for vowel in "eiou"),
    Rule("q", "g", not_after=START),
    Rule("kn", "n", not_after=START),
    Rule("sch", "s", not_after=START),
    Rule("k", "c", not_after=START),
    Rule("z", "s", not_after=START),
    Rule("m", "n", not_after=START),
    Rule("ph", "f", not_after=START),
    Rule("h", "", not_after=START, not_before=VOWEL),
    Rule("ww*", "", after=VOWEL),
    Rule("h", "", not_after=f"^|{VOWEL}"),
)

_TAIL = Scan(
    Rule("ays?", "y", not_after=START, before=END),
    # As in Commons Codec, this takes even a first A, so "as" has no code.
    Rule("as", "", before=END),
    Rule("[as]", "", not_after=START, before=END),
)

NYSIIS = Encoder(
    "nysiis",
    "en",
    "NYSIIS",
    Message("Keeps where the vowels are: made for linking name records"),
    (_ENDS, _MIDDLE, COLLAPSE_RUNS, _TAIL, UPPER_CASE, cut(6)),
)
