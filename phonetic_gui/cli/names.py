"""Search a list of people, add codes to it, find its duplicates, or link it to another."""

from argparse import BooleanOptionalAction, Namespace
from functools import partial
from pathlib import Path

from phonetic_gui.cli.common import options, terminal
from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.files.saving.atomic import save_bytes
from phonetic_gui.files.text.encodings import find_encoding
from phonetic_gui.files.user_data import UserData
from phonetic_gui.matching.catalogue import DEFAULT_ENCODER, find_encoder
from phonetic_gui.messages import PhoneticError
from phonetic_gui.names.decisions import Decisions
from phonetic_gui.names.matching.passes import default_code, link_by_passes
from phonetic_gui.names.matching.probabilistic import Strictness, match_by_model
from phonetic_gui.names.matching.records import Records
from phonetic_gui.names.reading.lists import People
from phonetic_gui.names.reading.remembered import read_as_corrected
from phonetic_gui.names.reading.roles import find_role
from phonetic_gui.names.results.choices import KeptValues
from phonetic_gui.names.results.merging import Merger, merged_table
from phonetic_gui.names.results.plausibility import warnings_of
from phonetic_gui.names.results.summary import headline, summary_pdf
from phonetic_gui.names.results.tables import require_not_input, table_of, with_codes
from phonetic_gui.names.search.name_search import NameSearch
from phonetic_gui.progress import Progress
from phonetic_gui.reporting.spreadsheets import save_table

_ACTIONS = {
    "encode": "Write the list with code columns added.",
    "search": "Print the spellings of each name that the list has, best first.",
    "dedupe": "Write the list with a column “group”, equal for the same person.",
    "link": "Write a row for each pair that is linked or wants review.",
}


def configure(parser: options.Parser) -> None:
    parser.add_argument("action", choices=_ACTIONS, help="see “phonetic names ACTION --help”")
    parser.add_argument("rest", nargs="...", metavar="...")


def _parser(action: str) -> options.Parser:
    parser = options.Parser(prog=f"phonetic names {action}", description=_ACTIONS[action])
    parser.add_argument(
        "lists", nargs=1 + (action == "link"), type=Path, metavar="LIST", help="CSV, TSV, xlsx, vCard or GEDCOM"
    )
    parser.add_argument("--role", action="append", default=[], metavar="COLUMN=ROLE", help="what a column holds")
    parser.add_argument("--header", action=BooleanOptionalAction, help="whether the first row holds headings")
    parser.add_argument("--encoding", type=find_encoding, metavar="NAME", help="default: guessed")
    options.add_language(parser)
    parser.set_defaults(output=None, report=None, merged=None, method="model")
    if action == "search":
        parser.add_argument("--top", type=options.at_least(1), default=10, metavar="N", help="default: 10")
        options.add_json(parser)
        parser.add_argument("names", nargs="*", metavar="NAME", help="default: standard input, one a line")
        return parser
    parser.add_argument("--output", type=Path, required=action == "encode", metavar="FILE", help=".csv, .tsv or .xlsx")
    if action == "encode":
        parser.add_argument("-a", "--algorithm", action="append", help=f"repeat it (default: {DEFAULT_ENCODER})")
        return parser
    parser.add_argument("--report", type=Path, metavar="FILE", help="write a PDF summary too")
    parser.add_argument("--merged", type=Path, metavar="FILE", help="write one row for each person too")
    choices = [each.name.lower() for each in Strictness]
    parser.add_argument("--matching", choices=choices, default="normal", help="default: normal")
    if action == "link":
        parser.add_argument("--method", choices=("model", "passes"), default="model", help="default: model")
        parser.add_argument("-a", "--algorithm", help="the code of the passes (default: caverphone2)")
    return parser


def _with_roles(lists: list[People], corrections: list[str]) -> list[People]:
    """A heading is looked for in every list, unless it starts with `a.` or `b.`."""
    for correction in corrections:
        heading, _, role = correction.rpartition("=")
        places = [
            (side, at)
            for side, people in enumerate(lists)
            for at, title in enumerate(people.header)
            if heading.strip().casefold() in (title.casefold(), f"{'ab'[side]}.{title}".casefold(), str(at + 1))
        ]
        if not places:
            headings = ", ".join(dict.fromkeys(title for people in lists for title in people.header))
            raise PhoneticError(
                "--role {given}: give COLUMN=ROLE with one of the columns {headings}.",
                given=correction,
                headings=headings,
            )
        for side, at in places:
            lists[side] = lists[side].with_role(at, find_role(role))
    return lists


def _read(arguments: Namespace, progress: Progress) -> list[People]:
    written = list(filter(None, (arguments.output, arguments.report, arguments.merged)))
    for path in written:
        require_not_input(path, arguments.lists)
    if len({path.resolve() for path in written}) < len(written):
        raise PhoneticError("--output, --merged and --report need different files.")
    read = partial(read_as_corrected, UserData(), has_header=arguments.header, encoding=arguments.encoding)
    lists = _with_roles([read(path, progress) for path in arguments.lists], arguments.role)
    for people in lists:
        roles = ", ".join(
            f"{title}={role.name.lower()}" for title, role in zip(people.header, people.roles, strict=True)
        )
        try:
            people.require_names()
        except PhoneticError as error:
            raise PhoneticError(
                "{problem} Use --role; the guesses were {roles}.", problem=error.message, roles=roles
            ) from None
        for note in (roles, *people.notes):
            terminal.warn(f"{people.path.name}: {note}")
    return lists


def _search(arguments: Namespace, progress: Progress) -> None:
    name_search = NameSearch(_read(arguments, progress)[0], progress)
    for name in terminal.words_from(arguments.names):
        matches = name_search.spellings(name, arguments.top)
        if arguments.json:
            terminal.print_json({"name": name, "matches": matches})
        else:
            print(f"{name}: {'; '.join(matches)}")


def _encode(arguments: Namespace, progress: Progress) -> None:
    language = find_language(arguments.language)
    encoders = dict.fromkeys(find_encoder(name, language) for name in arguments.algorithm or [DEFAULT_ENCODER])
    save_table(arguments.output, with_codes(_read(arguments, progress)[0], list(encoders), progress), progress)


def _match(arguments: Namespace, progress: Progress) -> None:
    language, encoder = find_language(arguments.language), None
    if arguments.method == "passes":
        encoder = find_encoder(arguments.algorithm, language) if arguments.algorithm else default_code(language.base)
    elif getattr(arguments, "algorithm", None):
        raise PhoneticError("-a chooses the code of “--method passes”. The model takes none.")
    if not (arguments.output or arguments.merged):
        raise PhoneticError("Say where to write: --output FILE, --merged FILE, or both.")
    records, strictness = Records(_read(arguments, progress), progress), Strictness[arguments.matching.upper()]
    decisions = Decisions(user_data := UserData(), records)
    resolve = link_by_passes(records, encoder, progress) if encoder else match_by_model(records, progress, strictness)
    outcome = resolve(decisions.made, progress)
    if arguments.output:
        save_table(arguments.output, table_of(outcome), progress)
    if arguments.merged:
        choices = KeptValues(user_data, decisions, Merger(records)).choices
        save_table(arguments.merged, merged_table(outcome, choices), progress)
    if arguments.report:
        save_bytes(arguments.report, summary_pdf(outcome, len(decisions.made), progress))
    for note in (*records.notes, *warnings_of(outcome)):
        terminal.warn(note)
    print(headline(outcome))
    for title, count in outcome.passes:
        print(f"{title}: {count:,}")


def run(arguments: Namespace) -> int:
    with terminal.progress_bar() as progress:
        work = {"search": _search, "encode": _encode}.get(arguments.action, _match)
        work(_parser(arguments.action).parse_intermixed_args(arguments.rest), progress)
    return 0
