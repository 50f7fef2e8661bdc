"""Standard input, output and error, as every command uses them."""

import io
import json
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from phonetic_gui.files.reading import read_stream
from phonetic_gui.files.text.decoding import decode
from phonetic_gui.progress import Progress, silent

STANDARD_INPUT = "standard input"

to_json = json.JSONEncoder(ensure_ascii=False).encode


def use_utf8() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def warn(message: str) -> None:
    print("phonetic:", " ".join(message.splitlines()), file=sys.stderr)


def print_json(value: object) -> None:
    print(to_json(value))


def print_table(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())


def read_input() -> bytes:
    return read_stream(sys.stdin.buffer, STANDARD_INPUT)


def words_from(arguments: Sequence[str]) -> list[str]:
    """The words given, or else the lines of standard input. An empty line keeps its place in the output."""
    if arguments:
        return list(arguments)
    lines = re.split(r"\r\n|[\n\r]", decode(read_input(), STANDARD_INPUT).text)
    return [line.strip() for line in (lines if lines[-1] else lines[:-1])]


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """A bar on standard error for work that takes a while, if that is a terminal."""
    if not sys.stderr.isatty():
        yield silent
        return
    from tqdm import tqdm

    with tqdm(total=1, delay=0.4, leave=False, miniters=0, bar_format="{desc} {percentage:3.0f}% |{bar}|") as bar:

        def show(label: str, fraction: float) -> None:
            bar.set_description_str(label, refresh=False)
            bar.update(fraction - bar.n)

        yield show
