"""What to offer for each doubt: the plausible suggestions in the order that the sentence favours."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from rapidfuzz.distance import OSA

from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.files.user_data import UserData
from phonetic_gui.matching.catalogue import DEFAULT_ALGORITHM, Algorithm
from phonetic_gui.messages import Message, PhoneticError
from phonetic_gui.progress import Progress, batches, silent
from phonetic_gui.spelling import case
from phonetic_gui.spelling.context.findings import Doubt
from phonetic_gui.spelling.context.model import ContextModel, bare
from phonetic_gui.spelling.context.offers import Offers
from phonetic_gui.spelling.context.ranking import Contest
from phonetic_gui.spelling.context.scene import Scene
from phonetic_gui.spelling.speller import DEFAULT_TOP, Speller
from phonetic_gui.spelling.suggesting import Suggestion
from phonetic_gui.spelling.surroundings import unbroken

_AT_ONCE = 256
# A suggestion is left out if the first is this many times as likely, or if it neither looks nor sounds like the word.
_MOST_NATS_BEHIND = math.log(300)
_MOST_UNLIKE = 1.2
"""The share of its letters that differ, plus the share of its sounds."""


class Advice(NamedTuple):
    suggestions: list[str]
    sure: bool = False
    """Whether the first is safe to apply unseen."""


class Ranked(NamedTuple):
    suggestions: list[Suggestion]
    is_misspelled: bool = False
    """And not a name."""
    sure: bool = False


def plausible(typed: str, ranked: Sequence[Suggestion], language: Language) -> list[str]:
    likely = [each.text for each in ranked[:DEFAULT_TOP] if ranked[0].score - each.score <= _MOST_NATS_BEHIND]
    keys = [bare(word) for word in (unbroken(typed), *likely)]
    sounds = language.sound_key.encode_all(keys)
    return [
        text
        for text, key, sound in zip(likely, keys[1:], sounds[1:], strict=True)
        if OSA.normalized_distance(keys[0], key) + OSA.normalized_distance(sounds[0], sound) <= _MOST_UNLIKE
    ]


def earlier_choices(user_data: UserData, language: Language) -> dict[str, str]:
    try:
        return user_data.chosen_fixes(language.code)
    except PhoneticError:
        return {}  # Making the speller reads the same file, and has warned.


def with_earlier_choice(typed: str, advice: Advice, chosen: Mapping[str, str]) -> Advice:
    """`chosen` has what the user picked before for each misspelling's key."""
    if not (choice := chosen.get(key_of(unbroken(typed)))):
        return advice
    first = case.styled_like(typed, choice)
    rest = [each for each in advice.suggestions if each != first]
    return Advice([first, *rest][:DEFAULT_TOP], advice.sure and advice.suggestions[0] == first)


def advice_alone(speller: Speller, word: str, algorithm: Algorithm, progress: Progress) -> Advice:
    """Without a sentence. Only hybrid's scores say what is plausible; another algorithm is shown as it is."""
    [ranked] = speller.scored([word], algorithm, progress=progress)
    is_scored = algorithm.name == DEFAULT_ALGORITHM
    return Advice(plausible(word, ranked, speller.language) if is_scored else [each.text for each in ranked])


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
