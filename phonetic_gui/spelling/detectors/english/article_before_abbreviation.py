"""`a MBA`, `an BBC reporter` and `a 8-hour day`: the article goes by how the letters or the number are said."""

import re
from collections.abc import Iterator

import numpy as np

from phonetic_gui.spelling.detectors.detector import Resources
from phonetic_gui.spelling.findings import Cause, Detection
from phonetic_gui.spelling.models.batch import SentenceBatch
from phonetic_gui.spelling.text.tokens import NUMBER

_ABBREVIATION = re.compile(r"([A-Z]{2,6})\d*(?:['’]?s)?")
# The first sound is of one kind whether the letters are spelled out or read as a word.
_ALWAYS_A = re.compile("[BCDGJKPQTVWYZ]")
_ALWAYS_AN = re.compile("[AI]|E(?![UW].)|O(?!NE|NCE|UI)")
# No word begins so, so the letters are spelled out.
_SPELLED_WITH_AN = re.compile(
    "[FHLMNRSX][^AEIOUY]+$|[HLMNRX][^AEIOUYH]|F[^AEIOUYLRJ]|S[BDFGJRSXZ]|S[CKLMNPTVW][^AEIOUYHLR]"
)
_SPELLED_WITH_A = re.compile("U[^AEIOUY]+$")
# Spelled out or said with a `y`, though a word could begin so.
_SAID_WITH = {
    **dict.fromkeys("FAA FYI HIV HOA LAPD MIT MOU NAACP NYC NYPD NYU ROI SEO SOS SUV".split(), "an"),
    **dict.fromkeys("UAE UAV UCLA UEFA UEFI UFO UI UID UNESCO UNICEF UNIX USA USAF USDA UUID".split(), "a"),
}
# Often said as a word, or as the words that they stand for: units, compass points, titles and currencies.
_SAID_BOTH_WAYS = frozenset(
    "SQL SQLITE SCSI URL URN UP UPS UMP UGH FT HR HP HZ LB LF MB MG MHZ ML MM MPH MW NB NM RPM SQ NW SW NNE NNW SSE "
    "SSW ENE ESE MR MRS MS MSS MT ST SGT LT FR SR RD NZ NSW NY NJ SF FWD STD SRC MSG FN HMM SHH EUR XMAS AUD INR "
    "LHS RHS SRI SRAM".split()
)
# Beside these, `a` is a variable.
_OPERATORS = frozenset("AND OR XOR IS IN AS ON IF ASC INT ELSE END EQ OF AT ARE".split())
_NUMERAL = re.compile("[IVX]+")
# A number that measures the noun after it. Any other may follow a letter that is a label.
_MEASURE = re.compile(r"([1-9]\d{0,2})(?:%|-[a-z]{2}| percent| per cent)")


def _for_letters(written: str) -> str:
    """Empty where it is not certain."""
    letters = found[1] if (found := _ABBREVIATION.fullmatch(written)) else ""
    if not letters or letters in _SAID_BOTH_WAYS or letters in _OPERATORS or _NUMERAL.fullmatch(letters):
        return ""
    if _ALWAYS_A.match(letters) or _SPELLED_WITH_A.match(letters):
        return "a"
    return "an" if _ALWAYS_AN.match(letters) or _SPELLED_WITH_AN.match(letters) else _SAID_WITH.get(letters, "")


def _for_number(rest: str) -> str:
    if not (found := _MEASURE.match(rest)):
        return ""
    return "an" if found[1][0] == "8" or found[1] in ("11", "18") else "a"


def detect(batch: SentenceBatch, resources: Resources) -> Iterator[Detection]:
    tokens, places = batch.tokens, batch.ordinary_places("a", "an")
    is_next = (batch.spaces_after[places] > 0) & batch.is_close_to_next[places] & ~batch.is_shouted[places]
    places = places[is_next & (batch.is_capitalised | tokens.among([NUMBER]))[places + 1]]
    for place, start in np.column_stack([places, tokens.starts[places + 1]]).tolist():
        text = batch.sentences[tokens.sentences[place]].text
        article = _for_letters(tokens.text(place + 1)) or _for_number(text[start:])
        if article not in ("", tokens.key(place)):
            yield batch.detection(place, place, Cause.ARTICLE, [article])
