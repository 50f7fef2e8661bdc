"""Phonetex (Hodge and Austin): the rules of table 4, then figure 1 with the codes of table 3.

Letters in a rule's brackets are read as its context, and stay in the word.
"""

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.rules import END, START, Rule
from phonetic_gui.algorithms.stages import (
    COLLAPSE_RUNS,
    COPY_FIRST_LETTER,
    DROP_CODE_OF_FIRST_LETTER,
    DROP_ZEROS,
    InOrder,
    Letters,
    fit,
)
from phonetic_gui.messages import Message

_OPENINGS = {
    **{"hough": "h5", "cough": "k3", "chough": "s3", "laugh": "l3"},
    **{"rough": "r3", "tough": "t3", "enough": "e83", "trough": "tA3"},
    **{"ps": "s", "pt": "t", "pn": "n", "mn": "n", "wr": "r", "kn": "n", "gn": "n", "x": "z"},
}
_TABLE_4 = InOrder(
    *(Rule(old, new, after=START) for old, new in _OPENINGS.items()),
    Rule("sc", "s", before="[eiy]"),
    Rule("ti", "s", not_after=START, before="[ao]"),
    Rule("ph", "f"),
    Rule("c", "s", before="[eiyh]"),
    Rule("c", "k"),
    Rule("mb", "m", before=END),
    Rule("gh", "", after="[iu]", not_before="a"),
    Rule("gh", "g"),
    Rule("gn", "n", before=END),
    Rule("gns", "ns", before=END),
    Rule("q", "k"),
    Rule("x", "ks"),
)
_GROUPS = ("aeiouhwy", "b", "d", "f", "gj", "k", "l", "m", "n", "p", "r", "sz", "t", "v")
_TABLE_3 = Letters({letters: f"{code:X}" for code, letters in enumerate(_GROUPS)})
_STAGES = (_TABLE_4, COPY_FIRST_LETTER, _TABLE_3, COLLAPSE_RUNS, DROP_CODE_OF_FIRST_LETTER, DROP_ZEROS)

PHONETEX4, PHONETEX6 = (
    Encoder(
        f"phonetex{length}",
        "en",
        f"Phonetex {length}",
        summary,
        (*_STAGES, fit(length, "0")),
        nearest_code_fallback=True,
    )
    for length, summary in (
        (4, Message("For ordinary words spelled by ear: misses few")),
        (6, Message("Phonetex with longer codes: shorter lists")),
    )
)
