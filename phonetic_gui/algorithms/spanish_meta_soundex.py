"""Spanish Meta-Soundex (Koneru 2016): the Spanish Soundex of the Spanish Metaphone code."""

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.spanish_metaphone import SPANISH_METAPHONE
from phonetic_gui.algorithms.spanish_soundex import SPANISH_SOUNDEX
from phonetic_gui.algorithms.stages import Change
from phonetic_gui.messages import Message

SPANISH_META_SOUNDEX = Encoder(
    "meta-soundex",
    "es",
    "Meta-Soundex",
    Message("The thesis's own: Metaphone, then Soundex, within three edits"),
    (
        *SPANISH_METAPHONE.stages,
        Change(Message("pass the Metaphone code to Soundex"), str.lower),
        *SPANISH_SOUNDEX.stages,
    ),
    own_letters=SPANISH_METAPHONE.own_letters,
    max_distance=3,
)
