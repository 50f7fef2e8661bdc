"""Writing meanings as `phonetic_gui.dictionary.meanings` reads them."""

import zipfile
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping
from pathlib import Path
from urllib.parse import quote

from rapidfuzz.distance import Prefix

from phonetic_gui.dictionary.meanings import ENDINGS, FORM_OF, LONGEST_ENDING, find_meaning

_ROWS_IN_A_BLOCK = 1000
_FEWEST_FORMS_OF_AN_ENDING = 25


def _endings(headwords: Mapping[str, str]) -> dict[str, list[str]]:
    counts, found = Counter[tuple[str, str]](), defaultdict(list)
    for form, headword in sorted(headwords.items()):
        stem = min(Prefix.similarity(form, headword), len(form) - 1)
        counts[form[stem:], headword[stem:]] += len(form) - stem <= LONGEST_ENDING
    for (ending, other), count in counts.most_common():
        if count >= _FEWEST_FORMS_OF_AN_ENDING:
            found[ending].append(other)
    return dict(found)


def write(path: Path, meanings: Mapping[str, str], headwords: Mapping[str, str], words: Collection[str]) -> None:
    """Each of `words` has a row only if it has a meaning, or if the endings would find the wrong one."""
    headwords = {form: headword for form, headword in headwords.items() if headword in meanings}
    endings, rows = _endings(headwords), dict(meanings)
    for word in set(words) - meanings.keys():
        found = find_meaning(word, meanings.get, endings)
        if (found.headword if found else "") != headwords.get(word, ""):
            rows[word] = FORM_OF + headwords.get(word, "")
    members = {ENDINGS: ["\t".join([ending, *others]) for ending, others in endings.items()]}
    keys = sorted(rows)
    for start in range(0, len(keys), _ROWS_IN_A_BLOCK):
        members[quote(keys[start])] = [f"{key}\t{rows[key]}" for key in keys[start : start + _ROWS_IN_A_BLOCK]]
    with zipfile.ZipFile(path, "w") as archive:
        for name, lines in members.items():
            archive.writestr(zipfile.ZipInfo(name), "\n".join(lines) + "\n", zipfile.ZIP_DEFLATED, 9)
