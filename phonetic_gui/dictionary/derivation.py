"""Words that no list holds, but that a language's rules make from listed ones."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cached_property
from itertools import chain

from rapidfuzz.distance import OSA
from rapidfuzz.process import extractOne

from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.languages.formation import Analysis, Caution
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.progress import batches, silent

_IN_USE = 0.5


class CommonWords:
    """What an unlisted word may be a misspelling of."""

    def __init__(self, words: Collection[str], language: Language) -> None:
        self._words = list(words)
        self.keys = frozenset(words)
        self._sound_key = language.sound_key

    @cached_property
    def _sounds(self) -> frozenset[str]:
        return frozenset(
            sound for words in batches(self._words, "", silent) for sound in self._sound_key.encode_all(words)
        )

    @cached_property
    def _by_length(self) -> dict[int, list[str]]:
        by_length = defaultdict(list)
        folded = (fold_accents("\n".join(words)).split("\n") for words in batches(self._words, "", silent))
        for word in chain.from_iterable(folded):
            for length in range(len(word) - 1, len(word) + 2):
                by_length[length].append(word)
        return by_length

    def one_edit_from(self, key: str) -> bool:
        plain = fold_accents(key)
        return extractOne(plain, self._by_length.get(len(plain), ()), scorer=OSA.distance, score_cutoff=1) is not None

    def rule_out(self, key: str, caution: Caution) -> bool:
        sounds_alike = self._sound_key.encode_all([key])[0] in self._sounds
        return sounds_alike or (caution is Caution.ONE_EDIT and self.one_edit_from(key))


def common_words(lexicon: Lexicon) -> CommonWords:
    return lexicon.part("common", lambda _: CommonWords(lexicon.common_words(), lexicon.language), silent)


def near_spellings(key: str, language: Language) -> list[str]:
    """One usual confusion away."""
    return [
        key[:at] + meant + key[at + len(typed) :]
        for typed, meant in language.confused_letters
        for at in range(len(key))
        if key.startswith(typed, at)
    ]


def _is_listed_word_misspelled(key: str, caution: Caution, lexicon: Lexicon) -> bool:
    """`geografo` is `geo` and `grafo`, but even a rare listed word is likelier than a coinage."""
    if caution is Caution.NONE:
        return False
    near = near_spellings(key, lexicon.language)
    if caution is Caution.ONE_EDIT:
        near += [key[:at] + key[at + 1 :] for at in range(len(key) - len("es"))]
    return any(zipf >= _IN_USE for zipf in lexicon.zipfs(near).values()) or common_words(lexicon).rule_out(key, caution)


def derivable(words: Iterable[str], lexicon: Lexicon, coined: bool = False) -> set[str]:
    """With `coined`, by the looser rules that make no word right."""
    analyses = lexicon.language.coinages if coined else lexicon.language.analyses
    analysed = {word: found for word in words if (found := list(analyses(word)))}
    bases = list({each.base.lower() for found in analysed.values() for each in found})
    zipfs = lexicon.zipfs(bases)

    def has_base(analysis: Analysis) -> bool:
        return zipfs.get(analysis.base.lower(), -1) >= analysis.least_zipf

    analysed = {word: list(filter(has_base, found)) for word, found in analysed.items()}
    needed = {form for found in analysed.values() for each in found for form in (each.base, *each.witnesses)}
    listed = {form for forms in lexicon.forms([form.lower() for form in needed]).values() for form in forms}
    return {
        word
        for word, found in analysed.items()
        for caution in {each.caution for each in found if listed.issuperset((each.base, *each.witnesses))}
        if not _is_listed_word_misspelled(word.lower(), caution, lexicon)
    }
