"""A batch of sentences as the models see them, and how well other words would fit in."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from phonetic_gui.spelling.findings import Cause, Detection, Sentence
from phonetic_gui.spelling.models.context_model import (
    ABSENT,
    MOST_WORDS,
    NAME_WORD,
    RARE_WORD,
    ContextModel,
    Fillings,
)
from phonetic_gui.spelling.models.gap_filler import GapContext, Vectors
from phonetic_gui.spelling.models.trigrams import Nats
from phonetic_gui.spelling.text.case import styled_like
from phonetic_gui.spelling.text.tokens import BOUNDARY, Places, Tokens

# The trigrams know rare words only as a class. This is about the logarithm of one word's share in it.
_ONE_RARE_WORD = np.float32(-10)
_OPENERS = frozenset([BOUNDARY, *'"¿¡(-:.!?*•'])
_STOPS = frozenset('.!?"')
_WIDEST_SPACE = 2
# A title leaves its short words in lower case, and now and then a longer one, such as `with`.
_LONGEST_SMALL_WORD, _SMALL_WORDS_IN_A_TITLE = 3, 0.26
_SENTENCE_APART = 1 << 32


class Gaps(NamedTuple):
    """Stretches of tokens to be replaced."""

    left: Places
    """The token before each."""
    right: Places
    wanted: Vectors


class SentenceBatch:
    """Its arrays have an entry for each token."""

    def __init__(self, model: ContextModel, sentences: Sequence[Sentence], first_guesses: Mapping[str, str]) -> None:
        """`first_guesses` stand in for misspelled words, since they tell more about their neighbours."""
        self.model, self.sentences = model, sentences
        self.tokens = tokens = Tokens.of([each.text + "." * each.lacks_its_stop for each in sentences])
        capitals = [written[0].isupper() for written in tokens.written]
        keys = list(map(first_guesses.get, tokens.written, tokens.keys))
        words, endings = model.words_and_endings(keys)
        rare = np.flatnonzero((words == RARE_WORD) & capitals)
        # As a name, `Articulo` would fit anywhere.
        is_name = ~model.confusion_sets.hides_behind_a_capital[model.confusion_sets.numbers([keys[at] for at in rare])]
        words[rare[is_name]] = NAME_WORD
        self.words: Places = words[tokens.spelled]
        self.vectors = model.gap_filler.vectors(words, endings)[tokens.spelled]
        self._context = GapContext(model.gap_filler, tokens, self.vectors)
        self.is_word = tokens.where([key[:1].isalpha() for key in tokens.keys])
        self.is_capitalised = tokens.where(capitals)
        self.is_upper = tokens.where(map(str.isupper, tokens.written)) & (tokens.ends - tokens.starts > 1)
        self.is_first = np.roll(tokens.among(_OPENERS), 1)
        """In its sentence or quotation, so that a capital says nothing."""
        self.is_shouted = 2 * tokens.in_each_sentence(self.is_upper) > 1 + tokens.in_each_sentence(self.is_word)
        is_long = self.is_word & (tokens.ends - tokens.starts > _LONGEST_SMALL_WORD)
        self.is_proper = self.is_capitalised & ~self.is_first
        """With a capital that its place does not explain."""
        has_small_long_word = tokens.in_each_sentence(
            is_long & ~self.is_capitalised
        ) > _SMALL_WORDS_IN_A_TITLE * tokens.in_each_sentence(is_long)
        self.is_title = (
            (tokens.in_each_sentence(self.is_proper & is_long) > 0) & ~has_small_long_word & ~self.is_shouted
        )
        """In a sentence that has the capitals of a title."""
        self.spaces_after: Places = np.roll(tokens.starts, -1) - tokens.ends
        self.is_close_to_next = self.spaces_after <= _WIDEST_SPACE
        is_joiner = tokens.among("-/_=(")
        joins_next = (self.spaces_after == 0) & (np.roll(is_joiner, -1) | (is_joiner & np.roll(self.is_word, 1)))
        self.is_in_compound = joins_next | np.roll(joins_next, 1)
        self._accents = tokens.in_each_sentence(self.is_word & ~tokens.where(map(str.isascii, tokens.keys)))
        self.is_unknown = np.zeros(len(self.words), bool)
        spans = [(number, *span) for number, sentence in enumerate(sentences) for span in sentence.unknown]
        for places in self.covering(spans):
            self.is_unknown[places] = True

    def covering(self, spans: Sequence[tuple[int, int, int]]) -> tuple[Places, Places]:
        """The first and last token of each span, given as a sentence's number, a start and an end."""
        numbers, starts, ends = np.array(spans, np.int64).reshape(-1, 3).T
        origins, own = self.tokens.sentences * _SENTENCE_APART, numbers * _SENTENCE_APART
        first = (origins + self.tokens.ends).searchsorted(own + starts, "right")
        return first, (origins + self.tokens.starts).searchsorted(own + ends) - 1

    def unknown_words(self) -> list[Detection]:
        return [Detection(sentence, *span) for sentence in self.sentences for span in sentence.unknown]

    def places_of(self, detections: Sequence[Detection]) -> tuple[Places, Places]:
        """The first and last token of each."""
        numbers = {sentence: number for number, sentence in enumerate(self.sentences)}
        return self.covering([(numbers[each.sentence], each.start, each.end) for each in detections])

    def detection(self, first: int, last: int, cause: Cause, fixes: Sequence[str]) -> Detection:
        """For a stretch of tokens. The fixes are given its capitals."""
        tokens = self.tokens
        sentence, start, end = (
            self.sentences[tokens.sentences[first]],
            int(tokens.starts[first]),
            int(tokens.ends[last]),
        )
        return Detection(
            sentence, start, end, cause, tuple(styled_like(sentence.text[start:end], fix) for fix in fixes)
        )

    def ordinary_places(self, *keys: str) -> Places:
        """Where those words stand by themselves, and not as names."""
        return np.flatnonzero(self.tokens.among(keys) & self.could_be_ordinary() & ~self.is_in_compound)

    def could_be_ordinary(self) -> NDArray[np.bool_]:
        """Words whose capitals, if any, do not make them names."""
        opens = self.is_first & ~self.is_upper
        ordinary: NDArray[np.bool_] = self.is_word & (~self.is_capitalised | opens | self.is_shouted)
        return ordinary

    def opens_a_fragment(self) -> NDArray[np.bool_]:
        """The first words of the sentences that end without a stop."""
        tokens = self.tokens
        has_stop = tokens.among(_STOPS)[tokens.boundaries[1:] - 1]
        opens: NDArray[np.bool_] = self.is_first & ~np.append(has_stop, True)[tokens.sentences]
        return opens

    def carelessness(self, places: Places) -> list[NDArray[np.number] | NDArray[np.bool_]]:
        """One slip makes another likelier."""
        tokens, slips = self.tokens, self.is_unknown & ~self.is_capitalised
        slips_elsewhere = tokens.in_each_sentence(slips | (tokens.among(["i"]) & ~self.is_capitalised))
        start, end = (tokens.boundaries[tokens.sentences[places] + step] for step in (0, 1))
        return [
            np.minimum(slips_elsewhere[places] - slips[places], 3),
            self._accents[places].clip(max=3),
            self.is_word[start + 1] & ~self.is_capitalised[start + 1],
            tokens.among(_STOPS)[end - 1],
        ]

    def typicality(self) -> Nats:
        """How much likelier each token is for those before it, and makes the next, than either is anywhere."""
        trigrams, words = self.model.trigrams, self.words
        gains = trigrams.log_probability(np.roll(words, 2), np.roll(words, 1), words) - trigrams.alone(words)
        gains += np.roll(gains, -1)
        return gains

    def gaps(self, first: Places, last: Places) -> Gaps:
        return Gaps(first - 1, last + 1, self._context.wanted(first - 1, last + 1))

    def own_fit(self, gaps: Gaps) -> Nats:
        """By the network, for the token that each gap of one token holds."""
        return self.model.gap_filler.fit(gaps.wanted, self.words[gaps.left + 1], self.vectors[gaps.left + 1])

    def fit(self, gaps: Gaps, owners: Places, fillings: Fillings) -> Nats:
        """By the network. It knows no phrases, so one is placed against a rare word as the trigrams place it."""
        filler, words = self.model.gap_filler, fillings.words[:, 0].copy()
        phrases = np.flatnonzero(fillings.words[:, 1] != ABSENT)
        words[phrases] = RARE_WORD
        fits = filler.fit(gaps.wanted[owners], words, filler.vectors(words, fillings.endings))
        if len(phrases):
            left, right = gaps.left[owners[phrases]], gaps.right[owners[phrases]]
            fits[phrases] += self.likelihood(left, right, fillings.words[phrases])
            fits[phrases] -= self.likelihood(left, right, words[phrases, None])
        return fits

    def neighbours_gain(self, places: Places, fillings: Fillings) -> Nats:
        """Nothing for a phrase."""
        vectors = self.model.gap_filler.vectors(fillings.words[:, 0], fillings.endings)
        gains: Nats = self._context.neighbours_gain(places, vectors, self.is_word) * (fillings.words[:, 1] == ABSENT)
        return gains

    def likelihood(self, left: Places, right: Places, words: Places) -> Nats:
        """By the trigrams, for a row of `words` between each two tokens."""
        found, lengths = np.empty(len(words), np.float32), (words != ABSENT).sum(1)
        for length in range(1, MOST_WORDS + 1):
            if len(rows := np.flatnonzero(lengths == length)):
                found[rows] = self.model.trigrams.in_gap(self.words, left[rows], right[rows], *words[rows, :length].T)
        found += _ONE_RARE_WORD * ((words == RARE_WORD) | (words == NAME_WORD)).sum(1)
        return found
