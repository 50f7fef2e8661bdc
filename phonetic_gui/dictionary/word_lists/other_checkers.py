"""The entries of other spell checkers' dictionaries: Aspell's, LibreOffice's and Hunspell's."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice

from phonetic_gui.files.tables.rows import Row, Sheet
from phonetic_gui.files.text.encodings import find_encoding
from phonetic_gui.messages import PhoneticError

_SAMPLE = 200
_ASPELL_HEADER = re.compile(rb"personal_ws-\S+ \S+ \d+ (\S+)")
_COUNT = re.compile(r"\d+(?:\s+[#/].*)?")
_FLAGS_OR_FIELDS = re.compile(r"[^\s/,;]+(?:/[^\s/]+(?:\s|$)|\s+[a-z]{2}:\S)")
# An entry ends at its flags, a tab, a field such as po:noun, or a comment.
_HUNSPELL_END = re.compile(r"(?<!\\)/|\t| +[a-z]{2}:\S| +#")
# Comments, and words that Hunspell is told to forbid.
_HUNSPELL_NO_ENTRY = ("#", "/", "\t", "*")
# Where a word may be hyphenated, and how its spelling changes if it is.
_HYPHENATION = re.compile(r"==.*|=|\[[^]]*]")


def declared_encoding(data: bytes) -> str | None:
    if header := _ASPELL_HEADER.match(data):
        with suppress(PhoneticError):
            return find_encoding(header[1].decode("latin-1"))
    return None


def lists_misspellings(name: str) -> PhoneticError:
    return PhoneticError(
        "{name} is a list of misspellings, not of words. Importing it would make them pass as correct.", name=name
    )


def _hunspell(lines: Iterable[Row]) -> Iterator[Row]:
    for number, (line,) in lines:
        if not line.startswith(_HUNSPELL_NO_ENTRY) and not line.lstrip().startswith("#"):
            yield Row(number, [_HUNSPELL_END.split(line, 1)[0].replace("\\/", " ").replace("=", "")])


def entries(sheet: Sheet, name: str) -> Iterator[Row] | None:
    """A row of one cell for each entry, or None if no checker wrote the file."""
    sample = [row.cells[0].strip() for row in islice(sheet.lines(), _SAMPLE)]
    if sample[0].startswith("personal_repl-"):
        raise lists_misspellings(name)
    if sample[0].startswith("personal_ws-"):
        return islice(sheet.lines(), 1, None)
    if sample[0].startswith("OOoUserDict"):
        heading = sample[: sample.index("---") + 1] if "---" in sample else sample[:1]
        if any(re.fullmatch(r"type:\s*negative", line) for line in heading):
            raise lists_misspellings(name)
        lines = islice(sheet.lines(), len(heading), None)
        return (Row(number, [_HYPHENATION.sub("", line)]) for number, (line,) in lines if not line.startswith("#"))
    counted = bool(_COUNT.fullmatch(sample[0]))
    flagged = sum(bool(_FLAGS_OR_FIELDS.match(line)) for line in sample)
    if (counted and (flagged or ".dic" in name.lower())) or 2 * flagged > len(sample):
        return _hunspell(islice(sheet.lines(), counted, None))
    return None
