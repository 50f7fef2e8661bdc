"""Shortening a text so that it ends at a whole word."""

from collections.abc import Callable

_MORE = "…"


def opening_words(text: str, most: int) -> str:
    """At most so many characters, on one line. Only a first word that is longer than that is cut."""
    if len(text := " ".join(text.split())) <= most:
        return text
    return (text[:most].rpartition(" ")[0] or text[: most - 1]) + _MORE


def fitted(before: str, word: str, after: str, fits: Callable[[str], bool]) -> str:
    """A word with as many of its neighbours as fit, taken from each side in turn."""
    left, right, kept = before.split(" "), after.split(" "), [1, 1]

    def shown(on_the_left: int, on_the_right: int) -> str:
        opening, closing = _MORE * (on_the_left < len(left)), _MORE * (on_the_right < len(right))
        return opening + " ".join(left[-on_the_left:]) + word + " ".join(right[:on_the_right]) + closing

    for count in range(2, max(len(left), len(right)) + 1):
        for side, words in enumerate((left, right)):
            wider = [count, kept[1]] if side == 0 else [kept[0], count]
            if kept[side] == count - 1 < len(words) and fits(shown(*wider)):
                kept = wider
        if count not in kept:
            break
    return shown(*kept)
