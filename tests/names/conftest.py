import csv
from collections import defaultdict

import pytest


@pytest.fixture
def saved(tmp_path):
    def save(text, name="list.csv"):
        (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.strip().encode() + b"\n")
        return tmp_path / name

    return save


@pytest.fixture
def names(phonetic, tmp_path):
    """Runs a `names` command, and reads back what it wrote."""

    def run(*arguments):
        run.outcome = phonetic("names", *arguments, "--output", tmp_path / "out.csv")
        assert run.outcome.status == 0, run.outcome.err
        with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as stream:
            return list(csv.DictReader(stream))

    return run


@pytest.fixture
def groups(names, saved):
    """Those of more than one row, by the rows' numbers from 1."""

    def find(text, *flags):
        members = defaultdict(list)
        for number, row in enumerate(names("dedupe", saved(text), *flags), 1):
            members[row["group"]].append(number)
        return [each for each in members.values() if len(each) > 1]

    return find
