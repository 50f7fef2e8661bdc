"""What kind of text it is: which words it uses, how carefully it is written, and how much is in another language."""

import heapq
import math
import re
import zlib
from collections import Counter
from collections.abc import Callable, Container, Sequence
from functools import cached_property
from itertools import islice

from phonetic_gui.progress import Progress, batches
from phonetic_gui.spelling.findings import CONFUSION_CAUSES, Cause, Detection, Sentence
from phonetic_gui.spelling.lookup.vocabulary import Vocabulary
from phonetic_gui.spelling.sentence_checking.foreign_sentences import is_plainly_native, is_unreadable
from phonetic_gui.spelling.text.language_guess import (
    CHARACTERS_SAMPLED,
    OtherLanguage,
    likeliest_other,
    stop_word_counts,
)
from phonetic_gui.spelling.text.words import CLOSING, OPENING, keys_of

CheckedSentence = tuple[Sentence, Sequence[Detection]]
ErrorMargins = Callable[[Sequence[Detection]], list[float]]
"""For unknown words: by how many nats each seems a misspelling. It is slow for a word that it has not seen."""

_CLIPPED_CHUNK = re.compile(r"^[\"“]?(?:'(?:em|im|er|twas|tis|bout|cause)|an'|o'|\w+(?:in|dn|sn)')[^\w']*$")
_FEWEST_CLIPPED, _CLIPPED_IN_1000_WORDS_OF_DIALECT = 4, 1.0
_SENTENCES_AT_ONCE = 200
_CAREFUL_ERRORS_IN_1000, _CARELESS_ERRORS_IN_1000 = 1.0, 8.0
# A short text says little, so it is counted as if it came after so many words of everyday writing.
_USUAL_ERRORS_IN_1000, _PRIOR_WORDS = 4.5, 250
_PLAIN_ERROR_NATS = 3.0
_WORDS_SAMPLED, _MOST_USES_COUNTED = 40, 3
_MOST_NATIVE_IN_A_FOREIGN_TEXT, _LEAST_FOREIGN_IN_A_FOREIGN_TEXT = 0.1, 0.4
_LEAST_FOREIGN_IN_A_MIXED_TEXT = 0.15
_LEAST_SHARE_BY_EAR = 0.55


class TextProfile:
    """Each figure is worked out when it is first asked for."""

    def __init__(
        self,
        checked: Sequence[CheckedSentence],
        code_words: Container[str],
        vocabulary: Vocabulary,
        margins: ErrorMargins,
        progress: Progress,
    ) -> None:
        self.checked, self.vocabulary, self.error_margins, self.progress = checked, vocabulary, margins, progress
        self.code_words = code_words
        self.detections = [each for _, detections in checked for each in detections]

    @cached_property
    def _chunks(self) -> Counter[str]:
        """Runs between spaces. Taking the punctuation off each would take three times as long."""
        chunks = Counter[str]()
        for some in batches(self.checked, "", self.progress, _SENTENCES_AT_ONCE):
            chunks.update(" ".join([sentence.text for sentence, _ in some]).lower().replace("’", "'").split())
        return chunks

    def uses(self, key: str) -> int:
        """In any case, with at most one mark of punctuation."""
        written = (key, *(mark + key for mark in OPENING), *(key + mark for mark in CLOSING))
        return sum(self._chunks.get(each, 0) for each in written)

    @cached_property
    def unknown_words(self) -> dict[str, list[Detection]]:
        """Under their keys, whether marked or unconfirmed."""
        found: dict[str, list[Detection]] = {}
        for some in batches(self.detections, "", self.progress):
            for each in some:
                if (each.is_unknown or each.is_unconfirmed) and each.cause is not Cause.PASSAGE:
                    found.setdefault(each.key, []).append(each)
        return found

    def _plain_misspellings(self) -> float:
        """Estimated from a sample of the marked words. One counts only so often, since it may be a term."""
        marked = [own for own in self.unknown_words.values() if own[0].is_unknown]
        # By a hash, so that an edit leaves the sample much as it was.
        sample = heapq.nsmallest(_WORDS_SAMPLED, marked, lambda own: zlib.crc32(own[0].key.encode(errors="replace")))
        margins = zip(sample, self.error_margins([own[0] for own in sample]), strict=True)
        plain = sum(min(len(own), _MOST_USES_COUNTED) for own, margin in margins if margin > _PLAIN_ERROR_NATS)
        return plain * len(marked) / max(1, len(sample))

    @cached_property
    def errors_in_1000_words(self) -> float:
        confusions = (each.margin or 0 for each in self.detections if each.cause in CONFUSION_CAUSES)
        errors = self._plain_misspellings() + sum(margin > _PLAIN_ERROR_NATS for margin in confusions)
        words = sum(sentence.text.count(" ") + 1 for sentence, _ in self.checked)
        return (1000 * errors + _USUAL_ERRORS_IN_1000 * _PRIOR_WORDS) / (words + _PRIOR_WORDS)

    @property
    def care(self) -> float:
        """From 0, for hasty writing or worse, to 1 for a well-edited text."""
        span = math.log(_CARELESS_ERRORS_IN_1000 / _CAREFUL_ERRORS_IN_1000)
        return min(1.0, max(0.0, math.log(_CARELESS_ERRORS_IN_1000 / self.errors_in_1000_words) / span))

    @property
    def carelessness(self) -> float:
        """From 0, where `care` ends, to 1 for twice as many errors."""
        return min(1.0, max(0.0, self.errors_in_1000_words / _CARELESS_ERRORS_IN_1000 - 1))

    @cached_property
    def writes_dialect(self) -> bool:
        """Who often clips a word, as in `goin’` or `’em`, spells by ear on purpose."""
        clipped = sum(count for chunk, count in self._chunks.items() if "'" in chunk and _CLIPPED_CHUNK.search(chunk))
        return clipped >= max(_FEWEST_CLIPPED, _CLIPPED_IN_1000_WORDS_OF_DIALECT * self._chunks.total() / 1000)

    def _are_spelled_by_ear(self, sentences: Sequence[CheckedSentence]) -> bool:
        words = (each for _, detections in sentences for each in detections if each.is_unknown or each.is_unconfirmed)
        margins = self.error_margins(list(islice(words, _WORDS_SAMPLED)))
        return sum(margin > 0 for margin in margins) > _LEAST_SHARE_BY_EAR * len(margins)

    @cached_property
    def _foreign(self) -> list[Sentence]:
        passages, unreadable = list[Sentence](), list[CheckedSentence]()
        for sentence, detections in self.checked:
            if detections and detections[0].cause is Cause.PASSAGE:
                passages.append(sentence)
            elif is_unreadable(sentence, self.vocabulary.language):
                unreadable.append((sentence, detections))
        return passages if self._are_spelled_by_ear(unreadable) else passages + [each for each, _ in unreadable]

    @cached_property
    def _foreign_share(self) -> float:
        return sum(len(each.text) for each in self._foreign) / max(1, sum(len(each.text) for each, _ in self.checked))

    def is_in_its_language(self, sentence: Sentence) -> bool:
        """Where much of the text is not, a sentence must show that it is."""
        if self.other_language and self.other_language.is_whole_text:
            return False
        if self._foreign_share > _LEAST_FOREIGN_IN_A_MIXED_TEXT:
            return any(is_plainly_native(sentence, each) for each in self.vocabulary.languages)
        return not is_unreadable(sentence, self.vocabulary.language)

    def _is_all_foreign(self) -> bool:
        if self._foreign_share < _LEAST_FOREIGN_IN_A_FOREIGN_TEXT:
            return False
        foreign, native = set(self._foreign), 0
        for some in batches(self.checked, "", self.progress, _SENTENCES_AT_ONCE):
            rest = (sentence for sentence, _ in some if sentence not in foreign)
            native += sum(len(each.text) for each in rest if is_plainly_native(each, self.vocabulary.language))
        return native < _MOST_NATIVE_IN_A_FOREIGN_TEXT * sum(len(each.text) for each in self._foreign)

    @cached_property
    def other_language(self) -> OtherLanguage | None:
        if not self._foreign:
            return None
        sample = " ".join(each.text for each in self._foreign)[:CHARACTERS_SAMPLED]
        code, title = likeliest_other(stop_word_counts(keys_of(sample)), self.vocabulary.languages)
        return OtherLanguage(code, title, self._is_all_foreign(), len(self._foreign))
