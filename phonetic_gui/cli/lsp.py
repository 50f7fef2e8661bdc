"""Check spelling in a code editor, as a language server on standard input and output."""

import os
import sys
from argparse import SUPPRESS, Namespace

from phonetic_gui.cli.common import options
from phonetic_gui.dictionary.languages.registry import find_languages


def configure(parser: options.Parser) -> None:
    options.add_language(parser, default=None, last_resort="the window's")
    # Editors add these by themselves.
    parser.add_argument("--stdio", action="store_true", help=SUPPRESS)
    parser.add_argument("--clientProcessId", help=SUPPRESS)


def run(arguments: Namespace) -> int:
    from phonetic_gui.servers.lsp.commands import Commands  # Slow, and `phonetic --help` loads every command.
    from phonetic_gui.servers.lsp.server import Server

    server = Server([] if arguments.language is None else find_languages(arguments.language))
    Commands(server)
    server.start_io(stdout=os.fdopen(os.dup(sys.stdout.fileno()), "wb"))  # pygls closes what it is given.
    return 0
