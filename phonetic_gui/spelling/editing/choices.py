"""Storing a fix that the user chose, in such a way that it can be taken back."""

from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH, clean, key_of
from phonetic_gui.files.user_data import CountedFix, UserData
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.text.line_breaks import unbroken


class Choice:
    """It is counted, and may come first from then on. That of a real word hangs on its sentence, so never does."""

    def __init__(
        self, user_data: UserData, speller: Speller, typed: str, new: str, times: int, comes_first: bool
    ) -> None:
        self._user_data, self._comes_first, typed = user_data, comes_first, unbroken(typed)
        self._is_worth_keeping = new != typed and max(len(typed), len(new)) <= MAX_WORD_LENGTH
        fix = clean(speller.respelling(typed, new)("")) if self._is_worth_keeping else new
        self._fix = CountedFix(speller.language.code, key_of(typed), fix, times)
        self._earlier: str | None = None

    def store(self) -> None:
        if self._is_worth_keeping:
            self._earlier = self._user_data.chosen_fixes(self._fix.language).get(self._fix.typed)
            self._user_data.count_fix(self._fix, self._fix.fix if self._comes_first else self._earlier)

    def take_back(self) -> None:
        """What the user has had forgotten since stays forgotten."""
        if self._is_worth_keeping:
            language, typed, fix, times = self._fix
            first = self._user_data.chosen_fixes(language).get(typed)
            self._user_data.count_fix(self._fix._replace(times=-times), self._earlier if first == fix else first)
