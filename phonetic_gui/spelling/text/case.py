"""Capitals: which ones a dictionary's spelling allows, and giving a suggestion the writer's own."""

from collections.abc import Callable, Sequence


def _capitalised(word: str, upper: Callable[[str], str] = str.upper) -> str:
    return upper(word[:1]) + word[1:]


def allows(forms: Sequence[str], word: str) -> bool:
    """A word may gain a first capital or be all capitals, but may not lose one."""
    return word in forms or word.isupper() or any(word == _capitalised(form) for form in forms)


def is_regular(word: str) -> bool:
    """Whether its capitals are those of a word, an acronym with an ending, or a name with one."""
    return word[1:].islower() or (word[:1] + word[2:-1]).isupper() or "'" in word


def styled_like(typed: str, suggestion: str, upper: Callable[[str], str] = str.upper) -> str:
    """`suggestion` with the capitals and the apostrophe of the word that it replaces."""
    if "’" in typed:
        suggestion = suggestion.replace("'", "’")
    if typed.isupper() and len(typed) > 1:
        return upper(suggestion)
    if typed[:1].isupper() and suggestion.split(" ")[0].partition("'")[0].partition("’")[0].islower():
        return _capitalised(suggestion, upper)
    return suggestion
