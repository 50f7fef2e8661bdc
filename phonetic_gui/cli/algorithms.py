"""List the algorithms."""

from argparse import Namespace

from phonetic_gui.cli.common import options, terminal
from phonetic_gui.dictionary.languages.registry import distinct_languages, find_language
from phonetic_gui.matching.catalogue import algorithms_for


def configure(parser: options.Parser) -> None:
    parser.add_argument("-l", "--language", help="list only this language's")
    options.add_json(parser)


def run(arguments: Namespace) -> int:
    for language in [find_language(arguments.language)] if arguments.language else distinct_languages():
        for algorithm in algorithms_for(language):
            if arguments.json:
                row = {"language": language.code, "name": algorithm.name, "summary": algorithm.summary}
                terminal.print_json(row | {"encodes": algorithm.encoder is not None})
            else:
                print(f"{language.code}  {algorithm.name:<17} {algorithm.summary}")
    return 0
