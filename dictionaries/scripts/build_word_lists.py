"""Rebuild the bundled word lists from Debian's `scowl` and `hunspell-es` and from `wordfreq`.

Run from the project's root: python -m dictionaries.scripts.build_word_lists
"""

import gzip
import math
import re
import statistics
from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path

from wordfreq import get_frequency_dict

from dictionaries.scripts.affixes import Affixes, read_stems
from dictionaries.scripts.pronouns import with_pronouns

OUTPUT = Path(__file__).parent.parent
SCOWL = Path("/usr/share/dict/scowl")
HUNSPELL = Path("/usr/share/hunspell")

# Debian's Hunspell list is size 70, and size 60 marks more good words than it does.
SCOWL_SIZE = 70
EVERYDAY_SIZE = 60
RARE_WORD_ZIPF = 2.0
SCOWL_SPELLINGS = {
    "en": ("english", "american", "special"),
    "en-GB": ("english", "british", "british_z", "british_variant_1", "special"),
}

FREQUENCY_CREDIT = "Frequencies (Zipf scale) from wordfreq by Robyn Speer, CC BY-SA 4.0. See NOTICE.md."
SCOWL_CREDIT = "Words from SCOWL, copyright Kevin Atkinson and others. See licences/SCOWL.txt."
RLA_CREDIT = "Words from hunspell-es (RLA-ES, Santiago Bosio and others), used under MPL 1.1."

WORD = re.compile(r"[^\W\d_]+(?:'[^\W\d_]+)*")
LOWEST_MEASURED_ZIPF = 1.0


def measured_zipfs(language: str) -> dict[str, float]:
    return {word: math.log10(share) + 9 for word, share in get_frequency_dict(language, "large").items()}


def additions(language: str) -> list[str]:
    lines = Path(__file__).with_name(f"{language}_additions.txt").read_text("utf-8").splitlines()
    return [word for line in lines if not line.startswith("#") for word in line.split()]


def english(name: str) -> dict[str, float]:
    zipfs = measured_zipfs("en")
    words: dict[str, float] = {}
    for path in SCOWL.iterdir():
        spelling, size = path.name.split("-")[0], int(path.suffix[1:])
        if spelling not in SCOWL_SPELLINGS[name] or size > SCOWL_SIZE:
            continue
        for word in path.read_text("utf-8").split():
            for form in {word, strip_accents(word)}:
                zipf = zipfs.get(form.lower(), 0.5)
                # When an obscure word looks common (york, wether), its count is a name's or a typo's.
                words[form] = max(words.get(form, 0), zipf if size <= EVERYDAY_SIZE else min(zipf, RARE_WORD_ZIPF))
    return {word: zipfs.get(word, 0.5) for word in additions("english")} | words


def strip_accents(word: str) -> str:
    """English accepts `cafe` beside `café`."""
    return word.translate(str.maketrans("àáâäåçèéêíîïñóôöûüÅ", "aaaaaceeeiiinooouuA"))


def spanish() -> dict[str, float]:
    affixes = Affixes(HUNSPELL / "es_ES.aff")
    families = []
    for stem, flags in read_stems(HUNSPELL / "es_ES.dic"):
        forms = dict(affixes.expand(stem, flags))
        unprefixed = {form for form, label in forms.items() if "-" not in label}
        families.append(dict(with_pronouns(stem, unprefixed)) | forms)
    families.append(dict.fromkeys(additions("spanish"), ""))
    return with_estimates(families, measured_zipfs("es"))


def with_estimates(families: list[dict[str, str]], zipfs: Mapping[str, float]) -> dict[str, float]:
    """Most conjugations are too rare to be measured: rank those by their stem and their ending."""
    by_ending = defaultdict(list)
    for family in families:
        for form, ending in family.items():
            by_ending[ending].append(form.lower() in zipfs)
    seen_share = {ending: (sum(seen) + 0.2) / (len(seen) + 1) for ending, seen in by_ending.items()}
    result: dict[str, float] = {}
    for family in families:
        liveliness = statistics.fmean(min(zipfs.get(form.lower(), 0), 2) / 2 for form in family)
        for form, ending in family.items():
            estimate = round(LOWEST_MEASURED_ZIPF * 0.9 * (liveliness * seen_share[ending]) ** 0.25, 1)
            result[form] = max(result.get(form, 0), zipfs.get(form.lower(), estimate))
    return result


def write(name: str, zipfs: Mapping[str, float], credits: Iterable[str]) -> None:
    rows = [f"{word}\t{round(zipfs[word], 2):g}" for word in sorted(zipfs) if WORD.fullmatch(word)]
    text = "\n".join([*(f"# {credit}" for credit in credits), *rows, ""])
    (OUTPUT / f"{name}.tsv.gz").write_bytes(gzip.compress(text.encode(), mtime=0))
    print(f"{name}: {len(rows):,} words")


if __name__ == "__main__":
    for spelling in SCOWL_SPELLINGS:
        write(spelling, english(spelling), (SCOWL_CREDIT, FREQUENCY_CREDIT))
    write("es", spanish(), (RLA_CREDIT, FREQUENCY_CREDIT))
