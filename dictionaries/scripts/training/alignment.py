"""Lining up what was typed with the letters, or the phonemes, of what was meant."""

from itertools import product

from dictionaries.scripts.phonemes import USUAL_LETTERS
from phonetic_gui.matching.hybrid.channel import END, START

Edit = tuple[str, str]
Alignment = list[Edit]

_VOWELS = "aeiouyáéíóúü"


def _cost(meant: str, typed: str) -> float:
    usual = USUAL_LETTERS.get(meant, meant)
    if not meant or not typed:
        return 0.95 if typed and typed in _VOWELS else 1
    if typed in usual:
        return 0.1 * usual.index(typed)
    return 1.1 if (usual[0] in _VOWELS) == (typed in _VOWELS) else 1.7


def align(meant: str, typed: str) -> Alignment:
    best: dict[tuple[int, int], tuple[float, int, int]] = {(0, 0): (0, 0, 0)}
    for i, j in product(range(len(meant) + 1), range(len(typed) + 1)):
        options = [
            (best[i - a, j - b][0] + _cost(meant[i - a : i], typed[j - b : j]), a, b)
            for a, b in ((1, 1), (1, 0), (0, 1))
            if a <= i and b <= j
        ]
        if i > 1 and j > 1 and meant[i - 2 : i] == typed[j - 2 : j][::-1]:
            options.append((best[i - 2, j - 2][0] + 1.2, 2, 2))
        if options:
            best[i, j] = min(options)
    steps, i, j = [], len(meant), len(typed)
    while i or j:
        _, a, b = best[i, j]
        steps.append((meant[i - a : i], typed[j - b : j]))
        i, j = i - a, j - b
    return [(START, START), *reversed(steps), (END, END)]
