"""Real words that may stand for others, with the evidence for each."""

import numpy as np

from phonetic_gui.spelling.context.findings import LIKENESSES, Why
from phonetic_gui.spelling.context.model import RARE_WORD
from phonetic_gui.spelling.context.scene import Proposals, Scene

_SUSPECT_NATS = 9
_MOST_NATS = 14


def proposals(scene: Scene) -> Proposals:
    table, tokens = scene.model.confusables, scene.tokens
    numbers = table.numbers(tokens.keys)[tokens.spelled]
    is_unusual = scene.typicality() < table.most_typical[numbers]
    places = np.flatnonzero(is_unusual & scene.could_be_ordinary() & ~scene.is_unknown & ~scene.is_in_compound)
    gaps = scene.gaps(places, places)
    owners, pairs = table.pairs_of(numbers[places])
    own = scene.own_fit(gaps)[owners]
    gain = scene.fit(gaps, owners, scene.model.meant.take(table.meant[pairs])) - own
    hopeful = gain > table.least_gains[pairs]
    places, pairs, own, gain = places[owners[hopeful]], pairs[hopeful], own[hopeful], gain[hopeful]

    meant = scene.model.meant.words[table.meant[pairs]]
    as_typed = scene.likelihood(places - 1, places + 1, scene.words[places, None])
    trigram_gain = scene.likelihood(places - 1, places + 1, meant) - as_typed
    hopeful = gain + trigram_gain > 2 * table.least_gains[pairs]
    places, pairs, own, gain, trigram_gain = (each[hopeful] for each in (places, pairs, own, gain, trigram_gain))

    likeness, cost, typed_zipf, meant_zipf, seen, typed = table.traits[:, pairs]
    is_odd = scene.is_unknown | (scene.words == RARE_WORD)
    is_suspect = np.zeros(len(scene.words), bool)
    is_suspect[places[(gain + trigram_gain > _SUSPECT_NATS) & (likeness != LIKENESSES.index(Why.FAR_KEY))]] = True
    features = [
        gain.clip(max=_MOST_NATS),
        trigram_gain.clip(-_MOST_NATS, _MOST_NATS),
        scene.neighbours_gain(places, scene.model.meant.take(table.meant[pairs])).clip(-_MOST_NATS, _MOST_NATS),
        (own + gain).clip(-16),
        *(likeness == number for number in range(len(LIKENESSES))),
        cost,
        typed_zipf,
        meant_zipf,
        np.log1p(seen),
        np.log((seen + 0.02) / (typed + 3)),
        (tokens.ends - tokens.starts)[places].clip(max=8),
        scene.is_capitalised[places],
        scene.is_capitalised[places + 1] | (scene.is_capitalised & ~scene.is_first)[places - 1],
        is_odd[places - 1] | is_odd[places + 1],
        ~scene.is_word[places - 1] & ~scene.is_word[places + 1],
        (tokens.in_each_sentence(is_suspect)[places] - is_suspect[places]).clip(max=2),
        *scene.carelessness(places),
    ]
    return Proposals(
        places,
        places,
        [table.words[number] for number in table.meant[pairs].tolist()],
        [LIKENESSES[int(number)] for number in likeness.tolist()],
        np.array(features, np.float32),
    )
