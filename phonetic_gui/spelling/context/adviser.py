"""Putting suggestions in the order that the sentence favours."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from phonetic_gui.matching.catalogue import DEFAULT_ALGORITHM, Algorithm
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, batches, silent
from phonetic_gui.spelling.context.advice import Advice, plausible, with_earlier_choice
from phonetic_gui.spelling.context.findings import Doubt
from phonetic_gui.spelling.context.model import ContextModel
from phonetic_gui.spelling.context.offers import Offers
from phonetic_gui.spelling.context.ranking import Contest
from phonetic_gui.spelling.context.scene import Scene
from phonetic_gui.spelling.speller import Speller
from phonetic_gui.spelling.suggesting import Suggestion

_AT_ONCE = 256


class Ranked(NamedTuple):
    suggestions: list[Suggestion]
    is_misspelled: bool = False
    """And not a name."""
    sure: bool = False


class Adviser:
    def __init__(self, speller: Speller, model: ContextModel, offers: Offers) -> None:
        self._speller, self._model, self._offers = speller, model, offers

    def contest(self, doubts: Sequence[Doubt]) -> Contest | None:
        """For those that have suggestions."""
        offers = self._offers.of([doubt.word for doubt in doubts])
        if not (entries := {doubt: offers[doubt.word] for doubt in doubts if offers[doubt.word]}):
            return None
        sentences = list(dict.fromkeys(doubt.sentence for doubt in entries))
        scene = Scene(self._model, sentences, self._offers.stand_ins(sentences))
        return Contest(scene, self._speller.lexicons[0], entries)

    def ranked(self, doubts: Sequence[Doubt]) -> dict[Doubt, Ranked]:
        found, judges = dict.fromkeys(doubts, Ranked([])), self._model.judges
        if contest := self.contest(doubts):
            order = contest.order(judges["ranking"].margins(contest.features()))
            features = contest.features_of_the_best(order)
            verdicts = zip(
                *((judges[name].margins(features) > 0).tolist() for name in ("misspelled", "sure")), strict=True
            )
            ranked = list(
                map(Suggestion, [contest.texts[row] for row in order.rows.tolist()], order.log_chances.tolist())
            )
            for doubt, start, count, verdict in zip(
                contest.doubts, contest.starts, contest.counts, verdicts, strict=True
            ):
                found[doubt] = Ranked(ranked[start : start + count], *verdict)
        return found

    def _for_unknown(self, doubts: Sequence[Doubt], algorithm: Algorithm, progress: Progress) -> dict[Doubt, Advice]:
        if algorithm.name != DEFAULT_ALGORITHM:
            self._speller.matchers(algorithm, progress)
            offered = self._speller.suggest_all([doubt.word for doubt in doubts], algorithm)
            return dict(zip(doubts, map(Advice, offered), strict=True))
        advice = {}
        for doubt, (ranked, _, sure) in self.ranked(doubts).items():
            kept = plausible(doubt.word, ranked, self._speller.language)
            advice[doubt] = Advice(kept, sure and kept[:1] == [ranked[0].text])
        return advice

    def advise(
        self, doubts: Sequence[Doubt], algorithm: Algorithm, chosen: Mapping[str, str], progress: Progress = silent
    ) -> Iterator[Advice]:
        for batch in batches(doubts, Message("Finding suggestions"), progress, _AT_ONCE):
            found = self._for_unknown([doubt for doubt in batch if not doubt.fixes], algorithm, progress)
            for doubt in batch:
                advice = Advice(list(doubt.fixes)) if doubt.fixes else found[doubt]
                yield with_earlier_choice(doubt.word, advice, chosen) if doubt.is_unknown else advice
