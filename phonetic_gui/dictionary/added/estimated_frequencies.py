"""Guessing how common a word is when nobody has counted: from its shape, its family, and its kin in our languages."""

import math
import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence

from phonetic_gui.algorithms.any_language import outlines
from phonetic_gui.dictionary.hunspell.expansion import Form
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.messages import Message
from phonetic_gui.progress import Progress, batches

# In Zipf units, for each of the `features`. `train_hinted --commonness` fits them to English and Spanish.
WEIGHTS = (2.3, -0.78, -0.11, -0.07, 0.44, 0.22)
_LOWEST, _HIGHEST = 0.3, 5.5
_SHORTEST_KIN, _LEAST_LENT_ZIPF = 4, 2.5
_LONGEST_COUNTED, _HEAVIEST_COUNTED = 14, 8
# Words of one origin differ mostly in their endings, and in a few letters.
_ENDING = re.compile(r"(?:[aeio]r[e]?|en|[aeiouy]*s?)$", re.MULTILINE)
_SAME_LETTERS = str.maketrans("kqzyb", "ccsiv", "h")


def _roots(words: Sequence[str]) -> list[str]:
    text = "\n".join(outlines(words)).replace("ph", "f").replace("tion", "cion").replace("zion", "cion")
    return _ENDING.sub("", text.translate(_SAME_LETTERS)).split("\n")


class FrequencyEstimator:
    def __init__(self, stems: Iterable[str], lenders: Sequence[Lexicon], progress: Progress) -> None:
        label, kin = Message("Weighing the words"), dict[str, float]()
        for lender in lenders:
            for common in batches(lender.commoner_than(_LEAST_LENT_ZIPF, progress), label, progress):
                for root, (_, zipf) in zip(_roots([key for key, _ in common]), common, strict=True):
                    if len(root) >= _SHORTEST_KIN:
                        kin[root] = max(kin.get(root, 0), zipf - 2)
        self._of_stems: dict[str, tuple[float, float]] = {}
        keys = sorted(map(str.lower, stems := list(stems)))
        for some in batches(stems, label, progress):
            for stem, root in zip(some, _roots(some), strict=True):
                key = stem.lower()
                opening = key[: max(_SHORTEST_KIN, len(key) - 1)]
                family = bisect_left(keys, opening + "\uffff") - bisect_left(keys, opening)
                self._of_stems[stem] = math.log(max(1, min(family, 30))), kin.get(root, 0)

    def features(self, form: Form) -> tuple[float, ...]:
        return (
            1,
            form.weight > 0,
            min(form.weight, _HEAVIEST_COUNTED),
            min(len(form.word), _LONGEST_COUNTED),
            *self._of_stems[form.stem],
        )

    def zipf(self, form: Form) -> float:
        return min(_HIGHEST, max(_LOWEST, sum(map(float.__mul__, WEIGHTS, self.features(form)))))
