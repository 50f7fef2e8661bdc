"""Encoding a word list beside Abydos and jellyfish, and Editex over a whole dictionary beside Hunspell.

python -m tests.benchmarks.encoding
"""

import warnings
from functools import partial

import jellyfish
from abydos import phonetic as abydos

from phonetic_gui.algorithms.registry import ENCODERS
from phonetic_gui.progress import batches, silent
from tests.benchmarks import peers
from tests.benchmarks.measuring import best_time, print_table, scratch_home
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


def encoding_row(encoder, words):
    name = f"{encoder.language} {encoder.name}"

    def microseconds(work):
        return 1e6 * best_time(work, rounds=5) / len(words)

    own = microseconds(lambda: [encoder.encode_all(batch) for batch in batches(words, "", silent)])
    cells = [f"`{encoder.name}` ({encoder.language})", f"{own:.1f}"]
    for peer in (ABYDOS[name].encode if name in ABYDOS else None, JELLYFISH.get(name)):
        theirs = peer and microseconds(partial(lambda encode: list(map(encode, words)), peer))
        cells.append(f"{theirs:.1f} ({theirs / own:.1f}×)" if theirs else "")
    return cells


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    lists = {code: [row["word"] for row in code_rows(code) if len(row["word"]) > 2] for code in ("en", "es")}
    rows = [encoding_row(encoder, lists[encoder.language]) for encoder in ENCODERS]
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
