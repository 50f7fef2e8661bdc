"""Check spelling for LibreOffice, browsers and other clients of LanguageTool, on this computer."""

import signal
import time
from argparse import Namespace

from phonetic_gui.cli.common import options, terminal
from phonetic_gui.dictionary.library import Library
from phonetic_gui.messages import PhoneticError
from phonetic_gui.servers.languagetool.address import LAST_PORT, USUAL_PORT


def configure(parser: options.Parser) -> None:
    parser.add_argument(
        "--port", type=options.at_least(0), default=USUAL_PORT, metavar="N", help=f"0 for any (default: {USUAL_PORT})"
    )
    parser.add_argument(
        "--allow-origin",
        action="append",
        default=[],
        metavar="ORIGIN",
        help="a web site whose pages may ask, such as https://example.org",
    )


def run(arguments: Namespace) -> int:
    from phonetic_gui.servers.languagetool.server import Server  # Slow, and `phonetic --help` loads every command.

    if arguments.port > LAST_PORT:
        raise PhoneticError(f"--port must be {LAST_PORT} or less.")
    server = Server(Library(terminal.warn), arguments.port, arguments.allow_origin)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        terminal.warn(f"Answering at {server.address}. Ctrl+C stops it.")
        while True:
            time.sleep(3600)  # On Windows, Ctrl+C ends a sleep but not a wait for a thread.
    except KeyboardInterrupt:
        return 0
    finally:
        server.stop()
