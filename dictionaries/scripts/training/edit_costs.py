"""Learning the channel's costs: count the edits with the letters round them, and smooth."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from dictionaries.scripts.training.alignment import Alignment, Edit
from dictionaries.scripts.training.pairs import Example
from phonetic_gui.matching.hybrid.channel import END, LETTERS, LONGEST_PIECE, START

_LEAVING_OUT_AN_END = 10.0
DISCOUNT = 0.6
PRIOR = 8.0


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


def learn_costs(aligned: Sequence[tuple[Example, Alignment]], meant_alphabet: str, min_stems: int) -> dict[Edit, float]:
    """A longer edit is kept only if `min_stems` different stems show it, so that none stands for one word."""
    seen: dict[Edit, float] = defaultdict(float)
    largest: dict[Edit, float] = defaultdict(float)
    chances: dict[str, float] = defaultdict(float)
    stems = defaultdict(set)
    scale = len(aligned) / sum(example.weight for example, _ in aligned)
    for example, steps in aligned:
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
        if len(stems[edit]) >= min_stems
    }
    for meant, typed in product(["", *meant_alphabet], ["", *LETTERS]):
        prior = PRIOR if meant == typed else 0.02
        costs[meant, typed] = -math.log((seen[meant, typed] + prior) / (chances[meant] + PRIOR + 1))
    del costs["", ""]
    for mark in START + END:
        costs |= {(mark, mark): 0, (mark, ""): _LEAVING_OUT_AN_END}
    return costs
