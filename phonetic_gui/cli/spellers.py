"""The flags that choose a speller, for `suggest` and `check`."""

from argparse import Namespace

from phonetic_gui.cli import options, terminal
from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.dictionary.library import Library
from phonetic_gui.matching.catalogue import DEFAULT_ALGORITHM, Algorithm, find_algorithm
from phonetic_gui.spelling.speller import Speller


def configure(parser: options.Parser) -> None:
    options.add_language(parser)
    options.add_algorithm(parser, DEFAULT_ALGORITHM)


def chosen(arguments: Namespace) -> tuple[Speller, Algorithm]:
    language = find_language(arguments.language)
    algorithm = find_algorithm(arguments.algorithm, language)
    return Speller.of(Library(terminal.warn), language), algorithm
