"""Every detector. A new one needs its file, its `Cause` in `findings`, and a line here."""

from phonetic_gui.spelling.detectors import article, confusion, modal_of, name, name_variant, pronoun_i, repeat, split
from phonetic_gui.spelling.detectors.detector import SentenceDetector, TextDetector

# Of two detections that overlap, the earlier is kept. If they agree on the fix, the later is, so a rule goes after
# the model that it explains: the model may know a better fix (`an` is often `and`), but the rule says why.
SENTENCE_DETECTORS = (
    SentenceDetector(repeat.detect),
    SentenceDetector(split.detect),
    SentenceDetector(confusion.detect),
    SentenceDetector(article.detect, "en"),
    SentenceDetector(pronoun_i.detect, "en"),
    SentenceDetector(modal_of.detect, "en"),
    SentenceDetector(name.detect),
)
TEXT_DETECTORS: tuple[TextDetector, ...] = (name_variant.detect,)
