"""Forms that are valid only as rarities, and that nearly always stand for a common word: `ademas`, `osea`."""

import math
import statistics
from collections import defaultdict
from collections.abc import Iterator, Mapping

from dictionaries.scripts.word_lists.evidence import Zipfs, labelled, measured_zipfs, uses
from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.phrases import phrases

_FAR_COMMONER = 2.0
_RARE = 1.9
_COMMON_NEIGHBOUR = 3.0
_FORMS_COMPARED = 3
# One form of a verb is used about this much less than the verb's commonest forms.
_ONE_FORM = 0.3
_SHORTEST = 4
_FORMS_OF_A_NOUN = 20
# Edited text may have the form a twentieth as often as its neighbour, since it has some errors too.
_SELDOM = 1.3
_FUTURE_SUBJUNCTIVE = ("are", "ares", "aren")


def _neighbours(words: Zipfs) -> Zipfs:
    """For each word, the frequency of what is an accent or a space away."""
    by_letters = defaultdict(list)
    for word in words:
        if words[word] >= _COMMON_NEIGHBOUR - 1 and word != fold_accents(word, "ñ"):
            by_letters[fold_accents(word, "ñ")].append(word)
    neighbours = {
        phrase.replace(" ", ""): zipf for phrase, zipf in sorted(phrases("es").items(), key=lambda each: each[1])
    }
    for plain, accented in by_letters.items():
        neighbours[plain] = max(neighbours.get(plain, 0), *(words[word] for word in accented))
    return {word: zipf for word, zipf in neighbours.items() if word in words}


def error_hiding_forms(families: list[Mapping[str, str]], words: Zipfs) -> Iterator[str]:
    """A form's own count is mostly the error's, so its true use is judged from its stem's other forms."""
    zipfs, seen, neighbours = measured_zipfs("es"), uses("es"), _neighbours(words)
    per_use = 9 - math.log10(seen.total())
    stems_of = defaultdict(int)
    for family in families:
        for form in family:
            stems_of[form] += 1
    true_use: Zipfs = {}
    for family in families:
        suspects = [form for form in family if form in neighbours]
        if not suspects:
            continue
        own = (zipfs.get(form, 0) for form in family if form not in neighbours and stems_of[form] == 1)
        typical = statistics.fmean([*sorted(own, reverse=True), 0, 0, 0][:_FORMS_COMPARED]) - _ONE_FORM
        is_verb = len(family) > _FORMS_OF_A_NOUN
        for form in suspects:
            in_edited_text = math.log10(seen[form] + 0.1) + per_use
            use = 0 if is_verb and form.endswith(_FUTURE_SUBJUNCTIVE) and form[:-3] + "ar" in family else typical
            true_use[form] = max(true_use.get(form, 0), use if is_verb else in_edited_text)
    kept = set(labelled("not-rare-es"))
    for form, use in true_use.items():
        is_hiding = use < _RARE and neighbours[form] >= max(_COMMON_NEIGHBOUR, use + _FAR_COMMONER)
        if (
            is_hiding
            and len(form) >= _SHORTEST
            and form not in kept
            and seen[form] < 10 ** (neighbours[form] - per_use - _SELDOM)
        ):
            yield form
