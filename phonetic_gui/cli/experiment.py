"""Run the thesis's study: three kinds of error, sizes 200, 500 and 800, four sets of each."""

from argparse import Namespace
from functools import partial

from phonetic_gui.cli.common import options, setups, terminal
from phonetic_gui.dictionary.library import Library
from phonetic_gui.evaluation import summaries
from phonetic_gui.evaluation.spark.running import evaluate_on
from phonetic_gui.evaluation.spark.session import require_spark, session
from phonetic_gui.evaluation.study import run_study


def configure(parser: options.Parser) -> None:
    setups.configure(parser)
    setups.add_seed(parser)


def run(arguments: Namespace) -> int:
    with terminal.progress_bar() as progress:
        setup = setups.chosen(arguments, Library(terminal.warn), progress)
        if arguments.spark:
            with session(require_spark(arguments.spark)) as spark:
                study = run_study(setup, arguments.seed, progress, partial(evaluate_on, spark))
        else:
            study = run_study(setup, arguments.seed, progress)
    setups.export_if_asked(arguments, study)
    if arguments.json:
        terminal.print_json(study.as_json())
    else:
        terminal.print_table([summaries.STUDY_HEADER, *summaries.study_rows(study)])
    return 0
