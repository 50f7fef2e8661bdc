"""All that the rest of the code knows about a language."""

from dataclasses import dataclass

from phonetic_gui.algorithms.encoder import Encoder


@dataclass(frozen=True, eq=False)
class Language:
    code: str
    title: str
    base: str
    """Shared by a language's dialects, as are the encoders, models and personal words that belong to it."""
    dialect_setting: str
    """The name under which the dialect that was used last is stored."""
    aliases: tuple[str, ...]
    """Other codes that choose it."""
    system_locales: tuple[str, ...]
    """The systems on which it is the first choice: whole locale names, or a language for all the rest."""
    alphabet: str
    """The letters that have a key of their own."""
    sound_key: Encoder
    telltales: frozenset[str]
    """Very common words that the other languages lack."""
    example: tuple[str, str]
    """Two spellings that sound alike."""
    aspell_word: str
    """A pattern for the words that Aspell allows in a personal dictionary."""
    possessive: str = ""
    """An ending that any noun or name may take."""
    has_pronunciations: bool = False
    """Whether a list says how its words sound, since their spelling does not."""
