"""Attach pronouns to Spanish verbs by rule.

hunspell-es lists these forms verb by verb and has gaps: it knows `recordarlo` and lacks `recordarle`.
Any verb that it lets take an object pronoun gets the whole regular set here.
"""

import re
from collections.abc import Collection, Iterator

_ACUTE = str.maketrans("aeiou", "áéíóú")
_OBJECTS = ("me", "nos", "lo", "la", "los", "las", "le", "les")
_NUCLEUS = re.compile(r"[iuü]?[aeoáéó][iu]?|[uü]?[ií]|i?[uú]")
_OTHER_TENSES = re.compile(r"(?:aba|ía|ara|era|are|ere|ase|ese)n$")


def _stress_marked(form: str) -> str | None:
    """A form stressed on its last syllable but one, with the accent that it needs before a pronoun."""
    if re.search("[áéíóú]", form):
        return form
    nuclei = list(_NUCLEUS.finditer(form))
    if len(nuclei) < 2:
        return None
    nucleus = nuclei[-2]
    strong = re.search("[aeo]", nucleus[0])
    at = nucleus.start() + strong.start() if strong else nucleus.end() - 1
    return form[:at] + form[at].translate(_ACUTE) + form[at + 1 :]


def _commands(infinitive: str, forms: Collection[str]) -> Iterator[tuple[str, str]]:
    """The tú, usted and ustedes commands, each with its reflexive pronoun."""
    polite_vowel = "e" if infinitive.endswith("ar") else "a"
    for plural in forms:
        if not plural.endswith(("an", "en")) or plural[:-1] not in forms:
            continue
        if _OTHER_TENSES.search(plural) and plural[:-2] != infinitive[:-2]:
            continue
        if plural[-2] == polite_vowel:
            yield plural[:-1], "se"
            yield plural, "se"
        # These families have short commands of their own: ten, pon, ven, haz, di, sal.
        elif not infinitive.endswith(("tener", "poner", "venir", "hacer", "decir", "salir", "haber")):
            yield plural[:-1], "te"


def with_pronouns(infinitive: str, forms: Collection[str]) -> Iterator[tuple[str, str]]:
    """Each form with one pronoun, and a label for its kind."""
    gerunds = [form for form in forms if form.endswith("ndo") and form[-4] in "ae" and form[:-1] + "a" not in forms]
    if not gerunds or not any(infinitive + pronoun in forms for pronoun in ("lo", "le", "me")):
        return
    for pronoun in (*_OBJECTS, "te", "se"):
        yield infinitive + pronoun, f"infinitive+{pronoun}"
        for gerund in gerunds:
            yield f"{_stress_marked(gerund)}{pronoun}", f"gerund+{pronoun}"
    for command, reflexive in _commands(infinitive, forms):
        if host := _stress_marked(command):
            for pronoun in (*_OBJECTS, reflexive):
                yield host + pronoun, f"command {command[-1]}+{pronoun}"
