"""The training text: a folder of `LANGUAGE-*.txt` files, perhaps compressed with xz, a sentence a line."""

import lzma
import os
from collections.abc import Iterator
from pathlib import Path

REFERENCE = Path(os.environ.get("PHONETIC_REFERENCE_DATA", Path(__file__).parents[3] / "shared" / "data"))


def text_files(language: str, folder: Path = REFERENCE / "corpora") -> list[Path]:
    if not (paths := sorted(folder.glob(f"{language}-*.txt*"))):
        raise SystemExit(f"No {language}-*.txt or .txt.xz files in {folder}")
    return paths


def lines_of(path: Path) -> Iterator[str]:
    with (lzma.open if path.suffix == ".xz" else open)(path, "rt", encoding="utf-8") as stream:
        yield from stream
