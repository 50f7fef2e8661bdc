"""Unknown words with a capital that are probably names, and no misspellings."""

from collections.abc import Iterator

from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH, bare, clean
from phonetic_gui.spelling.detectors.detector import Resources
from phonetic_gui.spelling.findings import Cause, Detection
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.models.batch import SentenceBatch
from phonetic_gui.spelling.suggestions.in_context import Ranked
from phonetic_gui.spelling.text.line_breaks import unbroken

_LONGEST_SURE_ACRONYM = 3


def _is_acronym(word: str) -> bool:
    return len(word) <= _LONGEST_SURE_ACRONYM and word.isupper()


def could_be_names(batch: SentenceBatch, speller: Speller) -> list[tuple[Detection, bool]]:
    """The unknown words with a name's capitals, each with whether it opens its sentence."""
    spans = [(number, *span) for number, sentence in enumerate(batch.sentences) for span in sentence.unknown]
    first, _ = batch.covering(spans)
    detections = [
        (Detection(batch.sentences[number], a, b), place) for (number, a, b), place in zip(spans, first, strict=True)
    ]
    words = {
        detection: clean(unbroken(detection.word)) for detection, place in detections if not batch.is_shouted[place]
    }
    words = {
        detection: word for detection, word in words.items() if not word.islower() and not any(map(str.isdigit, word))
    }
    # A listed word with the wrong capitals is no name.
    listed = speller.forms({word.lower() for word in words.values()})
    return [
        (detection, bool(batch.is_first[place]))
        for detection, place in detections
        if detection in words and words[detection].lower() not in listed and len(words[detection]) <= MAX_WORD_LENGTH
    ]


def _is_error(detection: Detection, ranked: Ranked, speller: Speller) -> bool:
    """Where accents are a part of spelling, a name may not lose one."""
    unaccented = [fold_accents(each.text) for each in ranked.suggestions[:1] if not each.text.isascii()]
    return ranked.is_misspelled or (bool(speller.language.confused_letters) and detection.word.lower() in unaccented)


def detect(batch: SentenceBatch, resources: Resources) -> Iterator[Detection]:
    speller, cache, ranker = resources
    detections = could_be_names(batch, speller)
    letters = [bare(unbroken(detection.word)) for detection, _ in detections]
    near = cache.lookalikes.among(set(letters))
    near.update(own for own in letters if not all(map(str.isascii, batch.model.by_letters.get(own, ()))))
    close = [
        detection
        for (detection, opens), own in zip(detections, letters, strict=True)
        if (opens or own in near) and not _is_acronym(detection.word)
    ]
    misspelled = {each for each, ranked in ranker.ranked(close).items() if _is_error(each, ranked, speller)}
    return (detection._replace(cause=Cause.NAME) for detection, _ in detections if detection not in misspelled)
