"""The evidence for each suggestion for an unknown word in its sentence, and for the best of them."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA

from phonetic_gui.dictionary.forms import bare, key_of
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.dictionary.unlisted import Attestation
from phonetic_gui.matching.hybrid.model import bundled_model
from phonetic_gui.matching.hybrid.spellings import fixed_width, to_bytes
from phonetic_gui.spelling.findings import Detection
from phonetic_gui.spelling.lookup.suggester import Suggestion
from phonetic_gui.spelling.lookup.word_evidence import word_evidence
from phonetic_gui.spelling.models.batch import SentenceBatch
from phonetic_gui.spelling.models.context_model import ABSENT, NAME_WORD, RARE_WORD, Features
from phonetic_gui.spelling.models.letter_model import misspelling_odds
from phonetic_gui.spelling.text.tokens import Places

ABOUT_THE_FIX = slice(20)
"""The rows of `of_the_best` that say whether the first suggestion is right. The rest would only be noise for that."""
_MOST_NATS = 14
_INFLECTION = re.compile("(?:[aeio]{0,2}|aba|ar|[aie]+ron)(?:[nsd]|mos)?$")

Floats = NDArray[np.float32]


class Order(NamedTuple):
    rows: Places
    """Each word's suggestions together, best first."""
    log_chances: Floats
    """In the same order."""


def of_the_word(
    batch: SentenceBatch, first: Places, last: Places, keys: Sequence[str], attested: Sequence[Attestation]
) -> Features:
    """What the letters, the capitals and the neighbours of unknown words say, without any suggestion."""
    tokens, left, right = batch.tokens, first - 1, last + 1
    is_heading = (batch.is_title | batch.is_shouted)[first]
    as_name, as_word = (
        batch.likelihood(left, right, np.full((len(first), 1), each)) for each in (NAME_WORD, RARE_WORD)
    )
    written = list(map(tokens.text, first.tolist()))
    features = [
        misspelling_odds(keys, batch.model.letter_weights).clip(-8, 8),
        *np.array(attested, np.float32).T,
        (as_name - as_word).clip(-8, 8),
        batch.is_capitalised[first],
        batch.is_proper[first] & ~is_heading,
        batch.is_upper[first] & ~batch.is_shouted[first],
        [not each[1:].islower() and not each.isupper() for each in written],
        batch.is_title[first],
        batch.is_shouted[first],
        batch.is_proper[left] & ~is_heading,
        batch.is_proper[right] & ~is_heading,
        batch.is_unknown[left] | batch.is_unknown[right],
        batch.is_in_compound[first],
        tokens.among('"(')[left] & tokens.among('")')[right],
        tokens.in_each_sentence(batch.is_proper)[first]
        / tokens.in_each_sentence(batch.is_word)[first].clip(1)
        * ~is_heading,
        tokens.in_each_sentence(batch.is_word)[first].clip(max=4),
    ]
    return np.array(features, np.float32)


class SuggestionFeatures:
    """Unknown words, each with one suggestion or more. Its columns have a row for each suggestion."""

    def __init__(
        self, batch: SentenceBatch, lexicon: Lexicon, entries: Mapping[Detection, Sequence[Suggestion]]
    ) -> None:
        self._batch, self._lexicon, self.detections = batch, lexicon, list(entries)
        model, detections, lists = batch.model, self.detections, entries.values()
        self._first, self._last = batch.places_of(detections)
        self.counts = np.array([len(own) for own in lists])
        self.starts: Places = self.counts.cumsum() - self.counts
        self._owners = owners = np.arange(len(detections)).repeat(self.counts)
        self.texts = [suggestion.text for own in lists for suggestion in own]
        distinct = {text: number for number, text in enumerate(dict.fromkeys(self.texts))}
        keys, rows = list(map(key_of, distinct)), np.array([distinct[text] for text in self.texts])
        self._fillings, zipfs = model.fillings(keys).take(rows), lexicon.zipfs(keys)
        self._zipfs = np.array([zipfs.get(key, 0) for key in keys], np.float32)[rows]
        self._typed = [each.key for each in detections]
        self._meant = [keys[row] for row in rows.tolist()]
        pairs = zip([self._typed[owner] for owner in owners.tolist()], self._meant, strict=True)
        self._seen = np.log1p([model.fixes_seen.get(f"{typed} {meant}", 0) for typed, meant in pairs])
        self._letters = letters = np.array(list(map(bare, keys)), object)[rows]
        self._has_same_letters = letters == np.array(list(map(bare, self._typed)), object)[owners]
        self._gaps = gaps = batch.gaps(self._first, self._last)
        self._scores = np.array([each.score for own in lists for each in own], np.float32)
        self._alone = self._log_chances(self._scores)
        self._fits = batch.fit(gaps, owners, self._fillings)
        self._likelihoods = batch.likelihood(gaps.left[owners], gaps.right[owners], self._fillings.words)

    def _behind_the_best(self, scores: Floats) -> Floats:
        behind: Floats = scores - np.maximum.reduceat(scores, self.starts)[self._owners]
        return behind

    def _log_chances(self, scores: Floats) -> Floats:
        scores = self._behind_the_best(scores)
        chances: Floats = scores - np.log(np.add.reduceat(np.exp(scores), self.starts))[self._owners]
        return chances

    def of_each(self) -> Features:
        is_phrase = self._fillings.words[:, 1] != ABSENT
        is_rare = self._fillings.words[:, 0] == RARE_WORD
        gains = self._batch.neighbours_gain(self._first[self._owners], self._fillings)
        is_capitalised = np.array([text[0].isupper() for text in self.texts])
        # A writer who misspells a word may get its ending wrong too, and only the sentence can tell.
        stems = np.array([_INFLECTION.sub("", letters) for letters in self._letters], object)
        leaders = self.starts[self._owners]
        is_inflection = (stems == stems[leaders]) & (self._letters != self._letters[leaders])
        agreement = sum(each - each[leaders] for each in (self._fits, self._likelihoods, gains / 2))
        features = [
            self._alone.clip(-_MOST_NATS),
            is_inflection,
            is_inflection * np.clip(agreement, -_MOST_NATS, 2 * _MOST_NATS),
            self._behind_the_best(self._fits).clip(-_MOST_NATS),
            self._behind_the_best(self._likelihoods).clip(-_MOST_NATS),
            self._behind_the_best(gains).clip(-_MOST_NATS),
            self._seen,
            self._has_same_letters,
            np.where(is_phrase, 5, self._zipfs),
            is_phrase,
            is_rare,
            is_rare * self._zipfs,
            is_capitalised & ~self._batch.is_capitalised[self._first][self._owners],
        ]
        return np.array(features, np.float32)

    def order(self, scores: Floats) -> Order:
        rows = np.lexsort((-scores, self._owners))
        return Order(rows, self._log_chances(scores)[rows])

    def _likeness(self, meant: list[str]) -> list[Sequence[float]]:
        language, typed = self._lexicon.language, self._typed
        spellings = [fixed_width([to_bytes(word) for word in words]) for words in (typed, meant)]
        costs = bundled_model(language.base).channels.spelling.costs_of(
            spellings[0], np.arange(len(meant)), spellings[1]
        )
        sounds = zip(language.sound_key.encode_all(typed), language.sound_key.encode_all(meant), strict=True)
        return [
            costs.clip(max=30).tolist(),
            [min(4, OSA.distance(bare(word), bare(other))) for word, other in zip(typed, meant, strict=True)],
            [min(3, OSA.distance(*pair)) for pair in sounds],
            [min(10, len(word)) for word in typed],
        ]

    def of_the_best(self, order: Order) -> Features:
        """For deciding whether the word is a misspelling at all, and whether its first suggestion is safe."""
        batch, first, best = self._batch, self._first, order.rows[self.starts]
        gaps, words = self._gaps, [each.word for each in self.detections]
        evidence = word_evidence(set(words), self._lexicon)
        forms = self._lexicon.forms(meant := [self._meant[row] for row in best.tolist()])
        uncertainty = np.log(1e-4 - np.expm1(order.log_chances[self.starts]).clip(max=0))
        as_name = batch.likelihood(gaps.left, gaps.right, np.full((len(first), 1), NAME_WORD))
        as_typed = batch.model.fillings(self._typed)
        features = [
            uncertainty,
            self._alone[best].clip(-6),
            self._fits[best].clip(-18),
            batch.fit(gaps, np.arange(len(first)), as_typed).clip(-20),
            self._seen[best],
            self._has_same_letters[best],
            (self._likelihoods[best] - as_name).clip(-_MOST_NATS, _MOST_NATS),
            self._zipfs[best],
            self._fillings.words[best, 1] != ABSENT,
            *self._likeness(meant),
            self._scores[best].clip(-_MOST_NATS, _MOST_NATS),
            [key in forms and key not in forms[key] for key in meant],
            as_typed.words[:, 0] > RARE_WORD,
            *batch.carelessness(first),
            [evidence[word].is_coined for word in words],
            *of_the_word(batch, first, self._last, self._typed, [evidence[word].attested for word in words]),
        ]
        return np.array(features, np.float32)
