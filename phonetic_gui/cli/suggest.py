"""Suggest spellings for each word."""

from argparse import Namespace

from phonetic_gui.cli.common import options, spellers, terminal
from phonetic_gui.spelling.lookup.speller import DEFAULT_TOP


def configure(parser: options.Parser) -> None:
    spellers.configure(parser)
    parser.add_argument(
        "--top", type=options.at_least(1), default=DEFAULT_TOP, metavar="N", help=f"default: {DEFAULT_TOP}"
    )
    options.add_max_distance(parser)
    options.add_json(parser)
    options.add_words(parser)


def run(arguments: Namespace) -> int:
    speller, algorithm = spellers.chosen(arguments)
    words = terminal.words_from(arguments.words)
    with terminal.progress_bar() as progress:
        speller.matchers(algorithm, progress, arguments.max_distance)
    unknown = speller.unknown_among(words)
    offered = speller.suggest_all(words, algorithm, arguments.top, arguments.max_distance)
    for word, suggestions in zip(words, offered, strict=True):
        known = word not in unknown or ("-" in word and speller.known(word))
        if arguments.json:
            terminal.print_json({"word": word, "known": known, "suggestions": suggestions})
        else:
            print(f"{word}{' (correct)' if known else ''}: {', '.join(suggestions) or '(no suggestions)'}")
    return 0
