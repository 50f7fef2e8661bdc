"""Every algorithm that users can choose: a matcher for each encoder, and those that need none.

A matcher is imported when it is first used, so that checking words does not wait for NumPy.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache

from rapidfuzz.distance import Levenshtein

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.registry import THESIS_ENCODERS, encoders_for
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.matching.ranking import Matcher
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress

DEFAULT_ALGORITHM = "hybrid"
DEFAULT_ENCODER = "meta-soundex"
_LENDER = "en"


@dataclass(frozen=True, eq=False)
class Algorithm:
    name: str
    title: str
    summary: str
    matcher: Callable[[Lexicon, int | None, Progress], Matcher]
    """Takes a dictionary and the distance limit for matchers by code, and indexes it on first use."""
    encoder: Encoder | None = None
    distance: Callable[[str, str], int] | None = None

    @property
    def in_thesis(self) -> bool:
        return self.encoder in THESIS_ENCODERS

    def code_of(self, word: str, language: Language) -> str:
        """What the algorithm makes of a word, for display; empty if it uses no code."""
        encoder = self.shown_encoder(language)
        return " | ".join(code.strip() for code in encoder.encode(word)) if encoder else ""

    def shown_encoder(self, language: Language) -> Encoder | None:
        """Hybrid matches by no code, but its sound key is worth seeing."""
        return language.sound_key if self is _HYBRID else self.encoder


@cache
def _by_code(encoder: Encoder, is_borrowed: bool) -> Algorithm:
    def matcher(lexicon: Lexicon, max_distance: int | None, progress: Progress) -> Matcher:
        from phonetic_gui.matching.by_code import CodeMatcher

        return CodeMatcher(lexicon, encoder, max_distance, progress)

    title = Message("{title} (for English)", title=encoder.title) if is_borrowed else encoder.title
    summary = Message("Made for English. {summary}", summary=encoder.summary) if is_borrowed else encoder.summary
    return Algorithm(encoder.name, title, summary, matcher, encoder)


def _hybrid_matcher(lexicon: Lexicon, _: int | None, progress: Progress) -> Matcher:
    if not lexicon.language.has_models:
        from phonetic_gui.matching.hinted.matcher import HintedMatcher

        return HintedMatcher(lexicon, progress)
    from phonetic_gui.matching.hybrid.matcher import HybridMatcher

    return HybridMatcher(lexicon, progress)


def _editex_matcher(lexicon: Lexicon, _: int | None, progress: Progress) -> Matcher:
    from phonetic_gui.matching.by_distance import editex_matcher

    return editex_matcher(lexicon, progress)


def _levenshtein_matcher(lexicon: Lexicon, _: int | None, progress: Progress) -> Matcher:
    from phonetic_gui.matching.by_distance import levenshtein_matcher

    return levenshtein_matcher(lexicon, progress)


def _editex(first: str, second: str) -> int:
    from phonetic_gui.algorithms.editex import editex

    return editex(first, second)


_HYBRID = Algorithm(
    "hybrid",
    Message("Hybrid"),
    Message("Best for writing: weighs sound, spelling and how common a word is"),
    _hybrid_matcher,
)


_BY_DISTANCE = (
    Algorithm(
        "editex",
        "Editex",
        Message("Ranks every word, with smaller costs for letters that sound alike"),
        _editex_matcher,
        distance=_editex,
    ),
    Algorithm(
        "edit-distance",
        Message("Edit distance"),
        Message("Ranks every word by spelling alone: the baseline"),
        _levenshtein_matcher,
        distance=Levenshtein.distance,
    ),
)


def prepare_hybrid(lexicon: Lexicon, progress: Progress) -> None:
    _hybrid_matcher(lexicon, None, progress)


def algorithms_for(language: Language) -> list[Algorithm]:
    """A language with no encoders of its own borrows the English ones."""
    own = encoders_for(language.base)
    return [_HYBRID, *(_by_code(each, not own) for each in (own or encoders_for(_LENDER)).values()), *_BY_DISTANCE]


def encoders_of(language: Language) -> list[Encoder]:
    return [each.encoder for each in algorithms_for(language) if each.encoder]


def borrowing_note(algorithms: Iterable[Algorithm], language: Language) -> str:
    """Empty unless some of them were made for another language."""
    names = ", ".join(
        each.encoder.title for each in algorithms if each.encoder and each.encoder.language != language.base
    )
    return names and Message("Made for English, and not for {language}: {names}.", language=language.title, names=names)


def find_algorithm(name: str, language: Language) -> Algorithm:
    algorithms = {algorithm.name: algorithm for algorithm in algorithms_for(language)}
    if name.lower() not in algorithms:
        raise PhoneticError(
            "Unknown algorithm “{name}” for {language}. Choose from {choices}.",
            name=name,
            language=language.title,
            choices=", ".join(algorithms),
        )
    return algorithms[name.lower()]


def find_encoder(name: str, language: Language) -> Encoder:
    encoder = find_algorithm(name, language).encoder
    if encoder is None:
        raise PhoneticError(
            "“{name}” ranks words and has no code. Choose from {choices}.",
            name=name,
            choices=", ".join(each.name for each in encoders_of(language)),
        )
    return encoder


def chosen_algorithms(names: Iterable[str], language: Language) -> list[Algorithm]:
    """Those named, or `all`; with no names, hybrid and the thesis's."""
    if "all" in (names := list(names)):
        return algorithms_for(language)
    chosen = {name.lower(): find_algorithm(name, language) for name in names}
    return list(chosen.values()) or [each for each in algorithms_for(language) if each is _HYBRID or each.in_thesis]
