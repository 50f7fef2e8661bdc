"""Scoring results on the reference lists of people."""

import csv
from collections import Counter, defaultdict

from tests.reference import REFERENCE

FOLDER = REFERENCE / "names"


def files_of(name):
    return [path for ending in ("", "-a", "-b") if (path := FOLDER / f"{name}{ending}.csv").exists()]


def _pairs(things):
    return sum(count * (count - 1) // 2 for count in Counter(things).values())


def _truth(name):
    with (FOLDER / f"{name}-truth.csv").open(encoding="utf-8") as stream:
        return dict(list(csv.reader(stream))[1:])


def f1_of_groups(name, groups):
    """`groups` has the group of each id."""
    truth = _truth(name)
    return (
        2
        * _pairs((group, truth[row]) for row, group in groups.items())
        / (_pairs(groups.values()) + _pairs(truth.values()))
    )


def f1_of_pairs(name, pairs):
    truth = _truth(name)
    within_a_list = _pairs((row[0], person) for row, person in truth.items()) * (len(files_of(name)) > 1)
    return (
        2
        * sum(truth[one] == truth[other] for one, other in pairs)
        / (len(pairs) + _pairs(truth.values()) - within_a_list)
    )


def f1_of_output(name, rows):
    if "group" in rows[0]:
        return f1_of_groups(name, {row["id"]: row["group"] for row in rows})
    return f1_of_pairs(name, [(row["a.id"], row["b.id"]) for row in rows if row["status"] == "linked"])


def variants(kind):
    """Every name of the training and dev files, and the accepted variants of each name of the dev file."""
    pool, accepted = set(), defaultdict(set)
    for part in ("train", "dev"):
        for line in (FOLDER / f"variants-{kind}-{part}.tsv").read_text("utf-8").splitlines()[1:]:
            name, variant, same = line.split("\t")
            pool |= {name, variant}
            if part == "dev" and same == "1":
                accepted[name].add(variant)
    return sorted(pool), accepted
