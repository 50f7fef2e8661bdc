"""Train the hybrid matcher for one language from files of `misspelling<TAB>correct` lines.

Run from the project's root: python -m dictionaries.scripts.train en PAIRS...
"""

import argparse
import os
import sys
from pathlib import Path

# One thread adds in one order, so that a seed gives the same model each time.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

from dictionaries.scripts.training.pairs import real_examples
from dictionaries.scripts.training.trainer import Trainer
from dictionaries.scripts.training.validation import ablations
from phonetic_gui.dictionary.languages.registry import distinct_languages, find_language
from phonetic_gui.dictionary.library import Library
from phonetic_gui.matching.hybrid.model import file_name, pack


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language", choices=[language.code for language in distinct_languages()])
    parser.add_argument("pairs", nargs="+", type=Path)
    parser.add_argument("--weights", nargs="+", type=float, help="one for each file (default: equal)")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--output", type=Path, default=Path(__file__).parent.parent, help="a folder")
    parser.add_argument("--validate", action="store_true", help="write nothing; cross-validate each part instead")
    arguments = parser.parse_args()

    lexicon = Library(lambda warning: print(warning, file=sys.stderr)).bundled(find_language(arguments.language))
    paths = arguments.pairs
    files = zip(paths, arguments.weights or [1] * len(paths), strict=True)
    trainer = Trainer(lexicon, [example for file in files for example in real_examples(*file)], arguments.seed)
    if arguments.validate:
        for line in ablations(trainer):
            print(line, flush=True)
    else:
        content = pack(trainer.model(), [path.name for path in paths])
        (arguments.output / file_name(arguments.language)).write_bytes(content)


if __name__ == "__main__":
    main()
