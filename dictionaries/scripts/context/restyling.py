"""Sentences with the capitals of a heading, and errors with a capital, which the training data has few of."""

import random
import re
from collections.abc import Iterator, Sequence

from dictionaries.scripts.context.training_data import HEADINGS, LabelledSentence

RESTYLED = "restyled"
_SMALL_WORD = re.compile(r"(?<![\w'’])[^\W\d_]{1,3}(?![\w'’])")
_FIRST_LETTER = re.compile(r"(?<![\w'’])[^\W\d_]")
_LONGEST_HEADING = 10
_HEADINGS, _IN_CAPITALS, _WITHOUT_A_STOP = 16_000, 0.25, 0.7
_ALONE = {"non-word": 0.55, "real-word": 0.1}
"""How often only the error itself gains a capital."""


def _upper(text: str) -> str:
    return "".join(upper if len(upper := letter.upper()) == 1 else letter for letter in text)


class Restyler:
    """No offset changes."""

    def __init__(self, seed: int) -> None:
        self._random = random.Random(seed)

    def _with_text(self, sentence: LabelledSentence, text: str, source: str) -> LabelledSentence:
        errors = (each._replace(wrong=text[each.start : each.start + len(each.wrong)]) for each in sentence.errors)
        return sentence._replace(text=text, errors=tuple(errors), source=source)

    def as_heading(self, sentence: LabelledSentence, source: str) -> LabelledSentence:
        text = sentence.text.removesuffix(".") if self._random.random() < _WITHOUT_A_STOP else sentence.text
        if self._random.random() < _IN_CAPITALS:
            return self._with_text(sentence, _upper(text), source)
        small = {each.start() for each in _SMALL_WORD.finditer(text, 1)} if self._random.random() < 0.5 else set()
        small -= {each.start for each in sentence.errors}
        text = _FIRST_LETTER.sub(lambda letter: letter[0] if letter.start() in small else _upper(letter[0]), text)
        return self._with_text(sentence, text, source)

    def headings(self, edited: Sequence[LabelledSentence]) -> Iterator[LabelledSentence]:
        short = [each for each in edited if each.text.count(" ") < _LONGEST_HEADING]
        for sentence in self._random.sample(short, min(len(short), _HEADINGS)):
            yield self.as_heading(sentence, HEADINGS)

    def capitalised(self, sentences: Sequence[LabelledSentence], source: str) -> Iterator[LabelledSentence]:
        """A copy for each error."""
        for sentence in sentences:
            for error in (each for each in sentence.errors if each.kind in _ALONE):
                one, text, at = sentence._replace(errors=(error,)), sentence.text, error.start
                if self._random.random() < _ALONE[error.kind]:
                    yield self._with_text(one, text[:at] + _upper(text[at]) + text[at + 1 :], source)
                else:
                    yield self.as_heading(one, source)
