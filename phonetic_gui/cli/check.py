"""List the misspelled words of files."""

from argparse import Namespace
from collections import Counter
from contextlib import closing
from functools import partial
from pathlib import Path

from phonetic_gui.cli import options, spellers, terminal
from phonetic_gui.cli.examining import Examiner
from phonetic_gui.documents.registry import is_markdown, prose
from phonetic_gui.files.encodings import find_encoding
from phonetic_gui.files.reading import read_bytes
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import batches, silent
from phonetic_gui.spelling.checker import Checker, Lines
from phonetic_gui.spelling.context.findings import Finding, Why
from phonetic_gui.spelling.skipping import Reason
from phonetic_gui.spelling.speller import Speller
from phonetic_gui.spelling.surroundings import on_one_line
from phonetic_gui.spelling.words import Piece

_LONGEST_EXCERPT = 60
# Anyone expects an address to be skipped. These can hide whole paragraphs.
_ALWAYS_COUNTED = {Reason.BLOCK: "blocks of code", Reason.SCRIPT: "words in other scripts"}


def configure(parser: options.Parser) -> None:
    spellers.configure(parser)
    parser.add_argument("--context", action="store_true", help="judge words in their sentences, and pass over names")
    parser.add_argument("--suggest", action="store_true", help="add suggestions")
    parser.add_argument("--show-skipped", action="store_true", help="list what was not checked, on standard error")
    parser.add_argument("--encoding", metavar="NAME", help="of text files (default: worked out from each)")
    options.add_json(parser)
    parser.add_argument("files", nargs="+", metavar="FILE", help="text, Word or RTF; - is standard input")


def _read(name: str, encoding: str | None) -> str:
    data = terminal.read_input() if name == "-" else read_bytes(Path(name))
    with terminal.progress_bar() as progress:
        found = prose(data, terminal.STANDARD_INPUT if name == "-" else name, progress, encoding)
    for warning in found.warnings:
        terminal.warn(f"{name}: {warning}")
    return found.text


def _report_skipped(name: str, text: str, found: list[Piece], in_full: bool) -> None:
    if in_full:
        lines = Lines(text)
        for start, end, reason in found:
            if reason:
                line, column = lines.place(start)
                terminal.warn(f"{name}:{line}:{column}: skipped ({reason.title}): {text[start:end][:_LONGEST_EXCERPT]}")
    elif counts := Counter(_ALWAYS_COUNTED[reason] for _, _, reason in found if reason in _ALWAYS_COUNTED):
        summary = "; ".join(f"{what}, {count:,}" for what, count in counts.items())
        terminal.warn(f"{name}: Not checked: {summary}. --show-skipped lists them.")


def _as_line(name: str, found: Finding) -> str:
    kind = "" if found.kind == Why.UNKNOWN.kind else f" ({found.kind})"
    hint = f" -> {', '.join(found.suggestions)}" if found.suggestions else ""
    return f"{name}:{found.line}:{found.column}: {on_one_line(found.word)}{kind}{hint}"


def _as_json(name: str, found: Finding, suggest: bool) -> str:
    fields = {"file": name, "line": found.line, "column": found.column, "word": found.word, "kind": found.kind}
    return terminal.to_json(fields | {"suggestions": found.suggestions, "sure": found.sure} if suggest else fields)


def _examiner(in_context: bool) -> type[Examiner]:
    if not in_context:
        return Examiner
    from phonetic_gui.cli.examining_in_context import ContextExaminer  # Slow to import, and often not wanted.

    return ContextExaminer


def run(arguments: Namespace) -> int:
    speller, algorithm = spellers.chosen(arguments)
    with closing(_examiner(arguments.context)(speller, algorithm, arguments.suggest)) as examiner:
        return _check_files(arguments, speller, examiner)


def _check_files(arguments: Namespace, speller: Speller, examiner: Examiner) -> int:
    encoding = arguments.encoding and find_encoding(arguments.encoding)
    checker = Checker(speller)
    describe = partial(_as_json, suggest=arguments.suggest) if arguments.json else _as_line
    status = 0
    for name in arguments.files:
        try:
            text = _read(name, encoding)
        except PhoneticError as error:
            terminal.warn(error.message)
            status = 2
            continue
        with terminal.progress_bar() as progress:
            examiner.expect(text, progress)
            pieces = list(checker.review(text, progress, markdown=is_markdown(name)))
            wrong = examiner.examine(text, pieces, progress)
        status = max(status, int(bool(wrong)))
        for batch in batches(wrong, "", silent):
            print("\n".join([describe(name, each) for each in batch]))
        _report_skipped(name, text, pieces, arguments.show_skipped)
    return status
