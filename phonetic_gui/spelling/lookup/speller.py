"""The spell checker as users meet it: several dictionaries, capitals, and nothing offensive."""

from collections.abc import Callable, Iterator, Sequence

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.dictionary.library import Library
from phonetic_gui.matching.catalogue import DEFAULT_ALGORITHM, Algorithm
from phonetic_gui.matching.ranking import Matcher
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, batches, silent
from phonetic_gui.spelling.lookup.suggester import Suggester, Suggestion
from phonetic_gui.spelling.lookup.vocabulary import Vocabulary
from phonetic_gui.spelling.text import case

DEFAULT_TOP = 10
_WORDS_AT_ONCE = 512


class Speller(Vocabulary):
    """A snapshot: make a new one when the user's words change. Safe to share between threads."""

    def __init__(self, main: Lexicon, users_own: Sequence[Lexicon] = ()) -> None:
        super().__init__(main, users_own)
        self._matchers: dict[tuple[str, int | None], list[Matcher]] = {}

    @classmethod
    def of(cls, library: Library, language: Language) -> "Speller":
        return cls(library.bundled(language), library.users_own(language))

    def load(self, progress: Progress) -> None:
        """Get ready to check. Without this, the first check does it with no sign of progress."""
        for lexicon in self.lexicons:
            lexicon.load(progress)

    def respelling(self, typed: str, new: str) -> Callable[[str], str]:
        """Given that `typed` becomes `new`, what each other way of capitalising it becomes."""
        plain = new
        if typed[:1].isupper() and case.styled_like(typed, new.lower()) == new:
            forms = self.forms(key_of(new).split(" "))
            plain = " ".join(forms.get(part, [part])[0] for part in key_of(new).split(" "))
        return lambda other: new if other == typed else case.styled_like(other, plain, self.language.upper)

    def is_ready_for(self, algorithm: Algorithm) -> bool:
        """Whether a suggestion would come without building an index first."""
        return (algorithm.name, None) in self._matchers

    def matchers(self, algorithm: Algorithm, progress: Progress, max_distance: int | None = None) -> list[Matcher]:
        choice = algorithm.name, max_distance
        if choice not in self._matchers:
            self._matchers[choice] = [algorithm.matcher(each, max_distance, progress) for each in self.lexicons]
        return self._matchers[choice]

    def suggest(
        self,
        typed: str,
        algorithm: Algorithm,
        top: int = DEFAULT_TOP,
        max_distance: int | None = None,
        progress: Progress = silent,
    ) -> list[str]:
        return next(self.suggest_all([typed], algorithm, top, max_distance, progress))

    def suggest_all(
        self,
        words: Sequence[str],
        algorithm: Algorithm,
        top: int = DEFAULT_TOP,
        max_distance: int | None = None,
        progress: Progress = silent,
    ) -> Iterator[list[str]]:
        scored = self.scored(words, algorithm, top, max_distance, progress)
        return ([suggestion.text for suggestion in suggestions] for suggestions in scored)

    def scored(
        self,
        words: Sequence[str],
        algorithm: Algorithm,
        top: int = DEFAULT_TOP,
        max_distance: int | None = None,
        progress: Progress = silent,
    ) -> Iterator[list[Suggestion]]:
        suggester = Suggester(
            self, self.matchers(algorithm, progress, max_distance), algorithm.name == DEFAULT_ALGORITHM
        )
        for batch in batches(words, Message("Finding suggestions"), progress, _WORDS_AT_ONCE):
            yield from suggester.suggestions(batch, top)
