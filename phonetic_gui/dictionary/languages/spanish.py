"""Spanish."""

import string

from phonetic_gui.algorithms.sound_keys import SPANISH_SOUNDS
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.spanish_coinage import coinages
from phonetic_gui.dictionary.languages.spanish_formation import analyses
from phonetic_gui.dictionary.languages.spanish_repeats import is_right_repeat
from phonetic_gui.messages import Message

_STOP_WORDS = "el la los las de del que y en un una es por con para se su mi al lo muy pero más yo como está"

_REGIONS = "ES AR BO CL CO CR CU DO EC GQ GT HN MX NI PA PE PR PY SV US UY VE"

SPANISH = Language(
    code="es",
    title=Message("Spanish"),
    base="es",
    dialect_setting="spanish",
    aliases=("es-ES",),
    system_locales=("es",),
    tags=("es", *(f"es-{region}" for region in _REGIONS.split())),
    alphabet=string.ascii_lowercase + "ñ",
    sound_key=SPANISH_SOUNDS,
    stop_words=frozenset(_STOP_WORDS.split()),
    example=("cabayo", "caballo"),
    aspell_word="[A-Za-zÀ-ÖØ-öø-þ]+",
    analyses=analyses,
    coinages=coinages,
    optional_endings=frozenset("as es os er ra ras na nas ta tas da das ro do to mo vo no ma va or ora oras".split()),
    booleans=("verdadero", "falso"),
    confused_letters=(
        *zip("aeiouáéíóú", "áéíóúaeiou", strict=True),
        *(
            ("n", "ñ"),
            ("s", "c"),
            ("z", "c"),
            ("s", "z"),
            ("r", "rr"),
            ("c", "qu"),
            ("g", "gu"),
            ("y", "ll"),
            ("b", "v"),
            ("v", "b"),
        ),
    ),
    is_right_repeat=is_right_repeat,
)
