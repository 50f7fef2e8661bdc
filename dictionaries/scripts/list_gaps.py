"""Print the commonest strings that the checker marks, for someone to pick good words from. Most are not.

Run from the project's root: python -m dictionaries.scripts.list_gaps LANGUAGE words|names COUNT
"""

import sys

from dictionaries.scripts.word_lists.evidence import measured_zipfs, uses
from phonetic_gui.dictionary.languages.registry import find_language
from phonetic_gui.dictionary.library import Library
from phonetic_gui.spelling.lookup.speller import Speller


def gaps(code: str, kind: str) -> list[str]:
    language = find_language(code)
    speller, zipfs, seen = Speller(Library(print).bundled(language)), measured_zipfs(language.base), uses(language.base)
    if kind == "names":
        ranked = sorted((name for name in seen if not name.islower()), key=lambda name: -zipfs.get(name.lower(), 0))
    else:
        names = {name.lower() for name in seen if not name.islower()}
        ranked = [word for word in zipfs if word.isalpha() and word not in names]
    unknown = speller.unknown_among(ranked)
    return [word for word in ranked if word in unknown and len(word) > 1]


if __name__ == "__main__":
    code, kind, count = sys.argv[1:]
    print(*gaps(code, kind)[: int(count)])
