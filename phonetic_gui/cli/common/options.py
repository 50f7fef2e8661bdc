"""The flags that several commands share."""

import argparse
from collections.abc import Callable
from typing import NoReturn

from phonetic_gui.dictionary.languages.registry import LANGUAGES
from phonetic_gui.messages import PhoneticError


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise PhoneticError("{problem} (see “{command} --help”)", problem=message, command=self.prog)


def at_least(minimum: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not text.isdecimal() or int(text) < minimum:
            raise argparse.ArgumentTypeError(f"“{text}” is not a whole number of {minimum} or more")
        return int(text)

    return parse


def add_language(parser: Parser, default: str | None = "en", last_resort: str = "en") -> None:
    codes = ", ".join(language.code for language in LANGUAGES)
    otherwise = default or f"as .phonetic.toml or each document says, or else {last_resort}"
    parser.add_argument(
        "-l", "--language", default=default, help=f"{codes}, or one from “phonetic languages” (default: {otherwise})"
    )


def add_algorithm(parser: Parser, default: str) -> None:
    parser.add_argument("-a", "--algorithm", default=default, help=f"see “phonetic algorithms” (default: {default})")


def add_words(parser: Parser) -> None:
    parser.add_argument("words", nargs="*", metavar="WORD", help="default: standard input, one a line")


def add_max_distance(parser: Parser) -> None:
    parser.add_argument(
        "--max-distance",
        type=at_least(0),
        metavar="N",
        help="matchers by code keep only words within N edits; 0 lifts Meta-Soundex's own limit of 3",
    )


def add_json(parser: Parser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON")
