"""Spanish verbs with pronouns attached, and where their accent then falls."""

import re
from collections.abc import Iterator

from phonetic_gui.dictionary.languages.formation import Analysis, Caution

ACUTE = str.maketrans("aeiou", "áéíóú")
PLAIN = str.maketrans("áéíóú", "aeiou")

_ONE = "me|te|se|nos|os|l[oae]s?"
_TWO = "(?:se(?:me|te|nos|les?)|te(?:me|nos)|(?:me|te|se|nos|os)l[oa]s?)"
_ENDINGS = tuple(re.compile(rf"(.{{2,}}?)({pronouns})") for pronouns in (_ONE, _TWO))
_NUCLEUS = re.compile(r"[iuü]?[aeoáéó][iu]?|[uü]?[ií]|i?[uú]")
_ACCENT = re.compile("[áéíóú]")
_OTHER_TENSES = re.compile(r"(?:aba|ía|[aei]r[aeá]|[ae]se)$")
_SHORT_COMMAND = re.compile(r".*(?:ten|pon|ven|haz|sal)|di|da|de|ve|se|den")
_WITHOUT_REGULAR_COMMAND = re.compile(r".*(?:tiene|pone|viene|hace|sale)|dice")
# A command of vos with a pronoun is often a command of tú without its accent, so only common verbs get one.
_COMMON_VERB = 3.0
_ANY_VERB = 1.5


def stress_marked(form: str, from_the_end: int = 2) -> str | None:
    """With a written accent on that syllable, unless it has one already."""
    if _ACCENT.search(form):
        return form
    nuclei = list(_NUCLEUS.finditer(form))
    if len(nuclei) < from_the_end:
        return None
    nucleus = nuclei[-from_the_end]
    strong = re.search("[aeo]", nucleus[0])
    at = nucleus.start() + strong.start() if strong else nucleus.end() - 1
    return form[:at] + form[at].translate(ACUTE) + form[at + 1 :]


def verb(infinitive: str, caution: Caution, least_zipf: float) -> Analysis:
    """Its command of vosotros shows that a word in -r is a verb."""
    return Analysis(infinitive, (infinitive[:-1] + "d",), caution, least_zipf)


def _stressed_at_the_end(host: str, plain: str, pronouns: str, two: bool) -> Iterator[Analysis]:
    """Infinitives, and the commands of vosotros, of vos and of one syllable. They need an accent only before two."""
    if host != (stress_marked(plain, 1) if two else plain) and not host.endswith("ír"):
        return
    if plain.endswith(("ar", "er", "ir")):
        yield verb(host if host.endswith(("eír", "oír")) else plain, Caution.SAME_SOUND, _ANY_VERB)
    elif plain.endswith(("ad", "ed", "id")) and not pronouns.startswith(("os", "se", "te")):
        yield Analysis(plain[:-1] + "r", (plain,), least_zipf=_ANY_VERB)
    elif two and _SHORT_COMMAND.fullmatch(plain):
        yield Analysis(plain + "le", least_zipf=0)
    elif plain[-1] in "aei" and not pronouns.startswith(("os", "se")):
        yield verb(plain + "r", Caution.NONE, _COMMON_VERB)
    elif plain[-1] in "ae" and pronouns == "os":
        yield verb(plain + "r", Caution.SAME_SOUND, _ANY_VERB)


def _stressed_before_the_end(host: str, plain: str, pronouns: str) -> Iterator[Analysis]:
    """Gerunds, and the commands of tú, usted, ustedes and nosotros."""
    # An accent that parts two vowels, as in envía, is there without the pronoun too.
    forms = [plain] * (stress_marked(plain) == host) + [host] * bool(re.search("[íú]", host))
    for form in forms:
        singular = form.removesuffix("n")
        if form.endswith(("ando", "iendo", "yendo")) or (
            form.endswith(("amos", "emos")) and not pronouns.startswith(("se", "nos", "te"))
        ):
            yield Analysis(form, least_zipf=_ANY_VERB)
        elif form.endswith(("amo", "emo")) and pronouns.startswith(("sel", "nos")):
            yield Analysis(form + "s", least_zipf=_ANY_VERB)
        elif singular[-1] in "ae" and not _is_no_command(singular) and (form == singular or pronouns[:2] != "te"):
            yield Analysis(singular, (singular + "n", singular + "s"), least_zipf=_ANY_VERB)


def _is_no_command(form: str) -> bool:
    is_short = len(_NUCLEUS.findall(form)) <= 2
    return bool(_WITHOUT_REGULAR_COMMAND.fullmatch(form) or (_OTHER_TENSES.search(form) and not is_short))


def analyses(key: str) -> Iterator[Analysis]:
    for two, ending in enumerate(_ENDINGS):
        if found := ending.fullmatch(key):
            host, pronouns = found.groups()
            plain = host.translate(PLAIN)
            yield from _stressed_at_the_end(host, plain, pronouns, bool(two))
            if host != plain:
                yield from _stressed_before_the_end(host, plain, pronouns)
