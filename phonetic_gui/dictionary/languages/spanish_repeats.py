"""Where Spanish grammar puts a word twice running. The text before the pair has a space before each token."""

import re

_FOR_EMPHASIS = frozenset("tan tanto mucho mucha poco siempre nunca casi luego así sí ja je ji".split())
_WORD = r"\w+"
_PREPOSITION = "(?:a|con|de|en|para|por|sin)"
_AFTER = {
    # Si no no funciona. Lo quiera o no no importa.
    "no": "(?:si|o|el|del|un|aquel)",
    # Prefiero que llames que que escribas. No pido más que que vengas.
    "que": f"(?:(?:más|menos|mejor|peor|antes|igual|otra cosa)(?: {_WORD})?|(?:prefi?er\\w+|mejor|más vale) que"
    f"(?: {_WORD}){{1,6}})",
    "todas": "de",
    # Lo que es es un abuso.
    **dict.fromkeys(("es", "era", "fue", "son"), "(?:lo que|quien|quién)(?: no| sí| esto| eso| él| ella| realmente)?"),
    # Si hablas con ella ella te ayudará.
    **dict.fromkeys(("él", "ella", "ellos", "ellas", "usted"), f"(?:si|cuando)(?: {_WORD}){{1,4}} {_PREPOSITION}"),
}


def is_right_repeat(before: str, word: str, after: str) -> bool:
    return word in _FOR_EMPHASIS or (word in _AFTER and bool(re.search(f" {_AFTER[word]}$", before)))
