"""Train the ranker for added languages, on Debian's dictionaries treated as such.

python -m dictionaries.scripts.train_hinted FOLDER [--validate | --commonness]

FOLDER has the `*-train.tsv` misspellings. With --validate, each language is scored by a ranker that never saw it.
"""

import gzip
import json
import os
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import islice
from pathlib import Path

# One thread adds in one order, so that a seed gives the same model each time.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np

from dictionaries.scripts.training.fitting import Lists, averaged, fit, gather, ranks
from dictionaries.scripts.training.held_out_languages import held_out_lexicon
from dictionaries.scripts.training.misspeller import Misspeller, is_for_training, manual_words
from dictionaries.scripts.training.pairs import Example, real_examples
from phonetic_gui.dictionary.added.estimated_frequencies import FrequencyEstimator
from phonetic_gui.dictionary.added.lexicon import AddedLexicon
from phonetic_gui.dictionary.languages.registry import dialects, distinct_languages
from phonetic_gui.dictionary.library import Library
from phonetic_gui.matching.hinted.matcher import COUNTED_ZIPF, GUESSED_ZIPF, HintedMatcher, model_path
from phonetic_gui.matching.hybrid.network import Network
from phonetic_gui.progress import silent

DICTIONARIES = ("it_IT", "en_US", "de_DE", "es_ES", "fr_FR")
# Birkbeck's errors are the most peculiar to English, and seeded ones only teach what we put into them.
_WEIGHTS = {"en-wikipedia": 1.0, "en-birkbeck": 0.3, "es-wikipedia": 0.5, "es-learners": 0.8, "seeded": 0.7}
_MOST_OF_A_FILE, _SEEDED = 3500, 3000
_UNITS, _STEPS, _DECAY, _NETWORKS = 16, 3000, 0.6, 3

Row = tuple[str, np.ndarray, int, float]
"""A pair's source, its candidates' features, the place of the right one, and its weight."""


def _examples(folder: Path, base: str, lexicon: AddedLexicon) -> Iterator[Example]:
    for path in sorted(folder.glob(f"{base}-*-train.tsv")):
        examples = real_examples(path, _WEIGHTS[path.stem.removesuffix("-train")])
        step = len(examples) // _MOST_OF_A_FILE + 1
        yield from (each._replace(weight=each.weight * step) for each in examples[::step])
    if not dialects(base):
        counts = Counter(
            {word: count for word, count in manual_words(base).items() if count > 1 and is_for_training(word)}
        )
        right = lexicon.accepted_among(counts)
        misspeller, counts = Misspeller(base, 1), Counter({word: counts[word] for word in sorted(right)})
        pairs = misspeller.pairs(counts, _SEEDED) + misspeller.run_ons(counts, _SEEDED // 25)
        yield from (
            Example(typed, meant.lower(), f"{base}-seeded", _WEIGHTS["seeded"] / len(pairs)) for typed, meant in pairs
        )


def _rows(folder: Path, name: str) -> list[Row]:
    library, base, rows = Library(print), name[:2], []
    matcher = HintedMatcher(lexicon := held_out_lexicon(name, library), silent)
    counted = [library.bundled(each) for each in dialects(base)[:1]]
    for example in _examples(folder, base, lexicon):
        keys, features = matcher.measured(example.typed)
        if keys and not lexicon.accepted_among([example.typed]):
            place = keys.index(example.meant) if example.meant in keys else -1
            rows.append((example.source, features, place, example.weight))
            for own in counted:  # The same again, as if the user had given a frequency list.
                zipfs, features = own.zipfs(keys), features.copy()
                features[COUNTED_ZIPF] = [
                    zipfs.get(key, min(1, guess) if " " not in key else guess)
                    for key, guess in zip(keys, features[GUESSED_ZIPF], strict=True)
                ]
                features[GUESSED_ZIPF] = 0
                rows.append((f"{example.source}, counted", features, place, example.weight / 2))
    return rows


def _fitted(lists: Lists, count: int) -> Network:
    return averaged([fit(lists, [_UNITS], seed, _STEPS, _DECAY) for seed in range(count)])


def _fit_commonness() -> None:
    library, features, zipfs = Library(print), [], []
    for name in ("en_US", "es_ES"):
        lexicon, own = held_out_lexicon(name, library), library.bundled(dialects(name[:2])[0])
        others = [library.bundled(each) for each in distinct_languages() if each.base != name[:2]]
        estimator = FrequencyEstimator(lexicon.lookup().stems, others, silent)
        forms = list(islice(lexicon.expanded(silent), 0, None, 3 if name == "en_US" else 15))
        known = own.zipfs([form.word.lower() for form in forms])
        features += map(estimator.features, forms)
        zipfs += [known.get(form.word.lower(), 0) for form in forms]
    weights = np.linalg.lstsq(np.array(features, float), zipfs)[0]
    print(weights.round(2), "correlation", np.corrcoef(np.array(features, float) @ weights, zipfs)[0, 1].round(2))


def main(folder: str, *flags: str) -> None:
    if "--commonness" in flags:
        _fit_commonness()
        return
    with ProcessPoolExecutor() as pool:
        rows = [row for some in pool.map(partial(_rows, Path(folder)), DICTIONARIES) for row in some]
    sources, features, places, weights = zip(*rows, strict=True)
    lists, names = gather(features, places, weights), np.array(sources)
    for base in (name[:2] for name in DICTIONARIES if "--validate" in flags):
        network = _fitted(lists.take(~np.strings.startswith(names, base)), 1)
        for source in sorted({each for each in sources if each.startswith(base)}):
            found = ranks(network, lists.take(names == source))
            print(f"{source}: {np.mean(found == 1):.1%} first, {np.mean(found <= 10):.1%} in ten", flush=True)
    if "--validate" not in flags:
        layers = {
            name: [each.astype(float).round(5).tolist() for each in arrays]
            for name, arrays in _fitted(lists, _NETWORKS)._asdict().items()
        }
        model_path().write_bytes(gzip.compress(json.dumps(layers).encode(), mtime=0))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["PHONETIC_GUI_HOME"] = home
        main(*sys.argv[1:])
