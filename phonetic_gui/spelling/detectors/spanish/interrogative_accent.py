"""A question word without its accent, straight after `¿`.

A question may also open with the plain word: `¿Que no vienes?`, `¿Como ayer?`, `¿Cuando llegues, me llamas?`.
"""

import re
from collections.abc import Iterator

import numpy as np

from phonetic_gui.dictionary.languages.spanish_verbs import FINITE, UNSTRESSED_PRONOUN
from phonetic_gui.spelling.detectors.detector import Resources
from phonetic_gui.spelling.detectors.surroundings import after
from phonetic_gui.spelling.findings import Cause, Detection
from phonetic_gui.spelling.models.batch import SentenceBatch

_ACCENTED = {
    "que": "qué",
    "como": "cómo",
    "cuando": "cuándo",
    "donde": "dónde",
    "adonde": "adónde",
    "quien": "quién",
    "quienes": "quiénes",
    "cual": "cuál",
    "cuales": "cuáles",
    **{f"cuant{ending}": f"cuánt{ending}" for ending in ("o", "a", "os", "as")},
}
_CONJUNCTIONS = ("y", "pero")
_PREPOSITIONS = "a con de desde en hacia hasta para por sobre".split()
_VERB = rf"(?:(?:{UNSTRESSED_PRONOUN} ){{0,2}}{FINITE} |(?:se|te) (?:llam|escrib|dic|hac|us)(?:a|e|as|an|en) )"
# With a comma or a second verb, the first clause may only lead up to the question.
_ONE_CLAUSE = rf"(?:(?!{FINITE} )\w+ ){{0,5}}\? "
_AFTER_QUE = r"(?:tal|horas?|edad|tipo|clase|color|día|año|manera|forma|modo|significa|opinas|diablos|demonios) "
_ALL_OF_A_QUESTION = r"(?:es (?:esto|eso)|(?:te |le )?(?:pasa|pasó|ocurre|parece)|haces|hago|quieres|dices|hiciste) \? "


def _asks(word: str, preposition: str, rest: str) -> bool:
    if word == "que":
        if preposition == "por":
            return True
        if preposition in ("de", "en", "para", "sobre") and re.match(rf"{FINITE} \? ", rest):
            return True
        return bool(re.match(f"{_AFTER_QUE}|{_ALL_OF_A_QUESTION}", rest))
    if word.startswith(("cual", "cuant")):  # Not `cuanto antes`, `en cuanto a` or `cual si fuera`.
        compares = re.match(r"(?:antes|más|menos|mayor|menor|mejor|peor|si) ", rest)
        return not compares and (preposition, word) not in (("en", "cuanto"), ("por", "cuanto"))
    if word == "como" and re.match(rf"(?:{UNSTRESSED_PRONOUN} )?(?:dijo|dijiste|decía|hizo|hace \w+ \w+) ", rest):
        return False  # `¿Como dijo ella?` compares.
    if word == "cuando" and re.match(rf"(?:{UNSTRESSED_PRONOUN} )?(?:era|iba|\w+aba|\w+ía)[sn]? ", rest):
        return False  # `¿Cuando eras niño?` offers a time.
    return bool(re.match(_VERB + _ONE_CLAUSE, rest))


def detect(batch: SentenceBatch, resources: Resources) -> Iterator[Detection]:
    tokens = batch.tokens
    for place in (np.flatnonzero(tokens.among("¿")) + 1).tolist():
        first = place + (tokens.key(place) in _CONJUNCTIONS)
        preposition = tokens.key(first) if tokens.key(first) in _PREPOSITIONS else ""
        at = first + bool(preposition)
        if (word := tokens.key(at)) in _ACCENTED and _asks(word, preposition, after(tokens, at)):
            yield batch.detection(at, at, Cause.ACCENT, [_ACCENTED[word]])
