"""All that can be said of a sentence by itself."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, groupby

import numpy as np

from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.forms import MAX_WORD_LENGTH, clean
from phonetic_gui.progress import Progress, silent
from phonetic_gui.spelling import case
from phonetic_gui.spelling.context import confusions, english, splits
from phonetic_gui.spelling.context.adviser import Adviser, Ranked
from phonetic_gui.spelling.context.findings import Doubt, Sentence, Why
from phonetic_gui.spelling.context.model import Judge, context_model
from phonetic_gui.spelling.context.offers import Offers
from phonetic_gui.spelling.context.repeats import repeats
from phonetic_gui.spelling.context.scene import Proposals, Scene
from phonetic_gui.spelling.context.tokens import bare
from phonetic_gui.spelling.offensive import is_offensive
from phonetic_gui.spelling.speller import Speller
from phonetic_gui.spelling.surroundings import unbroken

Verdicts = dict[Sentence, tuple[Doubt, ...]]

_RULES = {"en": english.doubts}
# Other fixes are offered if they come this near to being marked themselves.
_NATS_FOR_AN_ALTERNATIVE = -2
_LONGEST_SURE_ACRONYM = 3


def _is_acronym(word: str) -> bool:
    return len(word) <= _LONGEST_SURE_ACRONYM and word.isupper()


def could_be_names(scene: Scene, speller: Speller) -> list[tuple[Doubt, bool]]:
    """The unknown words with a name's capitals, each with whether it opens its sentence."""
    spans = [(number, *span) for number, sentence in enumerate(scene.sentences) for span in sentence.unknown]
    first, _ = scene.covering(spans)
    doubts = [(Doubt(scene.sentences[number], a, b), place) for (number, a, b), place in zip(spans, first, strict=True)]
    words = {doubt: clean(unbroken(doubt.word)) for doubt, place in doubts if not scene.is_shouted[place]}
    words = {doubt: word for doubt, word in words.items() if not word.islower() and not any(map(str.isdigit, word))}
    # A listed word with the wrong capitals is no name.
    listed = speller.forms({word.lower() for word in words.values()})
    return [
        (doubt, bool(scene.is_first[place]))
        for doubt, place in doubts
        if doubt in words and words[doubt].lower() not in listed and len(words[doubt]) <= MAX_WORD_LENGTH
    ]


class SentenceJudge:
    """Making one loads the models."""

    def __init__(self, speller: Speller, progress: Progress = silent) -> None:
        self._speller, self._model = speller, context_model(speller.lexicons[0], progress)
        self._offers = Offers(speller, self._model, progress)
        self.adviser = Adviser(speller, self._model, self._offers)

    def _accepted(self, scene: Scene, proposals: Proposals, judge: Judge) -> Iterator[Doubt]:
        margins = judge.margins(proposals.features)
        rows = np.flatnonzero(margins > _NATS_FOR_AN_ALTERNATIVE)
        rows = rows[np.lexsort((-margins[rows], proposals.first[rows]))].tolist()
        # The models know both dialects' words, and slurs.
        forms = self._speller.forms({part for row in rows for part in proposals.fixes[row].split(" ")})
        parts = {row: proposals.fixes[row].split(" ") for row in rows}
        fixes = {
            row: " ".join(part if part in forms[part] else forms[part][0] for part in parts[row])
            for row in rows
            if forms.keys() >= set(parts[row]) and not is_offensive(proposals.fixes[row], self._speller.language.base)
        }
        for first, group in groupby(fixes, lambda row: int(proposals.first[row])):
            best, *others = group
            if margins[best] > 0:
                yield scene.doubt(
                    first, proposals.last[best], proposals.whys[best], [fixes[row] for row in (best, *others)]
                )

    def _names(self, scene: Scene) -> Iterator[Doubt]:
        doubts = could_be_names(scene, self._speller)
        letters = [bare(unbroken(doubt.word)) for doubt, _ in doubts]
        near = self._offers.lookalikes.among(set(letters))
        close = [
            doubt
            for (doubt, opens), own in zip(doubts, letters, strict=True)
            if (opens or own in near or self._may_lack_an_accent(own)) and not _is_acronym(doubt.word)
        ]
        misspelled = {doubt for doubt, ranked in self.adviser.ranked(close).items() if self._is_error(doubt, ranked)}
        return (doubt._replace(why=Why.NAME) for doubt, _ in doubts if doubt not in misspelled)

    def _may_lack_an_accent(self, letters: str) -> bool:
        return not all(map(str.isascii, self._model.by_letters.get(letters, ())))

    def _is_error(self, doubt: Doubt, ranked: Ranked) -> bool:
        """Where accents are a part of spelling, a name may not lose one."""
        unaccented = [fold_accents(each.text) for each in ranked.suggestions[:1] if not each.text.isascii()]
        return ranked.is_misspelled or (
            bool(self._speller.language.confused_letters) and doubt.word.lower() in unaccented
        )

    def _confusions(self, scene: Scene) -> Iterator[Doubt]:
        """A rule explains itself better than a model, but a model may know a better fix: `an` is often `and`."""
        rules = _RULES.get(self._speller.language.base)
        by_rule = {doubt[:3]: doubt for doubt in rules(scene)} if rules else {}
        for doubt in self._accepted(scene, confusions.proposals(scene), self._model.judges["confusion"]):
            if " " not in doubt.sentence.text.strip():
                continue  # A word in a list has no sentence to be wrong in.
            if doubt[:3] not in by_rule or by_rule[doubt[:3]].fixes[0] != doubt.fixes[0]:
                yield doubt
        yield from by_rule.values()

    def judge(self, sentences: Sequence[Sentence]) -> Verdicts:
        """For distinct sentences. Where two doubts overlap, the more telling kind is kept."""
        scene, judges = Scene(self._model, sentences, self._offers.stand_ins(sentences)), self._model.judges
        of_real_words = chain(
            repeats(scene),
            self._accepted(scene, splits.proposals(scene, self._speller.lexicons[0]), judges["split"]),
            self._confusions(scene),
        )
        kept: dict[Sentence, list[Doubt]] = defaultdict(list)
        for doubt in chain(
            (
                each._replace(fixes=tuple(case.styled_like(each.word, fix) for fix in each.fixes))
                for each in of_real_words
            ),
            self._names(scene),
            (Doubt(sentence, *span) for sentence in sentences for span in sentence.unknown),
        ):
            others = kept[doubt.sentence]
            if not any(other.overlaps(doubt.start, doubt.end) for other in others):
                others.append(doubt)
        return {each: tuple(sorted(kept.get(each, ()), key=lambda doubt: doubt.start)) for each in sentences}
