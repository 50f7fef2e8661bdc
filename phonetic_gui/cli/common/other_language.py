"""What `check` and `fix` say of a text, or of passages, in another language."""

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.registry import all_languages
from phonetic_gui.spelling.text.language_guess import OtherLanguage

_HOW_TO_ADD = "`phonetic languages add` adds a language."


def _what(other: OtherLanguage) -> str:
    language = other.title or "another language"
    if other.is_whole_text:
        return f"This text seems to be in {language}."
    return f"Sentences that seem to be in {language}: {other.sentences:,}."


def _what_to_do(other: OtherLanguage) -> str:
    if not (
        codes := [each.code for each in all_languages() if other.code and each.code.partition("-")[0] == other.code]
    ):
        return _HOW_TO_ADD
    return f"Use -l {codes[0]}." if other.is_whole_text else f"To check them, add {codes[0]} to -l after a comma."


def taken(language: Language) -> str:
    return f"It was read as {language.title}. -l chooses another language."


def lacking(tag: str) -> str:
    return f"It is marked as written in “{tag[:40]}”, for which there is no dictionary. {_HOW_TO_ADD}"


def for_check(other: OtherLanguage) -> str:
    return f"{_what(other)} {_what_to_do(other)}"


def for_fix(other: OtherLanguage) -> str:
    return f"{_what(other)} No sure fix was made in {'it' if other.is_whole_text else 'them'}. {_what_to_do(other)}"
