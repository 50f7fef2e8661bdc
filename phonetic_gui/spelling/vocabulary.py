"""Which words are right: those of several dictionaries, with their capitals, and those that rules allow."""

from collections.abc import Collection, Sequence

from phonetic_gui.dictionary.derivation import common_words, derivable
from phonetic_gui.dictionary.forms import clean
from phonetic_gui.dictionary.lexicon import COMMON_ZIPF, Lexicon
from phonetic_gui.spelling import case, numerals


class Vocabulary:
    def __init__(self, main: Lexicon, users_own: Sequence[Lexicon] = ()) -> None:
        self.language = main.language
        self.lexicons = (main, *users_own)

    def forms(self, keys: Collection[str]) -> dict[str, list[str]]:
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

    def unlisted_among(self, words: Collection[str]) -> list[str]:
        forms = self.forms({word.lower() for word in words})
        return [word for word in words if not ((allowed := forms.get(word.lower())) and case.allows(allowed, word))]

    def listed_among(self, words: set[str]) -> set[str]:
        """The common ones need no look-up."""
        common = common_words(self.lexicons[0]).keys
        rest = [word for word in words - common if not (word.istitle() and word.lower() in common)]
        return words.difference(self.unlisted_among(rest))

    def _is_mistyped_number(self, token: str) -> bool:
        if ordinal := numerals.right_ordinal(token, self.language):
            return ordinal.lower() != token.lower()
        needed = [word for _, word in numerals.mendings(token)]
        zipfs = self.lexicons[0].zipfs([word.lower() for word in needed]) if needed else {}
        common = [word for word in needed if zipfs.get(word.lower(), 0) >= COMMON_ZIPF]
        return len(self.unlisted_among(common)) < len(common)

    def unknown_among(self, words: Collection[str]) -> set[str]:
        """Those that are not listed, made by rule, or numerals."""
        cleaned = {word: clean(word) for word in words}
        unknown, rest = set(), []
        for word in self.unlisted_among(set(cleaned.values())):
            if not word.isalpha() and word.isalnum() and any(map(str.isdigit, word)):
                if self._is_mistyped_number(word):
                    unknown.add(word)
            elif not numerals.is_roman(word):
                unknown.add(word)
                rest += [word] * case.is_regular(word)
        unknown -= derivable(rest, self.lexicons[0])
        return {typed for typed, word in cleaned.items() if word in unknown}

    def known(self, word: str) -> bool:
        """Whether a word, or every part of a hyphenated one, is in the dictionaries."""
        return not self.unknown_among([word]) or ("-" in word and not self.unknown_among(set(word.split("-"))))
