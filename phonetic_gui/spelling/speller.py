"""The spell checker as users meet it: several dictionaries, capitals, and nothing offensive."""

import heapq
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from itertools import islice

from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH, clean, key_of
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.dictionary.library import Library
from phonetic_gui.matching.catalogue import Algorithm
from phonetic_gui.matching.ranking import Matcher
from phonetic_gui.progress import Progress, silent
from phonetic_gui.spelling import case
from phonetic_gui.spelling.offensive import is_offensive

DEFAULT_TOP = 10
# Asked for beyond those wanted, to make up for any that are filtered out.
_SPARE = 5
_FAR_COMMONER_ZIPF = 2


def _distinct(keys: Iterable[str]) -> Iterator[str]:
    seen = set()
    for key in keys:
        if key not in seen:
            seen.add(key)
            yield key


class Speller:
    """A snapshot: make a new one when the user's words change. Safe to share between threads."""

    def __init__(self, main: Lexicon, users_own: Sequence[Lexicon] = ()) -> None:
        self.language = main.language
        self.lexicons = (main, *users_own)
        self._matchers: dict[tuple[str, int | None], list[Matcher]] = {}

    @classmethod
    def of(cls, library: Library, language: Language) -> "Speller":
        return cls(library.bundled(language), library.users_own(language))

    def load(self, progress: Progress) -> None:
        """Get ready to check. Without this, the first check does it with no sign of progress."""
        for lexicon in self.lexicons:
            lexicon.size(progress)

    def _forms(self, keys: Collection[str]) -> dict[str, list[str]]:
        wanted = list(keys)
        found = self.lexicons[0].forms(wanted)
        # The bundled list spells out its possessives; nobody should have to add theirs.
        ending = self.language.possessive
        owners = [key.removesuffix(ending) for key in wanted if ending and key.endswith(ending)]
        for lexicon in self.lexicons[1:]:
            possessives = {
                key + ending: [form + ending for form in forms] for key, forms in lexicon.forms(owners).items()
            }
            for key, forms in [*lexicon.forms(wanted).items(), *possessives.items()]:
                found.setdefault(key, []).extend(forms)
        return found

    def unknown_among(self, words: Collection[str]) -> set[str]:
        cleaned = {word: clean(word) for word in words}
        forms = self._forms({word.lower() for word in cleaned.values()})
        return {
            typed
            for typed, word in cleaned.items()
            if not ((allowed := forms.get(word.lower())) and case.allows(allowed, word))
        }

    def known(self, word: str) -> bool:
        """Whether a word, or every part of a hyphenated one, is in the dictionaries."""
        return not self.unknown_among([word]) or ("-" in word and not self.unknown_among(set(word.split("-"))))

    def respelling(self, typed: str, new: str) -> Callable[[str], str]:
        """Given that `typed` becomes `new`, what each other way of capitalising it becomes."""
        plain = new
        if typed[:1].isupper() and case.styled_like(typed, new.lower()) == new:
            forms = self._forms(key_of(new).split(" "))
            plain = " ".join(forms.get(part, [part])[0] for part in key_of(new).split(" "))
        return lambda other: new if other == typed else case.styled_like(other, plain)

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
        word = clean(typed)
        if len(word) > MAX_WORD_LENGTH or not any(map(str.isalpha, word)):
            return []
        rankings = [each.match(word, top + _SPARE) for each in self.matchers(algorithm, progress, max_distance)]
        merged = heapq.merge(*(zip(r.scores, r.words, strict=True) for r in rankings), key=lambda pair: -pair[0])
        polite = (key for _, key in merged if not is_offensive(key, self.language.base))
        keys = list(islice(_distinct(polite), top))
        forms = self._forms({word.lower(), *(part for key in keys for part in key.split(" "))})
        suggestions = [" ".join(forms.get(part, [part])[0] for part in key.split(" ")) for key in keys]
        suggestions = [case.styled_like(typed, suggestion) for suggestion in suggestions]
        own = forms.get(word.lower())
        if own and not case.allows(own, word) and not is_offensive(word.lower(), self.language.base):
            suggestions.insert(self._place_of_capitals(word.lower(), keys), case.styled_like(typed, own[0]))
        return [suggestion for suggestion in dict.fromkeys(suggestions) if suggestion != typed][:top]

    def _place_of_capitals(self, key: str, others: list[str]) -> int:
        """A word that lacks only its capital comes first, unless a missing accent or a common word is likelier."""
        if not others:
            return 0
        zipfs = self.lexicons[0].zipfs([key, others[0]])
        far_commoner = key in zipfs and zipfs.get(others[0], 0) > zipfs[key] + _FAR_COMMONER_ZIPF
        return int(far_commoner or fold_accents(others[0].replace("'", "")) == key)
