"""Which language some words are in, by their stop words. It can name more languages than are bundled."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import takewhile
from typing import NamedTuple

from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.registry import distinct_languages
from phonetic_gui.messages import Message
from phonetic_gui.spelling.text.words import Piece, keys_of

_NOT_BUNDLED = {
    "fr": (
        Message("French"),
        "le la les de des du et est une un que qui dans pour pas ne je il elle nous vous ce sur au avec sont mais",
    ),
    "de": (
        Message("German"),
        "der die das und ist nicht ein eine ich sie mit den dem zu von auf für sich auch wird sind aber wir im",
    ),
    "it": (
        Message("Italian"),
        "il la di che è e non per una un del della con sono gli le si nel da più anche questo ma ho alla",
    ),
    "pt": (
        Message("Portuguese"),
        "o os de do da dos das que e não um uma em para com é por mais ao na se você são mas eu ele",
    ),
    "nl": (Message("Dutch"), "de het een en van ik dat niet zijn op te met voor er maar ook je wordt naar bij"),
    "ca": (Message("Catalan"), "el la els les de del que i amb per és una un en dels més però aquest als això són"),
    "la": (Message("Latin"), "et est non ad ut cum sed quod qui quae sunt enim esse nec atque autem etiam quam"),
}
_FEWEST_STOP_WORDS = 2
_CLEAR_LEAD = 1.2
CHARACTERS_SAMPLED = 20_000
_LEAST_SHARE_UNKNOWN = 0.25


class OtherLanguage(NamedTuple):
    """Of a text, or of passages in it, that is not in the language being checked."""

    code: str
    """Empty, as is the title, if it is none that can be named."""
    title: str
    is_whole_text: bool
    sentences: int = 0
    """How many are in it. They are counted only in context."""


@cache
def _stop_words() -> dict[str, tuple[str, frozenset[str]]]:
    """With each language's title, under its code."""
    bundled = {each.base: (each.name or each.title, each.stop_words) for each in distinct_languages()}
    return bundled | {code: (title, frozenset(words.split())) for code, (title, words) in _NOT_BUNDLED.items()}


def stop_word_counts(keys: Iterable[str]) -> Counter[str]:
    """For each language's code."""
    uses = Counter(keys)
    return Counter({code: sum(uses[key] for key in uses.keys() & own) for code, (_, own) in _stop_words().items()})


def likeliest_other(counts: Counter[str], in_use: Sequence[Language]) -> tuple[str, str]:
    """Its code and title. Both are empty unless one language is clearly ahead, of those in use too."""
    (code, most), (_, second) = counts.most_common(2)
    if most < max(_FEWEST_STOP_WORDS, _CLEAR_LEAD * second) or any(each.base == code for each in in_use):
        return "", ""
    return code, _stop_words()[code][0]


def language_of_opening(text: str, pieces: Sequence[Piece], in_use: Sequence[Language]) -> OtherLanguage | None:
    """Where no sentences are read. `pieces` are what the word checker made of the text."""
    unknown = sum(not reason for _, _, reason in takewhile(lambda piece: piece[0] < CHARACTERS_SAMPLED, pieces))
    keys = keys_of(text[:CHARACTERS_SAMPLED]) if unknown else []
    code, title = likeliest_other(stop_word_counts(keys), in_use)
    return OtherLanguage(code, title, True) if code and unknown >= _LEAST_SHARE_UNKNOWN * len(keys) else None
