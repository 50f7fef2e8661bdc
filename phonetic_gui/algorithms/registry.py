"""Every encoder. A new one needs its file and a line here; everything else finds it from this list."""

from phonetic_gui.algorithms.beider_morse.encoder import BEIDER_MORSE
from phonetic_gui.algorithms.caverphone1 import CAVERPHONE1
from phonetic_gui.algorithms.caverphone2 import CAVERPHONE2
from phonetic_gui.algorithms.cologne import COLOGNE
from phonetic_gui.algorithms.daitch_mokotoff import DAITCH_MOKOTOFF
from phonetic_gui.algorithms.double_metaphone import DOUBLE_METAPHONE
from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.match_rating import MATCH_RATING
from phonetic_gui.algorithms.meta_soundex import META_SOUNDEX
from phonetic_gui.algorithms.metaphone import METAPHONE
from phonetic_gui.algorithms.nysiis import NYSIIS
from phonetic_gui.algorithms.parmar import PARMAR
from phonetic_gui.algorithms.phonetex import PHONETEX4, PHONETEX6
from phonetic_gui.algorithms.phonex import PHONEX
from phonetic_gui.algorithms.phonix import PHONIX
from phonetic_gui.algorithms.refined_soundex import REFINED_SOUNDEX
from phonetic_gui.algorithms.soundex import SOUNDEX
from phonetic_gui.algorithms.spanish_meta_soundex import SPANISH_META_SOUNDEX
from phonetic_gui.algorithms.spanish_metaphone import SPANISH_METAPHONE
from phonetic_gui.algorithms.spanish_soundex import SPANISH_SOUNDEX

THESIS_ENCODERS = (
    META_SOUNDEX,
    SOUNDEX,
    METAPHONE,
    DOUBLE_METAPHONE,
    NYSIIS,
    CAVERPHONE2,
    SPANISH_META_SOUNDEX,
    SPANISH_SOUNDEX,
    SPANISH_METAPHONE,
)

ENCODERS = (
    *THESIS_ENCODERS,
    PHONETEX4,
    PHONETEX6,
    CAVERPHONE1,
    REFINED_SOUNDEX,
    DAITCH_MOKOTOFF,
    MATCH_RATING,
    COLOGNE,
    PHONEX,
    PHONIX,
    PARMAR,
    BEIDER_MORSE,
)


def encoders_for(language: str) -> dict[str, Encoder]:
    """The encoders of one language by name, the thesis's first."""
    return {encoder.name: encoder for encoder in ENCODERS if encoder.language == language}
