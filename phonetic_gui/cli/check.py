"""List the misspelled words of files."""

from argparse import Namespace
from functools import cache
from pathlib import Path

from phonetic_gui.cli import options, spellers, terminal
from phonetic_gui.documents.registry import prose
from phonetic_gui.files.reading import read_bytes
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import batches, silent
from phonetic_gui.spelling.checker import Checker, Misspelling


def configure(parser: options.Parser) -> None:
    spellers.configure(parser)
    parser.add_argument("--suggest", action="store_true", help="add suggestions")
    options.add_json(parser)
    parser.add_argument("files", nargs="+", metavar="FILE", help="text or .docx; - is standard input")


def _read(name: str) -> str:
    if name == "-":
        return prose(terminal.read_input(), terminal.STANDARD_INPUT)
    return prose(read_bytes(Path(name)), name)


def _as_line(name: str, found: Misspelling, suggestions: list[str] | None) -> str:
    hint = f" -> {', '.join(suggestions)}" if suggestions else ""
    return f"{name}:{found.line}:{found.column}: {found.word}{hint}"


def _as_json(name: str, found: Misspelling, suggestions: list[str] | None) -> str:
    fields = {"file": name, "line": found.line, "column": found.column, "word": found.word}
    return terminal.to_json(fields if suggestions is None else fields | {"suggestions": suggestions})


def run(arguments: Namespace) -> int:
    speller, algorithm = spellers.chosen(arguments)
    checker = Checker(speller.unknown_among)
    suggest = cache(lambda word: speller.suggest(word, algorithm) if arguments.suggest else None)
    describe = _as_json if arguments.json else _as_line
    status = 0
    for name in arguments.files:
        try:
            text = _read(name)
        except PhoneticError as error:
            terminal.warn(error.message)
            status = 2
            continue
        with terminal.progress_bar() as progress:
            speller.load(progress)
            found = list(checker.misspellings(text, progress))
            if found and arguments.suggest:
                speller.matchers(algorithm, progress)
        status = max(status, int(bool(found)))
        for batch in batches(found, "", silent):
            print("\n".join([describe(name, each, suggest(each.word)) for each in batch]))
    return status
