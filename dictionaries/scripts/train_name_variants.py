"""Fit the model by which names are searched, on `names/variants-*-train.tsv` of the reference data.

python -m dictionaries.scripts.train_name_variants FOLDER [--validate]

With --validate nothing is written: each strength of the penalty is scored on a fifth of the names, held out.
"""

import gzip
import json
import sys
import zlib
from collections import Counter, defaultdict
from pathlib import Path
from typing import NamedTuple

import numpy as np
from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression

from phonetic_gui.names.reading.values import plain
from phonetic_gui.names.search.variants import Features, VariantIndex, features_of, model_path
from phonetic_gui.progress import silent

_FREEDOM = 0.1
_RAREST_FEATURE = 20
_SMALLEST_WEIGHT = 0.01


class Search(NamedTuple):
    name: str
    variants: set[str]
    shortlist: list[str]
    features: list[Features]


def _searches(path: Path) -> list[Search]:
    rows = [
        [plain(cell).replace(" ", "") for cell in line.split("\t")] for line in path.read_text("utf-8").splitlines()[1:]
    ]
    variants = defaultdict(set)
    for name, variant, same in rows:
        if same == "1" and name != variant:
            variants[name].add(variant)
    pool = VariantIndex(sorted({name for row in rows for name in row[:2]}), silent)
    shortlists = {name: [pool.names[at] for at in pool.shortlist(name) if pool.names[at] != name] for name in variants}
    return [Search(name, variants[name], others, features_of(name, others)) for name, others in shortlists.items()]


def _fit(searches: list[Search], freedom: float) -> Features:
    counts = Counter(key for search in searches for features in search.features for key in features)
    columns = DictVectorizer().fit([{key: 1 for key, count in counts.items() if count >= _RAREST_FEATURE}])
    answers = [other in search.variants for search in searches for other in search.shortlist]
    model = LogisticRegression(C=freedom, fit_intercept=False, max_iter=500)
    model.fit(columns.transform(features for search in searches for features in search.features), answers)
    weights = zip(columns.feature_names_, model.coef_[0].round(3).tolist(), strict=True)
    return {key: weight for key, weight in weights if abs(weight) >= _SMALLEST_WEIGHT}


def _in_first_ten(searches: list[Search], weights: Features) -> float:
    found = 0
    for search in searches:
        scores = [sum(weights.get(key, 0) * value for key, value in each.items()) for each in search.features]
        found += sum(search.shortlist[at] in search.variants for at in np.argsort(scores)[-10:])
    return found / sum(len(search.variants) for search in searches)


def main(folder: str, *flags: str) -> None:
    searches = [each for path in sorted(Path(folder).glob("variants-*-train.tsv")) for each in _searches(path)]
    if "--validate" in flags:
        fitted, held_out = (
            [each for each in searches if (zlib.crc32(each.name.encode()) % 5 == 0) == side] for side in (False, True)
        )
        for freedom in (0.1, 0.3, 1):
            print(freedom, f"{_in_first_ten(held_out, _fit(fitted, freedom)):.3f}", flush=True)
    else:
        model_path().write_bytes(
            gzip.compress(json.dumps(_fit(searches, _FREEDOM), ensure_ascii=False).encode(), mtime=0)
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
