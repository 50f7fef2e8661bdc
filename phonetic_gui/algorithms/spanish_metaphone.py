"""Spanish Metaphone (Mosquera 2012), at most six characters.

A first S or X gains an E when no vowel follows, as in Mosquera's program; the thesis has it backwards.
"""

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.rules import START, VOWEL, Rule
from phonetic_gui.algorithms.stages import UPPER_CASE, InOrder, Letters, Scan, cut
from phonetic_gui.messages import Message

_TABLE_14 = InOrder(
    Rule("ch", "x"),
    Rule("ç", "s"),
    Rule("ñ", "ny"),
    Rule("gü", "w"),
    Rule("ü", "u"),
    Rule("b", "v"),
    Rule("ll", "y"),
)

_SOUNDS = Scan(
    *(Rule(vowel, vowel.upper(), after=START) for vowel in "aeiou"),
    *(Rule(letter * 2, letter.upper()) for letter in "dfjkmnptvly"),
    Rule("cc", "X"),
    Rule("c[ei]", "Z"),
    Rule("g[ei]", "J"),
    *(Rule("h" + vowel, vowel.upper()) for vowel in "aeiou"),
    Rule("qu", "K"),
    Rule("s", "ES", after=START, not_before=VOWEL),
    Rule("x", "EX", after=START, not_before=VOWEL),
)

SPANISH_METAPHONE = Encoder(
    "metaphone",
    "es",
    "Metaphone",
    Message("Spanish pronunciation rules: few matches, mostly good ones"),
    (_TABLE_14, _SOUNDS, Letters({"aeiou": "", "cq": "K", "w": "U"}), UPPER_CASE, cut(6)),
    own_letters="ñüç",
)
