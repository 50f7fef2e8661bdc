"""Neighbouring words that may be one, with the evidence for each."""

from collections.abc import Iterator
from itertools import compress

import numpy as np

from phonetic_gui.dictionary.forms import bare
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.spelling.detectors.detector import Resources
from phonetic_gui.spelling.detectors.proposals import Proposals, accepted
from phonetic_gui.spelling.findings import Cause, Detection
from phonetic_gui.spelling.models.batch import SentenceBatch

_HOPELESS_NATS, _MOST_NATS = -2, 20


def _joinable(batch: SentenceBatch, lexicon: Lexicon) -> Iterator[tuple[int, str]]:
    """The place of the first half, and the whole."""
    tokens, model = batch.tokens, batch.model
    is_half = batch.is_word & ~batch.is_in_compound
    is_second = np.roll(is_half & (~batch.is_capitalised | batch.is_shouted), -1)
    places = np.flatnonzero(is_half & is_second & batch.is_close_to_next)
    letters, keys = np.array(list(map(bare, tokens.keys)), object), np.array(tokens.keys, object)
    firsts, seconds = tokens.spelled[places], tokens.spelled[places + 1]
    wholes = list(map(model.by_letters.get, (letters[firsts] + letters[seconds]).tolist()))
    yield from (
        (place, whole)
        for place, own in compress(zip(places.tolist(), wholes, strict=True), wholes)
        for whole in own or ()
    )
    has_unknown = batch.is_unknown[places] | batch.is_unknown[places + 1]
    joined = (keys[firsts[has_unknown]] + keys[seconds[has_unknown]]).tolist()
    listed = lexicon.zipfs([whole for whole in joined if whole not in model.numbers])
    yield from (each for each in zip(places[has_unknown].tolist(), joined, strict=True) if each[1] in listed)
    for first, second, whole in model.loose_splits:
        if second in tokens.key_numbers:
            found = tokens.among([first])[places] & tokens.among([second])[places + 1]
            yield from ((place, whole) for place in places[found].tolist())


def proposals(batch: SentenceBatch, lexicon: Lexicon) -> Proposals:
    tokens, model, found = batch.tokens, batch.model, sorted(_joinable(batch, lexicon))
    first, fillings = np.array([place for place, _ in found], np.intp), model.fillings([whole for _, whole in found])
    as_typed = batch.likelihood(first - 1, first + 2, np.column_stack([batch.words[first], batch.words[first + 1]]))
    gain = batch.likelihood(first - 1, first + 2, fillings.words) - as_typed
    rows = np.flatnonzero((gain > _HOPELESS_NATS) | batch.is_unknown[first] | batch.is_unknown[first + 1])
    first, last, wholes = first[rows], first[rows] + 1, [found[row][1] for row in rows.tolist()]

    fit = batch.fit(batch.gaps(first, last), np.arange(len(first)), fillings.take(rows))
    halves = [batch.own_fit(batch.gaps(places, places)).clip(-16) for places in (first, last)]
    typed = [(tokens.key(place), tokens.key(place + 1)) for place in first.tolist()]
    zipfs, lengths = lexicon.zipfs(list(set(wholes))), tokens.ends - tokens.starts
    lacks_an_accent = [
        any(
            batch.is_unknown[place + side] and key in model.by_letters and key not in model.by_letters[key][:1]
            for side, key in enumerate(pair)
        )
        for place, pair in zip(first.tolist(), typed, strict=True)
    ]
    features = [
        gain[rows].clip(-_MOST_NATS, _MOST_NATS),
        fit.clip(-16),
        *halves,
        [zipfs.get(whole, 0) for whole in wholes],
        np.log1p(
            [model.splits_seen.get(" ".join([*pair, whole]), 0) for pair, whole in zip(typed, wholes, strict=True)]
        ),
        ["".join(pair) == whole for pair, whole in zip(typed, wholes, strict=True)],
        lacks_an_accent,
        batch.is_unknown[first],
        batch.is_unknown[last],
        np.minimum(lengths[first], lengths[last]).clip(max=5),
        (lengths[first] + lengths[last]).clip(max=10),
        (batch.is_capitalised & ~batch.is_first)[first],
    ]
    return Proposals(first, last, wholes, [Cause.SPLIT] * len(wholes), np.array(features, np.float32))


def detect(batch: SentenceBatch, resources: Resources) -> Iterator[Detection]:
    speller = resources.speller
    return accepted(batch, proposals(batch, speller.lexicons[0]), batch.model.classifiers["split"], speller)
