"""Every algorithm that users can choose: a matcher for each encoder, and those that need none."""

from collections.abc import Callable
from dataclasses import dataclass

from phonetic_gui.algorithms.encoder import Encoder
from phonetic_gui.algorithms.registry import THESIS_ENCODERS, encoders_for
from phonetic_gui.dictionary.languages import Language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.by_code import CodeMatcher
from phonetic_gui.spelling.ranking import Matcher

DEFAULT_ALGORITHM = "meta-soundex"
DEFAULT_ENCODER = "meta-soundex"


@dataclass(frozen=True)
class Algorithm:
    name: str
    title: str
    summary: str
    matcher: Callable[[Lexicon, int | None, Progress], Matcher]
    """Takes a dictionary and the distance limit for matchers by code, and indexes it on first use."""
    encoder: Encoder | None = None

    @property
    def in_thesis(self) -> bool:
        return self.encoder in THESIS_ENCODERS

    def code_of(self, word: str) -> str:
        """What the algorithm makes of a word, for display; empty if it uses no code."""
        return " | ".join(code.strip() for code in self.encoder.encode(word)) if self.encoder else ""


def _by_code(encoder: Encoder) -> Algorithm:
    def matcher(lexicon: Lexicon, max_distance: int | None, progress: Progress) -> Matcher:
        return CodeMatcher(lexicon, encoder, max_distance, progress)

    return Algorithm(encoder.name, encoder.title, encoder.summary, matcher, encoder)


def algorithms_for(language: Language) -> list[Algorithm]:
    return [*map(_by_code, encoders_for(language.base).values())]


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
            choices=", ".join(encoders_for(language.base)),
        )
    return encoder
