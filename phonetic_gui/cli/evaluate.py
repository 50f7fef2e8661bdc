"""Score algorithms on a file of pairs, or on a reference file and an incorrect file."""

from argparse import Namespace
from pathlib import Path

from phonetic_gui.cli import options, setups, terminal
from phonetic_gui.dictionary.library import Library
from phonetic_gui.evaluation import summaries
from phonetic_gui.evaluation.pairs.inputs import load_pairs
from phonetic_gui.evaluation.pairs.pair_set import PairSet
from phonetic_gui.evaluation.scoring import evaluate
from phonetic_gui.messages import PhoneticError

_UNPAIRED_SHOWN = 10


def configure(parser: options.Parser) -> None:
    setups.configure(parser)
    parser.add_argument("--swap", action="store_true", help="the other side is the correct one")
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="PAIRS, or REFERENCE INCORRECT")


def _explain(data: PairSet) -> None:
    for remark in (*data.remarks(), *data.warnings):
        terminal.warn(remark)
    for each in data.unpaired[:_UNPAIRED_SHOWN]:
        terminal.warn(f"{each.file}:{each.line}: “{each.text[:80]}”: {each.reason}")


def run(arguments: Namespace) -> int:
    if arguments.export and (arguments.export / "results.csv").resolve() in map(Path.resolve, arguments.files):
        raise PhoneticError("Exporting there would overwrite an input file. Choose another folder.")
    library = Library(terminal.warn)
    with terminal.progress_bar() as progress:
        setup = setups.chosen(arguments, library, progress)
        data = load_pairs(arguments.files, setup.lexicon, library, progress)
    data = data.swapped() if arguments.swap else data
    with terminal.progress_bar() as progress:
        results = evaluate(data, setup, progress)
    setups.export_if_asked(arguments, results)
    _explain(data)
    if arguments.json:
        terminal.print_json(results.as_json())
    else:
        print(summaries.headline(results))
        rows = (row for each in results.scores for row in (summaries.score_row(each), summaries.interval_row(each)))
        terminal.print_table([summaries.SCORE_HEADER, *rows])
    return 0
