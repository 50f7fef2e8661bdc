"""A text that is wholly in another language. Passing it quietly would look like a clean result."""

from collections.abc import Sequence

from phonetic_gui.spelling.detectors.detector import Revise
from phonetic_gui.spelling.findings import Cause, Detection, Sentence
from phonetic_gui.spelling.sentence_checking.text_profile import TextProfile


def _marked(_: Sentence, detections: Sequence[Detection]) -> Sequence[Detection]:
    is_foreign = (Cause.PASSAGE, Cause.FOREIGN, Cause.TERM).__contains__
    return [each._replace(cause=Cause.UNKNOWN) if is_foreign(each.cause) else each for each in detections]


def detect(text: TextProfile) -> Revise | None:
    return _marked if text.other_language and text.other_language.is_whole_text else None
