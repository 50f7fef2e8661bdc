"""The languages that have a bundled dictionary. A new one needs its file and a place in `LANGUAGES`."""

from collections.abc import Sequence

from phonetic_gui.dictionary.languages.english import AMERICAN, BRITISH
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.spanish import SPANISH
from phonetic_gui.messages import PhoneticError

LANGUAGES = (AMERICAN, BRITISH, SPANISH)


def find_language(code: str) -> Language:
    wanted = code.lower().replace("_", "-")
    for language in LANGUAGES:
        if wanted in map(str.lower, (language.code, *language.aliases)):
            return language
    choices = ", ".join(language.code for language in LANGUAGES)
    raise PhoneticError("Unknown language “{name}”. Choose from {choices}.", name=code, choices=choices)


def dialects(base: str) -> list[Language]:
    return [language for language in LANGUAGES if language.base == base]


def distinct_languages() -> list[Language]:
    """The first dialect of each."""
    return [language for language in LANGUAGES if language is dialects(language.base)[0]]


def usual_on(locale: str, among: Sequence[Language] = LANGUAGES) -> Language:
    """The one that suits a system whose locale is, say, `en_GB`; failing that, the first."""
    names = locale, locale.partition("_")[0]
    return next((language for name in names for language in among if name in language.system_locales), among[0])
