"""What a server takes from the user's data, which the window or the command line may change while it runs."""

from contextlib import suppress

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.registry import LANGUAGES, all_languages, coded
from phonetic_gui.files.user_data import UserData
from phonetic_gui.messages import PhoneticError


class UserState:
    def __init__(self, user_data: UserData) -> None:
        self._user_data = user_data
        self.version: object = None
        """It changes with anything that is stored."""
        self.vocabulary: object = None
        """It changes only with the words and languages, so that spellers must be made again."""
        self._settings: dict[str, object] = {}

    def refresh(self) -> None:
        """It costs little while nothing has changed."""
        data, languages = self._user_data, all_languages()
        if (version := (data.change_counter(), languages)) == self.version:
            return
        with suppress(PhoneticError):  # Making a speller reads the same file, and warns.
            self._settings = data.settings()
            bases = sorted({each.base for each in languages})
            self.vocabulary = languages, [(data.personal_words(base), data.word_lists(base)) for base in bases]
        self.version = version

    @property
    def language(self) -> Language:
        """The one that is chosen in the window."""
        return coded(str(self._settings.get("language", "")), all_languages()) or LANGUAGES[0]

    def usual_dialect(self, language: Language) -> Language:
        if language.base == self.language.base:
            return self.language
        return coded(str(self._settings.get(language.dialect_setting, "")), all_languages()) or language
