"""Other spell checkers, each with its own dictionary. A peer maps words to seconds and lists of suggestions."""

from functools import cache
from importlib.resources import files

from tests.benchmarks.measuring import output_of, timed

_HUNSPELL = {"en": "en_US", "es": "es_ES"}


def _through_pipe(command, words, encoding="utf-8"):
    """Ispell's `-a` protocol, which all three speak. Start-up time is taken off."""
    start_up = min(timed(lambda: output_of(command, "^a\n", encoding))[0] for _ in range(3))
    lines = "".join(f"^{word}\n" for word in words).encode(encoding, "replace").decode(encoding)
    seconds, output = timed(lambda: output_of(command, lines, encoding))
    answers, current = [], []
    for line in output.splitlines()[1:]:
        if not line:
            answers.append(current)
            current = []
        elif line.startswith("&") and not current:
            current = line.partition(": ")[2].split(", ")
    if len(answers) != len(words):
        raise SystemExit(f"{command[0]} answered {len(answers)} of {len(words)} words")
    return seconds - start_up, answers


def hunspell(language, words):
    return _through_pipe(["hunspell", "-a", "-i", "utf-8", "-d", _HUNSPELL.get(language, language)], words)


def aspell(language, words):
    return _through_pipe(["aspell", "-a", "--encoding=utf-8", "-l", _HUNSPELL[language]], words)


def ispell(language, words):
    dictionary = ["-d", "american"] if language == "en" else ["-d", "espa~nol", "-T", "latin1"]
    return _through_pipe(["ispell", "-a", "-S", *dictionary], words, "latin-1")


@cache
def _spanish_counts():
    """symspellpy has no Spanish list, so it gets the words of wordfreq that Hunspell accepts."""
    from wordfreq import get_frequency_dict

    shares = {word: share for word, share in get_frequency_dict("es", "large").items() if word.isalpha()}
    accepted = output_of(["hunspell", "-d", _HUNSPELL["es"], "-G"], "\n".join(shares)).split()
    return {word: round(shares[word] * 1e10) for word in accepted if word in shares}


def symspell(language):
    from symspellpy import SymSpell

    speller = SymSpell(max_dictionary_edit_distance=2)
    if language == "en":
        speller.load_dictionary(str(files("symspellpy") / "frequency_dictionary_en_82_765.txt"), 0, 1)
    else:
        for word, count in _spanish_counts().items():
            speller.create_dictionary_entry(word, count)
    return speller


def symspellpy(language, words):
    from symspellpy import Verbosity

    lookup = symspell(language).lookup
    return timed(
        lambda: [[found.term for found in lookup(word, Verbosity.ALL) if found.term != word] for word in words]
    )
