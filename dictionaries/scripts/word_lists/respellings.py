"""Errors that follow a rule, each with its mending: another dialect's spellings, and regularised inflections."""

import re
from collections import defaultdict
from collections.abc import Iterator

from dictionaries.scripts.word_lists import english, sources, spanish
from dictionaries.scripts.word_lists.evidence import NeighbourFrequencies, Zipfs
from phonetic_gui.dictionary.languages.record import Language

Respellings = Iterator[tuple[str, str]]

_AMERICAN_AND_BRITISH = (
    "or:our er:re ered:red ering:ring iz:is yz:ys l:ll ll:l e:ae e:oe se:ce ce:se cing:sing ced:sed og:ogue ol:oul "
    "gray:grey tire:tyre draft:draught check:cheque curb:kerb plow:plough jail:gaol paj:pyj num:nium air:aero "
    "gram:gramme story:storey stories:storeys skep:scep mus:mous welry:wellery sulf:sulph coz:cos arti:arte "
    "alty:ality euver:oeuvre mom:mum ag:age ske:sce whiskey:whisky donut:doughnut"
)
_IRREGULAR_PASTS = (
    "beat:beat bet:bet burst:burst cast:cast cost:cost cut:cut hit:hit hurt:hurt let:let put:put quit:quit read:read "
    "set:set shut:shut split:split spread:spread"
)
_PARTICIPLE = re.compile(r".*(?:[^aeiou]n|en|ne|ain|u[nm][gk]?)$")
_SPANISH_PARTICIPLES = (
    "scribir:scrito poner:puesto hacer:hecho facer:fecho olver:uelto brir:bierto romper:roto morir:muerto decir:dicho"
)
_COMMON = 3.0


def _pairs(table: str) -> list[list[str]]:
    return [pair.split(":") for pair in table.split()]


def _rewritten(word: str, rules: list[list[str]]) -> Iterator[str]:
    for old, new in rules:
        yield from (word[:at] + new + word[at + len(old) :] for at in range(len(word)) if word.startswith(old, at))


def other_dialect(words: Zipfs, other: Zipfs, to_british: bool) -> Respellings:
    rules = [pair if to_british else pair[::-1] for pair in _pairs(_AMERICAN_AND_BRITISH)]
    for word in other.keys() - words.keys():
        if word.islower():
            once = list(_rewritten(word, rules))
            twice = (again for each in once for again in _rewritten(each, rules))
            if found := [each for each in once if each in words] or [each for each in twice if each in words]:
                # A spelling that only this dialect has is surely the counterpart.
                yield word, max(found, key=lambda each: (each not in other, words[each], each))


def _regular_pasts(verb: str) -> list[str]:
    doubled = [verb + verb[-1] + "ed"] if re.search("[^aeiou][aeiou][bdgmnpt]$", verb) else []
    return [verb.removesuffix("e") + "ed", *doubled, *[verb[:-1] + "ied"] * bool(re.search("[^aeiou]y$", verb))]


def regularised_english(words: Zipfs) -> Respellings:
    pasts = defaultdict(list)
    for form, verb in [*sources.wordnet_irregulars("verb"), *_pairs(_IRREGULAR_PASTS)]:
        if words.get(form, 0) >= _COMMON and words.get(verb, 0) >= _COMMON and not form.endswith(("ing", "s", "ied")):
            pasts[verb].append(form)
    for verb, forms in pasts.items():
        if not any(form in words for form in _regular_pasts(verb) if form in forms) and len(verb) > 1:
            past = max(forms, key=lambda form: (not _PARTICIPLE.fullmatch(form), words[form]))
            yield from ((wrong, past) for wrong in (*_regular_pasts(verb), past.removesuffix("e") + "ed"))
    for form, noun in sources.wordnet_irregulars("noun"):
        if min(words.get(form, 0), words.get(noun, 0)) >= _COMMON:
            yield english.plural(noun), form


def regularised_spanish(words: Zipfs) -> Respellings:
    for family in spanish.hunspell_families():
        verb = next(iter(family))
        if not re.search("[aei]r$", verb) or words.get(verb, 0) < _COMMON:
            continue
        stem, first = verb[:-2], verb.endswith("ar")
        pasts = [form for form in family if form.endswith(("aste", "iste")) and "-" not in family[form]]
        yield from ((past + "s", past) for past in pasts)
        regular = ("é", "aste", "ó", "amos", "aron", "ara") if first else ("í", "iste", "ió", "imos", "ieron", "iera")
        for root in (past[:-4] for past in pasts if past[:-4] != stem and past[:-4] + "e" in family):
            link = "" if root.endswith("j") else "i"
            strong = (root + "e", root + "iste", re.sub("c$", "z", root) + "o", root + "imos")
            for ending, right in zip(regular, (*strong, f"{root}{link}eron", f"{root}{link}era"), strict=True):
                yield stem + ending, right
        for infinitive, participle in _pairs(_SPANISH_PARTICIPLES):
            if verb.endswith(infinitive):
                for ending in ("o", "a", "os", "as"):
                    yield f"{stem}id{ending}", verb.removesuffix(infinitive) + participle[:-1] + ending
        for future in (form for form in family if re.search("(?:dr|br|rr)é$", form) and verb + "é" not in family):
            yield from ((verb + ending, future[:-1] + ending) for ending in ("é", "ás", "á", "emos", "án", "ía", "ían"))


def usable(found: Respellings, words: Zipfs, language: Language) -> dict[str, str]:
    """Those that are not words, nor a common word without its accent."""
    neighbours = NeighbourFrequencies({word: zipf for word, zipf in words.items() if word.islower()}, language)
    return {
        wrong: right
        for wrong, right in sorted(found)
        if wrong not in words and right in words and neighbours.by_accent(wrong) < _COMMON
    }
