"""Whether there is positive evidence that a word is wrong, so that its fix may be made unseen."""

import math
import re

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.dictionary.unlisted import attestation
from phonetic_gui.spelling.findings import Detection
from phonetic_gui.spelling.lookup.word_evidence import word_evidence
from phonetic_gui.spelling.sentence_checking.text_profile import TextProfile

_LEAST_NATS = 1.0
_NATS_FOR_CARE = 3.0
_NATS_FOR_A_NAME = 1.5
_NATS_A_REPEAT, _NATS_FOR_A_USED_FIX = 1.5, 1.0
_SIC = re.compile(r"(?:\W+\w+){0,2}?\W*[\[(]\W{0,2}sic\W{0,2}[\])]", re.IGNORECASE)
_CODE_BEFORE = re.compile(r"(?:[_$%&@#=<\\{|+*~^]|\w[.:]{1,2}|(?:^|[\s\[(])--?|->)\Z")
_CODE_AFTER = re.compile(r"[_=(\[{<>\\|*]|\.\w|::|:\S| ?[:+]?= ")
_OPENS_A_SENTENCE = re.compile(r"[\W\d]*")
_TIMES_AS_OFTEN = 2
_QUOTATION_MARK = re.compile('["“”«»]')
_CLIPPED_WORD = re.compile(r"(?<![\w.,!?])’\w|\b(?:an|o|\w+in)['’](?!\w)")
_CAREFUL, _MOST_ERRORS_OF_A_CAREFUL_SENTENCE = 0.4, 1
_QUOTES = "\"'“”‘’«»"


def _is_identifier(found: Detection, fix: str) -> bool:
    text, word = found.sentence.text, found.word
    if found.key[1:] == key_of(fix) and word[0].lower() != word[1]:
        return True  # As in `xfirst` and `Zstandard`.
    has_odd_capitals = not word[1:].islower() and not text.isupper()
    is_by_code = _CODE_BEFORE.search(text, max(0, found.start - 4), found.start) or _CODE_AFTER.match(text, found.end)
    return has_odd_capitals or bool(is_by_code) or any(map(str.isdigit, word))


def _is_meant_so(found: Detection) -> bool:
    """Before `[sic]`, clipped as in `’im` or `befo’`, or alone between quotation marks."""
    text = found.sentence.text
    before, after = text[: found.start][-1:], text[found.end :].lstrip(",.")[:1]
    return bool(
        _SIC.match(text, found.end)
        or not {"'", "’"}.isdisjoint((before, text[found.end : found.end + 1]))
        or (before and after and before in _QUOTES and after in _QUOTES)
    )


def _is_reported_speech(found: Detection) -> bool:
    """In a well-edited text, errors in a quotation or several to a sentence are how someone speaks or writes."""
    text = found.sentence.text
    before, after = (_QUOTATION_MARK.findall(each) for each in (text[: found.start], text[found.end :]))
    is_quoted = len(before) % 2 or len(after) % 2
    errors = sum(text[start:end].islower() for start, end in found.sentence.unknown)
    return bool(is_quoted or errors > _MOST_ERRORS_OF_A_CAREFUL_SENTENCE or _CLIPPED_WORD.search(text))


def _has_foreign_neighbour(found: Detection, lexicon: Lexicon) -> bool:
    others = (Detection(found.sentence, *span) for span in found.sentence.unknown)
    near = (each for each in others if each.end + 1 == found.start or found.end + 1 == each.start)
    return any(attestation(each.key, lexicon.language).is_foreign for each in near)


def _may_be_a_name(found: Detection, fix: str, text: TextProfile) -> bool:
    """Only its owner knows how a name is spelled. A text that mostly has the fix has shown that."""
    if not found.word[0].isupper():
        return False
    uses = text.unknown_words.get(found.key, [found])
    if text.uses(key_of(fix)) > _TIMES_AS_OFTEN * len(uses):
        return False
    capitalised = (each for each in uses if each.word[0].isupper())
    only_opens = all(_OPENS_A_SENTENCE.fullmatch(each.sentence.text, 0, each.start) for each in capitalised)
    return not only_opens or text.vocabulary.is_name(key_of(fix))


def _least_margin(found: Detection, fix: str, text: TextProfile) -> float:
    """In a well-edited text an unknown word is nearly always a good one, and more so each time that it is used."""
    singular = found.key.removesuffix("s")
    uses = sum(len(text.unknown_words.get(key, ())) for key in (singular, singular + "s"))
    uses_of_fix = text.uses(key_of(fix))
    repeats = _NATS_A_REPEAT * math.log(max(1, uses / (uses_of_fix + 1)))
    needed = _LEAST_NATS + text.care * (_NATS_FOR_CARE - _NATS_FOR_A_USED_FIX * (uses_of_fix > uses))
    return needed + repeats + _NATS_FOR_A_NAME * found.word[0].isupper()


def is_surely_wrong(found: Detection, fix: str, margin: float, text: TextProfile, lexicon: Lexicon) -> bool:
    """`margin` is what the word and its sentence say, in nats."""
    word = word_evidence([found.word], lexicon)[found.word]
    if word.may_be_right or word.attested.is_of_other_dialect or _has_foreign_neighbour(found, lexicon):
        return False
    if _is_identifier(found, fix) or _is_meant_so(found) or found.key in text.code_words:
        return False
    if text.writes_dialect or _may_be_a_name(found, fix, text) or (text.care > _CAREFUL and _is_reported_speech(found)):
        return False
    return text.is_in_its_language(found.sentence) and margin > _least_margin(found, fix, text)
