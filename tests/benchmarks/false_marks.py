"""How many good words are marked, and how many misspellings still are, beside Hunspell.

python -m tests.benchmarks.false_marks
"""

from collections import Counter

import phonetic_gui
from tests.benchmarks.measuring import output_of, print_table, scratch_home
from tests.reference import cases, clean_texts, misspellings

HUNSPELL = {"en": "en_US", "en-GB": "en_GB", "es": "es_ES"}
DEV_FILES = {"en": ("en-birkbeck-dev", "en-wikipedia-dev"), "es": ("es-wikipedia-dev", "es-learners-dev")}


def ours(text, language):
    return [found.word for found in phonetic_gui.check(text, language=language)]


def hunspell(text, language):
    return output_of(["hunspell", "-i", "utf-8", "-d", HUNSPELL[language], "-l"], text).split()


def figures(marks, base):
    texts = clean_texts(base)
    marked = [word for language, text in texts for word in marks(text, language)]
    thousands = sum(len(text.split()) for _, text in texts) / 1000
    wrong = [typed for file in DEV_FILES[base] for typed, _ in misspellings(file)]
    caught = []
    for words in (wrong, [word.capitalize() for word in wrong]):
        found = set(marks("\n".join(words), base))
        caught.append(f"{100 * sum(word in found for word in words) / len(words):.1f}%")
    return f"{len(marked) / thousands:.1f}", f"{sum(map(str.islower, marked)) / thousands:.2f}", *caught


def failed_cases():
    def is_right(case):
        marked = ours(case.text, case.language)
        return marked == case.marked and (
            not case.first or phonetic_gui.suggest(marked[0], language=case.language)[:1] == [case.first]
        )

    return [case for case in cases("words") if not is_right(case)]


if __name__ == "__main__":
    with scratch_home():
        columns = [figures(marks, base) for base in DEV_FILES for marks in (ours, hunspell)]
        names = "Marks in 1,000 words", "On lower-case words", "Misspellings caught", "With a first capital"
        print_table(["", "English", "Hunspell", "Spanish", "Hunspell"], zip(names, *columns, strict=True))
        failed, total = failed_cases(), len(cases("words"))
        print(f"Reported kinds of word: {total - len(failed)} of {total} right.", Counter(case.kind for case in failed))
