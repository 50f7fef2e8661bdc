"""Make synthetic misspellings, of the thesis's three kinds."""

from argparse import Namespace
from pathlib import Path

from phonetic_gui.cli.common import options, setups, terminal
from phonetic_gui.dictionary.library import Library
from phonetic_gui.evaluation.pairs.synthetic import KINDS, PairGenerator, save_pairs


def configure(parser: options.Parser) -> None:
    setups.add_dictionary(parser)
    parser.add_argument(
        "--kind",
        choices=KINDS,
        default="single",
        help="an added letter; one substitution, deletion or swap (the default); or two of those",
    )
    parser.add_argument("--size", type=options.at_least(1), default=200, metavar="N", help="default: 200")
    setups.add_seed(parser)
    parser.add_argument(
        "--output", type=Path, metavar="DIR", help="write reference.txt and incorrect.txt there, and print no pairs"
    )


def run(arguments: Namespace) -> int:
    with terminal.progress_bar() as progress:
        generator = PairGenerator(setups.lexicon(arguments, Library(terminal.warn), progress), progress)
        data = generator.pairs(arguments.kind, arguments.size, arguments.seed, progress)
    if arguments.output:
        save_pairs(data, arguments.output)
    else:
        print("\n".join(f"{pair.typed}\t{pair.correct}" for pair in data.pairs))
    return 0
