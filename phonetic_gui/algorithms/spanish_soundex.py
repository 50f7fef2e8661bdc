"""Spanish Soundex (Amón and others 2012) by the thesis's table 13: digits only, of any length."""

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.rules import Rule
from phonetic_gui.algorithms.stages import InOrder, Letters
from phonetic_gui.messages import Message

SPANISH_SOUNDEX = Encoder(
    "soundex",
    "es",
    "Soundex",
    Message("Spanish consonants as digits, whatever the first letter"),
    (
        Letters({"aeiouhw": ""}),
        InOrder(Rule("ll", "l"), Rule("rr", "r")),
        Letters(
            {"p": "0", "bv": "1", "f": "2", "td": "3", "szcx": "4"}
            | {"yl": "5", "nm": "6", "qk": "7", "gj": "8", "r": "9"}
        ),
    ),
)
