"""The flags that say how documents are read, for `check` and `fix`."""

from argparse import Namespace
from pathlib import Path
from typing import NamedTuple

from phonetic_gui.cli.common import options, terminal
from phonetic_gui.dictionary.languages.registry import find_languages
from phonetic_gui.dictionary.library import Library
from phonetic_gui.documents.content import Content, Source
from phonetic_gui.documents.prose import Prose
from phonetic_gui.documents.registry import FORMATS, TEXT, content_of, find_format, format_named
from phonetic_gui.files.reading import read_bytes
from phonetic_gui.files.text.encodings import find_encoding
from phonetic_gui.spelling.lookup.two_languages import speller_for
from phonetic_gui.spelling.proofreader import Proofreader


def configure(parser: options.Parser) -> None:
    names = ", ".join(each.name for each in FORMATS)
    parser.add_argument("--format", metavar="NAME", help=f"{names} (default: by each file's ending)")
    parser.add_argument("--encoding", metavar="NAME", help="of text files (default: worked out from each)")
    parser.add_argument(
        "--words", type=Path, action="append", default=[], metavar="FILE", help="a list of more words to accept"
    )


class Opened(NamedTuple):
    data: bytes
    content: Content
    prose: Prose


class Opener:
    def __init__(self, arguments: Namespace) -> None:
        self._format = arguments.format and find_format(arguments.format)
        self._encoding = arguments.encoding and find_encoding(arguments.encoding)
        library, languages = Library(terminal.warn), find_languages(arguments.language)
        with terminal.progress_bar() as progress:
            # A project's list starts empty.
            paths = [path for path in arguments.words if read_bytes(path).strip()]
            lists = [library.from_file(path, languages[0], progress) for path in paths]
        self.speller = speller_for(library, languages, lists)
        self.proofreader = Proofreader(self.speller, library.user_data, may_use_processes=True)

    def open(self, name: str) -> Opened:
        """`-` is standard input."""
        data = terminal.read_input() if name == "-" else read_bytes(Path(name))
        form = self._format or format_named(name) or TEXT
        with terminal.progress_bar() as progress:
            source = Source(data, terminal.STANDARD_INPUT if name == "-" else name, progress, self.speller.known)
            content = content_of(source, self._encoding, form)
        for warning in content.warnings:
            terminal.warn(f"{name}: {warning}")
        markup = content.structured.prose_of if content.structured else form.markup if content.decoded else Prose
        return Opened(data, content, markup(content.text))
