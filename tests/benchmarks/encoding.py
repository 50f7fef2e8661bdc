"""Encoding a word list beside Abydos and jellyfish, and Editex over a whole dictionary beside Hunspell.

python -m tests.benchmarks.encoding
"""

import warnings
from functools import partial
from statistics import median

import jellyfish
from abydos import phonetic as abydos

from phonetic_gui.algorithms.registry import ENCODERS
from phonetic_gui.progress import batches, silent
from tests.benchmarks import peers
from tests.benchmarks.measuring import print_table, scratch_home, timed
from tests.benchmarks.suggestions import ours
from tests.reference import code_rows, misspellings

ABYDOS = {
    "en soundex": abydos.Soundex(),
    "en metaphone": abydos.Metaphone(),
    "en double-metaphone": abydos.DoubleMetaphone(),
    "en nysiis": abydos.NYSIIS(),
    "en caverphone1": abydos.Caverphone(version=1),
    "en caverphone2": abydos.Caverphone(),
    "en meta-soundex": abydos.MetaSoundex(),
    "en refined-soundex": abydos.RefinedSoundex(),
    "en daitch-mokotoff": abydos.DaitchMokotoff(),
    "en match-rating": abydos.MRA(),
    "en cologne": abydos.Koelner(),
    "en phonex": abydos.Phonex(),
    "en phonix": abydos.Phonix(),
    "en parmar": abydos.ParmarKumbharana(),
    "es soundex": abydos.PhoneticSpanish(),
    "es metaphone": abydos.SpanishMetaphone(),
    "es meta-soundex": abydos.MetaSoundex(lang="es"),
}
JELLYFISH = {
    "en soundex": jellyfish.soundex,
    "en metaphone": jellyfish.metaphone,
    "en nysiis": jellyfish.nysiis,
    "en match-rating": jellyfish.match_rating_codex,
}
ROUNDS = 15


def encoding_row(encoder, words):
    name = f"{encoder.language} {encoder.name}"
    work = {"ours": lambda: [encoder.encode_all(batch) for batch in batches(words, "", silent)]}
    for peer, encode in (("Abydos", name in ABYDOS and ABYDOS[name].encode), ("jellyfish", JELLYFISH.get(name))):
        if encode:
            work[peer] = partial(lambda encode: list(map(encode, words)), encode)
    # Taking turns, so that a slow spell of the machine falls on all alike.
    rounds = [{who: 1e6 * timed(each)[0] / len(words) for who, each in work.items()} for _ in range(ROUNDS)]
    times = {who: median(each[who] for each in rounds) for who in work}
    others = (
        f"{times[p]:.1f} ({times[p] / times['ours']:.1f}×)" if p in times else "" for p in ("Abydos", "jellyfish")
    )
    return [f"`{encoder.name}` ({encoder.language})", f"{times['ours']:.1f}", *others]


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    lists = {code: [row["word"] for row in code_rows(code) if len(row["word"]) > 2] for code in ("en", "es")}
    rows = [encoding_row(encoder, lists[encoder.language]) for encoder in ENCODERS if not encoder.slow_to_index]
    print_table(["µs a word", "Ours", "Abydos (times ours)", "jellyfish (times ours)"], rows)
    typed = [word for word, _ in misspellings("en-wikipedia-dev")]
    with scratch_home():
        seconds = {f"`{name}`": ours(name, "en", typed)[0] for name in ("editex", "edit-distance")}
    seconds["Hunspell"] = peers.hunspell("en", typed)[0]
    print_table(
        ["Whole English dictionary", "ms a word", "Share of Hunspell's"],
        [
            [name, f"{1000 * each / len(typed):.1f}", f"{each / seconds['Hunspell']:.2f}"]
            for name, each in seconds.items()
        ],
    )
