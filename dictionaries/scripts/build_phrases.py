"""Count common pairs of words in the quotations of Debian's `fortunes` and `fortunes-es`.

Run from the project's root: python -m dictionaries.scripts.build_phrases
"""

import math
import re
from collections import Counter
from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path

from phonetic_gui import check
from phonetic_gui.dictionary.packed_lists import pack

FORTUNES = Path("/usr/share/games/fortunes")
OUTPUT = Path(__file__).parent.parent
MIN_COUNT = 3


def phrases(paths: Iterable[Path], language: str) -> dict[str, float]:
    text = "\n".join(path.read_text("utf-8", "replace") for path in sorted(paths))
    prose = re.sub(r"(?m)^\s+--.*", ".", text).lower()  # Without the lines that name an author.
    clauses = [clause.split() for clause in re.findall(r"(?:[^\W\d_]|['\s])+", prose)]
    counts = Counter(" ".join(pair) for clause in clauses for pair in pairwise(clause))
    common = sorted(phrase for phrase, count in counts.items() if count >= MIN_COUNT)
    misspelled = {common[found.line - 1] for found in check("\n".join(common), language=language)}
    words = sum(map(len, clauses))
    return {phrase: math.log10((counts[phrase] - 1) / words) + 9 for phrase in common if phrase not in misspelled}


if __name__ == "__main__":
    english = (path for path in FORTUNES.iterdir() if path.is_file() and not path.suffix)
    for language, paths in (("en", english), ("es", FORTUNES.glob("es/*.fortunes"))):
        found = phrases(paths, language)
        (OUTPUT / f"phrases-{language}.tsv.gz").write_bytes(pack(found))
        print(f"{language}: {len(found):,} phrases")
