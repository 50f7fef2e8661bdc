"""The reference data: published codes, real misspellings and the thesis's files. It is not part of the project."""

import csv
import os
from pathlib import Path
from typing import NamedTuple

import pytest

ROOT = Path(__file__).parent.parent
REFERENCE = Path(os.environ.get("PHONETIC_REFERENCE_DATA", ROOT.parent / "shared" / "data"))

needs_reference = pytest.mark.skipif(
    not REFERENCE.is_dir(), reason="the reference data is absent; set PHONETIC_REFERENCE_DATA"
)


def misspellings(name):
    lines = (REFERENCE / "misspellings" / f"{name}.tsv").read_text("utf-8").splitlines()
    return [tuple(line.split("\t")) for line in lines]


def code_rows(language):
    with (REFERENCE / "codes" / f"{language}.tsv").open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE))


def clean_texts(base):
    """Edited prose, with the dictionary that suits each file. The English news is British."""
    paths = sorted((REFERENCE / "sentences").glob(f"{base}-clean-*.txt"))
    return [("en-GB" if path.name.startswith("en-clean-news") else base, path.read_text("utf-8")) for path in paths]


class Case(NamedTuple):
    kind: str
    language: str
    text: str
    marked: list[str]
    first: str


def cases(name):
    lines = (REFERENCE / "cases" / f"{name}.tsv").read_text("utf-8").splitlines()[1:]
    return [
        Case(kind, language, text.replace("\\n", "\n"), marked.split("|") if marked else [], first)
        for kind, language, text, marked, first in (line.split("\t") for line in lines)
    ]
