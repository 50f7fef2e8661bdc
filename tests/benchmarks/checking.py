"""How fast `phonetic check` is, and how many good words it marks, beside Hunspell and Aspell.

python -m tests.benchmarks.checking
"""

import re
from collections import Counter
from functools import partial
from pathlib import Path

import phonetic_gui
from tests.benchmarks import prose
from tests.benchmarks.measuring import PHONETIC, best_time, output_of, print_table, scratch_home

DICTIONARIES = {"en": "en_US", "en-GB": "en_GB", "es": "es_ES"}


def speed(language, home):
    text = prose.text_of(language, 1_000_000)
    path = Path(home, "million.txt")
    path.write_text(text, "utf-8")
    ours = partial(output_of, [*PHONETIC, "check", "-l", language, path])
    ours()
    own = best_time(ours)
    hunspell = best_time(lambda: output_of(["hunspell", "-d", DICTIONARIES[language], "-l", path]))
    aspell = best_time(lambda: output_of(["aspell", "-l", language, "--encoding=utf-8", "list"], text))
    return language, f"{own:.2f} s", f"{hunspell:.2f} s", f"{aspell:.2f} s", f"{hunspell / own:.1f}"


def marked(language, source):
    words = Counter(
        word for word in re.findall(r"(?<!\S)[^\W\d_]+(?=[.,;:]?\s)", source(language[:2])) if word.islower()
    )
    listed = "\n".join(words)
    ours = {found.word for found in phonetic_gui.check(listed, language=language)}
    theirs = set(output_of(["hunspell", "-d", DICTIONARIES[language], "-l"], listed).split())
    counts = (sum(words[word] for word in rejected) for rejected in (ours, theirs))
    return language, source.__name__, *(f"{count:,}" for count in (words.total(), *counts))


if __name__ == "__main__":
    with scratch_home() as home:
        print_table(
            ["A million words", "`phonetic check`", "`hunspell -l`", "`aspell list`", "Times faster than Hunspell"],
            [speed(language, home) for language in ("es", "en")],
        )
        print_table(
            ["Dictionary", "Text", "Lower-case words", "We mark", "Hunspell marks"],
            [marked(code, source) for code in DICTIONARIES for source in (prose.quotations, prose.manual)],
        )
