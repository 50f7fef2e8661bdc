"""Which real words may have been typed for which: the same sound, an accent or apostrophe apart, or one key."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np
from rapidfuzz.distance import OSA

from dictionaries.scripts.context.training_data import LabelledSentence
from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.matching.hybrid.model import bundled_model
from phonetic_gui.matching.hybrid.pronunciations import pronunciations
from phonetic_gui.matching.hybrid.spellings import fixed_width, to_bytes
from phonetic_gui.progress import batches, silent
from phonetic_gui.spelling.findings import Cause

MOST_FOR_A_WORD = 8
_LEAST_ZIPF = {Cause.ACCENT: 1.3, Cause.APOSTROPHE: 3.0, Cause.SOUND: 2.8, Cause.KEY: 3.6}
# How much rarer than the typed word the meant one may be.
_MOST_RARER = {Cause.ACCENT: 3.0, Cause.APOSTROPHE: 2.5, Cause.SOUND: 2.0, Cause.KEY: 0.8}
_MOST_FAR, _LEAST_FAR_ZIPF, _MOST_RARER_FAR = 6, 4.3, 1.5
_NATS_FOR_BEING_CLOSE, _NATS_A_ZIPF = 6, 1.5
_LEAST_ZIPF_BEHIND_A_NAME, _LEAST_LEAD_OVER_A_NAME = 4.5, 1.0
_MIRRORED = str.maketrans("bdpq", "dbqp")


class _Grammar(NamedTuple):
    """Choosing wrongly among these is grammar. Edited prose is full of places where either would do."""

    inflection: re.Pattern[str]
    classes: tuple[str, ...]
    sound_alike: tuple[tuple[str, str], ...]
    """What is typed and what is meant, where only unstressed speech makes them alike."""


_GRAMMAR = {
    "en": _Grammar(
        re.compile(r"(?:'?s|e?[dnrs]|t)$"),
        (
            "in on at of to by up as is it if or so no a an i",
            "he she we me be her his him hers",
            "that what this then they them when",
            "could would has had was",
            "come came become became run ran sit sat get got give gave sing sang sung begin began begun know knew",
            "man men woman women grow grew draw drew hold held fall fell write wrote drink drank drunk win won",
        ),
        (
            ("of", "have"), ("of", "off"), ("are", "our"), ("our", "are"), ("then", "than"), ("than", "then"),
            ("were", "where"), ("where", "were"), ("affect", "effect"), ("effect", "affect"), ("accept", "except"),
            ("except", "accept"), ("loose", "lose"), ("lose", "loose"), ("quite", "quiet"), ("quiet", "quite"),
            ("you", "your"), ("the", "they"), ("there", "they're"), ("their", "they're"), ("defiantly", "definitely"),
            ("you're", "your"), ("your", "you're"), ("they're", "their"), ("they're", "there"), ("we're", "were"),
        ),
    ),
    "es": _Grammar(
        re.compile(r"(?:[aeoáéóí][snr]?|[snr])$"),
        ("el la lo le las los les al del de en un una su tu mi me te se nos os a y o e u es ni si no yo",),
        (("hay", "ahí"), ("ahí", "hay"), ("ay", "ahí"), ("halla", "haya"), ("a", "ha"), ("e", "he"), ("ha", "a")),
    ),
}  # fmt: skip

Pairs = dict[tuple[str, str], Cause]


def listed_zipfs(lexicon: Lexicon) -> tuple[dict[str, float], set[str]]:
    """Every word's frequency, and those words that are names."""
    zipfs, names = {}, set()
    for some in lexicon.batches("", silent):
        zipfs.update(zip(some.keys, np.array(some.centizipfs) / 100, strict=True))
        names.update(key for key, form in zip(some.keys, some.capitalised, strict=True) if form and "i'" not in key[:2])
    also_words = {key for key, forms in lexicon.forms(list(names)).items() if key in forms}
    return zipfs, names - also_words


def _groups(keyed: Iterable[tuple[object, str]]) -> dict[object, list[str]]:
    groups = defaultdict(list)
    for key, word in keyed:
        groups[key].append(word)
    return groups


def _sounds(words: list[str], lexicon: Lexicon) -> list[object]:
    keys = lexicon.language.sound_key.encode_all(words)
    if not lexicon.language.has_pronunciations:
        return list(keys)
    said = pronunciations(lexicon.language.base).of(fixed_width([to_bytes(word) for word in words])).tolist()
    return [spoken or key for spoken, key in zip(said, keys, strict=True)]


def _shortenings(word: str) -> set[str]:
    return {word, *(word[:at] + word[at + 1 :] for at in range(len(word)))}


def _near_pairs(typed: list[str], meant: list[str], lexicon: Lexicon) -> Iterator[tuple[str, str, Cause]]:
    """The closest cause of a pair comes last."""
    by_shortening = _groups((shorter, word) for word in meant for shorter in _shortenings(word))
    encode = lexicon.language.sound_key.encode_all
    by_key, by_sound = (_groups(zip(keys, meant, strict=True)) for keys in (encode(meant), _sounds(meant, lexicon)))
    by_letters = _groups((fold_accents(word).replace("'", ""), word) for word in meant)
    for word, key, sound in zip(typed, encode(typed), _sounds(typed, lexicon), strict=True):
        others = {other for shorter in _shortenings(word) for other in by_shortening.get(shorter, ())}
        near = [other for other in others if OSA.distance(word, other) == 1]
        near += set(by_letters.get(word.translate(_MIRRORED), ()))  # Some writers reverse every such letter.
        yield from ((word, other, Cause.KEY) for other in (*near, *by_key.get(key, ())))
        yield from ((word, other, Cause.SOUND) for other in by_sound.get(sound, ()))
        for other in by_letters.get(fold_accents(word).replace("'", ""), ()):
            yield word, other, Cause.APOSTROPHE if "'" in word + other else Cause.ACCENT


def _is_grammar(typed: str, meant: str, cause: Cause, grammar: _Grammar, classes: Mapping[str, int]) -> bool:
    if cause is Cause.ACCENT:
        return False
    stems = [{word, grammar.inflection.sub("", word)} for word in (typed, meant)]
    is_inflected = any(len(stem) > 2 for stem in stems[0] & stems[1])
    if cause is Cause.KEY:
        return is_inflected or classes.get(typed, -1) == classes.get(meant) or "'" in typed + meant
    return is_inflected and cause is Cause.SOUND


def edit_costs(pairs: list[tuple[str, str]], language: str) -> np.ndarray:
    """In nats, by hybrid's channel."""
    channel = bundled_model(language).channels.spelling
    sides = (
        [fixed_width([to_bytes(pair[side]) for pair in some]) for side in range(2)]
        for some in batches(pairs, "", silent, 20_000)
    )
    return np.concatenate([channel.costs_of(typed, np.arange(len(typed)), meant) for typed, meant in sides])


def natural_pairs(lexicon: Lexicon, zipfs: Mapping[str, float], names: set[str], modelled: set[str]) -> Pairs:
    """Each word's likeliest few, best first."""
    grammar = _GRAMMAR[lexicon.language.base]
    classes = {word: number for number, members in enumerate(grammar.classes) for word in members.split()}
    typed = [word for word in zipfs if word not in names and zipfs[word] > 0]
    meant = [
        word
        for word in typed
        if zipfs[word] >= _LEAST_ZIPF[Cause.ACCENT]
        and (word in modelled or not word.isascii() or fold_accents(word) != word)
    ]
    found = {(word, other): cause for word, other, cause in _near_pairs(typed, meant, lexicon) if word != other}
    pairs = {
        (word, other): cause
        for (word, other), cause in found.items()
        if zipfs[other] >= max(_LEAST_ZIPF[cause], zipfs[word] - _MOST_RARER[cause])
        if (other in modelled or cause is Cause.ACCENT) and not _is_grammar(word, other, cause, grammar, classes)
        if len(other) > 1 or zipfs[other] > 6.5
    }
    pairs |= {pair: Cause.SOUND for pair in grammar.sound_alike if pair[0] in zipfs and pair[1] in zipfs}
    worth = {
        pair: _NATS_A_ZIPF * zipfs[pair[1]] + _NATS_FOR_BEING_CLOSE * (pairs[pair] is not Cause.KEY) - cost
        for pair, cost in zip(pairs, edit_costs(list(pairs), lexicon.language.base), strict=True)
    }
    ordered = _groups((pair[0], pair[1]) for pair in sorted(pairs, key=lambda pair: (-worth[pair], pair)))
    close = {
        (word, other): pairs[word, other] for word, others in ordered.items() for other in others[:MOST_FOR_A_WORD]
    }
    far = _far_pairs([pair for pair in found if pair not in close], zipfs, lexicon.language.base)
    return close | far | _pairs_of_names(sorted(names), meant, zipfs, lexicon)


def _pairs_of_names(names: list[str], meant: list[str], zipfs: Mapping[str, float], lexicon: Lexicon) -> Pairs:
    """At the start of a sentence, a rare name can hide a very common word that sounds the same: `Boy a ver`."""
    common = [word for word in meant if zipfs[word] >= _LEAST_ZIPF_BEHIND_A_NAME]
    by_sound = _groups(zip(_sounds(common, lexicon), common, strict=True))
    return {
        (name, word): Cause.SOUND
        for name, sound in zip(names, _sounds(names, lexicon), strict=True)
        for word in by_sound.get(sound, ())
        if zipfs[word] - zipfs[name] >= _LEAST_LEAD_OVER_A_NAME and OSA.distance(name, word) <= 2
    }


def _far_pairs(others: list[tuple[str, str]], zipfs: Mapping[str, float], language: str) -> Pairs:
    """Slips that look like grammar, or that give a commoner word. The classifier asks more evidence of them."""
    pairs = [
        (word, other) for word, other in others if zipfs[other] >= max(_LEAST_FAR_ZIPF, zipfs[word] - _MOST_RARER_FAR)
    ]
    worth = dict(
        zip(
            pairs,
            _NATS_A_ZIPF * np.array([zipfs[other] for _, other in pairs]) - edit_costs(pairs, language),
            strict=True,
        )
    )
    ordered = _groups(sorted(pairs, key=lambda pair: (-worth[pair], pair)))
    return {(word, other): Cause.FAR_KEY for word, others in ordered.items() for other in others[:_MOST_FAR]}


def seen_pairs(sentences: Iterable[LabelledSentence]) -> Counter[tuple[str, str]]:
    """What was typed and what was meant."""
    pairs = ((key_of(each.wrong), key_of(each.right)) for sentence in sentences for each in sentence.errors)
    return Counter(pair for pair in pairs if pair[0] != pair[1])


def rival_table(pairs: Pairs, keys: list[str], most: int = 5) -> np.ndarray:
    """For each key, what it is confused with in either direction: the closest first, then the commonest."""
    numbers = {key: number for number, key in enumerate(keys)}
    linked = defaultdict(dict)
    for (typed, meant), cause in pairs.items():
        if typed in numbers and meant in numbers and cause is not Cause.FAR_KEY:
            linked[numbers[typed]][numbers[meant]] = linked[numbers[meant]][numbers[typed]] = cause is Cause.KEY
    table = np.full((len(keys), most), -1, np.int32)
    for number, others in linked.items():
        chosen = sorted(others, key=lambda other: (others[other], other))[:most]
        table[number, : len(chosen)] = chosen
    return table
