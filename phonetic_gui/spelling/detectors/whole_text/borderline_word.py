"""Marking the names, terms and foreign words that only just passed, in a text that is full of errors."""

from collections.abc import Sequence
from functools import partial

from phonetic_gui.spelling.detectors.detector import Revise
from phonetic_gui.spelling.findings import Cause, Detection, Sentence
from phonetic_gui.spelling.sentence_checking.text_profile import TextProfile

_NATS_FOR_CARELESSNESS = {Cause.NAME: 1.0, Cause.TERM: 1.5, Cause.FOREIGN: 3.0}


def _revised(carelessness: float, _: Sentence, detections: Sequence[Detection]) -> Sequence[Detection]:
    def is_weak(each: Detection) -> bool:
        nats = _NATS_FOR_CARELESSNESS.get(each.cause)
        return bool(nats and each.margin is not None and -nats * carelessness < each.margin <= 0)

    return [each._replace(cause=Cause.UNKNOWN) if is_weak(each) else each for each in detections]


def detect(text: TextProfile) -> Revise | None:
    is_wanted = any(each.is_unconfirmed for each in text.detections)
    return partial(_revised, text.carelessness) if is_wanted and text.carelessness else None
