"""The flags that choose a dictionary and algorithms, for `evaluate`, `generate` and `experiment`."""

from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from phonetic_gui.cli.common import options, terminal
from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.dictionary.library import Library
from phonetic_gui.evaluation.predictions import Setup
from phonetic_gui.evaluation.results import Results
from phonetic_gui.evaluation.study import Study
from phonetic_gui.matching.catalogue import borrowing_note, chosen_algorithms
from phonetic_gui.progress import Progress

if TYPE_CHECKING:
    from phonetic_gui.evaluation.sentences.scoring import ContextResults


def add_dictionary(parser: options.Parser) -> None:
    options.add_language(parser)
    parser.add_argument("--dictionary", type=Path, metavar="FILE", help="a word list, plain or gzip, to use instead")


def add_seed(parser: options.Parser) -> None:
    parser.add_argument("--seed", type=options.at_least(0), default=1, metavar="N", help="default: 1")


def configure(parser: options.Parser) -> None:
    add_dictionary(parser)
    parser.add_argument(
        "-a",
        "--algorithm",
        action="append",
        default=[],
        help="repeat it, or give “all” (default: hybrid and the thesis's)",
    )
    options.add_max_distance(parser)
    options.add_json(parser)
    parser.add_argument("--export", type=Path, metavar="DIR", help="write PDF and CSV files there")
    parser.add_argument(
        "--spark", metavar="MASTER", help="score on Apache Spark, such as local[*] or spark://host:7077"
    )


def lexicon(arguments: Namespace, library: Library, progress: Progress) -> Lexicon:
    language = find_language(arguments.language)
    return (
        library.from_file(arguments.dictionary, language, progress)
        if arguments.dictionary
        else library.bundled(language)
    )


def chosen(arguments: Namespace, library: Library, progress: Progress) -> Setup:
    algorithms = chosen_algorithms(arguments.algorithm, language := find_language(arguments.language))
    if note := borrowing_note(algorithms, language):
        terminal.warn(note)
    return Setup(lexicon(arguments, library, progress), algorithms, arguments.max_distance)


def export_if_asked(arguments: Namespace, outcome: "Results | Study | ContextResults") -> None:
    if arguments.export:
        # ReportLab is slow to load, and most runs do not need it.
        from phonetic_gui.evaluation.reports.export import export

        with terminal.progress_bar() as progress:
            export(outcome, arguments.export, progress)
