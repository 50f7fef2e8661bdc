"""List the misspelled words of documents."""

import os
from argparse import Namespace
from collections import Counter
from contextlib import closing
from functools import partial

from phonetic_gui.cli.common import documents, options, other_language, spellers, terminal
from phonetic_gui.dictionary.forms import key_of
from phonetic_gui.documents.folders import DocumentSearch
from phonetic_gui.documents.lines import Lines
from phonetic_gui.documents.prose import Excerpt, Prose
from phonetic_gui.matching.catalogue import Algorithm
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import batches, silent
from phonetic_gui.spelling.findings import Cause, Finding
from phonetic_gui.spelling.proofreader import Options, Review, without_models
from phonetic_gui.spelling.text.line_breaks import on_one_line
from phonetic_gui.spelling.text.skipping import Reason
from phonetic_gui.spelling.text.words import Piece

_LONGEST_EXCERPT = 60
# Anyone expects an address to be skipped. These can hide whole paragraphs.
_ALWAYS_COUNTED = {Reason.BLOCK: "blocks of code", Reason.SCRIPT: "words in other scripts"}


def configure(parser: options.Parser) -> None:
    spellers.configure(parser)
    parser.add_argument("--context", action="store_true", help="read words in their sentences")
    parser.add_argument(
        "--unconfirmed", action="store_true", help="with --context, list names, terms and foreign words too"
    )
    parser.add_argument("--suggest", action="store_true", help="add suggestions")
    parser.add_argument("--show-skipped", action="store_true", help="list what was not checked, on standard error")
    documents.configure(parser)
    options.add_json(parser)
    parser.add_argument(
        "files", nargs="+", metavar="PATH", help="a document, or a folder to search; - is standard input"
    )


def _search(folder: str) -> DocumentSearch:
    found = DocumentSearch(folder)
    for failure in found.failures:
        terminal.warn(failure)
    passed_over = {
        "files that are not documents": found.other_files,
        "hidden folders": found.hidden_folders,
        "links to folders": found.linked_folders,
    }
    if summary := "; ".join(f"{what}, {count:,}" for what, count in passed_over.items() if count):
        terminal.warn(f"{folder}: Documents found: {len(found.documents):,}. Skipped: {summary}.")
    elif not found.documents:
        terminal.warn(f"{folder}: There are no documents in it.")
    return found


def _report_skipped(name: str, prose: Prose, found: list[Piece], in_full: bool) -> None:
    if in_full:
        lines = Lines(prose)
        for start, end, reason in found:
            if reason:
                line, column = lines.place(start)
                excerpt = Excerpt(prose, start, end).written[:_LONGEST_EXCERPT]
                terminal.warn(f"{name}:{line}:{column}: skipped ({reason.title}): {excerpt}")
    elif counts := Counter(_ALWAYS_COUNTED[reason] for _, _, reason in found if reason in _ALWAYS_COUNTED):
        summary = "; ".join(f"{what}, {count:,}" for what, count in counts.items())
        terminal.warn(f"{name}: Not checked: {summary}. --show-skipped lists them.")


def _report_unconfirmed(name: str, review: Review, are_listed: bool) -> None:
    if words := [review.prose.text[start:end] for start, end, _ in review.unconfirmed]:
        counts = f"{len(words):,} ({len(set(map(key_of, words))):,} different)"
        hint = "" if are_listed else " --unconfirmed lists them."
        terminal.warn(f"{name}: Unconfirmed words, not in the dictionary but probably right: {counts}.{hint}")


def _as_line(name: str, found: Finding) -> str:
    kind = "" if found.kind == Cause.UNKNOWN.kind else f" ({found.kind})"
    hint = f" -> {', '.join(found.suggestions)}" if found.suggestions else ""
    return f"{name}:{found.line}:{found.column}: {on_one_line(found.word)}{kind}{hint}"


def _as_json(name: str, found: Finding, suggest: bool) -> str:
    fields = {"file": name, "line": found.line, "column": found.column, "word": found.word, "kind": found.kind}
    return terminal.to_json(fields | {"suggestions": found.suggestions, "sure": found.sure} if suggest else fields)


def _check(name: str, arguments: Namespace, opener: documents.Opener, algorithm: Algorithm) -> int:
    try:
        prose = opener.open(name).prose
    except PhoneticError as error:
        terminal.warn(error.message)
        return 2
    with terminal.progress_bar() as progress:
        review = opener.proofreader.review(prose, Options(arguments.context), progress)
        found = opener.proofreader.findings(review, arguments.suggest, algorithm, progress, arguments.unconfirmed)
    describe = partial(_as_json, suggest=arguments.suggest) if arguments.json else _as_line
    for batch in batches(found, "", silent):
        print("\n".join([describe(name, each) for each in batch]))
    _report_skipped(name, prose, review.skipped, arguments.show_skipped)
    _report_unconfirmed(name, review, arguments.unconfirmed)
    if review.other_language:
        terminal.warn(f"{name}: {other_language.for_check(review.other_language)}")
    return int(bool(review.errors))


def run(arguments: Namespace) -> int:
    if arguments.unconfirmed and not arguments.context:
        raise PhoneticError("--unconfirmed needs --context. Without it, every unknown word is listed.")
    opener, status = documents.Opener(arguments), 0
    algorithm = spellers.named_algorithm(arguments.algorithm, opener.speller.language)
    if arguments.context and (note := without_models(opener.speller.languages)):
        terminal.warn(note)
    with closing(opener.proofreader):
        for path in arguments.files:
            names = [path]
            if path != "-" and os.path.isdir(path):  # noqa: PTH112 (it takes any error for a no)
                found = _search(path)
                names, status = found.documents, max(status, 2 * bool(found.failures))
            status = max([status, *(_check(name, arguments, opener, algorithm) for name in names)])
    return status
