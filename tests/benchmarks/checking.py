"""How fast `phonetic check` is, with and without `--context`, beside Hunspell and Aspell.

python -m tests.benchmarks.checking
"""

from functools import partial
from pathlib import Path

from tests.benchmarks import prose
from tests.benchmarks.false_marks import HUNSPELL
from tests.benchmarks.measuring import PHONETIC, output_of, print_table, scratch_home, timed

ROUNDS = 3


def speed(language, home):
    million, tenth = Path(home, "million.txt"), Path(home, "tenth.txt")
    million.write_text(text := prose.varied(language, 1_000_000), "utf-8")
    tenth.write_text(prose.varied(language, 100_000), "utf-8")
    check = [*PHONETIC, "check", "-l", language]
    commands = (
        partial(output_of, [*check, million]),
        partial(output_of, ["aspell", "-l", language, "--encoding=utf-8", "list"], text),
        partial(output_of, [*check, "--context", million]),
        partial(output_of, ["hunspell", "-d", HUNSPELL[language], "-l", million]),
        partial(output_of, [*check, "--context", tenth]),
    )
    commands[-1]()
    rounds = [[timed(command)[0] for command in commands] for _ in range(ROUNDS)]
    alone, aspell, context, hunspell, short = map(min, zip(*rounds, strict=True))
    ratios = (f"{own:.1f} s ({own / peer:.2f})" for own, peer in ((alone, aspell), (context, hunspell)))
    return language, *ratios, f"{context / short:.1f}"


if __name__ == "__main__":
    with scratch_home() as home:
        header = "`check` (times `aspell list`)", "`check --context` (times `hunspell -l`)", "Times a tenth of the text"
        print_table(["A million words", *header], [speed(language, home) for language in ("en", "es")])
