"""A rare spelling of a name that the same text usually spells another way."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from functools import partial
from itertools import chain

from rapidfuzz.distance import OSA

from phonetic_gui.dictionary.forms import bare, clean
from phonetic_gui.progress import Progress, batches
from phonetic_gui.spelling.detectors.detector import Revise
from phonetic_gui.spelling.findings import Cause, Detection, Sentence
from phonetic_gui.spelling.lookup.vocabulary import Vocabulary
from phonetic_gui.spelling.sentence_checking.text_profile import TextProfile
from phonetic_gui.spelling.suggestions.lookalikes import shortenings

_SENTENCES_AT_ONCE = 200
_CAPITALISED = re.compile(r"[A-ZÀ-ÖØ-Þ](?<!\w.)[^\W\d_]{3,30}+(?!\w)(?![\u0300-\u036f])")
_TIMES_AS_OFTEN = 2
_TIMES_AS_OFTEN_IF_LISTED = 3
_MOST_TIMES_RARE = 3
_LONG_NAME, _VERY_LONG_NAME = 6, 8
_VOWEL = re.compile("[aeiouy]")
# Julio and Julia, Persia and Persian, Romanov and Romanova are different names.
_INFLECTION = re.compile(r"[aeo]?[ns]?$")


def _is_other_spelling(rare: str, usual: str, is_listed: bool, sound_alike: bool) -> bool:
    rare, usual = bare(rare), bare(usual)
    if rare == usual:
        return True
    if _INFLECTION.sub("", rare) == _INFLECTION.sub("", usual) or (len(rare) > len(usual) and rare.startswith(usual)):
        return False
    edits = OSA.distance(rare, usual)
    sound_alike |= len(usual) >= _VERY_LONG_NAME and _VOWEL.sub("a", rare) == _VOWEL.sub("a", usual)
    is_slip = edits == 1 and not is_listed and len(usual) >= _LONG_NAME and rare[0] == usual[0]
    return is_slip or (sound_alike and edits <= 1 + (len(usual) >= _LONG_NAME and not is_listed))


def _near_pairs(counts: Mapping[str, int], progress: Progress) -> list[tuple[str, str]]:
    usual_ones = defaultdict(list)
    for name in chain.from_iterable(
        batches([name for name in counts if counts[name] >= _TIMES_AS_OFTEN], "", progress, 300)
    ):
        for shorter in shortenings(bare(name)):
            usual_ones[shorter].append(name)
    pairs = {
        (name, usual)
        for some in batches(list(counts.items()), "", progress, 300)
        for name, count in some
        if count <= _MOST_TIMES_RARE
        for shorter in shortenings(bare(name))
        for usual in usual_ones.get(shorter, ())
        if counts[usual] >= _TIMES_AS_OFTEN * count and clean(usual) != clean(name)
    }
    return sorted(pairs, key=lambda pair: (counts[pair[1]], pair))


def _usual_spellings(
    counts: Counter[str], passed: Collection[str], vocabulary: Vocabulary, progress: Progress
) -> dict[str, str]:
    """`counts` are of the text's capitalised words, and `passed` are the unknown ones that were taken for names."""
    found = {}
    encode = vocabulary.language.sound_key.encode_all
    for pairs in batches(
        _near_pairs({name: n for name, n in counts.items() if not name.isupper()}, progress), "", progress, 500
    ):
        forms = vocabulary.forms({name.lower() for pair in pairs for name in pair})
        listed = {form for key, spellings in forms.items() if key not in spellings for form in spellings}
        sounds = zip(*(encode([pair[side].lower() for pair in pairs]) for side in range(2)), strict=True)
        for (rare, usual), (sound, other) in zip(pairs, sounds, strict=True):
            is_listed = rare.lower() in forms
            if is_listed and any(own.forms([rare.lower()]) for own in vocabulary.lexicons[1:]):
                continue  # The user has vouched for it.
            if is_listed and (rare not in listed or counts[usual] < _TIMES_AS_OFTEN_IF_LISTED * counts[rare]):
                continue
            if (usual in listed or usual in passed) and _is_other_spelling(rare, usual, is_listed, sound == other):
                found[rare] = usual
    return found


def _revised(
    usual: Mapping[str, str], vocabulary: Vocabulary, sentence: Sentence, detections: Sequence[Detection]
) -> Sequence[Detection]:
    if usual.keys().isdisjoint(_CAPITALISED.findall(sentence.text)):
        return detections
    by_start = {each.start: each for each in detections}
    for name in (name for name in _CAPITALISED.finditer(sentence.text) if name[0] in usual):
        fix, own = usual[name[0]], by_start.get(name.start())
        if own and not own.fixes and own.cause is not Cause.PASSAGE and own.end >= name.end():
            ending = sentence.text[name.end() : own.end]
            by_start[own.start] = own._replace(cause=Cause.RARE_NAME, fixes=(fix + ending,))
        elif not any(each.overlaps(*name.span()) for each in detections) and vocabulary.known(name[0]):
            by_start[name.start()] = Detection(sentence, *name.span(), Cause.OTHER_NAME, (fix,))
    return [by_start[start] for start in sorted(by_start)]


def detect(text: TextProfile) -> Revise | None:
    counts, names, vocabulary, progress = Counter[str](), set[str](), text.vocabulary, text.progress
    for some in batches(text.checked, "", progress, _SENTENCES_AT_ONCE):
        counts.update(_CAPITALISED.findall("\n".join([sentence.text for sentence, _ in some])))
        names.update(each.word for _, detections in some for each in detections if each.cause is Cause.NAME)
    usual = _usual_spellings(counts, set(_CAPITALISED.findall(" ".join(names))), vocabulary, progress)
    return partial(_revised, usual, vocabulary) if usual else None
