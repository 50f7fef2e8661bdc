"""Who judges a sentence: a language's models, its dictionary alone, or the one of two languages that it is in."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Protocol

from phonetic_gui.matching.catalogue import Algorithm
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, batches, silent
from phonetic_gui.spelling.context.advice import Advice, advice_for_words, with_earlier_choice
from phonetic_gui.spelling.context.findings import Doubt, Sentence, Why
from phonetic_gui.spelling.context.judging import SentenceJudge, Verdicts
from phonetic_gui.spelling.speller import DEFAULT_TOP, Speller
from phonetic_gui.spelling.two_languages import TwoLanguages, counterpart, distance, in_turns
from phonetic_gui.spelling.words import prose_words

_AT_ONCE = 64


class Advising(Protocol):
    def advise(
        self, doubts: Sequence[Doubt], algorithm: Algorithm, chosen: Mapping[str, str], progress: Progress = silent
    ) -> Iterator[Advice]: ...


class WordsAlone:
    """For a language without models. No word is taken for a name, and no fix is sure."""

    def __init__(self, speller: Speller) -> None:
        self._speller, self.adviser = speller, self

    def judge(self, sentences: Sequence[Sentence]) -> Verdicts:
        return {each: tuple(Doubt(each, *span) for span in each.unknown) for each in sentences}

    def advise(
        self, doubts: Sequence[Doubt], algorithm: Algorithm, chosen: Mapping[str, str], progress: Progress = silent
    ) -> Iterator[Advice]:
        self._speller.matchers(algorithm, progress)
        for batch in batches(doubts, Message("Finding suggestions"), progress, _AT_ONCE):
            for doubt, advice in zip(
                batch, advice_for_words(self._speller, [each.word for each in batch], algorithm), strict=True
            ):
                yield Advice(list(doubt.fixes)) if doubt.fixes else with_earlier_choice(doubt.word, advice, chosen)


def _judge_of_one(speller: Speller, progress: Progress) -> SentenceJudge | WordsAlone:
    return SentenceJudge(speller, progress) if speller.language.has_models else WordsAlone(speller)


class EitherLanguage:
    """A sentence is read in the language that has more of its words. In a mixed one, no real word is questioned."""

    def __init__(self, speller: TwoLanguages, progress: Progress) -> None:
        self._parts, self.adviser = speller.parts, self
        self._judges = [_judge_of_one(each, progress) for each in speller.parts]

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

    def judge(self, sentences: Sequence[Sentence]) -> Verdicts:
        sides, verdicts = self._sides(sentences), Verdicts()
        for number, judge in enumerate(self._judges):
            if own := [each for each in sentences if sides[each][0] == number]:
                verdicts |= judge.judge(own)
        for sentence in (each for each in sentences if not sides[each][1]):
            kept = {each[1:3]: each for each in verdicts[sentence] if each.why in (Why.NAME, Why.REPEAT)}
            verdicts[sentence] = tuple(
                each for _, each in sorted(({span: Doubt(sentence, *span) for span in sentence.unknown} | kept).items())
            )
        return verdicts

    def advise(
        self, doubts: Sequence[Doubt], algorithm: Algorithm, chosen: Mapping[str, str], progress: Progress = silent
    ) -> Iterator[Advice]:
        """The sentence's language leads, unless the other comes nearer. A fix is sure only if it has no such rival."""
        sides = self._sides(list({each.sentence for each in doubts}))
        both = (
            judge.adviser.advise(doubts, counterpart(algorithm, part.language), {}, progress)
            for judge, part in zip(self._judges, self._parts, strict=True)
        )
        for doubt, *advice in zip(doubts, *both, strict=True):
            own, other = advice[::-1] if sides[doubt.sentence][0] else advice
            near, far = (distance(doubt.word, each.suggestions) for each in (own, other))
            lists = (own, other) if near <= far else (other, own)
            merged = Advice(
                in_turns(*(each.suggestions for each in lists))[:DEFAULT_TOP],
                own.sure and (near < far or own[0][:1] == other[0][:1]),
            )
            yield with_earlier_choice(doubt.word, merged, chosen) if doubt.is_unknown else merged


def judge_for(speller: Speller, progress: Progress) -> SentenceJudge | WordsAlone | EitherLanguage:
    return EitherLanguage(speller, progress) if isinstance(speller, TwoLanguages) else _judge_of_one(speller, progress)
