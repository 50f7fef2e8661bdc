"""Raised and lowered text in a plain text, where it must not become a part of the word beside it."""

import re

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
# After fewer letters, raised ones end an abbreviation, as in Mlle and nth.
_WORD_END = re.compile(r"[^\W\d_]{3}\Z")
CONTEXT = 3
"""How many characters on each side these functions look at."""


def _apart(before: str, text: str, after: str) -> str:
    opens_a_word = text[-1:].isalpha() and after[:1].isalpha()
    return " " * bool(text[:1].isalpha() and _WORD_END.search(before)) + text + " " * opens_a_word


def raised(before: str, text: str, after: str) -> str:
    """Digits take their raised forms. Letters have none that everyone reads, so a space sets them apart."""
    return _apart(before, text.translate(_RAISED), after)


def lowered(before: str, text: str, after: str) -> str:
    return _apart(before, text.translate(_LOWERED), after)
