"""Unknown words in lower case that are probably right: rare, coined by rule, or of another language."""

from collections.abc import Iterable, Iterator

from phonetic_gui.dictionary.unlisted import attestation
from phonetic_gui.spelling.detectors.detector import Resources
from phonetic_gui.spelling.findings import Cause, Detection
from phonetic_gui.spelling.lookup.vocabulary import Vocabulary
from phonetic_gui.spelling.lookup.word_evidence import WordEvidence, word_evidence
from phonetic_gui.spelling.models.batch import SentenceBatch

# Learners often write a word of their own language for its cognate.
_NATS_AGAINST_FOREIGN = 1.5
# A short misspelling often lands on a rare word by chance, and a long one seldom.
_LONG_WORD, _NATS_FOR_A_LONG_RARE_WORD = 9, 2.5


def could_be_terms(detections: Iterable[Detection], vocabulary: Vocabulary) -> list[Detection]:
    """Not a name that lacks its capital, nor the other dialect's spelling: the writer has chosen a dialect."""
    plain = [each for each in detections if each.word.islower() and not any(map(str.isdigit, each.word))]
    listed = vocabulary.forms({each.key for each in plain})
    keys = {each.key for each in plain}.difference(listed)
    keys = {key for key in keys if not attestation(key, vocabulary.language).is_of_other_dialect}
    return [each for each in plain if each.key in keys]


def _most_nats(word: str, evidence: WordEvidence) -> float:
    """How much it may look like a misspelling."""
    if evidence.attested.is_foreign:
        return -_NATS_AGAINST_FOREIGN
    return _NATS_FOR_A_LONG_RARE_WORD * (evidence.attested.is_rare_word and len(word) >= _LONG_WORD)


def detect(batch: SentenceBatch, resources: Resources) -> Iterator[Detection]:
    unknown = could_be_terms(batch.unknown_words(), resources.speller)
    evidence = word_evidence({each.word for each in unknown}, resources.speller.lexicons[0])
    hopeful = [each for each in unknown if evidence[each.word].may_be_right]
    for each, ranked in resources.ranker.ranked(hopeful, batch).items():
        word, margin = evidence[each.word], ranked.error_margin
        quiet = Cause.FOREIGN if word.attested.is_foreign else Cause.TERM
        yield each._replace(cause=Cause.UNKNOWN if margin > _most_nats(each.word, word) else quiet, margin=margin)
