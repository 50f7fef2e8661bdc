"""From the bundled word lists, rebuild the specialist terms and what is known of other words outside those lists.

Run from the project's root: python -m dictionaries.scripts.build_unlisted
"""

import gzip
from collections.abc import Mapping
from pathlib import Path

from dictionaries.scripts.word_lists import specialist
from dictionaries.scripts.word_lists.evidence import Zipfs, measured_zipfs
from phonetic_gui.algorithms.letters import fold_accents
from phonetic_gui.dictionary.forms import bare
from phonetic_gui.dictionary.languages.english import AMERICAN, BRITISH
from phonetic_gui.dictionary.languages.spanish import SPANISH
from phonetic_gui.dictionary.unlisted import FOREIGN, OTHER_DIALECT, RARE

FOLDER = Path(__file__).parent.parent
_NOT_BUNDLED = ("fr", "de", "it", "pt", "nl", "ca")
_LEAST_ZIPF, _COMMON_ZIPF = 1.2, 3.2
_FAR_COMMONER = 1.0


def _listed(code: str) -> Zipfs:
    lines = gzip.decompress((FOLDER / f"{code}.tsv.gz").read_bytes()).decode().splitlines()[1:]
    return {word: float(zipf) for word, zipf in map(str.split, lines)}


def _write(name: str, rows: Mapping[str, str]) -> None:
    lines = sorted(f"{key}\t{value}\n".encode() for key, value in rows.items())
    (FOLDER / f"{name}.tsv.gz").write_bytes(gzip.compress(b"".join(lines), mtime=0))
    print(f"{name}: {len(lines):,} rows")


def _foreign(base: str, words: Zipfs, other_bundled: Zipfs) -> set[str]:
    """A frequency list has other languages' words too, and their misspellings, so a word must be at home in it."""
    own, in_english = measured_zipfs(base), measured_zipfs("en")
    # Spanish without its accents is often Italian or Portuguese, and now and then rare English. `dont` is French.
    unaccented = {bare(word) for word in words if not word.isascii() or ("'" in word and words[word] >= _COMMON_ZIPF)}
    bundled = {
        word.lower()
        for word, zipf in other_bundled.items()
        if zipf >= (_COMMON_ZIPF if word.lower() in unaccented else _LEAST_ZIPF)
        if word.islower() or zipf >= own.get(word.lower(), 0) - _FAR_COMMONER / 2
    }
    return bundled | {
        word
        for code in _NOT_BUNDLED
        for word, zipf in measured_zipfs(code).items()
        if zipf >= max(_COMMON_ZIPF, own.get(word, 0) + _FAR_COMMONER, in_english.get(word, 0))
        if fold_accents(word) not in unaccented
    }


def _write_unlisted(base: str, listed: set[str], flagged: Mapping[str, set[str]]) -> None:
    zipfs = {word: zipf for word, zipf in measured_zipfs(base).items() if zipf >= _LEAST_ZIPF}
    rows = {
        key: f"{round(10 * zipfs.get(key, 0)):02}" + "".join(flag for flag, own in flagged.items() if key in own)
        for key in set(zipfs).union(*flagged.values()) - listed
        if key.isalpha() and max(key) < "\u0250"
    }
    _write(f"unlisted-{base}", rows)


def main() -> None:
    american, british, spanish = (_listed(each.code) for each in (AMERICAN, BRITISH, SPANISH))
    terms = {
        AMERICAN: specialist.english_terms(american, AMERICAN),
        BRITISH: specialist.english_terms(british, BRITISH),
        SPANISH: specialist.spanish_terms(spanish, SPANISH),
    }
    for language, own in terms.items():
        _write(f"terms-{language.code}", dict.fromkeys(own, ""))
    one, other = (words.keys() | terms[each] for words, each in ((american, AMERICAN), (british, BRITISH)))
    flagged = {
        RARE: specialist.rare_english(american, AMERICAN),
        FOREIGN: _foreign("en", american, spanish),
        OTHER_DIALECT: one ^ other,
    }
    _write_unlisted("en", one & other, flagged)
    flagged = {RARE: specialist.rare_spanish(spanish), FOREIGN: _foreign("es", spanish, american | british)}
    _write_unlisted("es", spanish.keys() | terms[SPANISH], flagged)


if __name__ == "__main__":
    main()
