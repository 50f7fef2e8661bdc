"""The hybrid matcher's own keys: a rough pronunciation that keeps its vowels.

They are compared by distance and not for equality, so they need not merge every pair of near sounds.
Capitals stand for sounds without a letter: C as in church, S as in ship, T as in thin.
"""

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.rules import START, VOWEL, Rule
from phonetic_gui.algorithms.stages import COLLAPSE_RUNS, InOrder, Letters

_ENGLISH_CONSONANTS = InOrder(
    Rule("[gkpm]n", "n", after=START),
    Rule("ps", "s", after=START),
    Rule("x", "s", after=START),
    Rule("wr", "r"),
    Rule("wh", "w"),
    Rule("m[bn]", "m", before="s?$"),
    Rule("gn", "n", before="s?$|ed$|ing$|er|ment"),
    Rule("bt", "t", after="de|ou"),
    Rule("l", "", after="a|ou", before="k|f$|d$|m$"),
    Rule("ph", "f"),
    Rule("gh", "f", after="enou|^rou|tou|cou|lau"),
    Rule("gh", "", after=VOWEL),
    Rule("ch", "k", after="s|sy|te"),
    Rule("ch", "k", before="[rln]"),
    Rule("t?ch", "C"),
    Rule("sh", "S"),
    Rule("xi", "kS", before="[ou]"),
    Rule("(?:s?[sc]|t)i", "S", not_after=START, before="[aou]|en[tc]"),
    Rule("t", "C", after="[a-z][a-z]", before="u[ar]"),
    Rule("th", "T"),
    Rule("c", "s", before="[eiy]"),
    Rule("que", "k", before="s?$"),
    Rule("qu", "kw"),
    Rule("x", "ks"),
    Rule("dg", "j"),
    Rule("g", "j", not_after="^|g", before="e|y|i(?!ng)"),
    Rule("gu", "g", before="[aei]"),
    Rule("h", "", not_after=START, not_before=VOWEL),
)

_ENGLISH_VOWELS = InOrder(
    Rule("le", "el", after="[^aeioul\n]", before="[ds]?$"),
    Rule("e", "", after="[a-z][a-z][^aeiou\n]", before="[ds]?$"),
    Rule("e[ae]|ie", "e"),
    Rule("[ae][iy]", "a"),
    Rule("oo|[eo][uw]|ue", "u"),
    Rule("oa|a[uw]", "o"),
    Rule("y", "i", not_after=START),
)

ENGLISH_SOUNDS = Encoder(
    "sounds", "en", "", "", (_ENGLISH_CONSONANTS, _ENGLISH_VOWELS, Letters({"cq": "k", "z": "s"}), COLLAPSE_RUNS)
)

_SPANISH = InOrder(
    Rule("ph", "f"),
    Rule("ch", "C"),
    Rule("h", ""),
    Rule("ll", "y"),
    Rule("c", "s", before="[ei]"),
    Rule("qu", "k", before="[ei]"),
    Rule("g", "j", before="[ei]"),
    Rule("gu", "g", before="[ei]"),
    Rule("x", "ks", before=VOWEL, not_after=START),
    Rule("m", "n", before="[bpvfn]"),
    Rule("ñ", "ni"),
    Rule("n", "", after="[aio]", before="s[ptckfm]"),
    Rule("ps", "s", after=START),
)

SPANISH_SOUNDS = Encoder(
    "sounds",
    "es",
    "",
    "",
    (_SPANISH, Letters({"cq": "k", "xz": "s", "v": "b", "y": "i", "wü": "u"}), COLLAPSE_RUNS),
    own_letters="ñü",
)
