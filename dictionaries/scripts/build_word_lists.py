"""Rebuild the bundled word lists, with their expressions and respellings. docs/data.md names what to install.

Run from the project's root: python -m dictionaries.scripts.build_word_lists
"""

import gzip
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

from dictionaries.scripts.word_lists import english, respellings, spanish
from dictionaries.scripts.word_lists.evidence import Zipfs, known_misspellings, labelled
from phonetic_gui.dictionary.expressions import PART, key_of_row
from phonetic_gui.dictionary.languages.english import AMERICAN, BRITISH
from phonetic_gui.dictionary.languages.record import Language
from phonetic_gui.dictionary.languages.spanish import SPANISH
from phonetic_gui.spelling.text import case

OUTPUT = Path(__file__).parent.parent
CREDIT = "The sources of these words and frequencies (Zipf scale), and their licences, are in NOTICE.md."
_PLAIN_EXPRESSION = re.compile(r"[A-Za-zÀ-ÿ'. -]+")
_MOST_PARTS = 4


def _write(name: str, rows: Iterable[str]) -> None:
    lines = list(rows)
    (OUTPUT / f"{name}.tsv.gz").write_bytes(gzip.compress("".join(f"{row}\n" for row in lines).encode(), mtime=0))
    print(f"{name}: {len(lines):,} rows")


def _expression_rows(published: set[str], words: Zipfs, language: Language, foreign: Zipfs) -> Iterator[str]:
    """A row for each part that is no word alone. `foreign` spellings are not let in by the back door."""
    vouched_for = {*labelled(f"expressions-{language.base}"), *labelled(f"names-{language.base}")}
    for expression in vouched_for | {each.replace("’", "'") for each in published}:
        parts = list(PART.finditer(expression))
        if not _PLAIN_EXPRESSION.fullmatch(expression) or len(parts) > _MOST_PARTS:
            continue
        for part in parts:
            word, key = part[0], part[0].lower()
            is_known = case.allows([form for form in (word, key) if form in words] or [""], word) and not word.isupper()
            is_suspect = expression not in vouched_for and (
                word in foreign or (key in known_misspellings(language.base) and word.islower())
            )
            if len(word) > 1 and word != expression and word not in words and not is_known and not is_suspect:
                yield f"{expression[: part.start()].lower()}\t{word}\t{expression[part.end() :].lower()}"


def _write_language(
    language: Language, words: Zipfs, expressions: Iterable[str], errors: respellings.Respellings
) -> None:
    rows = (f"{word}\t{round(words[word], 2):g}" for word in sorted(words) if PART.fullmatch(word))
    _write(language.code, chain([f"# {CREDIT}"], rows))
    _write(f"expressions-{language.code}", sorted(sorted(set(expressions)), key=key_of_row))
    _write(f"respellings-{language.code}", map("\t".join, respellings.usable(errors, words, language).items()))


def main() -> None:
    lists = {dialect: english.word_list(dialect) for dialect in (AMERICAN, BRITISH)}
    for dialect, other in ((AMERICAN, BRITISH), (BRITISH, AMERICAN)):
        words = lists[dialect]
        errors = chain(
            respellings.other_dialect(words, lists[other], to_british=dialect is BRITISH),
            respellings.regularised_english(words),
        )
        _write_language(
            dialect, words, _expression_rows(english.expressions(dialect), words, dialect, lists[other]), errors
        )
    words = spanish.word_list(SPANISH)
    expressions = _expression_rows(spanish.expressions(SPANISH), words, SPANISH, {})
    _write_language(SPANISH, words, expressions, respellings.regularised_spanish(words))


if __name__ == "__main__":
    main()
