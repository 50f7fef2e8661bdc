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
from dictionaries.scripts.context.training_data import gather
from dictionaries.scripts.context.trigram_training import count_trigrams
from dictionaries.scripts.corpora import REFERENCE
from phonetic_gui.dictionary.languages.registry import distinct_languages, find_language
from phonetic_gui.dictionary.library import Library
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.models.context_model import file_name, pack

CREDIT = "Learned from the files named below. CC BY-SA 4.0: see NOTICE.md."


def train(code: str, arguments: argparse.Namespace) -> None:
    language = find_language(code)
    data, lexicon = gather(language.base, arguments.data), Library(print).bundled(language)
    stream = encode(data.text)
    data.text.clear()
    words = stream.keys[: stream.modelled]
    pairs = confusion_sets.natural_pairs(lexicon, *confusion_sets.listed_zipfs(lexicon), set(words))
    examples = arguments.examples or EXAMPLES[language.base]
    arrays = {
        "credit": tables.packed([CREDIT, *data.sources]),
        "words": tables.packed(words),
        "doubled_words": tables.doubled_words(stream, language.base),
        **count_trigrams(stream.words, stream.modelled),
        **train_gap_filler(stream, confusion_sets.rival_table(pairs, stream.keys), arguments.seed, examples),
    }
    training = ClassifierTraining(data, arrays, pairs, Speller(lexicon), arguments.seed)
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
    arguments = parser.parse_args()
    # A process for each language, on one thread each: the matrices are too small to share out.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    os.environ["PYTHONHASHSEED"] = "0"  # The order of a set decides which words share a batch, and so the rounding.
    with ProcessPoolExecutor(mp_context=multiprocessing.get_context("spawn")) as pool:
        list(pool.map(partial(train, arguments=arguments), arguments.languages))


if __name__ == "__main__":
    main()
