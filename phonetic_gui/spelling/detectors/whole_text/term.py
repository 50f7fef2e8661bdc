"""A text's own terms: unknown words that do not look like misspellings, in a text that repeats them or is careful."""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from statistics import fmean

from phonetic_gui.dictionary.unlisted import attestation
from phonetic_gui.progress import batches
from phonetic_gui.spelling.detectors.detector import Revise
from phonetic_gui.spelling.detectors.rare_word import could_be_terms
from phonetic_gui.spelling.findings import Cause, Detection, Sentence
from phonetic_gui.spelling.sentence_checking.text_profile import TextProfile

_REPEATED = 3
# By how many nats a word must seem right, in a careless text.
_NATS_IF_REPEATED, _NATS_IF_NOT = 2.0, 5.0
_NATS_IF_NOT_IN_A_CAREFUL_TEXT = 1.0
# Further repeats count only in a careful text, and only so far: people repeat their misspellings too.
_NATS_A_DOUBLING, _MOST_NATS_FOR_REPEATS = 1.0, 2.5
_NATS_IF_IN_CODE = 3.5
_LEAST_CARE = 0.3
# Beyond this many different unknown words the text is hardly prose, and ranking them all would take minutes.
_MOST_ASKED_ABOUT = 5000
_USES_ASKED_ABOUT = 3
_WORDS_AT_ONCE = 50


def _revised(terms: Mapping[str, Cause], _: Sentence, detections: Sequence[Detection]) -> Sequence[Detection]:
    return [
        each._replace(cause=terms[each.word]) if each.cause is Cause.UNKNOWN and each.word in terms else each
        for each in detections
    ]


def _candidates(text: TextProfile) -> list[list[Detection]]:
    """The uses of each word that is marked somewhere, but for those that a rule has found wrong."""
    marked = [own for own in text.unknown_words.values() if any(each.cause is Cause.UNKNOWN for each in own)]
    if marked and (text.care < _LEAST_CARE or len(marked) > _MOST_ASKED_ABOUT):
        marked = [
            own
            for own in marked
            if len(own) >= _REPEATED or own[0].key in text.code_words or any(each.is_unconfirmed for each in own)
        ][:_MOST_ASKED_ABOUT]
    plain = set(could_be_terms([each for own in marked for each in own], text.vocabulary))
    uses = ([each for each in own if each in plain or each.margin is not None] for own in marked)
    return [own for own in uses if own]


def _identifiers(text: TextProfile) -> list[str]:
    """Names and acronyms in lower case, as the text's own code writes them."""
    keys = [key for key, own in text.unknown_words.items() if any(each.word == key for each in own)]
    return [key for key in text.vocabulary.forms(keys) if key in text.code_words]


def _most_nats(uses: Sequence[Detection], text: TextProfile) -> float:
    """How much a word may look like a misspelling and still be a term."""
    if len(uses) >= _REPEATED:
        careless, careful = (
            -_NATS_IF_REPEATED,
            min(_MOST_NATS_FOR_REPEATS, _NATS_A_DOUBLING * math.log2(len(uses) / _REPEATED)),
        )
    else:
        careless, careful = -_NATS_IF_NOT, -_NATS_IF_NOT_IN_A_CAREFUL_TEXT
    most = careless + (careful - careless) * text.care + _NATS_IF_IN_CODE * (uses[0].key in text.code_words)
    # Where its uses disagree, their mean decides for all.
    return max(0, most) if any(each.cause in (Cause.NAME, Cause.TERM) for each in uses) else most


def _quiet_cause(use: Detection, text: TextProfile) -> Cause:
    if not use.word.islower():
        return Cause.NAME
    return Cause.FOREIGN if attestation(use.key, text.vocabulary.language).is_foreign else Cause.TERM


def detect(text: TextProfile) -> Revise | None:
    terms = dict.fromkeys(_identifiers(text), Cause.TERM)
    for some in batches(_candidates(text), "", text.progress, _WORDS_AT_ONCE):
        # A word in lower case is no name, so such a use says more.
        asked = [([each for each in own if each.word.islower()] or own)[:_USES_ASKED_ABOUT] for own in some]
        margins = iter(text.error_margins([each for own in asked for each in own]))
        for own, sample in zip(some, asked, strict=True):
            if fmean([next(margins) for _ in sample]) <= _most_nats(own, text):
                terms |= dict.fromkeys((each.word for each in own), _quiet_cause(sample[0], text))
    return partial(_revised, terms) if terms else None
