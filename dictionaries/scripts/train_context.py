"""Train the models that check words in their sentences, and print how they cross-validate.

Run from the project's root: python -m dictionaries.scripts.train_context [--data FOLDER] [--seed N] [LANGUAGE...]
"""

import argparse
import multiprocessing
import os
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from dictionaries.scripts.context import confusion_sets, tables
from dictionaries.scripts.context.classifier_training import ClassifierTraining
from dictionaries.scripts.context.gap_training import EXAMPLES, train_gap_filler
from dictionaries.scripts.context.token_stream import encode
from dictionaries.scripts.context.training_data import TrainingData, gather
from dictionaries.scripts.context.trigram_training import count_trigrams
from dictionaries.scripts.corpora import REFERENCE
from phonetic_gui.dictionary.languages.registry import distinct_languages, find_language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.dictionary.library import Library
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.models.confusion_sets import strings
from phonetic_gui.spelling.models.model_file import Arrays, file_name, pack, unpack

CREDIT = "Learned from the files named below. CC BY-SA 4.0: see NOTICE.md."


def _pairs(lexicon: Lexicon, words: list[str]) -> confusion_sets.Pairs:
    return confusion_sets.natural_pairs(lexicon, *confusion_sets.listed_zipfs(lexicon), set(words))


def _language_models(data: TrainingData, lexicon: Lexicon, arguments: argparse.Namespace) -> Arrays:
    stream, language = encode(data.text), lexicon.language
    data.text.clear()
    words = stream.keys[: stream.modelled]
    pairs, examples = _pairs(lexicon, words), arguments.examples or EXAMPLES[language.base]
    return {
        "words": tables.packed(words),
        "doubled_words": tables.doubled_words(stream, language.base),
        **count_trigrams(stream.words, stream.modelled),
        **train_gap_filler(stream, confusion_sets.rival_table(pairs, stream.keys), arguments.seed, examples),
    }


def train(code: str, arguments: argparse.Namespace) -> None:
    language = find_language(code)
    data = gather(lexicon := Library(print).bundled(language), arguments.data)
    if arguments.only_classifiers:
        arrays = dict(unpack((arguments.output / file_name(language.base)).read_bytes()))
    else:
        arrays = dict(_language_models(data, lexicon, arguments))
    arrays["credit"] = tables.packed([CREDIT, *data.sources])
    training = ClassifierTraining(
        data, arrays, _pairs(lexicon, strings(arrays["words"])), Speller(lexicon), arguments.seed
    )
    content = pack(training.arrays(training.of_real_words(*training.proposals()) | training.of_unknown_words()))
    (arguments.output / file_name(language.base)).write_bytes(content)
    print(f"{code}: {len(content) / 1e6:.1f} MB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("languages", nargs="*", default=[language.code for language in distinct_languages()])
    parser.add_argument(
        "--data", type=Path, default=REFERENCE, help="the folder with corpora/, sentences/ and perhaps misspellings/"
    )
    parser.add_argument("--output", type=Path, default=Path(__file__).parent.parent)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--examples", type=int, help="how many gaps the network learns from")
    parser.add_argument("--only-classifiers", action="store_true", help="keep the trigrams and the gap filler")
    arguments = parser.parse_args()
    # A process for each language, on one thread each: the matrices are too small to share out.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    os.environ["PYTHONHASHSEED"] = "0"  # The order of a set decides which words share a batch, and so the rounding.
    with ProcessPoolExecutor(mp_context=multiprocessing.get_context("spawn")) as pool:
        list(pool.map(partial(train, arguments=arguments), arguments.languages))


if __name__ == "__main__":
    main()
