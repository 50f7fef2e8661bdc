"""The time and memory that oversized input takes to be finished or refused, beside starting the command.

python -m tests.benchmarks.limits    (Linux)
"""

import gzip
import subprocess
from pathlib import Path

from tests.archives import archive, paragraph, word_file, workbook_file
from tests.benchmarks.measuring import PHONETIC, print_table, scratch_home, timed

ROW = '<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c></row>'
STRINGS = "<si><t>fone</t></si><si><t>phone</t></si>"
EVALUATE = ["evaluate", "-a", "soundex"]
AS_LIST = ["generate", "--size", "1", "--dictionary"]
INPUTS = {
    "One word": (["check"], lambda: b"word"),
    ".docx, 15 million paragraphs": (["check"], lambda: word_file("<w:p/>" * 15_000_000)),
    ".docx, just under the limit": (
        ["check"],
        lambda: word_file("<w:p><w:r/><w:r/><w:r><w:t>a</w:t></w:r></w:p>" * 499_000),
    ),
    ".docx, 15 million in a header": (["check"], lambda: word_file("", header="<w:p/>" * 15_000_000)),
    ".docx, 90 MB of text": (["check"], lambda: word_file(paragraph("word " * 1000) * 18_000)),
    ".docx, nested a million deep": (["check"], lambda: word_file("<w:r>" * 10**6 + "</w:r>" * 10**6)),
    "Archive of 300,000 parts": (["check"], lambda: archive({str(number): "" for number in range(300_000)})),
    "RTF, just under the limit": (["check"], lambda: rb"{\rtf1" + rb"\plain a " * 249_000 + b"}"),
    "gzip, 99 MB of line ends": (["check"], lambda: gzip.compress(b"\n" * 99_000_000)),
    "CSV, 2 million pairs": (EVALUATE, lambda: b"fone,phone\n" * 2_000_000),
    "CSV, 299,000 pairs": (EVALUATE, lambda: b"fone,phone\n" * 299_000),
    "CSV, 299,000 equal pairs": (EVALUATE, lambda: b'"same","same"\n' * 299_000),
    "CSV, 299,000 open quotes": (EVALUATE, lambda: b'"fone,phone\n' * 299_000),
    "CSV, 20 million cells in a line": (EVALUATE, lambda: b"a," * 20_000_000),
    "xlsx, a million pairs": (EVALUATE, lambda: workbook_file(ROW * 1_000_000, STRINGS)),
    "xlsx, 299,000 pairs": (EVALUATE, lambda: workbook_file(ROW * 299_000, STRINGS)),
    "xlsx, the last column": (EVALUATE, lambda: workbook_file(ROW.replace("B1", "XFD1") * 99_000, STRINGS)),
    "Word list, 2 million lines": (AS_LIST, lambda: b"word\n" * 2_000_000),
    "Word list, 9 million words in a line": (AS_LIST, lambda: b"word " * 9_000_000),
}


def run(arguments):
    """GNU time, since a child of this process would count this one's memory as its own."""
    command = ["/usr/bin/time", "-qf", "%M", *PHONETIC, *arguments]
    seconds, done = timed(lambda: subprocess.run(command, capture_output=True, text=True))
    return seconds, int(done.stderr.split()[-1]) * 1024 / 1e6, "refused" if done.returncode == 2 else "finished"


if __name__ == "__main__":
    with scratch_home() as home:
        path, results = Path(home, "input"), {}
        subprocess.run([*PHONETIC, "suggest", "-a", "soundex", "word"], capture_output=True)
        for name, (arguments, make) in INPUTS.items():
            path.write_bytes(make())
            results[name] = run([*arguments, path])
    start = results["One word"][0]
    print_table(
        ["Input", "Outcome", "Time (times one word's)", "Peak memory"],
        [
            [name, how, f"{time:.1f} s ({time / start:.0f})", f"{peak:.0f} MB"]
            for name, (time, peak, how) in results.items()
        ],
    )
