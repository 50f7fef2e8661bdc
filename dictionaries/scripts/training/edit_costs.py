"""Learning the channel's costs: align each pair, count the edits with the letters round them, and smooth."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from dictionaries.scripts.training.pairs import Example
from phonetic_gui.spelling.hybrid.channel import ALPHABET, END, LONGEST_PIECE, START, framed
from phonetic_gui.spelling.hybrid.spellings import to_bytes

Edit = tuple[str, str]
Alignment = list[Edit]

_LETTERS = [letter for letter in ALPHABET[1:] if letter not in START + END]
_VOWELS = "aeiouyáéíóúü"
_NEVER = 20.0
# A longer edit is kept only if this many different stems show it, so that none stands for one word.
MIN_STEMS = 2
DISCOUNT = 0.6
PRIOR = 8.0


def _cost(meant: str, typed: str) -> float:
    if meant == typed:
        return 0
    if not meant or not typed:
        return 1
    return 1.1 if (meant in _VOWELS) == (typed in _VOWELS) else 1.7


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
    return steps[::-1]


def aligned(example: Example) -> Alignment:
    meant, typed = (framed(to_bytes(word))[1:-1] for word in (example.meant, example.typed))
    return [(START, START), *align(meant, typed), (END, END)]


def _edits(steps: Alignment) -> Iterator[Edit]:
    """Every run of steps that changes something and fits in a piece; and the letters that were kept."""
    for first in range(len(steps)):
        meant = typed = ""
        for step in steps[first:]:
            meant, typed = meant + step[0], typed + step[1]
            if max(len(meant), len(typed)) > LONGEST_PIECE:
                break
            single = len(meant) <= 1 and len(typed) <= 1
            if single or (meant != typed and typed):
                yield meant, typed


def _pieces(word: str) -> Iterable[str]:
    return (word[at : at + size] for size in range(LONGEST_PIECE + 1) for at in range(len(word) - size + 1))


def learn_costs(examples: Sequence[Example], alignments: Sequence[Alignment]) -> dict[Edit, float]:
    seen: dict[Edit, float] = defaultdict(float)
    largest: dict[Edit, float] = defaultdict(float)
    chances: dict[str, float] = defaultdict(float)
    stems = defaultdict(set)
    scale = len(examples) / sum(example.weight for example in examples)
    for example, steps in zip(examples, alignments, strict=True):
        weight = example.weight * scale
        for piece in _pieces("".join(meant for meant, _ in steps)):
            chances[piece] += weight
        for edit, times in Counter(_edits(steps)).items():
            seen[edit] += weight * times
            largest[edit] = max(largest[edit], weight)
            stems[edit].add(example.meant[:4])
    costs = {
        edit: -math.log((count - DISCOUNT * largest[edit]) / (chances[edit[0]] + PRIOR))
        for edit, count in seen.items()
        if len(stems[edit]) >= MIN_STEMS
    }
    for meant, typed in product(["", *_LETTERS], repeat=2):
        prior = PRIOR if meant == typed else 0.02
        costs[meant, typed] = -math.log((seen[meant, typed] + prior) / (chances[meant] + PRIOR + 1))
    del costs["", ""]
    for mark in START + END:
        costs |= {(mark, mark): 0, (mark, ""): _NEVER / 2}
    return costs
