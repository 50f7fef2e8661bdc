"""Putting first the fix that the user chose for the same misspelling before."""

from collections.abc import Mapping

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.files.user_data import UserData
from phonetic_gui.messages import PhoneticError
from phonetic_gui.spelling.findings import SuggestionList
from phonetic_gui.spelling.lookup.speller import DEFAULT_TOP
from phonetic_gui.spelling.text import case
from phonetic_gui.spelling.text.line_breaks import unbroken


def earlier_choices(user_data: UserData, language: Language) -> dict[str, str]:
    try:
        return user_data.chosen_fixes(language.code)
    except PhoneticError:
        return {}  # Making the speller reads the same file, and has warned.


def with_earlier_choice(typed: str, offered: SuggestionList, chosen: Mapping[str, str]) -> SuggestionList:
    """`chosen` has what the user picked before for each misspelling's key."""
    if not (choice := chosen.get(key_of(unbroken(typed)))):
        return offered
    first = case.styled_like(typed, choice)
    rest = [each for each in offered.texts if each != first]
    return SuggestionList([first, *rest][:DEFAULT_TOP], offered.sure and offered.texts[0] == first)
