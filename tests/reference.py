"""The reference data: published codes, real misspellings and the thesis's files. It is not part of the project."""

import csv
import os
from pathlib import Path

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
