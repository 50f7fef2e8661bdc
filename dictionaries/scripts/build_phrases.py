"""Count the commonest runs of two and three words in the training text.

Run from the project's root: python -m dictionaries.scripts.build_phrases
"""

import math
import re
from collections import Counter
from pathlib import Path

from dictionaries.scripts.corpora import lines_of, text_files
from phonetic_gui.dictionary.languages.registry import distinct_languages
from phonetic_gui.dictionary.word_lists.packed_lists import pack

OUTPUT = Path(__file__).parent.parent
KEPT = {2: 20_000, 3: 4000}
# Each file counts alike up to this size, so that everyday speech is not drowned by encyclopedias and parliaments.
WORDS_FROM_A_FILE = 1_500_000
_CLAUSE = re.compile(r"(?:[^\W\d_]|(?<=\w)'(?=\w)| )+")


def phrases(language: str) -> dict[str, float]:
    counts, total = {size: Counter[str]() for size in KEPT}, 0
    for path in text_files(language):
        lines = list(lines_of(path))
        step = 1 + sum(line.count(" ") for line in lines) // WORDS_FROM_A_FILE
        for clause in _CLAUSE.findall("".join(lines[::step])):
            words = clause.split()
            # Capitals inside a sentence are names', which no one runs together.
            words = [
                word.lower() if at == 0 or len(word) == 1 or "'" in word else word for at, word in enumerate(words)
            ]
            total += len(words)
            for size, counted in counts.items():
                counted.update(
                    filter(str.islower, map(" ".join, zip(*(words[at:] for at in range(size)), strict=False)))
                )
    kept = (each for size, counted in counts.items() for each in counted.most_common(KEPT[size]))
    return {phrase: math.log10(count / total) + 9 for phrase, count in sorted(kept)}


if __name__ == "__main__":
    for language in distinct_languages():
        found = phrases(language.base)
        (OUTPUT / f"phrases-{language.base}.tsv.gz").write_bytes(pack(found))
        print(f"{language.base}: {len(found):,} phrases, down to Zipf {min(found.values()):.1f}")
