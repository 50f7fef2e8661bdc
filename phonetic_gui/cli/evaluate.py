"""Score algorithms on a file of pairs, or on a reference file and an incorrect file; or score a file of sentences."""

from argparse import Namespace
from pathlib import Path

from phonetic_gui.cli.common import options, setups, terminal
from phonetic_gui.dictionary.library import Library
from phonetic_gui.evaluation import summaries
from phonetic_gui.evaluation.groupings import find_grouping
from phonetic_gui.evaluation.pairs.columns import ColumnChoice
from phonetic_gui.evaluation.pairs.inputs import load_pairs, require_sure_columns
from phonetic_gui.evaluation.pairs.pair_set import PairSet
from phonetic_gui.evaluation.predictions import Setup
from phonetic_gui.evaluation.results import Results
from phonetic_gui.evaluation.scoring import evaluate
from phonetic_gui.evaluation.sentences.reading import SentenceSet
from phonetic_gui.matching.catalogue import find_algorithm
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import Progress

_UNPAIRED_SHOWN = 10


def configure(parser: options.Parser) -> None:
    setups.configure(parser)
    parser.add_argument("--swap", action="store_true", help="the other side is the correct one")
    parser.add_argument("--sheet", metavar="S", help="by title or number")
    parser.add_argument(
        "--wrong-column", action="append", default=[], metavar="C", help="by heading or number; repeat it"
    )
    parser.add_argument("--right-column", metavar="C")
    parser.add_argument(
        "--group-by", action="append", default=[], metavar="C", help="a column, edit-distance or word-length"
    )
    parser.add_argument(
        "--contrast", nargs=2, metavar=("A", "B"), help="list the words that A puts first and B does not"
    )
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="PAIRS, or REFERENCE INCORRECT")


def _column_choice(arguments: Namespace) -> ColumnChoice:
    return ColumnChoice(arguments.sheet, arguments.wrong_column, arguments.right_column)


def _groupings(arguments: Namespace, data: PairSet) -> list[str]:
    require_sure_columns(data)
    return [find_grouping(name, data) for name in arguments.group_by]


def _loaded(arguments: Namespace, setup: Setup, library: Library, progress: Progress) -> PairSet | SentenceSet:
    data = load_pairs(arguments.files, setup.lexicon, library, progress, _column_choice(arguments))
    return data.swapped() if arguments.swap and isinstance(data, PairSet) else data


def _on_spark(arguments: Namespace, setup: Setup, library: Library, progress: Progress) -> Results:
    from phonetic_gui.evaluation.spark import large_files, running
    from phonetic_gui.evaluation.spark.session import require_spark, session

    def by_the_driver() -> PairSet:
        if isinstance(data := _loaded(arguments, setup, library, progress), SentenceSet):
            raise PhoneticError("Files of sentences are scored without --spark.")
        return data

    master = require_spark(arguments.spark)
    path, *others = arguments.files
    large = (
        None if others else large_files.large_file(path, _column_choice(arguments), setup.lexicon, library, progress)
    )
    large = large.swapped() if large and arguments.swap else large
    source = large or by_the_driver()
    groupings = _groupings(arguments, source if isinstance(source, PairSet) else source.opening)
    with session(master) as spark:
        if large and not running.is_shared(spark, path, progress):
            terminal.warn(f"The executors cannot see {path}, so it is read here, within the usual limits.")
            source = by_the_driver()
        return running.evaluate_on(spark, source, setup, progress, groupings, arguments.export)


def _score_sentences(arguments: Namespace, data: SentenceSet, setup: Setup, progress: Progress) -> None:
    from phonetic_gui.evaluation.sentences.scoring import HEADER, evaluate_sentences

    if any(getattr(arguments, each) for each in ("algorithm", "dictionary", "swap", "group_by", "contrast")) or any(
        _column_choice(arguments)
    ):
        raise PhoneticError(
            "{name} holds sentences, which are checked as the editor would. Give only -l, --json and --export.",
            name=data.title,
        )
    results = evaluate_sentences(data, setup.lexicon, progress)
    setups.export_if_asked(arguments, results)
    if arguments.json:
        terminal.print_json(results.as_json())
    else:
        print(results.headline())
        terminal.print_table([HEADER, *results.rows()])


def _contrast(results: Results, names: list[str]) -> list[dict[str, str]]:
    one, other = (results.algorithms.index(find_algorithm(name, results.settings.language)) for name in names)
    pairs, offered = results.data.pairs, results.predictions[other].offered
    return [
        {"misspelling": pairs[at].typed, "correct": pairs[at].correct, "instead": offered[at].partition("\n")[0]}
        for at in results.got_only_by(one, other)
    ]


def _print(arguments: Namespace, results: Results) -> None:
    for remark in (*results.data.remarks(), *results.data.warnings):
        terminal.warn(remark)
    for each in results.data.unpaired[:_UNPAIRED_SHOWN]:
        terminal.warn(f"{each.file}:{each.line}: “{each.text[:80]}”: {each.reason}")
    contrast = {"contrast": _contrast(results, arguments.contrast)} if arguments.contrast else {}
    if arguments.json:
        terminal.print_json(results.as_json() | contrast)
        return
    print(summaries.headline(results))
    rows = (row for each in results.scores for row in (summaries.score_row(each), summaries.interval_row(each)))
    terminal.print_table([summaries.SCORE_HEADER, *rows])
    for verdict in summaries.top_two_sentences(results):
        terminal.warn(verdict)
    for grouping in dict.fromkeys(find_grouping(name, results.data) for name in arguments.group_by):
        print("\nRight word first")
        groups = (summaries.breakdown_row(*each, "top1") for each in results.breakdown(grouping).items())
        terminal.print_table([summaries.breakdown_header(results, grouping), *groups])
    for words in contrast.values():
        print("\nFirst by {}, and not by {}".format(*arguments.contrast))
        terminal.print_table([("Misspelling", "Correct word", "Instead"), *(list(each.values()) for each in words)])


def run(arguments: Namespace) -> int:
    written = (
        {(arguments.export / name).resolve() for name in ("results.csv", "groups.csv")} if arguments.export else set()
    )
    if written.intersection(map(Path.resolve, arguments.files)):
        raise PhoneticError("Exporting there would overwrite an input file. Choose another folder.")
    if arguments.contrast and arguments.spark:
        raise PhoneticError("With --spark no words come back. Use --export, and look in results.csv.")
    if arguments.contrast:
        arguments.algorithm += arguments.contrast
    library = Library(terminal.warn)
    with terminal.progress_bar() as progress:
        setup = setups.chosen(arguments, library, progress)
        if arguments.spark:
            results = _on_spark(arguments, setup, library, progress)
        elif isinstance(data := _loaded(arguments, setup, library, progress), SentenceSet):
            _score_sentences(arguments, data, setup, progress)
            return 0
        else:
            results = evaluate(data, setup, progress, _groupings(arguments, data))
    setups.export_if_asked(arguments, results)
    _print(arguments, results)
    return 0
