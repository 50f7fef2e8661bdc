"""`i` for the pronoun `I`."""

from collections.abc import Iterator

from phonetic_gui.spelling.detectors.detector import Resources
from phonetic_gui.spelling.findings import Cause, Detection
from phonetic_gui.spelling.models.batch import SentenceBatch

# The pronoun must fit at least this well, in nats, or `i` is a numeral or a variable.
_LEAST_FIT = -6.5


def detect(batch: SentenceBatch, resources: Resources) -> Iterator[Detection]:
    tokens, places = batch.tokens, batch.ordinary_places("i")
    goes_on = batch.is_word[places + 1] | (batch.is_word[places - 1] & (batch.spaces_after[places + 1] != 0))
    places = places[goes_on & ~batch.is_capitalised[places]]
    for place, fit in zip(places.tolist(), batch.own_fit(batch.gaps(places, places)).tolist(), strict=True):
        if fit > _LEAST_FIT and tokens.key(place + 1) not in (")", "=", "in", "of"):
            yield batch.detection(place, place, Cause.CAPITAL, ["I"])
