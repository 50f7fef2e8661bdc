"""Understanding a large CSV or TSV file from its opening, so that Spark can read the rest."""

from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from phonetic_gui.dictionary.lexicon import Lexicon
from phonetic_gui.dictionary.library import Library
from phonetic_gui.evaluation.pairs.cells import cell
from phonetic_gui.evaluation.pairs.columns import ColumnChoice
from phonetic_gui.evaluation.pairs.inputs import known_words_lookup, validated
from phonetic_gui.evaluation.pairs.pair_files import from_sheet, is_spaced
from phonetic_gui.evaluation.pairs.pair_set import PairSet
from phonetic_gui.evaluation.spark.addresses import has_input_address
from phonetic_gui.evaluation.spark.tasks import TextTable
from phonetic_gui.files.tables.json_records import looks_like_json
from phonetic_gui.files.tables.rows import text_sheet
from phonetic_gui.files.text.decoding import decode
from phonetic_gui.messages import PhoneticError
from phonetic_gui.progress import Progress

LARGE = 2_000_000
"""Bytes. A smaller file is read by the driver."""
_OPENING = 300_000


class LargeFile(NamedTuple):
    path: Path
    table: TextTable
    opening: PairSet
    needs_order: bool
    """Whether a row's meaning can hang on the line above it, so that one task must read them all."""

    def swapped(self) -> "LargeFile":
        return self._replace(
            table=self.table._replace(is_swapped=not self.table.is_swapped), opening=self.opening.swapped()
        )


def _opening(path: Path) -> tuple[str, str]:
    """With its encoding. Empty unless the file is large, and is text whose lines can be cut at any line end."""
    with suppress(OSError, PhoneticError), path.open("rb") as stream:
        data = stream.read(_OPENING)
        if path.stat().st_size > LARGE and b"\0" not in data:
            decoded = decode(data[: max(data.rfind(b"\n"), data.rfind(b"\r")) + 1], path.name)
            return decoded.text, decoded.encoding
    return "", ""


def large_file(
    path: Path, choice: ColumnChoice, lexicon: Lexicon, library: Library, progress: Progress
) -> LargeFile | None:
    text, encoding = _opening(path)
    if not text.strip() or looks_like_json(text) or is_spaced(sheet := text_sheet(text, path.name)):
        return None
    if not has_input_address(path):
        return None
    read = from_sheet(sheet, path.name, choice, known_words_lookup(lexicon, library, progress))
    if not (layout := read.layout) or not read.pairs:
        return None
    opening = validated(read, lexicon, library, progress)
    needs_order = any(
        (not cell(row, layout.right[0]) and layout.right < layout.wrong) or "\n" in "".join(row.cells)
        for row in sheet.rows()
    )
    return LargeFile(
        path, TextTable(path.name, encoding, sheet.separator, layout, opening is not read), opening, needs_order
    )
