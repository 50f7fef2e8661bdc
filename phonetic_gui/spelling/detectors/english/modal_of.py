"""`should of` for `should have`."""

from collections.abc import Iterator

from phonetic_gui.spelling.detectors.detector import Resources
from phonetic_gui.spelling.findings import Cause, Detection
from phonetic_gui.spelling.models.batch import SentenceBatch

_MODALS = "could should would couldn't shouldn't wouldn't".split()
_AFTER_A_TRUE_OF = frozenset("course necessity itself".split())


def detect(batch: SentenceBatch, resources: Resources) -> Iterator[Detection]:
    tokens, places = batch.tokens, batch.ordinary_places("of")
    for place in places[tokens.among(_MODALS)[places - 1] & ~tokens.among(_AFTER_A_TRUE_OF)[places + 1]].tolist():
        yield batch.detection(place, place, Cause.SOUND, ["have"])
