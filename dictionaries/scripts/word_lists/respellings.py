"""Errors that follow a rule, each with its mending: another dialect's spellings, and regularised inflections."""

import re
from collections import defaultdict
from collections.abc import Iterator

from dictionaries.scripts.word_lists import english, sources, spanish
from dictionaries.scripts.word_lists.affixes import Family
from dictionaries.scripts.word_lists.evidence import NeighbourFrequencies, Zipfs
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.spanish import SPANISH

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
_SPANISH_VOWEL_CHANGES = (("e", "ie"), ("o", "ue"), ("u", "ue"), ("i", "ie"), ("e", "i"), ("o", "u"))
# How a stem changes under stress or before certain endings: piensa, duerme, juega, pide, conozco, tengo, huye.
_SPANISH_STEM_CHANGES = (
    *((f"{old}(?=[^aeiou]*(?:[gq]u)?$)", new) for old, new in _SPANISH_VOWEL_CHANGES),
    *(("c$", "zc"), ("c$", "g"), ("ec$", "ig"), ("(?<=[nl])$", "g"), ("(?<=[ao])$", "ig"), ("(?<=u)$", "y")),
)
# Stems of the subjunctive in rural speech, and those that children make regular.
_SPANISH_SUBJUNCTIVES = "haig:hay vaig:vay veig:ve seig:se creig:cre leig:le sab:sep cab:quep"
# Hunspell lists the forms of some irregular verbs one by one, so no family shows their past stems.
_SPANISH_PAST_STEMS = "andar:anduv desandar:desanduv poder:pud querer:quis haber:hub"
_SPANISH_NON_STANDARD = (
    "olo:huelo olen:huelen "
    "sabo:sé semos:somos dea:dé deas:des dean:den estea:esté esteas:estés estean:estén truje:traje trujo:trajo "
    "trujeron:trajeron vide:vi vido:vio naiden:nadie naide:nadie nadien:nadie nadies:nadie ansina:así asina:así "
    "ansí:así mesmo:mismo mesma:misma mesmos:mismos mesmas:mismas muncho:mucho muncha:mucha munchos:muchos "
    "munchas:muchas dende:desde onde:donde endenantes:antes íbanos:íbamos éranos:éramos "
    "háyamos:hayamos váyamos:vayamos habemos:hemos"
)
_COMMON, _IN_USE = 3.0, 2.0
_FAR_COMMONER = 1.0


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


def _strong_pasts(verb: str, root: str) -> Respellings:
    regular = "é aste ó amos aron ara" if verb.endswith("ar") else "í iste ió imos ieron iera"
    link = "" if root.endswith("j") else "i"
    strong = (root + "e", root + "iste", re.sub("c$", "z", root) + "o", root + "imos")
    for ending, right in zip(regular.split(), (*strong, f"{root}{link}eron", f"{root}{link}era"), strict=True):
        yield verb[:-2] + ending, right


def _changed_stems(verb: str, family: Family, words: Zipfs) -> Respellings:
    """A change of stem left out, as in `dormo` and `pedió`, or made where it does not belong, as in `puedemos`."""
    stem, vowel = verb[:-2], verb[-2]
    changed = [new for old, into in _SPANISH_STEM_CHANGES if (new := re.sub(old, into, stem)) != stem]
    # `penso` and `pense` are more often a past tense without its accent.
    endings = "a as an es en" if vowel == "a" else "o e es en a as an amos ió ieron iendo iera ieran"
    used = set()
    for ending in endings.split():
        forms = [new + ending for new in changed if new + ending in family and new + ending in words]
        if forms and stem + ending not in family:
            used.add((right := max(forms, key=lambda form: (len(form), words[form]))).removesuffix(ending))
            yield stem + ending, right
    past = "é aba aban ado ando aron" if vowel == "a" else "í ía ían ido"
    for new in (each for each in used if re.search("[iu]e[^aeiou]*$", each)):
        for ending in (f"{vowel}r", f"{vowel}mos", *past.split()):
            if stem + ending in family and new + ending not in family:
                yield new + ending, stem + ending


def _non_standard_spanish(words: Zipfs) -> Respellings:
    yield from ((wrong, right) for wrong, right in _pairs(_SPANISH_NON_STANDARD))
    for verb, root in _pairs(_SPANISH_PAST_STEMS):
        yield from _strong_pasts(verb, root)
    stems = _pairs(_SPANISH_SUBJUNCTIVES)
    for word in (word for word, zipf in words.items() if zipf >= _IN_USE and word.islower()):
        if word.endswith("uir") and word[:-2] + "ya" in words:  # huiga
            stems.append([word[:-1] + "g", word[:-2] + "y"])
        elif word.endswith(("aste", "iste")) and word + "is" in words:  # fuistes
            yield word + "s", word
        elif word.endswith(("ábamos", "íamos", "éramos", "áramos")):  # estábanos
            yield word[:-3] + "nos", word
        elif word.endswith(("jeron", "jera", "jeran")) and word.rpartition("j")[0] + "jiste" in words:  # dijieron
            yield "ji".join(word.rsplit("j", 1)), word
    for wrong, right in stems:
        yield from ((wrong + ending, right + ending) for ending in ("a", "as", "an", "amos"))


def regularised_spanish(words: Zipfs) -> Respellings:
    yield from _non_standard_spanish(words)
    neighbours = NeighbourFrequencies({word: zipf for word, zipf in words.items() if word.islower()}, SPANISH)
    for family in spanish.hunspell_families():
        verb = next(iter(family))
        if not re.search("[aei]r$", verb) or words.get(verb, 0) < _COMMON:
            continue
        for wrong, right in (pair for pair in _changed_stems(verb, family, words) if pair[1] in words):
            # `heres` is more likely `eres` than `hieres`, and `caa` is `casa`.
            if neighbours.by_sound(wrong) < words[right] and neighbours.by_edit(wrong) < words[right] + _FAR_COMMONER:
                yield wrong, right
        stem = verb[:-2]
        pasts = [form for form in family if form.endswith(("aste", "iste")) and "-" not in family[form]]
        yield from ((past + "s", past) for past in pasts)
        for root in (past[:-4] for past in pasts if past[:-4] != stem and past[:-4] + "e" in family):
            yield from _strong_pasts(verb, root)
        for infinitive, participle in _pairs(_SPANISH_PARTICIPLES):
            if verb.endswith(infinitive):
                for ending in ("o", "a", "os", "as"):
                    yield f"{stem}id{ending}", verb.removesuffix(infinitive) + participle[:-1] + ending
        for future in (form for form in family if re.search("(?:dr|br|rr)é$", form) and verb + "é" not in family):
            yield from ((verb + ending, future[:-1] + ending) for ending in ("é", "ás", "á", "emos", "án", "ía", "ían"))


def usable(found: Respellings, words: Zipfs, language: Language) -> dict[str, str]:
    """Those that are not words, nor a common word without its accent. One who writes `andé` means a past tense."""
    neighbours = NeighbourFrequencies({word: zipf for word, zipf in words.items() if word.islower()}, language)
    return {
        wrong: right
        for wrong, right in sorted(found)
        if wrong not in words
        and right in words
        and (neighbours.by_accent(wrong) < _COMMON or wrong.endswith(("é", "ó")))
    }
