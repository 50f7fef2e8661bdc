"""The languages that have a bundled dictionary."""

from typing import NamedTuple

from phonetic_gui.messages import Message, PhoneticError


class Language(NamedTuple):
    code: str
    title: str

    @property
    def base(self) -> str:
        """`en` or `es`: what encoders, models and personal words belong to."""
        return self.code[:2]


LANGUAGES = (
    Language("en", Message("English (US)")),
    Language("en-GB", Message("English (UK)")),
    Language("es", Message("Spanish")),
)


def find_language(code: str) -> Language:
    wanted = code.lower().replace("_", "-")
    wanted = {"en-us": "en", "es-es": "es"}.get(wanted, wanted)
    for language in LANGUAGES:
        if language.code.lower() == wanted:
            return language
    choices = ", ".join(language.code for language in LANGUAGES)
    raise PhoneticError("Unknown language “{name}”. Choose from {choices}.", name=code, choices=choices)
