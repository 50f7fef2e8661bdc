"""Guess a name's languages, turn its letters into sounds by their rules, then merge sounds that are near."""

import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache

from phonetic_gui.algorithms.beider_morse.tables import ANY, Reading, guess_languages, languages, table
from phonetic_gui.algorithms.encoder import CODE_SEPARATOR, Encoder
from phonetic_gui.algorithms.stages import Step
from phonetic_gui.messages import Message

_MOST_READINGS = 20
_MOST_PREFIXES = 8
_PREFIXES = frozenset("da dal de del dela della des di do dos du van von".split())


def _spellings(name: str) -> Iterator[str]:
    """A name with a prefix is read without it, and as one word."""
    waiting = [name]
    for number, each in enumerate(waiting):
        prefix, _, rest = (
            ("d", "", each[2:]) if each.startswith("d'") else each.replace("-", " ").strip().partition(" ")
        )
        if (each.startswith("d'") or (prefix in _PREFIXES and rest)) and number < _MOST_PREFIXES:
            waiting += rest.replace("-", " "), prefix + rest.replace("-", " ")
        else:
            yield each


def _read(rules: str, text: str, possible: int, keep_others: bool) -> list[Reading]:
    readings = [("", possible)]
    for choice in table(rules).choices(text, keep_others):
        if isinstance(choice, str):
            readings = [(sounds + choice, own) for sounds, own in readings]
        else:
            readings = [
                (sounds + more, both) for sounds, own in readings for more, its in choice if (both := own & its)
            ]
            del readings[_MOST_READINGS:]
    return readings


@lru_cache(maxsize=5000)
def _read_again(rules: str, sounds: str, possible: int) -> list[Reading]:
    return _read(rules, sounds, possible, keep_others=True)


def _merged(rules: str, readings: Sequence[Reading]) -> list[Reading]:
    found: dict[str, int] = {}
    for reading in readings:
        for sounds, own in _read_again(rules, *reading):
            other = found.get(sounds, ANY)
            found[sounds] = own if other == ANY else own | other
    return sorted(found.items())


def _stages(spelling: str) -> tuple[list[str], list[list[Reading]]]:
    """Its possible languages, and its readings after each of the three tables."""
    possible = guess_languages(spelling)
    names = [name for number, name in enumerate(languages()) if possible >> number & 1]
    language = names[0] if len(names) == 1 else "any"
    first = _read(f"rules_{language}", " ".join(spelling.replace("-", " ").split()), possible, keep_others=False)
    second = _merged("approx_common", first)
    return names, [first, second, _merged(f"approx_{language}", second)]


def _joined(readings: Sequence[Sequence[Reading]]) -> str:
    return CODE_SEPARATOR.join(sorted({sounds for each in readings for sounds, _ in each if sounds}))


def _plain(word: str) -> str:
    return unicodedata.normalize("NFKC", word).lower().strip()


class _BeiderMorse(Encoder):
    """It reads accents, spaces and other alphabets, so it takes no shared first step."""

    def encode_all(self, words: Sequence[str]) -> list[str]:
        return [_joined([_stages(spelling)[1][-1] for spelling in _spellings(_plain(word))]) for word in words]

    def explain(self, word: str) -> list[Step]:
        spellings = list(_spellings(_plain(word)))
        names, stages = zip(*map(_stages, spellings), strict=True)
        guessed = ", ".join(dict.fromkeys(name for each in names for name in each if name != "any"))
        rules = (
            Message("read the letters in each language"),
            Message("merge the sounds that are near in every language"),
            Message("merge the sounds that are near in its own"),
        )
        return [
            Step(Message("lower case, with and without any prefix"), ", ".join(spellings)),
            Step(Message("guess the languages"), guessed),
            *(Step(rule, _joined(readings)) for rule, readings in zip(rules, zip(*stages, strict=True), strict=True)),
        ]


BEIDER_MORSE = _BeiderMorse(
    "beider-morse",
    "en",
    "Beider-Morse",
    Message("For surnames from many languages and alphabets; slow to index"),
    (),
    slow_to_index=True,
)
