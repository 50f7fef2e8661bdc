"""English meanings: WordNet's definition of each word's commonest sense, cut short."""

import math
import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from dictionaries.scripts.meanings.examples import LONGEST, Associations
from dictionaries.scripts.meanings.screening import WORD, is_fit
from phonetic_gui.spelling.lookup.offensive import is_offensive

_WORDNET = Path("/usr/share/wordnet")
_PARTS = {"1": "noun", "2": "verb", "3": "adj", "4": "adv", "5": "adj"}
_INFLECTIONS = {
    "noun": "s: ses:s xes:x zes:z ches:ch shes:sh men:man ies:y oes:o",
    "verb": "s: ies:y es: ed:e ed: ied:y ing:e ing:",
    "adj": "er: est: er:e est:e ier:y iest:y",
    "adv": "",
}
# A word's counts are those of all its forms together.
_SHARE_OF_AN_INFLECTION = 0.2
_OFFENSIVE_USAGES = {"obscenity", "ethnic_slur", "disparagement"}
_ASIDE = re.compile(r"\s*\((?:[^()]|\([^()]*\))*\)")
_ANY_OF = re.compile(r"^(?:any|one|either) of (?:the )?(?:several|various|numerous|many|a (?:\w+ )?\w+ of|two) ")
_CLAUSE = re.compile(
    r" - |--|:|,? (?=(?:that|which|whose|where|when|with|having|used|especially|usually|often|typically|such as|"
    r"as (?:in|by|if)|including|consisting|containing|resembling|found|native|and (?:is|has|having|used)) )"
)
_LOOSE_END = re.compile(r"\b(?:a|an|the|of|to|or|and|is|are|be|as|in|on|by|for|with|from|that|which|who|used|not)$")
_SHORTEST_CUT = 34
# The tagged text is small, so our own text has a say: a sense gains if the words of its gloss go with the word.
_WEIGHT_OF_A_COUNT, _WORDS_WEIGHED = 2.5, 3
_AMERICAN = {"our": "or", "ise": "ize", "isa": "iza", "yse": "yze", "tre": "ter", "ence": "ense", "grey": "gray"}


class _Sense(NamedTuple):
    count: int
    """How often it is met in WordNet's tagged text."""
    fit: float
    """How well its gloss goes with the word in our text. A later sense loses a little."""
    definition: str


def _shortened(gloss: str) -> str:
    parts = (each.strip(" ,:") for each in _ASIDE.sub("", gloss).replace("`", "'").split(";"))
    text = next((each for each in parts if each and not each.startswith("used of ")), "")
    text = _ANY_OF.sub("one of the ", text)
    if len(text) <= LONGEST:
        return text
    clauses = [text[: each.start()] for each in _CLAUSE.finditer(text, _SHORTEST_CUT, LONGEST + 12)]
    if whole := [each for each in clauses if len(each) <= LONGEST and not _LOOSE_END.search(each)]:
        return whole[-1]
    return text[:LONGEST].rpartition(" ")[0].rstrip(",") + "…"


@cache
def _synsets(part: str) -> dict[str, tuple[list[str], str]]:
    """By offset: the words with their capitals, and the gloss, which is empty if it is unfit."""
    lines = [line for line in (_WORDNET / f"data.{part}").read_text().splitlines() if line[0] != " "]
    nouns = (line.split() for line in (_WORDNET / "data.noun").read_text().splitlines())
    offensive = [f";u {row[0]} n" for row in nouns if row[4:] and row[4] in _OFFENSIVE_USAGES]
    found = {}
    for line in lines:
        row, _, gloss = line.partition(" | ")
        fields = row.split()
        words = [re.sub(r"\(\w+\)$", "", each) for each in fields[4 : 4 + 2 * int(fields[3], 16) : 2]]
        is_clean = is_fit(gloss.partition('"')[0], "en") and not any(usage in row for usage in offensive)
        found[fields[0]] = [each.replace("_", " ") for each in words], gloss.partition('"')[0] * is_clean
    return found


def _merit(sense: _Sense, share: float = 1) -> float:
    return _WEIGHT_OF_A_COUNT * math.log((sense.count + 1) * share) + sense.fit


def _in_american(word: str, synonyms: Collection[str]) -> str:
    """The tagged text is American, so only that spelling has counts."""
    return next((own for each in _AMERICAN.items() if (own := word.replace(*each)) != word and own in synonyms), word)


def _commonest_senses(associations: Associations | None) -> dict[tuple[str, str], _Sense]:
    """By the word and its part of speech. The count is that of all its senses."""
    senses, american = defaultdict(list), {}
    for line in (_WORDNET / "index.sense").read_text().splitlines():
        key, offset, number, count = line.split()
        lemma, _, rest = key.replace("_", " ").partition("%")
        words, gloss = _synsets(part := _PARTS[rest[0]])[offset]
        for word in (word for word in words if word.lower() == lemma and _shortened(gloss)):
            others = {each for each in WORD.findall(gloss.lower()) if not each.startswith(lemma[:4])}
            strengths = sorted(map(associations.of(word), others))[-_WORDS_WEIGHED:] if associations else []
            fit = sum(strengths) / _WORDS_WEIGHED - 2 * math.log(int(number))
            senses[word, part].append(_Sense(int(count), fit, _shortened(gloss)))
            if (spelling := _in_american(word, words)) != word:
                american[word, part] = spelling, part
    senses |= {own: senses[other] for own, other in american.items() if other in senses}
    return {key: max(each, key=_merit)._replace(count=sum(own.count for own in each)) for key, each in senses.items()}


def _lemmas(word: str, part: str, irregular: Mapping[str, list[str]]) -> Iterator[str]:
    yield from irregular.get(word, ())
    for ending, other in (rule.split(":") for rule in _INFLECTIONS[part].split()):
        if word.endswith(ending) and len(stem := word.removesuffix(ending)) > 1 and not word.endswith("ss"):
            yield stem + other


def definitions(
    words: Collection[str], associations: Associations | None = None
) -> tuple[dict[str, str], dict[str, str]]:
    """Those of headwords, and the headword of each inflected form."""
    senses, best = _commonest_senses(associations), dict[str, tuple[float, str, str]]()
    for part in _INFLECTIONS:
        rows = map(str.split, (_WORDNET / f"{part}.exc").read_text().splitlines())
        irregular = {form: lemmas for form, *lemmas in rows}
        for word in words:
            for lemma in (word, *_lemmas(word, part, irregular)):
                if (sense := senses.get((lemma, part))) and not is_offensive(lemma.lower(), "en"):
                    found = _merit(sense, 1 if lemma == word else _SHARE_OF_AN_INFLECTION), lemma, sense.definition
                    best[word] = max(best.get(word, found), found)
    defined, headwords = {}, {}
    for word, (_, lemma, definition) in best.items():
        if lemma != word and best.get(lemma, ())[1:] == (lemma, definition):
            headwords[word] = lemma
        else:  # As `books`, a noun, may be the form of a word that is more often a verb.
            defined[word] = definition if lemma == word else f"{lemma}: {definition}"
    return defined, headwords | {word: headwords.get(word[:-2], word[:-2]) for word in words if word.endswith("'s")}
