"""Matching and searching people, beside Splink and recordlinkage.

python -m tests.benchmarks.names [PYTHON]    (Linux; an interpreter that has the peers, by default this one)
"""

import csv
import json
import random
import subprocess
import sys
from pathlib import Path

from tests.benchmarks.measuring import PHONETIC, output_of, print_table, scratch_home
from tests.names import scoring

SETS = "febrl3 febrl3-hard households1 fake1000 historical50k historical50k-hard febrl3-link union1".split()
PEERS = Path(__file__).with_name("name_peers.py")


def measured(command):
    """Processor seconds, peak megabytes and the output."""
    done = subprocess.run(["/usr/bin/time", "-qf", "%U %S %M", *command], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[-2000:]
    user, system, peak = map(float, done.stderr.split()[-3:])
    return user + system, peak * 1024 / 1e6, done.stdout


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def ours(files, home, *flags):
    command = [*PHONETIC, "names", "link" if files[1:] else "dedupe", *files, "--output", home / "out.csv", *flags]
    return *measured(command)[:2], rows_of(home / "out.csv")


def peer(python, tool, name):
    """The better of its ways of deciding."""
    seconds, peak, printed = measured([python, PEERS, tool, *scoring.files_of(name)])
    ways = json.loads(printed.splitlines()[-1])
    return (
        seconds,
        peak,
        max((scoring.f1_of_groups if isinstance(each, dict) else scoring.f1_of_pairs)(name, each) for each in ways),
    )


def compare(name, python, home):
    files = scoring.files_of(name)
    seconds, peak, rows = ours(files, home)
    passes = f"{scoring.f1_of_output(name, ours(files, home, '--method', 'passes')[2]):.3f}" if files[1:] else ""
    splink, linkage = (peer(python, tool, name) for tool in ("splink", "recordlinkage"))
    scores = f"{scoring.f1_of_output(name, rows):.3f}", passes, f"{splink[2]:.3f}", f"{linkage[2]:.3f}"
    return f"`{name}`", *scores, f"{seconds:.1f} s ({seconds / splink[0]:.2f})", f"{peak:.0f} MB ({splink[1]:.0f})"


def ten_times(rows):
    """Each copy is other people: it has other surnames and postcodes, and the same given names, dates and towns."""
    lot = random.Random(1)
    for copy in range(10):
        letters = str.maketrans("bcdfglmnprst", "".join(lot.sample("bcdfglmnprst", 12)))
        for row in rows:
            yield (
                row
                | {"id": f"{row['id']}-{copy}"}
                | {key: row[key].translate(letters) for key in ("surname", "postcode")}
            )


def scaling(home):
    rows = rows_of(source := scoring.files_of("historical50k")[0])
    lists = {
        "Ten times the rows": list(ten_times(rows)),
        "Every surname `Unknown`": [row | {"surname": "Unknown"} for row in rows],
    }
    first, peak, _ = ours([source], home)
    yield "`historical50k`", f"{len(rows):,}", f"{first:.1f} s (1)", f"{peak:.0f} MB"
    for title, changed in lists.items():
        with (home / "list.csv").open("w", encoding="utf-8", newline="") as stream:
            csv.writer(stream).writerows([rows[0], *(row.values() for row in changed)])
        seconds, peak, _ = ours([home / "list.csv"], home)
        yield title, f"{len(changed):,}", f"{seconds:.1f} s ({seconds / first:.1f})", f"{peak:.0f} MB"


def search(kind, home):
    pool, accepted = scoring.variants(kind)
    (home / "pool.csv").write_text("\n".join([kind, *pool]), "utf-8")
    printed = output_of([*PHONETIC, "names", "search", home / "pool.csv", "--json", "--top", "11"], "\n".join(accepted))
    found = {each["name"]: each["matches"] for each in map(json.loads, printed.splitlines())}
    others = {name: [each for each in matches if each != name] for name, matches in found.items()}
    total = sum(map(len, accepted.values()))
    shares = (sum(len(accepted[name] & set(each[name][:10])) for name in accepted) / total for each in (others, found))
    return kind, f"{len(pool):,}", *(f"{share:.1%}" for share in shares)


if __name__ == "__main__":
    with scratch_home() as folder:
        home, python = Path(folder), [*sys.argv[1:], sys.executable][0]
        print_table(
            ["Search", "Names", "In the first ten", "Counting the name itself"],
            [search(kind, home) for kind in ("surname", "given")],
        )
        header = (
            "F1",
            "Ours",
            "Hood's passes",
            "Splink",
            "recordlinkage",
            "CPU (share of Splink's)",
            "Memory (Splink's)",
        )
        print_table(header, [compare(name, python, home) for name in SETS])
        print_table(["List", "Rows", "CPU (times the first)", "Memory"], list(scaling(home)))
