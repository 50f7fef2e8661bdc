"""Meta-Soundex (Koneru 2016): the Soundex of the Metaphone code, its first letter as a digit.

The first letter follows the thesis's table 15, though the author's program codes J as 4.
"""

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.metaphone import METAPHONE
from phonetic_gui.algorithms.soundex import SOUNDEX
from phonetic_gui.algorithms.stages import Change, Letters, each_word
from phonetic_gui.messages import Message

_TABLE_15 = Letters(
    {
        "AEIOU": "0",
        "JY": "1",
        "DT": "3",
        "SZC": "4",
        "XGHKQ": "5",
        "NM": "6",
        "BFPVW": "7",
        "L": "8",
        "R": "9",
    }
)

META_SOUNDEX = Encoder(
    "meta-soundex",
    "en",
    "Meta-Soundex",
    Message("The thesis's own: Metaphone, then Soundex, within three edits"),
    (
        *METAPHONE.stages,
        Change(
            Message("pass the Metaphone code to Soundex, reading 0 as o"),
            lambda lines: lines.replace("0", "O").lower(),
        ),
        *SOUNDEX.stages,
        each_word(Message("padding alone is no code"), lambda code: "" if code == "0000" else code),
        _TABLE_15,
    ),
    max_distance=3,
)
