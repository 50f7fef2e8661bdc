"""Spanish diminutives, augmentatives, superlatives, adverbs and prefixes, each with its rules of spelling."""

import re
from collections.abc import Iterator

from phonetic_gui.dictionary.languages import spanish_pronouns
from phonetic_gui.dictionary.languages.formation import Analysis, Caution, acronym_plurals
from phonetic_gui.dictionary.languages.spanish_pronouns import ACUTE, PLAIN

_DIMINUTIVE = re.compile(r"(.{3,})(it|ill)[oa]s?")
_AUGMENTATIVE = re.compile(r"(.{3,})(?:az[oa]|ot[ea])s?")
_SUPERLATIVE = re.compile(r"(.{3,})ísim(?:[oa]s?|amente)")
_VOSEO = re.compile(r"([a-zñ]{3,}[áéí])s?")
_ADVERB = re.compile(r"(.{3,})mente")
_ADJECTIVE_OF_A_KIND = re.compile(r".*(?:ble|[ae]nte|[ai]l|ar|az|ense|ista)")
# Before e and i these sounds are spelled another way.
_BEFORE_BACK_VOWELS = (("qu", "c"), ("gü", "gu"), ("gu", "g"), ("c", "z"))

PREFIXES = (
    "aero afro agro ante anti archi audio auto bio cardio ciber co contra cuasi eco electro euro ex extra foto geo "
    "hetero hidro hiper hispano homo infra inter intra macro maxi mega meta micro mini mono multi nano narco neo neuro "
    "pluri poli pos post pre pro proto pseudo psico radio re requete retro semi seudo sobre socio sub super supra "
    "tele termo trans ultra vice video"
).split()
_PREFIX = re.compile("|".join(sorted(PREFIXES, key=len, reverse=True)))
_SHORTEST_BASE = 4
# Many a misspelling begins like these, so they need more behind them.
_SHORT_PREFIXES = ("co", "re", "pre", "pro", "pos", "ex")
_COMMON_BASE = 3.0


def accentings(stem: str) -> list[str]:
    """A suffix takes the stress, so the base may have had an accent anywhere."""
    return [stem, *(stem[:at] + stem[at].translate(ACUTE) + stem[at + 1 :] for at in _vowels(stem))]


def _vowels(stem: str) -> list[int]:
    return [at for at, letter in enumerate(stem) if letter in "aeiou"][-3:]


def _back_spelling(stem: str) -> str | None:
    """How a stem that stands before i is spelled before a or o. None if no stem is written so before i."""
    for front, back in _BEFORE_BACK_VOWELS:
        if stem.endswith(front):
            return stem.removesuffix(front) + back
    return None if stem.endswith(("z", "g")) else stem


def _nouns(bases: list[str], caution: Caution) -> Iterator[Analysis]:
    """A plural shows a noun or an adjective."""
    for base in bases:
        for written in accentings(base):
            if base[-1] in "aeiou":
                yield Analysis(written, (written + "s",), caution)
            else:
                kept = written if written.translate(PLAIN)[-3:] == written[-3:] else base
                yield Analysis(written, (re.sub("z$", "c", kept) + "es",), caution)


def _diminutive_bases(stem: str) -> list[str]:
    back = _back_spelling(stem)
    bases = [back + vowel for vowel in ("o", "a", "io", "ia")] if back else []
    if not stem.endswith(("c", "z")):
        bases += [stem + "e"] + [stem] * (stem[-1] in "ljsrn")
    elif stem.endswith("c"):
        bases += [stem + "e", stem[:-1] + "z"] + [stem[:-1]] * (stem[-2] in "enr")
        if stem.endswith("ec") and (short := _back_spelling(stem[:-2])):
            bases += [short + "o", short + "a"] + [short] * (short[-1] not in "aeiou")
    return bases


def _superlative_bases(stem: str) -> list[str]:
    if stem.endswith("bil"):
        return [stem[:-2] + "le", stem]
    back = _back_spelling(stem)
    if stem.endswith(("nc", "rc")):
        return [stem[:-1], stem + "e"]
    return [back + "o", back + "io", back + "a", stem + "e", back] if back else []


def _adverbs(adjective: str) -> Iterator[Analysis]:
    """The adjective is feminine, and keeps its accent."""
    if adjective.endswith("ora"):
        yield Analysis(adjective, (adjective[:-1] + "es",))
    if adjective.endswith("a"):
        yield Analysis(adjective, (adjective[:-1] + "os", adjective + "s"))
    if _ADJECTIVE_OF_A_KIND.fullmatch(adjective):
        plural = adjective + "s" if adjective[-1] in "ae" else re.sub("z$", "c", adjective) + "es"
        yield Analysis(adjective, (plural,))


def suffixed(key: str) -> Iterator[Analysis]:
    if superlative := _SUPERLATIVE.fullmatch(key):
        if superlative[1] == superlative[1].translate(PLAIN):
            yield from _nouns(_superlative_bases(superlative[1]), Caution.SAME_SOUND)
    elif adverb := _ADVERB.fullmatch(key):
        yield from _adverbs(adverb[1])
    elif key != key.translate(PLAIN):
        return
    elif diminutive := _DIMINUTIVE.fullmatch(key):
        caution = Caution.SAME_SOUND if diminutive[2] == "it" else Caution.ONE_EDIT
        yield from _nouns(_diminutive_bases(diminutive[1]), caution)
    elif augmentative := _AUGMENTATIVE.fullmatch(key):
        stem = augmentative[1]
        front = next((stem[: -len(back)] + front for front, back in _BEFORE_BACK_VOWELS if stem.endswith(back)), stem)
        yield from _nouns([stem + "o", stem + "a", front + "e", *[stem] * (stem[-1] in "lnrjz")], Caution.ONE_EDIT)


def _bases_after(prefix: str, rest: str) -> list[str]:
    if prefix[-1] in "aeiou":
        # Between vowels an r is doubled. Two equal vowels may be written as one.
        if rest.startswith("r"):
            return [rest[1:]] if rest.startswith("rr") else []
        return [rest, prefix[-1] + rest] if len(prefix) > len("pre") else [rest]
    return [rest]


def prefixed(key: str) -> Iterator[Analysis]:
    if not (found := _PREFIX.match(key)):
        return
    for prefix in (each for each in PREFIXES if found[0].startswith(each)):
        least_zipf = _COMMON_BASE if prefix in _SHORT_PREFIXES else 2.0
        for base in _bases_after(prefix, key.removeprefix(prefix)):
            if len(base) >= _SHORTEST_BASE + (prefix in _SHORT_PREFIXES):
                yield Analysis(base, caution=Caution.ONE_EDIT, least_zipf=least_zipf)
                yield from (each._replace(caution=Caution.ONE_EDIT) for each in suffixed(base))


def _of_vos(key: str) -> Iterator[Analysis]:
    """The present and the command of vos are regular in nearly every verb."""
    if found := _VOSEO.fullmatch(key):
        yield spanish_pronouns.verb(found[1].translate(PLAIN) + "r", Caution.NONE, _COMMON_BASE)


def analyses(word: str) -> Iterator[Analysis]:
    yield from acronym_plurals(word)
    key = word.lower()
    yield from suffixed(key)
    yield from prefixed(key)
    yield from _of_vos(key)
    yield from spanish_pronouns.analyses(key)
