"""Neighbouring words that may be one, with the evidence for each."""

from collections.abc import Iterator
from itertools import compress

import numpy as np

from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.spelling.context.findings import Why
from phonetic_gui.spelling.context.scene import Proposals, Scene
from phonetic_gui.spelling.context.tokens import bare

_HOPELESS_NATS, _MOST_NATS = -2, 20


def _joinable(scene: Scene, lexicon: Lexicon) -> Iterator[tuple[int, str]]:
    """The place of the first half, and the whole."""
    tokens, model = scene.tokens, scene.model
    is_half = scene.is_word & ~scene.is_in_compound
    is_second = np.roll(is_half & (~scene.is_capitalised | scene.is_shouted), -1)
    places = np.flatnonzero(is_half & is_second & scene.is_close_to_next)
    letters, keys = np.array(list(map(bare, tokens.keys)), object), np.array(tokens.keys, object)
    firsts, seconds = tokens.spelled[places], tokens.spelled[places + 1]
    wholes = list(map(model.by_letters.get, (letters[firsts] + letters[seconds]).tolist()))
    yield from (
        (place, whole)
        for place, own in compress(zip(places.tolist(), wholes, strict=True), wholes)
        for whole in own or ()
    )
    doubtful = scene.is_unknown[places] | scene.is_unknown[places + 1]
    joined = (keys[firsts[doubtful]] + keys[seconds[doubtful]]).tolist()
    listed = lexicon.zipfs([whole for whole in joined if whole not in model.numbers])
    yield from (each for each in zip(places[doubtful].tolist(), joined, strict=True) if each[1] in listed)
    for first, second, whole in map(str.split, model.splits_seen):
        if second in tokens.key_numbers and bare(first + second) != bare(whole):
            found = tokens.among([first])[places] & tokens.among([second])[places + 1]
            yield from ((place, whole) for place in places[found].tolist())


def proposals(scene: Scene, lexicon: Lexicon) -> Proposals:
    tokens, model, found = scene.tokens, scene.model, sorted(_joinable(scene, lexicon))
    first, fillings = np.array([place for place, _ in found], np.intp), model.fillings([whole for _, whole in found])
    as_typed = scene.likelihood(first - 1, first + 2, np.column_stack([scene.words[first], scene.words[first + 1]]))
    gain = scene.likelihood(first - 1, first + 2, fillings.words) - as_typed
    rows = np.flatnonzero((gain > _HOPELESS_NATS) | scene.is_unknown[first] | scene.is_unknown[first + 1])
    first, last, wholes = first[rows], first[rows] + 1, [found[row][1] for row in rows.tolist()]

    fit = scene.fit(scene.gaps(first, last), np.arange(len(first)), fillings.take(rows))
    halves = [scene.own_fit(scene.gaps(places, places)).clip(-16) for places in (first, last)]
    typed = [(tokens.key(place), tokens.key(place + 1)) for place in first.tolist()]
    zipfs, lengths = lexicon.zipfs(list(set(wholes))), tokens.ends - tokens.starts
    lacks_an_accent = [
        any(
            scene.is_unknown[place + side] and key in model.by_letters and key not in model.by_letters[key][:1]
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
        scene.is_unknown[first],
        scene.is_unknown[last],
        np.minimum(lengths[first], lengths[last]).clip(max=5),
        (lengths[first] + lengths[last]).clip(max=10),
        (scene.is_capitalised & ~scene.is_first)[first],
    ]
    return Proposals(first, last, wholes, [Why.SPLIT] * len(wholes), np.array(features, np.float32))
