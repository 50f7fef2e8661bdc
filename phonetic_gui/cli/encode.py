"""Print each word's phonetic code."""

from argparse import Namespace

from phonetic_gui.cli.common import options, terminal
from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.matching.catalogue import DEFAULT_ENCODER, borrowing_note, find_algorithm, find_encoder
from phonetic_gui.progress import batches


def configure(parser: options.Parser) -> None:
    options.add_language(parser)
    options.add_algorithm(parser, DEFAULT_ENCODER)
    parser.add_argument("--explain", action="store_true", help="print the rules that applied, under each word")
    options.add_words(parser)


def run(arguments: Namespace) -> int:
    encoder = find_encoder(arguments.algorithm, language := find_language(arguments.language))
    if note := borrowing_note([find_algorithm(encoder.name, language)], language):
        terminal.warn(note)
    words = terminal.words_from(arguments.words)
    with terminal.progress_bar() as progress:
        for batch in batches(words, "Encoding", progress):
            for word, code in zip(batch, encoder.encode_all(batch), strict=True):
                print(f"{word}\t{code}")
                if arguments.explain:
                    terminal.print_table([("", step.result, step.rule) for step in encoder.explain(word)])
    return 0
