"""American Soundex (Russell and Odell 1918), with the US National Archives' rule for H and W."""

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.stages import (
    COLLAPSE_RUNS,
    COPY_FIRST_LETTER,
    DROP_CODE_OF_FIRST_LETTER,
    DROP_ZEROS,
    Letters,
    drop,
    fit,
)
from phonetic_gui.messages import Message

SOUNDEX = Encoder(
    "soundex",
    "en",
    "Soundex",
    Message("The census classic: finds many surnames, and much else"),
    (
        COPY_FIRST_LETTER,
        drop(Message("h and w do not separate consonants"), "[hw](?<![HW].)"),
        Letters({"aeiouyhw": "0", "bfpv": "1", "cgjkqsxz": "2", "dt": "3", "l": "4", "mn": "5", "r": "6"}),
        COLLAPSE_RUNS,
        DROP_CODE_OF_FIRST_LETTER,
        DROP_ZEROS,
        fit(4, "0"),
    ),
)
