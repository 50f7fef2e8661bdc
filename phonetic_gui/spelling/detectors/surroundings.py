"""The tokens round a place as text, for rules to match. Each is in its key's form, and none is of another sentence."""

from phonetic_gui.spelling.text.tokens import Tokens

_REACH = 12


def before(tokens: Tokens, place: int) -> str:
    """With a space before each token."""
    start = max(place - _REACH, tokens.boundaries[tokens.sentences[place]] + 1)
    return "".join([f" {tokens.keys[number]}" for number in tokens.spelled[start:place].tolist()])


def after(tokens: Tokens, place: int) -> str:
    """With a space after each token."""
    end = min(place + 1 + _REACH, tokens.boundaries[tokens.sentences[place] + 1])
    return "".join([f"{tokens.keys[number]} " for number in tokens.spelled[place + 1 : end].tolist()])
