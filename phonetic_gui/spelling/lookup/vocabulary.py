"""Which words are right: those of several dictionaries, with their capitals, and those that rules allow."""

from collections.abc import Collection, Sequence

from phonetic_gui.dictionary.derivation import common_words, derivable
from phonetic_gui.dictionary.forms import clean, without_joiners
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.lexicon import COMMON_ZIPF, Lexicon
from phonetic_gui.dictionary.scripts import JOINERS
from phonetic_gui.dictionary.unlisted import specialist_among
from phonetic_gui.spelling.text import case, numerals


class Vocabulary:
    def __init__(self, main: Lexicon, users_own: Sequence[Lexicon] = ()) -> None:
        self.language = main.language
        self.languages: Sequence[Language] = [main.language]
        self.lexicons = (main, *users_own)

    def forms(self, keys: Collection[str]) -> dict[str, list[str]]:
        return self._with_own_forms(list(keys), self.lexicons[0].forms(list(keys)))

    def _with_own_forms(self, wanted: list[str], found: dict[str, list[str]]) -> dict[str, list[str]]:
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

    def unlisted_among(self, words: Collection[str]) -> list[str]:
        if self.lexicons[0].accepts_by_rule:
            accepted = self.lexicons[0].accepted_among(words)
            words = [word for word in words if word not in accepted]
            forms = self._with_own_forms([word.lower() for word in words], {})
            forms |= self._after_elisions(words)
        else:
            forms = self.forms({word.lower() for word in words})
        return [word for word in words if not ((allowed := forms.get(word.lower())) and case.allows(allowed, word))]

    def _after_elisions(self, words: Collection[str]) -> dict[str, list[str]]:
        """Who has added `Orvik` has added `d'Orvik`, since the rules know how a word may begin."""
        split = {word: word.rpartition("'") for word in words if "'" in word[1:-1]} if self.lexicons[1:] else {}
        own = self._with_own_forms([after.lower() for _, _, after in split.values()], {})
        return {
            word.lower(): [f"{before.lower()}'{form}" for form in own[after.lower()]]
            for word, (before, _, after) in split.items()
            if after.lower() in own and self.lexicons[0].is_elision(before)
        }

    def _uncommon_among(self, words: Collection[str]) -> list[str]:
        """The common ones need no look-up."""
        common = frozenset() if self.lexicons[0].accepts_by_rule else common_words(self.lexicons[0]).keys
        return [word for word in set(words) - common if not (word.istitle() and word.lower() in common)]

    def _is_mistyped_number(self, token: str) -> bool:
        if ordinal := numerals.right_ordinal(token, self.language):
            return ordinal.lower() != token.lower()
        if self.lexicons[0].accepts_by_rule:
            return False  # It is not known which of its words are common.
        needed = [word for _, word in numerals.fixes(token)]
        zipfs = self.lexicons[0].zipfs([word.lower() for word in needed]) if needed else {}
        common = [word for word in needed if zipfs.get(word.lower(), 0) >= COMMON_ZIPF]
        return len(self.unlisted_among(common)) < len(common)

    def _not_excused_by_joiners(self, unlisted: list[str]) -> list[str]:
        """Dictionaries differ in whether they write them, and Persian joins whole words with one."""
        with_joiners = (word for word in unlisted if without_joiners(word) != word)
        joined = {word: [each for each in word.split(JOINERS[0]) if len(each) > 1] for word in with_joiners}
        others = {each for word, parts in joined.items() for each in (without_joiners(word), *parts)}
        wrong = set(self.unlisted_among(others)) if others else others
        right = {
            word for word, parts in joined.items() if without_joiners(word) not in wrong or wrong.isdisjoint(parts)
        }
        return [word for word in unlisted if word not in right]

    def unknown_among(self, words: Collection[str]) -> set[str]:
        """Those that are not listed, made by rule, specialist terms or numerals."""
        cleaned = {word: clean(word) for word in self._uncommon_among(words)}
        unknown, rest = set(), []
        for word in self._not_excused_by_joiners(self.unlisted_among(set(cleaned.values()))):
            if not word.isalpha() and word.isalnum() and any(map(str.isdigit, word)):
                if self._is_mistyped_number(word):
                    unknown.add(word)
            elif self.lexicons[0].accepts_by_rule or not numerals.is_roman(word):
                unknown.add(word)
                rest += [word] * case.is_regular(word)
        if not self.lexicons[0].accepts_by_rule:
            unknown -= derivable(rest, self.lexicons[0]) | specialist_among(rest, self.language)
        return {typed for typed, word in cleaned.items() if word in unknown}

    def is_name(self, key: str) -> bool:
        """Whether it is listed only with a capital."""
        return key not in self.forms([key]).get(key, [key])

    def known(self, word: str) -> bool:
        """Whether a word, or every part of a hyphenated one, is in the dictionaries."""
        return not self.unknown_among([word]) or ("-" in word and not self.unknown_among(set(word.split("-"))))
