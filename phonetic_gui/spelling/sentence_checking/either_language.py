"""Checking each sentence in whichever of two languages it is in."""

from collections.abc import Iterator, Sequence

from phonetic_gui.matching.catalogue import Algorithm
from phonetic_gui.progress import Progress
from phonetic_gui.spelling.findings import Cause, Detection, Sentence, SuggestionList, Verdicts
from phonetic_gui.spelling.lookup.speller import DEFAULT_TOP
from phonetic_gui.spelling.lookup.two_languages import TwoLanguages, counterpart, distance, in_turns
from phonetic_gui.spelling.sentence_checking.one_language import checker_for, unknown_words
from phonetic_gui.spelling.text.words import prose_words


class EitherLanguage:
    """A sentence is read in the language that has more of its words. In a mixed one, no real word is questioned."""

    def __init__(self, speller: TwoLanguages, progress: Progress) -> None:
        self._parts = speller.parts
        self._checkers = [checker_for(each, progress) for each in speller.parts]

    def _sides(self, sentences: Sequence[Sentence]) -> dict[Sentence, tuple[int, bool]]:
        """For each, its language, and whether it is wholly in that one."""
        words = {each: [word for word in prose_words(each.text) if len(word) > 1] for each in sentences}
        every = {word for own in words.values() for word in own}
        first, second = (each.unknown_among(every) for each in self._parts)
        only, sides = (second - first, first - second), {}
        for sentence, own in words.items():
            # A name that only the other dictionary happens to have says nothing.
            counts = [
                sum(word in each and (not place or word.islower()) for place, word in enumerate(own)) for each in only
            ]
            sides[sentence] = int(counts[1] > counts[0]), not min(counts) and bool(max(counts))
        return sides

    def check(self, sentences: Sequence[Sentence]) -> Verdicts:
        sides, verdicts = self._sides(sentences), Verdicts()
        for number, checker in enumerate(self._checkers):
            if own := [each for each in sentences if sides[each][0] == number]:
                verdicts |= checker.check(own)
        for sentence in (each for each in sentences if not sides[each][1]):
            kept = (each for each in verdicts[sentence] if each.cause in (Cause.NAME, Cause.REPEAT))
            by_span = {(each.start, each.end): each for each in (*unknown_words(sentence), *kept)}
            verdicts[sentence] = tuple(by_span[span] for span in sorted(by_span))
        return verdicts

    def suggest(
        self, detections: Sequence[Detection], algorithm: Algorithm, progress: Progress
    ) -> Iterator[SuggestionList]:
        """The sentence's language leads, unless the other comes nearer. A fix is sure only if it has no such rival."""
        sides = self._sides(list({each.sentence for each in detections}))
        both = (
            checker.suggest(detections, counterpart(algorithm, part.language), progress)
            for checker, part in zip(self._checkers, self._parts, strict=True)
        )
        for detection, *lists in zip(detections, *both, strict=True):
            own, other = lists[::-1] if sides[detection.sentence][0] else lists
            near, far = (distance(detection.word, each.texts) for each in (own, other))
            merged = in_turns(own.texts, other.texts) if near <= far else in_turns(other.texts, own.texts)
            yield SuggestionList(merged[:DEFAULT_TOP], own.sure and (near < far or own.texts[:1] == other.texts[:1]))
