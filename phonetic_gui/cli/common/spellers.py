"""The flags that choose a speller, for `suggest`, and the algorithm, for `check` too."""

from argparse import Namespace
from collections.abc import Callable

from phonetic_gui.cli.common import options, terminal
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.registry import find_languages
from phonetic_gui.dictionary.library import Library
from phonetic_gui.matching.catalogue import DEFAULT_ALGORITHM, Algorithm, borrowing_note, find_algorithm
from phonetic_gui.spelling.lookup.speller import Speller
from phonetic_gui.spelling.lookup.two_languages import speller_for


def configure(parser: options.Parser) -> None:
    options.add_language(parser)
    options.add_algorithm(parser, DEFAULT_ALGORITHM)


def named_algorithm(name: str, language: Language, warn: Callable[[str], None] = terminal.warn) -> Algorithm:
    if note := borrowing_note([algorithm := find_algorithm(name, language)], language):
        warn(note)
    return algorithm


def chosen(arguments: Namespace) -> tuple[Speller, Algorithm]:
    languages = find_languages(arguments.language)
    algorithm = named_algorithm(arguments.algorithm, languages[0])
    return speller_for(Library(terminal.warn), languages), algorithm
