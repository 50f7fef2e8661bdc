"""List the languages, add one from a Hunspell dictionary, or remove one."""

from argparse import Namespace
from pathlib import Path

from phonetic_gui.cli.common import options, terminal
from phonetic_gui.dictionary.added import adding
from phonetic_gui.dictionary.hunspell.sources import Source, installed, sources_at
from phonetic_gui.dictionary.languages.registry import all_languages, find_language
from phonetic_gui.dictionary.library import Library
from phonetic_gui.matching.catalogue import prepare_hybrid
from phonetic_gui.messages import PhoneticError

_OPERANDS = {"list": [], "add": ["FILE"], "remove": ["CODE"], "frequencies": ["CODE", "FILE"]}


def configure(parser: options.Parser) -> None:
    parser.add_argument("action", nargs="?", choices=_OPERANDS, default="list")
    parser.add_argument(
        "operands", nargs="*", metavar="FILE|CODE", help="a .dic, .aff, .oxt or .xpi file; a language's code"
    )
    parser.add_argument("--code", help="what to call the language; in an archive of several, which to add")
    parser.add_argument("--frequencies", type=Path, metavar="FILE", help="with add: words and their counts")
    parser.add_argument("--installed", action="store_true", help="list the dictionaries of this system")
    options.add_json(parser)


def _source(given: str, code: str) -> Source:
    """The name of an installed dictionary will do for its path."""
    path = Path(given)
    if not path.exists():
        path = next((each for each in installed() if each.stem.lower() == given.lower().replace("-", "_")), path)
    sources = sources_at(path)
    chosen = [
        each
        for each in sources
        if not sources[1:] or each.name.lower().replace("_", "-") == code.lower().replace("_", "-")
    ]
    if not chosen:
        raise PhoneticError(
            "{name} holds several dictionaries. Choose one with --code: {choices}.",
            name=path.name,
            choices=", ".join(each.name for each in sources),
        )
    return chosen[0]


def _list(arguments: Namespace) -> None:
    rows: list[dict[str, object]]
    if arguments.installed:
        rows = [{"name": path.stem, "file": str(path)} for path in installed()]
    else:
        rows = [
            {"code": each.code, "name": each.title, "source": "added" if each.archive else "bundled"}
            for each in all_languages()
        ]
    if arguments.json:
        for row in rows:
            terminal.print_json(row)
    else:
        terminal.print_table([list(map(str, row.values())) for row in rows])


def run(arguments: Namespace) -> int:
    action, operands, library = arguments.action, arguments.operands, Library(terminal.warn)
    if len(operands) != len(_OPERANDS[action]) or (action != "add" and (arguments.code or arguments.frequencies)):
        raise PhoneticError("Write: phonetic languages {usage}", usage=" ".join([action, *_OPERANDS[action]]))
    if action == "list":
        _list(arguments)
    elif action == "remove":
        adding.remove_language(language := find_language(operands[0]))
        print(f"Removed {language.code}. Your own words for it are kept.")
    elif action == "frequencies":
        with terminal.progress_bar() as progress:
            language = adding.set_frequencies(
                find_language(operands[0]), Path(operands[1]), library, prepare_hybrid, progress
            )
        print(f"{language.code} now ranks words by {operands[1]}.")
    else:
        source, code = _source(operands[0], arguments.code or ""), arguments.code or ""
        with terminal.progress_bar() as progress:
            frequencies = adding.frequencies_from(arguments.frequencies, progress) if arguments.frequencies else b""
            language = adding.add_language(source, library, prepare_hybrid, progress, code, frequencies)
        print(f"Added {language.title}. Use it with -l {language.code}.")
    return 0
